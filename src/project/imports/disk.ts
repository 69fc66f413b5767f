/** The files as one run sees them, and what the process remembers of them from one run to the next. */
import { statSync } from "node:fs";
import { readText } from "../source-text";

/** What a result was made from. If none of these changes, it does not. */
export class Dependencies {
  readonly files = new Set<string>();
  /** The paths that were looked for in vain. A file that appears at one would change the result. */
  readonly missing = new Set<string>();

  get isEmpty(): boolean {
    return this.files.size + this.missing.size === 0;
  }

  get paths(): string[] {
    return [...this.files, ...this.missing];
  }

  add({ files, missing }: Dependencies): void {
    for (const path of files) this.files.add(path);
    for (const path of missing) this.missing.add(path);
  }
}

interface Stamp {
  version: string;
  changedAt: number;
}

/** It looks at each path once, so make one for each run. */
export class Disk {
  readonly #stamps = new Map<string, Stamp | undefined>();

  /** `undefined` if there is no file there. */
  stamp(path: string): Stamp | undefined {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
    return this.#stamps.get(path);
  }

  has(path: string, dependencies: Dependencies): boolean {
    const exists = this.stamp(path) !== undefined;
    (exists ? dependencies.files : dependencies.missing).add(path);
    return exists;
  }
}

function stampOf(path: string): Stamp | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return undefined;
    return { version: `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size} ${stats.ino}`, changedAt: stats.ctimeMs };
  } catch {
    return undefined;
  }
}

/** A file system's clock may tick this slowly, so a file read this soon after a change can change again unseen. */
const TICK_MS = 2000;

interface Remembered<Value> {
  value: Value;
  stamp: Stamp;
  /** Kept for as long as the version cannot be trusted. */
  text: string | undefined;
}

/** What is made of each file's text, for as long as that stays the same. */
export class FileCache<Value> {
  readonly #known = new Map<string, Remembered<Value>>();

  constructor(readonly make: (text: string, path: string) => Value) {}

  /** `undefined` if the file is not there, or cannot be read. */
  get(path: string, disk: Disk): Value | undefined {
    const stamp = disk.stamp(path);
    const known = this.#known.get(path);
    if (!stamp) return void this.#known.delete(path);
    if (known && (known.stamp === stamp || (known.stamp.version === stamp.version && known.text === undefined))) {
      return known.value;
    }
    const isSettled = Date.now() - stamp.changedAt > TICK_MS;
    const text = textIfReadable(path);
    if (text === undefined) return undefined;
    const value = known?.text === text ? known.value : this.make(text, path);
    this.#known.set(path, { value, stamp, text: isSettled ? undefined : text });
    return value;
  }
}

function textIfReadable(path: string): string | undefined {
  try {
    return readText(path);
  } catch {
    return undefined;
  }
}
