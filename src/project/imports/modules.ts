/** The files that imports lead to, each parsed once for each version of its text. */
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { SourceError } from "../../errors/source-error";
import { companionBeside, companionImportNameOf, declarationFileOf, isSource } from "../../model/file-kinds";
import { namesPackage } from "../../model/package-name";
import { readPublishedFacts } from "../../pipeline/published-facts";
import { readModule } from "../../pipeline/read-module";
import type { Exports } from "../../read/exports";
import type { Module } from "../../read/links";
import { stringValue, walk } from "../../syntax/ast";
import { sourcesOf } from "../companion-place";
import { type Settings, settingsIn } from "../settings";
import { type Dependencies, type Disk, FileCache } from "./disk";

export interface ModuleFile extends Exports {
  path: string;
  source: string;
  /** Why it does not parse. */
  failure?: string;
  /** The stars that are not relative, and so may name a package whose meaning we know. */
  packageStars: Exports["stars"];
  /** For a barrel: the stars behind which each name was seen. They are hints, and are checked at each use. */
  hints: Map<string, Exports["stars"]>;
  /** How many of its stars the hints cover. */
  hinted: number;
  /** Those that its classes were last read under. */
  settings?: Settings;
}

/** Syntax trees are large, so only the last used are kept. */
const MAX_PARSED = 600;
const parsed = new Map<ModuleFile, Module>();

function keep(file: ModuleFile, module: Module): Module {
  parsed.delete(file);
  parsed.set(file, module);
  if (parsed.size > MAX_PARSED) parsed.delete(parsed.keys().next().value!);
  return module;
}

export const moduleFiles = new FileCache((source, path): ModuleFile => {
  const file: ModuleFile = { path, source, names: new Map(), stars: [], packageStars: [], hints: new Map(), hinted: 0 };
  try {
    const { module, exports } = readModule(source, path, () => file.settings!);
    keep(Object.assign(file, exports), module);
    file.failure = damageIn(module);
    file.packageStars = exports.stars.filter((star) => !/^\.\.?(\/|$)/.test(star.source));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { span, problem } = error.mistakes[0]!;
    file.failure = `line ${span.start.line}: ${problem.replace(/\.$/, "")}`;
  }
  return file;
});

/** A legacy code page does no harm in a comment. In a string it would change which values are accepted. */
function damageIn({ source, path, bindings }: Module): string | undefined {
  if (!source.includes("\uFFFD") || isUtf8(readFileSync(path))) return undefined;
  let line: number | undefined;
  for (const declaration of [...bindings.values()].flatMap(({ declarations }) => declarations)) {
    walk(declaration, (node) => {
      if (stringValue(node)?.includes("\uFFFD")) line ??= node.loc!.start.line;
    });
  }
  return line === undefined ? undefined : `line ${line}: it is not UTF-8`;
}

const publishedFacts = new FileCache(readPublishedFacts);

/** A declaration file has no markers, so what its classes are comes from the companion that it imports. */
export function moduleOf(file: ModuleFile, disk: Disk, dependencies: Dependencies): Module {
  if (isSource(file.path) && mayHaveVariants(file)) {
    const settings = settingsIn(dirname(file.path), disk, dependencies);
    if (file.settings && file.settings !== settings) parsed.delete(file);
    file.settings = settings;
  }
  const module = keep(file, parsed.get(file) ?? readModule(file.source, file.path, () => file.settings!).module);
  const companion = companionOfDeclarations(file);
  const facts = companion && disk.has(companion, dependencies) ? publishedFacts.get(companion, disk) : undefined;
  if (!facts) return module;
  return {
    ...module,
    isMarked: ({ id }) => !!id && facts.has(id.name),
    kinOf: (name) => facts.get(name),
    marked: (name) => (facts.has(name) ? { facts: facts.get(name)! } : undefined),
  };
}

const sourceNameOf = (declarations: string): string => declarations.replace(/\.d\.([cm]?ts)$/, ".$1");

function companionOfDeclarations({ path, source }: ModuleFile): string | undefined {
  const twin = sourceNameOf(path);
  return !isSource(path) && source.includes(basename(companionImportNameOf(twin))) ? companionBeside(twin) : undefined;
}

/** Variants are exported, though no syntax says so. */
export function mayHaveVariants(file: ModuleFile): boolean {
  return isSource(file.path) ? namesPackage(file.source) : companionOfDeclarations(file) !== undefined;
}

/** The sources whose companions a declaration file refers to, by the name of their own declaration files. */
export function referredSources({ path, source }: ModuleFile): [declarations: string, source: string][] {
  if (isSource(path) || !source.includes(".boilermates.d.")) return [];
  return Array.from(
    source.matchAll(/^\/\/\/ *<reference path="([^"]+\.boilermates\.d\.[cm]?ts)"/gm),
    ([, companion]) => sourcesOf(resolve(dirname(path), companion!))[0]!,
  ).map((referred) => [basename(declarationFileOf(referred)), referred]);
}
