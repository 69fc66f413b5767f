/** What was found in each source, kept for as long as neither it nor a file that was looked into changes. */
import type { Finding } from "../errors/findings";
import { orMistakes, SourceError } from "../errors/source-error";
import { publishedFacts } from "../pipeline/published-facts";
import { Dependants } from "./dependants";
import { Dependencies } from "./imports/disk";
import { inspectSource } from "./inspect";
import type { Made, ReviewStore } from "./review-store";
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

export type Reviewed<Result> = Made<Result | SourceError>;

export class Reviews<Result extends Review = Review> {
  readonly #known = new Map<string, Reviewed<Result>>();
  readonly #dependants = new Dependants();

  /** With a `store`, what has no mistake outlives the process. */
  constructor(
    readonly reviewer: Reviewer<Result>,
    readonly store?: ReviewStore<Result>,
  ) {}

  of(path: string, source: string, snapshot: Snapshot): Reviewed<Result> {
    const known = this.#known.get(path);
    if (known?.source === source && !this.#dependants.isOutdated(path, snapshot)) return known;
    const reviewed = this.store?.load(path, source, snapshot) ?? this.#make(path, source, snapshot);
    this.#known.set(path, reviewed);
    this.#dependants.record(path, reviewed.allDependencies, snapshot);
    return reviewed;
  }

  #make(path: string, source: string, snapshot: Snapshot): Reviewed<Result> {
    const surroundings = surroundingsOf(path, { snapshot, consults: true });
    const outcome = orMistakes(() => this.reviewer(source, displayName(path), surroundings));
    const { dependencies, consultations } = surroundings;
    const made = { source, dependencies, allDependencies: Dependencies.of([dependencies, consultations]) };
    if (!(outcome instanceof SourceError)) this.store?.save(path, { ...made, outcome }, snapshot);
    return { ...made, outcome };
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
