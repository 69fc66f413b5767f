import { statSync, utimesSync } from "node:fs";

/** Moves a file's time on by the least that a tool notices, for one that takes no other sign of a change. */
export function touch(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats) utimesSync(path, stats.atime, new Date(Math.max(Date.now(), stats.mtimeMs + 2)));
}
