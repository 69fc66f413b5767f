/** Adds the companions to the declarations that `tsc` emitted for a library. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { standingAlone } from "../emit/companion";
import { stringType } from "../emit/companion/text";
import {
  companionBeside,
  companionImportNameOf,
  declarationFileOf,
  isDeclaration,
  sourcesBeside,
} from "../model/file-kinds";
import { writeAtomically } from "./atomic-write";
import { companionState, FOREIGN_FILE, reasonOf, removeIfOurs, updateCompanion } from "./companion-file";
import { companionOf, mirrorOf, pointedAtCopies } from "./companion-place";
import { discover } from "./discover";
import type { Companion, Survey } from "./project";
import { relativeSpecifier } from "./specifiers";
import { displayName } from "./warnings";

/** Returns what went wrong. */
export function publishCompanions({ companions: all, facts }: Survey, directory: string): string[] {
  const folder = resolve(directory);
  const companions = all.filter(({ state }) => state !== "orphaned");
  const root = findSourceRoot(companions, folder);
  const failures: string[] = [];
  const copies = new Set<string>();
  for (const { source, text } of companions) {
    const twin = join(folder, relative(root, source));
    const [declaration, copy] = [declarationFileOf(twin), companionBeside(twin)];
    copies.add(copy);
    if (!existsSync(declaration)) {
      failures.push(
        `${displayName(folder)} has no declaration file for ${displayName(source)}. Run tsc --emitDeclarationOnly first, and name only the folders that it compiles.`,
      );
      continue;
    }
    try {
      linkCompanion(declaration, companionImportOf(source, declaration));
      if (twin === source && copy !== companionOf(source)) continue;
      const expected = standingAlone(text!) + facts.get(source);
      const state = companionState(copy, expected);
      if (state === "foreign") failures.push(`${displayName(copy)} ${FOREIGN_FILE}`);
      updateCompanion(copy, state, expected);
    } catch (error) {
      failures.push(`Cannot update ${displayName(copy)}: ${reasonOf(error)}`);
    }
  }
  if (root !== folder && companions.some(({ source }) => mirrorOf(dirname(source)))) pointAllAtCopies(folder, root);
  // A declaration file that is left over from an earlier build may still import its copy.
  for (const copy of failures.length === 0 ? discover([folder]).companions : []) {
    if (!copies.has(copy) && !isLinked(copy)) removeIfOurs(copy);
  }
  return failures;
}

function pointAllAtCopies(folder: string, root: string): void {
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(isDeclaration)) {
    const path = join(folder, name);
    const text = readFileSync(path, "utf8");
    const pointed = pointedAtCopies(text, path, join(root, name));
    if (pointed !== text) writeAtomically(path, pointed);
  }
}

function isLinked(copy: string): boolean {
  const source = sourcesBeside(copy)[0]!;
  const declaration = declarationFileOf(source);
  return (
    existsSync(source) ||
    (existsSync(declaration) && readFileSync(declaration, "utf8").includes(basename(companionImportNameOf(source))))
  );
}

/** `tsc` mirrors some folder above the sources. It is the one under which the most of them have a declaration file. */
function findSourceRoot(companions: Companion[], folder: string): string {
  const candidates = new Set<string>();
  for (const { source } of companions) {
    for (let root = dirname(source); !candidates.has(root); root = dirname(root)) candidates.add(root);
  }
  const matches = (root: string): number =>
    companions.filter(
      ({ source }) =>
        source.startsWith(root + sep) && existsSync(declarationFileOf(join(folder, relative(root, source)))),
    ).length;
  const ranked = [...candidates].map((root) => ({ root, count: matches(root) }));
  return ranked.sort((a, b) => b.count - a.count || a.root.length - b.root.length)[0]?.root ?? folder;
}

function linkCompanion(declaration: string, line: string): void {
  const text = readFileSync(declaration, "utf8");
  if (!text.includes(line)) writeAtomically(declaration, withLastLine(text, line));
}

/** The statement by which a source's declaration file brings in its copy of the companion, or beside the source the real one. */
export function companionImportOf(source: string, declaration: string): string {
  const folder = dirname(source);
  const place = dirname(declaration) === folder ? dirname(companionOf(source)) : folder;
  return `import ${stringType(relativeSpecifier(folder, join(place, basename(companionImportNameOf(source)))))};`;
}

/** An added line goes last, so that the lines of a declaration map still match. */
export function withLastLine(declaration: string, line: string): string {
  const mapComment = declaration.search(/^\/\/# sourceMappingURL=/m);
  const end = mapComment < 0 ? declaration.length : mapComment;
  const body = declaration.slice(0, end);
  return `${body}${body.endsWith("\n") ? "" : "\n"}${line}\n${declaration.slice(end)}`;
}
