/** Which file of the project an import names. Packages are not followed. */
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type * as GetTsconfig from "get-tsconfig";
import { isInNodeModules } from "./companion-file";
import { warnOnce } from "./keep-companion";

type PathsMatcher = (specifier: string) => string[];

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".d.ts"];

/** It remembers what it has found, so make one for each run. */
export class ImportResolver {
  readonly #files = new Map<string, string | undefined>();
  readonly #matchersByFolder = new Map<string, PathsMatcher[]>();
  readonly #configs = new Map<string, unknown>();

  resolve(specifier: string, importer: string): string | undefined {
    const folder = dirname(importer);
    const targets = /^\.\.?(\/|$)/.test(specifier)
      ? [resolve(folder, specifier)]
      : this.#matchers(folder).flatMap((match) => match(specifier));
    for (const target of targets) {
      if (!this.#files.has(target)) this.#files.set(target, findFile(resolve(target)));
      const file = this.#files.get(target);
      if (file) return file;
    }
    return undefined;
  }

  #matchers(folder: string): PathsMatcher[] {
    if (!this.#matchersByFolder.has(folder)) this.#matchersByFolder.set(folder, this.#readMatchers(folder));
    return this.#matchersByFolder.get(folder)!;
  }

  /** Vite's and Nx's templates keep `paths` in a configuration that the nearest one only refers to. */
  #readMatchers(folder: string): PathsMatcher[] {
    const { createPathsMatcher, getTsconfig, parseTsconfig } = require("get-tsconfig") as typeof GetTsconfig;
    try {
      const nearest =
        getTsconfig(folder, "tsconfig.json", this.#configs) ?? getTsconfig(folder, "jsconfig.json", this.#configs);
      if (!nearest) return [];
      const referred = (nearest.config.references ?? [])
        .map(({ path }) => resolve(dirname(nearest.path), path))
        .filter((path) => path.endsWith(".json") && isFile(path))
        .map((path) => ({ path, config: parseTsconfig(path) }));
      return [nearest, ...referred].flatMap((each) => createPathsMatcher(each) ?? []);
    } catch (error) {
      warnOnce(
        folder,
        `cannot read the tsconfig.json for ${folder}, so no warning follows its paths: ${(error as Error).message}`,
      );
      return [];
    }
  }
}

function findFile(target: string): string | undefined {
  const asTypeScript = target.replace(/\.([cm]?)js(x?)$/, ".$1ts$2");
  const candidates = [
    asTypeScript,
    `${asTypeScript}x`,
    target,
    ...["", "/index"].flatMap((index) => EXTENSIONS.map((each) => target + index + each)),
  ];
  const file = candidates.find((path) => /\.[cm]?[jt]sx?$/.test(path) && isFile(path));
  return file && !isInNodeModules(file) ? resolve(file) : undefined;
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}
