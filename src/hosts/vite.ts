/** `boilermates.macro/vite` */
import { resolve } from "node:path";
import type { HelperSource } from "../emit/classes/runtime";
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
import type { BundlerOptions, Expanded } from "./public-types";
import type * as RollupTypeScript from "./rollup-typescript";
import { HELPER_TABLE, moduleOf, PROBE, VIRTUAL_ID, virtualHelpers } from "./shared-helpers";
import { checkComponent, COMPONENT, transform } from "./transform";
import { ServedFiles } from "./vite-server";

interface Context {
  addWatchFile?(path: string): void;
  resolve?(id: string, importer: string, options: object): Promise<{ id: string; external?: unknown } | null>;
}

type Result = (Expanded & { meta?: Meta }) | undefined;
type Loaded = Expanded | string | undefined;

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
  resolveId: { order: "pre"; filter: { id: RegExp }; handler(id: string): string | undefined };
  load: { order: "pre"; handler(id: string): Loaded | Promise<Loaded> };
  transform(code: string, id: string): Result | Promise<Result>;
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
}

const NO_VARIANTS =
  "The declarations from tsdown's dts, or rolldown-plugin-dts, will have no variants. Set dts: false, " +
  "run tsc --emitDeclarationOnly, and then boilermates generate --declaration-dir.";

/** These hosts print an error's message, and then its stack less the heading that V8 would have given it. */
function printedOnce<Value>(action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // Rollup rewords the message of a failed `load`, and assigns the stack of a failed `transform`.
    throw Object.defineProperty(error, "stack", { get: () => `${error.name}: ${error.message}\n`, set() {} });
  }
}

/** A plugin for Vite, Vitest, Rollup and Rolldown. Outside Vite, list it first. */
function boilermates(options?: BundlerOptions): VitePlugin {
  const { types, shareHelpers } = readHostOptions(options);
  let root = process.cwd();
  let isBesideTypeScript = false;
  let isBesideDts = false;
  let typeScript: RollupTypeScript.Compiler | undefined;
  let isServing = false;
  const reviews = new Reviews(review);
  const refresh = (paths: string[]): void => void (types && refreshCompanions(paths, { reviews }));
  const served = new ServedFiles(reviews, refresh);
  const serveFor = ({ config, watcher }: Server): void => {
    isServing = true;
    if (config.server.watch !== null) served.reportTo(watcher);
  };

  function expandWith(
    helpers: HelperSource | undefined,
    context: Context | undefined,
    code: string,
    path: string,
  ): Result {
    let meta: Meta | undefined;
    const expanded = transform(code, path, {
      types,
      helpers,
      track(dependencies, snapshot) {
        if (isServing) return served.record(path, dependencies, snapshot);
        for (const each of dependencies.paths) context?.addWatchFile?.(each);
        // A cached file must not meet the helpers of another release.
        const paths = [...dependencies.paths, HELPER_TABLE];
        meta = { boilermates: { paths, digest: digestOfFiles(paths, snapshot) } };
      },
    });
    if (expanded && isBesideDts) warnOnce("dts", NO_VARIANTS);
    return expanded && meta ? { ...expanded, meta } : expanded;
  }

  function expand(context: Context | undefined, code: string, path: string): Result | Promise<Result> {
    const run = (helpers?: HelperSource): Result => printedOnce(() => expandWith(helpers, context, code, path));
    if (!shareHelpers || !context?.resolve || !namesPackage(code)) return run();
    const probed = context.resolve(PROBE, path, { skipSelf: false });
    return probed.then((found) => run(found?.id === PROBE && !found.external ? virtualHelpers : undefined));
  }

  function expandModule(context: Context, code: string, id: string): Result | Promise<Result> {
    const [path = "", query = ""] = id.split("?");
    if (id.startsWith("\0") || /(^|&)(raw|url)\b/.test(query)) return undefined;
    if (COMPONENT.test(path)) return checkComponent(code, path);
    // A page's inline script comes as `index.html?html-proxy&index=0.js`.
    if (/(^|&)html-proxy&.*\.js$/.test(query)) return checkComponent(readIfThere(path) ?? "", path);
    return isSource(path) ? expand(context, code, path) : undefined;
  }

  async function loadBesideTypeScript(context: Context, id: string): Promise<Loaded> {
    const compiler = (): RollupTypeScript.Compiler =>
      (typeScript ??= (require("./rollup-typescript") as typeof RollupTypeScript).createCompiler(root));
    if (VIRTUAL_ID.test(id)) return compiler().helper(moduleOf(id)!);
    const expanded = isSource(id) && isTypeScript(id) ? await expand(context, readIfThere(id) ?? "", id) : undefined;
    return expanded && compiler().model(expanded, id);
  }

  // @rollup/plugin-typescript lists the project's files as soon as it is called, before any hook runs.
  if (/[\\/]rollup$/.test(process.argv[1] ?? "")) refresh([root]);
  const expander: WorkerPlugin = {
    name: "boilermates",
    enforce: "pre",
    // Older hosts pass over the filter.
    resolveId: { order: "pre", filter: { id: VIRTUAL_ID }, handler: (id) => (VIRTUAL_ID.test(id) ? id : undefined) },
    load: {
      order: "pre",
      handler(id) {
        if (isBesideTypeScript) return loadBesideTypeScript(this as Context, id);
        return VIRTUAL_ID.test(id) ? moduleOf(id) : undefined;
      },
    },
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
  };
}

export = boilermates;
