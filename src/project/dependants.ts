/** Tells when a result that was made from other files is out of date. */
import { createHash } from "node:crypto";
import { realpathSync } from "node:fs";
import { basename } from "node:path";
import { Dependencies, type Disk, FileCache } from "./imports/disk";
import { Snapshot } from "./surroundings";

export const digest = (text: string): string => createHash("sha256").update(text).digest("base64url").slice(0, 22);

const contents = new FileCache(digest);

/** For a cache that outlives the process: it changes when one of the files does, appears or goes. */
export function digestOfFiles(paths: string[], { disk }: Pick<Snapshot, "disk"> = new Snapshot()): string {
  return digest(JSON.stringify(paths.map((path) => [path, contents.get(path, disk), placeOf(path, disk)])));
}

/** A package's files are listed by their real paths, so only this shows that its link now leads elsewhere. */
function placeOf(path: string, disk: Disk): string | boolean {
  const exists = disk.stamp(path) !== undefined;
  try {
    return exists && basename(path) === "package.json" ? realpathSync.native(path) : exists;
  } catch {
    return false;
  }
}

const statesByRun = new WeakMap<Snapshot, Map<Dependencies, string>>();

/** The same digest, of a finished result's dependencies. Those that results share are looked at once in a run. */
export function stateOf(dependencies: Dependencies, snapshot: Snapshot): string {
  const states = statesByRun.get(snapshot) ?? new Map<Dependencies, string>();
  statesByRun.set(snapshot, states);
  // A chain of them may be longer than the call stack is deep.
  const pending = [dependencies];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (states.has(next)) continue;
    const shared = [...next.shared];
    const unknown = shared.filter((each) => !states.has(each));
    if (unknown.length > 0) pending.push(next, ...unknown);
    else {
      states.set(
        next,
        digest([digestOfFiles([...next.own.keys()], snapshot), ...shared.map((each) => states.get(each))].join()),
      );
    }
  }
  return states.get(dependencies)!;
}

/** Sources, each with the state of the files that its result was made from. */
export class Dependants {
  readonly #entries = new Map<string, { dependencies: Dependencies; state: string }>();

  record(source: string, dependencies: Dependencies, snapshot: Snapshot): void {
    if (dependencies.isEmpty) this.#entries.delete(source);
    else this.#entries.set(source, { dependencies, state: stateOf(dependencies, snapshot) });
  }

  isOutdated(source: string, snapshot: Snapshot): boolean {
    const entry = this.#entries.get(source);
    return entry !== undefined && entry.state !== stateOf(entry.dependencies, snapshot);
  }

  /** Each is given once, until it is recorded again. With `changed`, nothing is looked at unless one depends on that path. */
  takeOutdated(changed?: string): string[] {
    if (changed !== undefined && !this.paths.includes(changed)) return [];
    const snapshot = new Snapshot();
    const outdated = [...this.#entries.keys()].filter((source) => this.isOutdated(source, snapshot));
    for (const source of outdated) this.#entries.delete(source);
    return outdated;
  }

  /** All that a watcher has to follow. */
  get paths(): string[] {
    return Dependencies.of([...this.#entries.values()].map(({ dependencies }) => dependencies)).paths;
  }
}
