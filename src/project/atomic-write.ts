/** Writes that leave the old file or the new one, whole, whatever happens to the writer. */
import { readdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const TEMPORARY = /^\.boilermates-(\d+)-\w+\.tmp$/;

/** A process id can be reused, so a temporary file this old is abandoned whoever has the id now. */
const ABANDONED_AFTER_MS = 60_000;

/** On Windows, a virus scanner or an indexer holds a file for a moment after it is written. */
const HELD = new Set(["EPERM", "EACCES", "EBUSY"]);
const PAUSES_MS = [5, 10, 20, 40, 80, 160, 320, 640];

export function writeAtomically(path: string, text: string): void {
  const target = throughLinks(path);
  const temporary = join(dirname(target), `.boilermates-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(temporary, text, { flag: "wx" });
    patiently(() => renameSync(temporary, target));
  } catch (error) {
    removeQuietly(temporary);
    throw error;
  }
}

export function remove(path: string): void {
  patiently(() => rmSync(path, { force: true }));
}

function patiently(action: () => void): void {
  for (const pause of PAUSES_MS) {
    try {
      return action();
    } catch (error) {
      if (!HELD.has((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  action();
}

function throughLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

export function isTemporary(name: string): boolean {
  return TEMPORARY.test(name);
}

/** Removes what killed writers left in a folder. */
export function removeAbandoned(folder: string): void {
  for (const name of readdirSync(folder)) {
    const writer = TEMPORARY.exec(name)?.[1];
    if (writer === undefined) continue;
    const path = join(folder, name);
    const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (age > ABANDONED_AFTER_MS || !isRunning(Number(writer))) removeQuietly(path);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function removeQuietly(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The next run tries again.
  }
}
