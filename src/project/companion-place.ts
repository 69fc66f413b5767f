/** Where a source's companion is kept: beside it, or at the same place under the project's folder for them. */
import { realpathSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { companionBeside, sourcesBeside } from "../model/file-kinds";
import { settingsIn } from "./settings";
import { relativeSpecifier, withSpecifiers } from "./specifiers";

export const isWithin = (folder: string, path: string): boolean => (path + sep).startsWith(join(folder, sep));

/** Where the companions of the sources in a folder are, if not in it. */
export function mirrorOf(folder: string): string | undefined {
  const { companions } = settingsIn(folder);
  if (!companions) return undefined;
  // Most hosts know a linked folder only by its real path, and so not as part of this package.
  if (!isWithin(realPathOf(companions.root), realPathOf(folder))) return undefined;
  return join(companions.folder, relative(companions.root, folder));
}

export function companionOf(source: string): string {
  const beside = companionBeside(source);
  const folder = dirname(resolve(source));
  const mirror = mirrorOf(folder);
  return mirror === undefined ? beside : speltLike(source, join(mirror, relative(folder, beside)));
}

/** Where a companion would be if there were no folder for them. */
function unmirrored(companion: string): string {
  const path = resolve(companion);
  const { companions } = settingsIn(dirname(path));
  if (!companions || !isWithin(companions.folder, path)) return companion;
  return speltLike(companion, join(companions.root, relative(companions.folder, path)));
}

/** The sources that a companion may belong to, in the order that TypeScript prefers them. */
export const sourcesOf = (companion: string): string[] => sourcesBeside(unmirrored(companion));

/** A companion is printed as if it stood beside its source, as a published copy does. This is its text at `path`. */
export function textAt(path: string, source: string, companion: string | undefined): string | undefined {
  const [from, to] = [dirname(source), dirname(path)];
  if (companion === undefined || from === to) return companion;
  return withSpecifiers(companion, (specifier) => relativeSpecifier(to, `${from}/${specifier}`));
}

/** An inferred type may come from a companion. A declaration file that leaves the sources' folder must name its copy. */
export function pointedAtCopies(text: string, declaration: string, source: string): string {
  const folder = dirname(source);
  if (!text.includes(".boilermates") || dirname(declaration) === folder) return text;
  return withSpecifiers(text, (specifier) => {
    const target = resolve(folder, specifier);
    const beside = /\.boilermates(\.[cm]?js)?$/.test(specifier) ? unmirrored(target) : target;
    return beside === target ? specifier : relativeSpecifier(folder, beside);
  });
}

/** TypeScript knows a file by a name with forward slashes, on Windows too. */
function speltLike(given: string, path: string): string {
  return given.includes(sep) ? path : path.replaceAll(sep, "/");
}

/** The folder may be gone, with its sources. */
export function realPathOf(folder: string): string {
  try {
    return realpathSync.native(folder);
  } catch {
    return folder === dirname(folder) ? folder : join(realPathOf(dirname(folder)), relative(dirname(folder), folder));
  }
}
