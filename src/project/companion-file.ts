/** A companion on disk, against the text that it should have. */
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { COMPANION_HEADER } from "../emit/companion";
import { isCompanion } from "../model/file-kinds";
import { remove, writeAtomically } from "./atomic-write";
import type * as Reformatted from "./reformatted";
import { readText } from "./source-text";

/** `foreign` is a file in the companion's place that this package did not write. */
export type CompanionState = "current" | "missing" | "stale" | "orphaned" | "foreign";

export const FOREIGN_FILE = "was not written by boilermates, so it is left alone. Move it away to get the companion.";

export const HIDDEN_FILE = "is hidden from TypeScript by the .ts file of the same name.";

/** The two would share a companion. */
export function isHidden(source: string): boolean {
  return source.endsWith(".tsx") && existsSync(source.slice(0, -1));
}

/** Git may check a companion out with CRLF. */
function readCompanion(path: string): string {
  return readText(path).replaceAll("\r\n", "\n");
}

/** `expected` is `undefined` where there should be no companion. */
export function companionState(path: string, expected: string | undefined): CompanionState {
  let actual: string;
  try {
    actual = readCompanion(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    return expected === undefined ? "current" : "missing";
  }
  if (actual === expected) return "current";
  if (!actual.startsWith(COMPANION_HEADER)) return expected === undefined ? "current" : "foreign";
  if (expected === undefined) return "orphaned";
  return (require("./reformatted") as typeof Reformatted).isReformatted(actual, expected) ? "current" : "stale";
}

export function updateCompanion(path: string, state: CompanionState, expected: string | undefined): void {
  if (state === "orphaned") remove(path);
  if (state === "missing") mkdirSync(dirname(path), { recursive: true });
  if (state === "missing" || state === "stale") writeAtomically(path, expected!);
}

export function removeIfOurs(path: string): void {
  if (existsSync(path)) updateCompanion(path, companionState(path, undefined), undefined);
}

/** No link is followed, since what it leads to is not this folder's. */
export function companionsUnder(folder: string): string[] {
  return (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? companionsUnder(path) : isCompanion(path) ? [path] : [];
  });
}

export function isInNodeModules(path: string): boolean {
  return /(^|[\\/])node_modules([\\/]|$)/.test(path);
}

/** The system's reason without the call and the temporary path: `EACCES: permission denied`. */
export function reasonOf(error: unknown): string {
  return (error as Error).message.replace(/, \w+( '.*)?$/s, "");
}
