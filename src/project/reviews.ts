/** What was found in each source, kept for as long as neither it nor a file that was looked into changes. */
import type { Finding } from "../errors/findings";
import { SourceError } from "../errors/source-error";
import { publishedFacts } from "../pipeline/published-facts";
import { Dependants } from "./dependants";
import type { Dependencies } from "./imports/disk";
import { inspectSource } from "./inspect";
import { type Snapshot, surroundingsOf, type TrackedSurroundings } from "./surroundings";
import { displayName } from "./warnings";

/** Plain data: keeping the model would keep every file's syntax tree. */
export interface Review {
  companion: string | undefined;
  /** What a published copy of the companion ends with. */
  facts: string;
  warnings: Finding[];
  mistakesAcrossFiles: Finding[];
}

/** Throws a `SourceError` for the mistakes that stop a build. */
export type Reviewer<Result extends Review> = (
  source: string,
  filename: string,
  surroundings: TrackedSurroundings,
) => Result;

export const review: Reviewer<Review> = (source, filename, surroundings) => {
  const { model, companion, warnings, mistakesAcrossFiles } = inspectSource(source, filename, surroundings);
  return { companion, facts: publishedFacts(model), warnings, mistakesAcrossFiles };
};

export interface Reviewed<Result> {
  source: string;
  outcome: Result | SourceError;
  /** Those of the output alone. */
  dependencies: Dependencies;
}

export class Reviews<Result extends Review = Review> {
  readonly #known = new Map<string, Reviewed<Result>>();
  readonly #dependants = new Dependants();

  constructor(readonly reviewer: Reviewer<Result>) {}

  of(path: string, source: string, snapshot: Snapshot): Reviewed<Result> {
    const known = this.#known.get(path);
    if (known?.source === source && !this.#dependants.isOutdated(path, snapshot)) return known;
    const surroundings = surroundingsOf(path, { snapshot, consults: true });
    let outcome: Result | SourceError;
    try {
      outcome = this.reviewer(source, displayName(path), surroundings);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      outcome = error;
    }
    const { dependencies, consultations } = surroundings;
    const reviewed = { source, outcome, dependencies };
    this.#known.set(path, reviewed);
    this.#dependants.record(path, [...new Set([...dependencies.paths, ...consultations.paths])], snapshot);
    return reviewed;
  }

  /** The sources that a change to another file may have made something else of. */
  takeOutdated(changed?: string): string[] {
    const outdated = this.#dependants.takeOutdated(changed);
    for (const path of outdated) this.#known.delete(path);
    return outdated;
  }

  /** The files that were looked into or looked for. */
  get paths(): string[] {
    return this.#dependants.paths;
  }
}
