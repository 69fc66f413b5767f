/** Reviews on disk. One is good for the same source, the same files around it, and the same code of this package. */
import type { CacheFolder } from "./cache-folder";
import { digest, stateOf } from "./dependants";
import { Dependencies } from "./imports/disk";
import { chosen } from "./imports/tsconfig";
import type { Snapshot } from "./surroundings";
import { displayName } from "./warnings";

export interface Made<Outcome> {
  source: string;
  outcome: Outcome;
  /** Those of the output alone. */
  dependencies: Dependencies;
  /** Those of the warnings too. */
  allDependencies: Dependencies;
}

/** Each of `shared` has an entry of its own, whose key is its state. */
interface Listed {
  own: [path: string, exists: boolean][];
  shared: string[];
}

interface Entry<Result> {
  basis: string;
  outcome: Result;
  dependencies: Listed;
  allDependencies: Listed;
}

export class ReviewStore<Result> {
  readonly #loaded = new Map<string, Dependencies>();
  readonly #saved = new WeakSet<Dependencies>();

  /** `maker` identifies the code that makes a result. */
  constructor(
    readonly folder: CacheFolder,
    readonly maker: () => string,
  ) {}

  load(path: string, source: string, snapshot: Snapshot): Made<Result> | undefined {
    const entry = this.folder.read(this.#keyOf(path)) as Entry<Result> | undefined;
    if (!entry) return undefined;
    const [dependencies, allDependencies] = [this.#restore(entry.dependencies), this.#restore(entry.allDependencies)];
    const made = { source, outcome: entry.outcome, dependencies, allDependencies };
    return entry.basis === basisOf(made, snapshot) ? made : undefined;
  }

  save(path: string, made: Made<Result>, snapshot: Snapshot): void {
    const list = ({ own, shared }: Dependencies): Listed => ({
      own: [...own],
      shared: [...shared].map((each) => stateOf(each, snapshot)),
    });
    const pending = new Set(made.allDependencies.shared);
    for (const each of pending) {
      if (this.#saved.has(each)) continue;
      this.#saved.add(each);
      this.folder.write(this.#keyOf(stateOf(each, snapshot)), list(each));
      for (const inner of each.shared) pending.add(inner);
    }
    this.folder.write(this.#keyOf(path), {
      basis: basisOf(made, snapshot),
      outcome: made.outcome,
      dependencies: list(made.dependencies),
      allDependencies: list(made.allDependencies),
    } satisfies Entry<Result>);
  }

  /** A result names its file as it is seen from the working folder. */
  #keyOf(subject: string): string {
    return JSON.stringify([this.maker(), chosen.config, subject, displayName(subject)]);
  }

  /** A part whose entry is lost comes out empty. The whole then has another state, and so is not believed. */
  #restore(listed: Listed): Dependencies {
    const whole = new Dependencies();
    const pending = new Map<Dependencies, Listed | undefined>([[whole, listed]]);
    for (const [dependencies, each] of pending) {
      for (const [path, exists] of each?.own ?? []) dependencies.own.set(path, exists);
      for (const state of each?.shared ?? []) {
        if (!this.#loaded.has(state)) {
          this.#loaded.set(state, new Dependencies());
          pending.set(this.#loaded.get(state)!, this.folder.read(this.#keyOf(state)) as Listed | undefined);
        }
        dependencies.shared.add(this.#loaded.get(state)!);
      }
    }
    return whole;
  }
}

function basisOf({ source, allDependencies }: Made<unknown>, snapshot: Snapshot): string {
  return digest(stateOf(allDependencies, snapshot) + source);
}
