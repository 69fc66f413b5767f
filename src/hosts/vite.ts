/** `boilermates.macro/vite` */
import { resolve } from "node:path";
import { SourceError } from "../errors/source-error";
import { digestOfFiles } from "../project/dependants";
import { IgnoreRules } from "../project/ignore-rules";
import { refreshCompanions } from "../project/refresh-companions";
import { review, Reviews } from "../project/reviews";
import { warnOnce } from "../project/warnings";
import { isSource, isTypeScript } from "../model/file-kinds";
import { namesPackage, PACKAGE_NAME } from "../model/package-name";
import { readIfThere } from "./compiled-input";
import { readHostOptions } from "./options";
import type { Expanded, Options } from "./public-types";
import type * as RollupTypeScript from "./rollup-typescript";
import { checkComponent, COMPONENT, transform } from "./transform";
import { ServedFiles } from "./vite-server";

interface Context {
  addWatchFile?(path: string): void;
}

interface Server {
  config: { server: { watch?: object | null } };
  watcher: { emit(event: "change", path: string): unknown };
}

interface Vitest {
  vitest: { vite: Server };
  experimental_defineCacheKeyGenerator?(generate: (file: { sourceCode: string }) => false | undefined): void;
}

/** What Rollup keeps with a module in its cache. */
interface Meta {
  boilermates?: { paths: string[]; digest: string };
}

interface WorkerPlugin {
  name: string;
  enforce: "pre";
  transform(code: string, id: string): Expanded | undefined;
}

interface VitePlugin extends WorkerPlugin {
  config(): { optimizeDeps: { exclude: string[] }; worker: { plugins(): WorkerPlugin[] } };
  configResolved(config: { root: string }): void;
  configureServer(server: Server): void;
  configureVitest(context: Vitest): void;
  closeBundle(): void;
  shouldTransformCachedModule(module: { meta: Meta }): true | null;
  buildStart(options?: { plugins?: unknown }): void;
  watchChange(id: string): void;
  load: { order: "pre"; handler(id: string): Expanded | undefined };
}

const NO_VARIANTS =
  "The declarations from tsdown's dts, or rolldown-plugin-dts, will have no variants. Set dts: false, " +
  "run tsc --emitDeclarationOnly, and then boilermates generate --declaration-dir.";

/** These hosts print an error's message, and then its stack less the heading that V8 would have given it. */
function printedOnce<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // Rollup rewords the message of a failed `load`, and assigns the stack of a failed `transform`.
    throw Object.defineProperty(error, "stack", { get: () => `${error.name}: ${error.message}\n`, set() {} });
  }
}

/** A plugin for Vite, Vitest, Rollup and Rolldown. Outside Vite, list it first. */
function boilermates(options?: Options): VitePlugin {
  const { types } = readHostOptions(options);
  let root = process.cwd();
  let isBesideTypeScript = false;
  let isBesideDts = false;
  let compile: RollupTypeScript.Compile | undefined;
  let isServing = false;
  const reviews = new Reviews(review);
  const refresh = (paths: string[]): void => void (types && refreshCompanions(paths, { reviews }));
  const served = new ServedFiles(reviews, refresh);
  const serveFor = ({ config, watcher }: Server): void => {
    isServing = true;
    if (config.server.watch !== null) served.reportTo(watcher);
  };

  function expand(context: Context | undefined, code: string, path: string): (Expanded & { meta?: Meta }) | undefined {
    let meta: Meta | undefined;
    const expanded = transform(code, path, {
      types,
      track(dependencies, snapshot) {
        if (isServing) return served.record(path, dependencies, snapshot);
        const { paths } = dependencies;
        for (const each of paths) context?.addWatchFile?.(each);
        if (paths.length > 0) meta = { boilermates: { paths, digest: digestOfFiles(paths, snapshot) } };
      },
    });
    if (expanded && isBesideDts) warnOnce("dts", NO_VARIANTS);
    return expanded && meta ? { ...expanded, meta } : expanded;
  }

  function expandModule(context: Context, code: string, id: string): Expanded | undefined {
    const [path = "", query = ""] = id.split("?");
    if (id.startsWith("\0") || /(^|&)(raw|url)\b/.test(query)) return undefined;
    if (COMPONENT.test(path)) return checkComponent(code, path);
    // A page's inline script comes as `index.html?html-proxy&index=0.js`.
    if (/(^|&)html-proxy&.*\.js$/.test(query)) return checkComponent(readIfThere(path) ?? "", path);
    return isSource(path) ? expand(context, code, path) : undefined;
  }

  // @rollup/plugin-typescript lists the project's files as soon as it is called, before any hook runs.
  if (/[\\/]rollup$/.test(process.argv[1] ?? "")) refresh([root]);
  const expander: WorkerPlugin = {
    name: "boilermates",
    enforce: "pre",
    transform(code, id) {
      return printedOnce(() => expandModule(this as Context, code, id));
    },
  };
  return {
    ...expander,
    config: () => ({
      // Vite scans the sources before they are transformed, and would bundle the import that it finds.
      optimizeDeps: { exclude: [PACKAGE_NAME] },
      // A build bundles each worker apart, with these plugins only.
      worker: { plugins: () => [{ ...expander }] },
    }),
    configResolved(config) {
      root = resolve(config.root);
    },
    configureServer: serveFor,
    configureVitest(context) {
      // A project's own server watches nothing.
      serveFor(context.vitest.vite);
      // Its cache on disk knows only a file's own text.
      context.experimental_defineCacheKeyGenerator?.(({ sourceCode }) =>
        namesPackage(sourceCode) ? false : undefined,
      );
    },
    closeBundle: () => served.close(),
    shouldTransformCachedModule: ({ meta: { boilermates: last } }) =>
      (last && last.digest !== digestOfFiles(last.paths)) || null,
    buildStart({ plugins } = {}) {
      const names = Array.isArray(plugins) ? plugins.map(({ name }: { name?: string }) => name) : [];
      isBesideTypeScript = names.includes("typescript");
      isBesideDts = names.includes("rolldown-plugin-dts:generate");
      refresh([root]);
    },
    // This covers files that the page does not load, and deleted ones.
    watchChange(id) {
      if (types && isSource(id) && !new IgnoreRules(root).ignores(resolve(id), false)) refresh([id]);
      served.changed(resolve(id));
    },
    load: {
      order: "pre",
      handler(id) {
        if (!isBesideTypeScript || !isSource(id) || !isTypeScript(id)) return undefined;
        const expanded = printedOnce(() => expand(this as Context, readIfThere(id) ?? "", id));
        if (!expanded) return undefined;
        compile ??= (require("./rollup-typescript") as typeof RollupTypeScript).createCompiler(root);
        return compile(expanded, id);
      },
    },
  };
}

export = boilermates;
