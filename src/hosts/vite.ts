/** `boilermates.macro/vite` */
import { resolve } from "node:path";
import { IgnoreRules } from "../project/ignore-rules";
import { refreshCompanions } from "../project/refresh-companions";
import { isSource, isTypeScript } from "../model/file-kinds";
import { PACKAGE_NAME } from "../model/package-name";
import { readIfThere } from "./compiled-input";
import { readHostOptions } from "./options";
import type { Expanded, Options } from "./public-types";
import type * as RollupTypeScript from "./rollup-typescript";
import { checkComponent, COMPONENT, transform } from "./transform";

interface WorkerPlugin {
  name: string;
  enforce: "pre";
  transform(code: string, id: string): Expanded | undefined;
}

interface VitePlugin extends WorkerPlugin {
  config(): { optimizeDeps: { exclude: string[] }; worker: { plugins(): WorkerPlugin[] } };
  configResolved(config: { root: string }): void;
  buildStart(options?: { plugins?: unknown }): void;
  watchChange(id: string): void;
  load: { order: "pre"; handler(id: string): Expanded | undefined };
}

/** A plugin for Vite, Vitest, Rollup and Rolldown. Outside Vite, list it first. */
function boilermates(options?: Options): VitePlugin {
  const { types } = readHostOptions(options);
  let root = process.cwd();
  let isBesideTypeScript = false;
  let compile: RollupTypeScript.Compile | undefined;
  // @rollup/plugin-typescript lists the project's files as soon as it is called, before any hook runs.
  if (types && /[\\/]rollup$/.test(process.argv[1] ?? "")) refreshCompanions([root]);
  const expander: WorkerPlugin = {
    name: "boilermates",
    enforce: "pre",
    transform(code, id) {
      const [path = "", query = ""] = id.split("?");
      if (id.startsWith("\0") || /(^|&)(raw|url)\b/.test(query)) return undefined;
      if (COMPONENT.test(path)) return checkComponent(code, path);
      // A page's inline script comes as `index.html?html-proxy&index=0.js`.
      if (/(^|&)html-proxy&.*\.js$/.test(query)) return checkComponent(readIfThere(path) ?? "", path);
      return isSource(path) ? transform(code, path, { types }) : undefined;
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
    buildStart({ plugins } = {}) {
      isBesideTypeScript = Array.isArray(plugins) && plugins.some(({ name }) => name === "typescript");
      if (types) refreshCompanions([root]);
    },
    // This covers files that the page does not load, and deleted ones.
    watchChange(id) {
      if (types && isSource(id) && !new IgnoreRules(root).ignores(resolve(id), false)) refreshCompanions([id]);
    },
    load: {
      order: "pre",
      handler(id) {
        const expanded =
          isBesideTypeScript && isSource(id) && isTypeScript(id) && transform(readIfThere(id) ?? "", id, { types });
        if (!expanded) return undefined;
        compile ??= (require("./rollup-typescript") as typeof RollupTypeScript).createCompiler(root);
        return compile(expanded, id);
      },
    },
  };
}

export = boilermates;
