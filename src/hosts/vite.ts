/** `boilermates.macro/vite` */
import { resolve } from "node:path";
import { IgnoreRules } from "../project/ignore-rules";
import { refreshCompanions } from "../project/refresh-companions";
import { isSource } from "../model/file-kinds";
import { PACKAGE_NAME } from "../model/package-name";
import { readHostOptions } from "./options";
import type { Expanded, Options } from "./public-types";
import { transform } from "./transform";

interface VitePlugin {
  name: string;
  enforce: "pre";
  config(): { optimizeDeps: { exclude: string[] } };
  configResolved(config: { root: string }): void;
  buildStart(): void;
  watchChange(id: string): void;
  transform(code: string, id: string): Expanded | undefined;
}

/** A plugin for Vite, Vitest and Rollup. In Rollup, list it before the plugin that compiles TypeScript. */
function boilermates(options?: Options): VitePlugin {
  const { types } = readHostOptions(options);
  let root = process.cwd();
  return {
    name: "boilermates",
    enforce: "pre",
    // Vite scans the sources before they are transformed, and would bundle the import that it finds.
    config: () => ({ optimizeDeps: { exclude: [PACKAGE_NAME] } }),
    configResolved(config) {
      root = resolve(config.root);
    },
    buildStart() {
      if (types) refreshCompanions([root]);
    },
    // This covers files that the page does not load, and deleted ones.
    watchChange(id) {
      if (types && isSource(id) && !new IgnoreRules(root).ignores(resolve(id), false)) refreshCompanions([id]);
    },
    transform(code, id) {
      const [path = "", query = ""] = id.split("?");
      if (id.startsWith("\0") || !isSource(path) || /(^|&)(raw|url)\b/.test(query)) return undefined;
      return transform(code, path, { types });
    },
  };
}

export = boilermates;
