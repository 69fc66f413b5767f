/** Compares the companions under some paths with their sources, and brings them up to date. */
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { orMistakes, SourceError } from "../errors/source-error";
import { companionBeside, declarationFileOf, isTypeScript } from "../model/file-kinds";
import { namesPackage } from "../model/package-name";
import { uncheckedCopies } from "../pipeline/unchecked-copies";
import { removeAbandoned } from "./atomic-write";
import {
  type CompanionState,
  companionState,
  HIDDEN_FILE,
  isHidden,
  reasonOf,
  updateCompanion,
} from "./companion-file";
import { companionOf, sourcesOf, textAt } from "./companion-place";
import { discover } from "./discover";
import { foreignFileNotice } from "./keep-companion";
import { type Review, review, type Reviews } from "./reviews";
import { settingsIn } from "./settings";
import { readSource } from "./source-text";
import { Snapshot, surroundingsOf } from "./surroundings";
import { displayName, type Notice, noticeOf } from "./warnings";

export interface Companion {
  path: string;
  source: string;
  state: Exclude<CompanionState, "foreign">;
  /** As it would stand beside its source. */
  text: string | undefined;
}

export interface Survey {
  /** The sources of which all is known: those that could be read, and have no mistake that stops a build. */
  reviewed: string[];
  companions: Companion[];
  /** Mistakes in sources. Their companions are left as they are. */
  mistakes: string[];
  /** Mistakes that a bundler does not report, since it opens only the files that the output needs. */
  mistakesAcrossFiles: Notice[];
  warnings: Notice[];
  /** For each source, what a published copy of its companion ends with. */
  facts: Map<string, string>;
  /** What could not be read or written. */
  failures: Notice[];
}

export interface SurveyOptions {
  /** Each companion is written or removed as it is found, and `state` is what it was before. */
  update: boolean;
  /** For a caller that comes back, or that has more use for each analysis. */
  reviews?: Reviews;
  snapshot?: Snapshot;
}

export function surveyProject(paths: string[], { update, reviews, snapshot = new Snapshot() }: SurveyOptions): Survey {
  const { sources, companions, untidyFolders, unreadable } = discover(paths);
  const survey: Survey = {
    reviewed: [],
    companions: [],
    mistakes: [],
    mistakesAcrossFiles: [],
    warnings: [],
    facts: new Map(),
    failures: [],
  };
  const fail = (path: string, verb: string, error: unknown): void =>
    void survey.failures.push({ path, text: `Cannot ${verb} ${displayName(path)}: ${reasonOf(error)}` });
  const attempt = (path: string, verb: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      if (error instanceof SourceError) survey.mistakes.push(error.message);
      else if ((error as NodeJS.ErrnoException).syscall) fail(path, verb, error);
      else throw error;
    }
  };
  const compare = (source: string, text: string | undefined, path = companionOf(source)): void => {
    const expected = textAt(path, source, text);
    attempt(path, update ? "update" : "read", () => {
      const state = companionState(path, expected);
      if (state === "foreign") return void survey.failures.push(foreignFileNotice(source));
      if (update) updateCompanion(path, state, expected);
      if (expected !== undefined || state !== "current") survey.companions.push({ path, source, state, text });
    });
  };

  // Under bad settings, nothing is known of where a companion belongs.
  const isSetUp = (path: string): boolean => {
    const { fault } = settingsIn(dirname(path), snapshot.disk);
    const text = fault && `${fault.problem} ${fault.fix}`;
    if (text && !survey.failures.some((each) => each.text === text)) survey.failures.push({ path, text });
    return !fault;
  };

  for (const { path, error } of unreadable) fail(path, "read", error);
  for (const folder of update ? untidyFolders : []) attempt(folder, "read", () => removeAbandoned(folder));
  const named = new Set(paths.map((path) => resolve(path)));
  for (const companion of [...companions].filter(isSetUp)) {
    const candidates = sourcesOf(companion);
    const source = candidates.find((candidate) => sources.has(candidate) || existsSync(candidate));
    if (source && named.has(companion)) sources.add(source);
    // Beside a declaration file, it is the copy that `--declaration-dir` made.
    const isCopy = companion === companionBeside(candidates[0]!) && existsSync(declarationFileOf(candidates[0]!));
    // One that is in the wrong place is left from before the settings changed.
    if (source ? companion !== companionOf(source) : !isCopy) compare(candidates[0]!, undefined, companion);
  }
  for (const source of [...sources].filter(isSetUp)) {
    attempt(source, "read", () => {
      const expected = inspect(source, survey, snapshot, reviews);
      survey.reviewed.push(source);
      if (!isTypeScript(source)) return;
      if (isHidden(source)) {
        const text = `${displayName(source)} ${HIDDEN_FILE} Rename one.`;
        if (expected !== undefined) survey.failures.push({ path: source, text });
        return;
      }
      if (expected !== undefined || companions.has(companionOf(source))) compare(source, expected);
    });
  }
  return survey;
}

/** Adds what is wrong with a source to the survey, and returns the companion that it should have. */
function inspect(path: string, survey: Survey, snapshot: Snapshot, reviews: Reviews | undefined): string | undefined {
  const name = displayName(path);
  const source = readSource(path, name);
  const surroundings = surroundingsOf(path, { snapshot, consults: true });
  survey.warnings.push(...uncheckedCopies(source, surroundings).map((warning) => noticeOf(warning, source, path)));
  if (!namesPackage(source)) return undefined;
  const outcome: Review | SourceError =
    reviews?.of(path, source, snapshot).outcome ?? orMistakes(() => review(source, name, surroundings));
  survey.warnings.push(...outcome.warnings.map((warning) => noticeOf(warning, source, path)));
  if (outcome instanceof SourceError) throw outcome;
  const { companion, facts, mistakesAcrossFiles: mistakes } = outcome;
  survey.facts.set(path, facts);
  if (mistakes.length > 0) {
    survey.mistakesAcrossFiles.push({ path, text: new SourceError(mistakes, source, name).message });
  }
  return companion;
}
