/** Keeps a companion up to date during a build, which must go on whatever the disk says. */
import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { companionOf, isSource } from "../model/file-kinds";
import { removeAbandoned } from "./atomic-write";
import { companionState, FOREIGN_FILE, isInNodeModules, reasonOf, updateCompanion } from "./companion-file";
import { announce, displayName, type Notice, warnOnce } from "./warnings";

/** When each folder last changed, as of our last look. It saves listing a folder again for every file in it. */
const sweptAt = new Map<string, number>();

export function foreignFileNotice(source: string): Notice {
  return { path: source, text: `${displayName(companionOf(source))} ${FOREIGN_FILE}`, kind: "companion" };
}

export function keepCompanion(source: string, expected: string | undefined): void {
  const path = companionOf(resolve(source));
  const folder = dirname(path);
  if (!isSource(source) || isInNodeModules(folder)) return;
  try {
    if (isInNodeModules(realpathSync.native(folder))) return;
    const state = companionState(path, expected);
    announce(state === "foreign" ? [foreignFileNotice(resolve(source))] : [], [resolve(source)], "companion");
    const changedAt = statSync(folder).mtimeMs;
    if (sweptAt.get(folder) !== changedAt) removeAbandoned(folder);
    updateCompanion(path, state, expected);
    sweptAt.set(folder, state === "current" ? changedAt : statSync(folder).mtimeMs);
  } catch (error) {
    if (expected === undefined && (error as NodeJS.ErrnoException).code === "ENOENT") return;
    warnOnce(folder, `cannot write companions in ${folder} (${reasonOf(error)}), so their types may be out of date.`);
  }
}
