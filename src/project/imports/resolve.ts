/** Which file an import names, as TypeScript sees it: a source before its declarations, and those before JavaScript. */
import { existsSync, realpathSync } from "node:fs";
import { dirname, extname, isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import type { ImportMode } from "../../model/declaration";
import { isSource, isTypeScript } from "../../model/file-kinds";
import { isInNodeModules } from "../companion-file";
import { isWithin } from "../companion-place";
import { Dependencies, type Disk } from "./disk";
import { type Manifest, manifests, redirectsOf, targetsOf } from "./manifests";
import { type Config, type ImportSettings, importSettingsFor, nearest } from "./tsconfig";

export interface Resolution {
  /** Absent if the import leads nowhere. */
  path?: string;
  /** It was found by the name of a package. */
  leavesPackage: boolean;
  /** A configuration that could not be read, and so may be why. */
  failure?: string;
  dependencies: Dependencies;
}

/** It remembers what it has found, so make one for each run. */
export class ImportResolver {
  readonly #known = new Map<string, Resolution>();
  readonly #settings = new Map<string, [ImportSettings, Dependencies]>();

  constructor(readonly disk: Disk) {}

  resolve(specifier: string, importer: string, mode?: ImportMode): Resolution {
    const [settings, consulted] = this.#settingsFor(importer);
    const key = [dirname(importer), extname(importer), settings.configs[0]?.path, specifier, mode].join("\0");
    if (!this.#known.has(key)) {
      const dependencies = Dependencies.of([consulted]);
      const search = (manner: Manner): Found | undefined =>
        new Search(this.disk, dependencies, importer, settings.configs, manner, mode).run(specifier);
      const found = search("as TypeScript") ?? search("leniently") ?? { leavesPackage: false };
      this.#known.set(key, { ...found, failure: settings.failure, dependencies });
    }
    return this.#known.get(key)!;
  }

  /** An installed package's imports go by the project that installed it. */
  #settingsFor(importer: string): [ImportSettings, Dependencies] {
    const within = importer.replace(/(?<=[\\/])node_modules[\\/].*/, "index.ts");
    if (!this.#settings.has(within)) {
      const dependencies = new Dependencies();
      this.#settings.set(within, [importSettingsFor(within, this.disk, dependencies), dependencies]);
    }
    return this.#settings.get(within)!;
  }
}

/** Where TypeScript finds no types, a bundler may still find the file: under any condition, or as JavaScript. */
type Manner = "as TypeScript" | "leniently";

type Found = Pick<Resolution, "path" | "leavesPackage">;

class Search {
  readonly #folder: string;
  readonly #options: Config["options"];
  #leavesPackage = false;

  constructor(
    readonly disk: Disk,
    readonly dependencies: Dependencies,
    readonly importer: string,
    readonly configs: Config[],
    readonly manner: Manner,
    readonly mode: ImportMode | undefined,
  ) {
    this.#folder = dirname(importer);
    this.#options = configs[0]?.options ?? {};
  }

  run(specifier: string): Found | undefined {
    const path =
      /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier) ? this.#relative(specifier) : this.#named(specifier);
    return path === undefined ? undefined : { path, leavesPackage: this.#leavesPackage };
  }

  #relative(specifier: string): string | undefined {
    const target = resolve(this.#folder, specifier);
    const roots = this.#options.rootDirs?.map((each) => this.#fromConfig(each)) ?? [];
    const [own] = roots.filter((root) => isWithin(root, target)).sort((one, other) => other.length - one.length);
    const twins = own === undefined ? [] : roots.map((root) => join(root, relative(own, target)));
    return first([target, ...twins], (each) =>
      /(^|\/)\.{0,2}$/.test(specifier) ? this.#inFolder(each) : this.#at(each),
    );
  }

  #named(specifier: string): string | undefined {
    const configs = isInNodeModules(this.#folder)
      ? []
      : this.manner === "leniently"
        ? this.configs
        : this.configs.slice(0, 1);
    return (
      first(
        configs.flatMap((each) => each.aliasesOf(specifier)),
        (target) => this.#at(resolve(target)),
      ) ?? (specifier.startsWith("#") ? this.#ownImport(specifier) : this.#inPackage(specifier, this.#folder))
    );
  }

  #fromConfig(path: string): string {
    return resolve(dirname(this.configs[0]!.path), path);
  }

