/** Which file an import names, as TypeScript sees it: a source before its declarations, and those before JavaScript. */
import { realpathSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type * as PackageMaps from "resolve-pkg-maps";
import { isInNodeModules } from "../companion-file";
import { Dependencies, type Disk, FileCache } from "./disk";
import { importSettingsFor, nearest } from "./tsconfig";

export interface Resolution {
  /** Absent if the import leads nowhere. */
  path?: string;
  /** It was found by the name of a package. */
  leavesPackage: boolean;
  /** A configuration that could not be read, and so may be why. */
  failure?: string;
  dependencies: Dependencies;
}

interface Manifest {
  name?: string;
  exports?: PackageMaps.PathConditions;
  imports?: PackageMaps.PathConditionsMap;
  types?: unknown;
  typings?: unknown;
  main?: unknown;
}

const manifests = new FileCache((text): Manifest => {
  try {
    return (JSON.parse(text) as Manifest | null) ?? {};
  } catch {
    return {};
  }
});

const CONDITIONS = ["types", "import", "require", "node"];

/** It remembers what it has found, so make one for each run. */
export class ImportResolver {
  readonly #known = new Map<string, Resolution>();

  constructor(readonly disk: Disk) {}

  resolve(specifier: string, importer: string): Resolution {
    const folder = dirname(importer);
    const key = `${folder}\0${specifier}`;
    if (!this.#known.has(key)) this.#known.set(key, new Search(this.disk).run(specifier, folder));
    return this.#known.get(key)!;
  }
}

class Search {
  readonly dependencies = new Dependencies();
  #leavesPackage = false;
  #conditions = CONDITIONS;

  constructor(readonly disk: Disk) {}

  run(specifier: string, folder: string): Resolution {
    const { dependencies } = this;
    if (/^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier)) {
      const target = resolve(folder, specifier);
      const path = /(^|\/)\.{0,2}$/.test(specifier) ? this.#inFolder(target) : this.#at(target);
      return { path, leavesPackage: false, dependencies };
    }
    const settings = isInNodeModules(folder) ? undefined : importSettingsFor(folder, this.disk, dependencies);
    this.#conditions = [...(settings?.conditions ?? []), ...CONDITIONS];
    const aliased = settings?.matchers.flatMap((match) => match(specifier)) ?? [];
    const path =
      first(aliased, (target) => this.#at(resolve(target))) ??
      (specifier.startsWith("#") ? this.#ownImport(specifier, folder) : this.#inPackage(specifier, folder));
    return { path, leavesPackage: this.#leavesPackage, failure: settings?.failure, dependencies };
  }

  #at(target: string): string | undefined {
    return this.#file(target) ?? this.#inFolder(target);
  }

  #file(target: string): string | undefined {
    return filesFor(target).find((path) => this.disk.has(path, this.dependencies));
  }

  #inFolder(folder: string): string | undefined {
    const { types, typings, main } = this.#manifest(join(folder, "package.json")) ?? {};
    const entries = [types, typings, main]
      .filter((each) => typeof each === "string")
      .map((each) => resolve(folder, each));
    return first([...entries.flatMap((each) => [each, join(each, "index")]), join(folder, "index")], (each) =>
      this.#file(each),
    );
  }

  #manifest(path: string): Manifest | undefined {
    return this.disk.has(path, this.dependencies) ? manifests.get(path, this.disk) : undefined;
  }

  #ownManifest(folder: string): [root: string, manifest: Manifest] | undefined {
    const path = nearest(folder, ["package.json"], this.disk, this.dependencies);
    return path === undefined ? undefined : [dirname(path), this.#manifest(path) ?? {}];
  }

  #ownImport(specifier: string, folder: string): string | undefined {
    const [root, { imports }] = this.#ownManifest(folder) ?? [folder, {}];
    const targets = imports
      ? this.#targets((maps, conditions) => maps.resolveImports(imports, specifier, conditions))
      : [];
    return first(targets, (target) =>
      target.startsWith(".") ? this.#file(resolve(root, target)) : this.#inPackage(target, root),
    );
  }

  #inPackage(specifier: string, folder: string): string | undefined {
    const [, name, subpath = ""] = /^((?:@[^/]+\/|\.(?=prisma\/)[^/]+\/)?[^/]+)(?:\/(.*))?$/.exec(specifier) ?? [];
    if (name === undefined || name.includes(":")) return undefined;
    const typesName = `@types/${name.replace(/^@(.*)\//, "$1__")}`;
    for (let above = folder; ; above = dirname(above)) {
      const found = first([name, typesName], (each) => this.#installed(join(above, "node_modules", each), subpath));
      this.#leavesPackage = found !== undefined;
      if (found) return found;
      if (above === dirname(above)) break;
    }
    const [root, own] = this.#ownManifest(folder) ?? [folder, {}];
    return own.name === name && own.exports ? this.#exported(root, own, subpath) : undefined;
  }

  #installed(link: string, subpath: string): string | undefined {
    const manifest = this.#manifest(join(link, "package.json"));
    // A workspace's package is a link, and its own imports count from where it really is.
    return manifest && this.#exported(realpathSync.native(link), manifest, subpath);
  }

  #exported(root: string, { exports }: Manifest, subpath: string): string | undefined {
    if (!exports) return subpath ? this.#at(join(root, subpath)) : this.#inFolder(root);
    const targets = this.#targets((maps, conditions) => maps.resolveExports(exports, subpath, conditions));
    return first(targets, (target) => this.#file(resolve(root, target)));
  }

  /** Declarations that are not built yet give way to what the package offers otherwise. */
  #targets(match: (maps: typeof PackageMaps, conditions: string[]) => string[]): string[] {
    const maps = require("resolve-pkg-maps") as typeof PackageMaps;
    return [this.#conditions, this.#conditions.filter((each) => each !== "types")].flatMap((conditions) => {
      try {
        return match(maps, conditions);
      } catch {
        return [];
      }
    });
  }
}

function first(candidates: string[], find: (candidate: string) => string | undefined): string | undefined {
  for (const candidate of candidates) {
    const found = find(candidate);
    if (found !== undefined) return found;
  }
  return undefined;
}

function filesFor(target: string): string[] {
  if (/\.([cm]?ts|tsx)$/.test(target)) {
    return [target, ...(target.includes(".d.") ? [] : [target.replace(/\.([cm]?)tsx?$/, ".d.$1ts")])];
  }
  const [, stem, kind] = /^(.*)\.([cm]?)jsx?$/.exec(target) ?? [];
  if (stem !== undefined) return [`${stem}.${kind}ts`, ...(kind ? [] : [`${stem}.tsx`]), `${stem}.d.${kind}ts`, target];
  return [".ts", ".tsx", ".d.ts", ".js", ".jsx", ".mts", ".cts", ".mjs", ".cjs"].map((extension) => target + extension);
}
