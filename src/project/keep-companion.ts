/** Keeps a companion up to date during a build, which must go on whatever the disk says. */
import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { companionBeside, isSource } from "../model/file-kinds";
import { removeAbandoned } from "./atomic-write";
import {
  companionsUnder,
  companionState,
  FOREIGN_FILE,
  isInNodeModules,
  reasonOf,
  removeIfOurs,
  updateCompanion,
} from "./companion-file";
import { companionOf, sourcesOf, textAt } from "./companion-place";
import { settingsIn } from "./settings";
import { announce, displayName, type Notice, warnOnce } from "./warnings";

/** When each folder last changed, as of our last look. It saves listing a folder again for every file in it. */
const sweptAt = new Map<string, number | undefined>();
const cleared = new Set<string>();

export function foreignFileNotice(source: string): Notice {
  return { path: source, text: `${displayName(companionOf(source))} ${FOREIGN_FILE}`, kind: "companion" };
}

export function keepCompanion(filename: string, companion: string | undefined): void {
  const source = resolve(filename);
  if (!isSource(source) || isInNodeModules(source)) return;
  const path = companionOf(source);
  const [folder, expected] = [dirname(path), textAt(path, source, companion)];
  const changedAt = (): number | undefined => statSync(folder, { throwIfNoEntry: false })?.mtimeMs;
  try {
    if (isInNodeModules(realpathSync.native(dirname(source)))) return;
    const state = companionState(path, expected);
    announce(state === "foreign" ? [foreignFileNotice(source)] : [], [source], "companion");
    if (existsSync(folder) && sweptAt.get(folder) !== changedAt()) removeAbandoned(folder);
    updateCompanion(path, state, expected);
    sweptAt.set(folder, changedAt());
    if (path !== companionBeside(source)) removeIfOurs(companionBeside(source));
    removeOrphans(settingsIn(dirname(source)).companions?.folder);
  } catch (error) {
    if (expected === undefined && (error as NodeJS.ErrnoException).code === "ENOENT") return;
    warnOnce(folder, `cannot write companions in ${folder} (${reasonOf(error)}), so their types may be out of date.`);
  }
}

/** Nobody sees them in an ignored folder, and some hosts never list the project. Once in a process is enough. */
function removeOrphans(folder: string | undefined): void {
  if (folder === undefined || cleared.has(folder)) return;
  cleared.add(folder);
  for (const path of companionsUnder(folder)) if (!sourcesOf(path).some(existsSync)) removeIfOurs(path);
}