  /** An unset `moduleResolution` counts as TypeScript 6 has it. */
  get #kind(): string {
    const { moduleResolution, module = "" } = this.#options;
    const kind = (moduleResolution ?? (/^node/i.test(module) ? "nodenext" : "bundler")).toLowerCase();
    return kind === "node" ? "node10" : kind;
  }

  get #readsMaps(): boolean {
    return this.#kind !== "node10" || this.manner === "leniently";
  }

  get #conditions(): string[] {
    if (this.manner === "leniently" || this.configs.length === 0) {
      return [...this.configs.flatMap(({ options }) => options.customConditions ?? []), "import", "require", "node"];
    }
    const { customConditions = [], module = "" } = this.#options;
    const [, format] = /\.([cm])[jt]s$/.exec(this.importer) ?? [];
    const isBundler = this.#kind === "bundler";
    const isModule = format
      ? format === "m"
      : isBundler
        ? !/^commonjs$/i.test(module)
        : this.#ownManifest()[1].type === "module";
    return [...customConditions, this.mode ?? (isModule ? "import" : "require"), ...(isBundler ? [] : ["node"])];
  }

  readonly #version = (): string => {
    const path = nearest(this.#folder, ["node_modules/typescript/package.json"], this.disk, this.dependencies);
    return (path && this.#manifest(path)?.version) || "99.0.0";
  };

  #at(target: string): string | undefined {
    // Node's own ES modules name a file in full.
    const isExact =
      this.manner === "as TypeScript" && /^node(16|next)$/.test(this.#kind) && this.#conditions.includes("import");
    if (isExact) return /\.([cm]?[jt]s|[jt]sx)$/.test(target) ? this.#file(target) : undefined;
    return this.#file(target) ?? this.#inFolder(target);
  }

  #file(target: string): string | undefined {
    const { moduleSuffixes = [""] } = this.#options as { moduleSuffixes?: string[] };
    const isLenient = this.manner === "leniently";
    return filesFor(target)
      .filter((path) => isLenient || /\.([cm]?ts|tsx)$/.test(path))
      .flatMap((path) =>
        (isLenient ? [""] : moduleSuffixes).map((suffix) => path.replace(/(\.d)?\.\w+$/, (end) => suffix + end)),
      )
      .find((path) => this.disk.has(path, this.dependencies));
  }

  #inFolder(folder: string): string | undefined {
    const manifest = this.#manifest(join(folder, "package.json")) ?? {};
    const entries = [manifest.typings, manifest.types, manifest.main].filter((each) => typeof each === "string");
    const redirects = redirectsOf(manifest, posix.normalize(entries[0] ?? "index"), this.#version);
    const targets = [...redirects, ...entries].flatMap((each) => [
      resolve(folder, each),
      resolve(folder, each, "index"),
    ]);
    return first([...targets, join(folder, "index")], (each) => this.#file(each));
  }

  #manifest(path: string): Manifest | undefined {
    return this.disk.has(path, this.dependencies) ? manifests.get(path, this.disk) : undefined;
  }

  #ownManifest(): [root: string, manifest: Manifest] {
    const path = nearest(this.#folder, ["package.json"], this.disk, this.dependencies);
    return path === undefined ? [this.#folder, {}] : [dirname(path), this.#manifest(path) ?? {}];
  }

  #ownImport(specifier: string): string | undefined {
    const [root, manifest] = this.#ownManifest();
    return first(targetsOf(manifest, "imports", specifier, this.#conditions, this.#version), (target) =>
      target.startsWith(".") ? this.#ownFile(root, target) : this.#inPackage(target, root),
    );
  }

  /** A target among the project's output stands for its source, whether that is built or not. */
  #ownFile(root: string, target: string): string | undefined {
    const path = resolve(root, target);
    const { outDir, declarationDir, rootDir } = this.#options;
    const isProject = !isInNodeModules(root) && this.configs[0] && isWithin(root, this.configs[0].path);
    const outputs = (isProject ? [declarationDir, outDir] : []).flatMap((each) => (each ? this.#fromConfig(each) : []));
    // With no `rootDir` it is some folder above the importer.
    const steps = relative(root, this.#folder).split(sep);
    const roots = rootDir
      ? [this.#fromConfig(rootDir)]
      : [root, ...steps.map((_, at) => join(root, ...steps.slice(0, at + 1)))];
    const sources = outputs
      .filter((output) => isWithin(output, path))
      .flatMap((output) => roots.map((each) => join(each, relative(output, path)).replace(/\.d\.([cm]?)ts$/, ".$1js")));
    const isThere = (each: string): boolean =>
      isSource(each) && isTypeScript(each) && this.disk.has(each, this.dependencies);
    return sources.flatMap(filesFor).find(isThere) ?? this.#file(path);
  }

  #inPackage(specifier: string, folder: string): string | undefined {
    const [, name, subpath = ""] = /^((?:@[^/]+\/|\.(?=prisma\/)[^/]+\/)?[^/]+)(?:\/(.*))?$/.exec(specifier) ?? [];
    if (name === undefined || name.includes(":")) return undefined;
    const [root, own] = this.#ownManifest();
    const ownTargets = own.name === name && this.#readsMaps ? this.#exports(own, subpath) : [];
    const itself = first(ownTargets, (target) => this.#ownFile(root, target));
    if (itself) return itself;
    const typesName = `@types/${name.replace(/^@(.*)\//, "$1__")}`;
    for (let above = folder; ; above = dirname(above)) {
      const found = first([name, typesName], (each) => this.#installed(join(above, "node_modules", each), subpath));
      this.#leavesPackage = found !== undefined;
      if (found || above === dirname(above)) return found;
    }
  }

  #exports(manifest: Manifest, subpath: string): string[] {
    return manifest.exports ? targetsOf(manifest, "exports", subpath, this.#conditions, this.#version) : [];
  }

  #installed(link: string, subpath: string): string | undefined {
    const manifest = this.#manifest(join(link, "package.json")) ?? (existsSync(link) ? {} : undefined);
    if (!manifest) return undefined;
    // A workspace's package is a link, and its own imports count from where it really is.
    const root = realpathSync.native(link);
    if (manifest.exports && this.#readsMaps) {
      return first(this.#exports(manifest, subpath), (each) => this.#file(resolve(root, each)));
    }
    if (!subpath) return this.#inFolder(root);
    const redirects = this.manner === "leniently" ? [] : redirectsOf(manifest, subpath, this.#version);
    return first(redirects.length > 0 ? redirects : [subpath], (each) => this.#at(join(root, each)));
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
