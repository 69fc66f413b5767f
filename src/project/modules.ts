/** Follows a name through imports and re-exports to the class or type that it stands for. */
import { statSync } from "node:fs";
import { SourceError } from "../errors/source-error";
import type { FileModel } from "../model/family";
import type { Found, Scope } from "../model/outline";
import { type Imported, type ModuleOutline, outlineModel, outlineSource } from "../pipeline/outline-source";
import { ImportResolver } from "./resolve-import";
import { readText } from "./source-text";

/** Kept between runs, for the watchers and the editor. */
const outlines = new Map<string, { version: string; outline: ModuleOutline }>();

interface Module {
  path: string;
  outline: Omit<ModuleOutline, "stars"> & { stars?: string[] };
  /** For each name that `export *` brings in, the module that exports it by name. */
  starred?: Map<string, Module>;
}

/** It remembers what it has read, so make one for each run. */
export class Modules {
  readonly #resolver = new ImportResolver();
  readonly #opened = new Map<string, Module | undefined>();

  /** The scope of a file whose model is at hand, and may be newer than what is on disk. */
  scopeOf(path: string, model: FileModel): Scope {
    let module: Module | undefined;
    return (name) => this.#findLocal((module ??= { path, outline: outlineModel(model) }), name, new Set());
  }

  #findLocal(module: Module, [name, ...rest]: string[], seen: Set<Imported>): Found | undefined {
    const origin = module.outline.imports.get(name!);
    if (origin) return this.#follow(module, origin, rest, seen);
    const outline = rest.length === 0 ? module.outline.types.get(name!) : undefined;
    return outline && { outline, scope: (path) => this.#findLocal(module, path, new Set()) };
  }

  #follow(importer: Module, origin: Imported, rest: string[], seen: Set<Imported>): Found | undefined {
    if (seen.has(origin)) return undefined;
    const module = this.#open(origin.source, importer);
    if (!module) return { package: origin.source };
    const [name, ...inner] = origin.imported === "*" ? rest : [origin.imported, ...rest];
    if (name === undefined) return undefined;
    const exporter = module.outline.exports.has(name) ? module : this.#starred(module).get(name);
    const target = exporter?.outline.exports.get(name);
    if (!exporter || target === undefined) return undefined;
    seen.add(origin);
    return typeof target === "string"
      ? this.#findLocal(exporter, [target, ...inner], seen)
      : this.#follow(exporter, target, inner, seen);
  }

  /** Made once for each barrel, so that looking up all its names is linear in its size. */
  #starred(barrel: Module): Map<string, Module> {
    if (barrel.starred) return barrel.starred;
    barrel.starred = new Map();
    const reached = new Set([barrel]);
    for (const module of reached) {
      for (const name of module.outline.exports.keys()) if (!barrel.starred.has(name)) barrel.starred.set(name, module);
      for (const source of module.outline.stars ?? []) reached.add(this.#open(source, module) ?? barrel);
    }
    return barrel.starred;
  }

  #open(source: string, importer: Module): Module | undefined {
    const path = this.#resolver.resolve(source, importer.path);
    if (path === undefined) return undefined;
    if (!this.#opened.has(path)) {
      const outline = readOutline(path);
      this.#opened.set(path, outline && { path, outline });
    }
    return this.#opened.get(path);
  }
}

/** A file that cannot be read or parsed adds nothing to a warning. The compiler reports it. */
function readOutline(path: string): ModuleOutline | undefined {
  try {
    const { mtimeMs, size } = statSync(path);
    const version = `${mtimeMs} ${size}`;
    if (outlines.get(path)?.version !== version) {
      outlines.set(path, { version, outline: outlineSource(readText(path), path) });
    }
    return outlines.get(path)!.outline;
  } catch (error) {
    if (error instanceof SourceError || (error as NodeJS.ErrnoException).syscall) return undefined;
    throw error;
  }
}
