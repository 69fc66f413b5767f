/** Tells when a result that was made from other files is out of date. */
import { createHash } from "node:crypto";
import { FileCache } from "./imports/disk";
import { Snapshot } from "./surroundings";

export const digest = (text: string): string => createHash("sha256").update(text).digest("base64url").slice(0, 22);

const contents = new FileCache(digest);

/** For a cache that outlives the process: it changes when one of the files does, appears or goes. */
export function digestOfFiles(paths: string[], { disk } = new Snapshot()): string {
  return digest(JSON.stringify(paths.map((path) => [path, contents.get(path, disk)])));
}

/** The stamp was taken before the result was made, so it shows a change that came while that was going on. */
function stateOf(paths: string[], { disk }: Snapshot): string {
  return paths.map((path) => `${disk.stamp(path)?.version} ${contents.get(path, disk)}`).join();
}

interface Entry {
  paths: string[];
  state: string;
}

/** Sources, each with the state of the files that its result was made from. */
export class Dependants {
  readonly #entries = new Map<string, Entry>();

  record(source: string, paths: string[], snapshot: Snapshot): void {
    if (paths.length === 0) this.#entries.delete(source);
    else this.#entries.set(source, { paths, state: stateOf(paths, snapshot) });
  }

  isOutdated(source: string, snapshot: Snapshot): boolean {
    const entry = this.#entries.get(source);
    return entry !== undefined && entry.state !== stateOf(entry.paths, snapshot);
  }

  /** Each is given once, until it is recorded again. With `changed`, only those that depend on that path are looked at. */
  takeOutdated(changed?: string): string[] {
    const snapshot = new Snapshot();
    const outdated = [...this.#entries]
      .filter(([source, { paths }]) => (!changed || paths.includes(changed)) && this.isOutdated(source, snapshot))
      .map(([source]) => source);
    for (const source of outdated) this.#entries.delete(source);
    return outdated;
  }

  /** All that a watcher has to follow. */
  get paths(): string[] {
    return [...this.#entries.values()].flatMap(({ paths }) => paths);
  }
}
