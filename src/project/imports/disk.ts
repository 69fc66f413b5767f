/** The files as one run sees them, and what the process remembers of them from one run to the next. */
import { statSync } from "node:fs";
import { readText } from "../source-text";

/** What a result was made from. If none of these changes, it does not. */
export class Dependencies {
  /** Whether there was a file at each path. */
  readonly own = new Map<string, boolean>();
  /** Those of other results that it was made from. Were they copied, a chain of files would cost its length squared. */
  readonly shared = new Set<Dependencies>();

  static of(parts: Iterable<Dependencies>): Dependencies {
    const all = new Dependencies();
    for (const part of parts) all.add(part);
    return all;
  }

  get isEmpty(): boolean {
    return this.own.size + this.shared.size === 0;
  }

  get files(): string[] {
    return [...this.#flat()].filter(([, exists]) => exists).map(([path]) => path);
  }

  /** The paths that were looked for in vain. A file that appears at one would change the result. */
  get missing(): string[] {
    return [...this.#flat()].filter(([, exists]) => !exists).map(([path]) => path);
  }

  get paths(): string[] {
    return [...this.#flat().keys()];
  }

  add({ own, shared }: Dependencies): void {
    for (const [path, exists] of own) this.own.set(path, exists);
    for (const each of shared) this.shared.add(each);
  }

  #flat(): Map<string, boolean> {
    const all = Dependencies.of([this]);
    for (const each of all.shared) all.add(each);
    return all.own;
  }
}

interface Stamp {
  version: string;
  changedAt: number;
}

/** One object for as long as a file's text stays the same. */
interface Content {
  text: string;
}

/** It looks at each path once, and reads it once at most, so make one for each run. */
export class Disk {
  readonly #stamps = new Map<string, Stamp | undefined>();
  readonly #contents = new Map<string, Content | undefined>();

  /** `undefined` if there is no file there. */
  stamp(path: string): Stamp | undefined {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
    return this.#stamps.get(path);
  }

  /** `undefined` if the file is not there, or cannot be read. */
  content(path: string): Content | undefined {
    if (!this.#contents.has(path)) this.#contents.set(path, contentOf(path, this.stamp(path)));
    return this.#contents.get(path);
  }

  has(path: string, dependencies: Dependencies): boolean {
    const exists = this.stamp(path) !== undefined;
    dependencies.own.set(path, exists);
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

/** With the version of the file that each was read from, if that can be trusted. */
const lastRead = new Map<string, { content: Content; version: string | undefined }>();

function contentOf(path: string, stamp: Stamp | undefined): Content | undefined {
  if (!stamp) return void lastRead.delete(path);
  const last = lastRead.get(path);
  if (last?.version === stamp.version) return last.content;
  const isSettled = Date.now() - stamp.changedAt > TICK_MS;
  const text = textIfReadable(path);
  if (text === undefined) return undefined;
  const content = last?.content.text === text ? last.content : { text };
  lastRead.set(path, { content, version: isSettled ? stamp.version : undefined });
  return content;
}

export function textIfReadable(path: string): string | undefined {
  try {
    return readText(path);
  } catch {
    return undefined;
  }
}

/** What is made of each file's text, for as long as that stays the same. */
export class FileCache<Value> {
  readonly #made = new WeakMap<Content, Value>();

  constructor(readonly make: (text: string, path: string) => Value) {}

  /** `undefined` if the file is not there, or cannot be read. */
  get(path: string, disk: Disk): Value | undefined {
    const content = disk.content(path);
    if (content && !this.#made.has(content)) this.#made.set(content, this.make(content.text, path));
    return content && this.#made.get(content);
  }
}
