/** Compares the companions under some paths with their sources, and brings them up to date. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { SourceError } from "../errors/source-error";
import { companionOf, declarationFileOf, isTypeScript, sourcesOf } from "../model/file-kinds";
import { namesPackage } from "../model/package-name";
import { publishedFacts } from "../pipeline/published-facts";
import { removeAbandoned } from "./atomic-write";
import { type CompanionState, companionState, FOREIGN_FILE, reasonOf, updateCompanion } from "./companion-file";
import { discover } from "./discover";
import { inspectSource } from "./inspect";
import { readSource } from "./source-text";
import { Snapshot, surroundingsOf } from "./surroundings";
import { describeWarning, displayName } from "./warnings";

export interface Companion {
  path: string;
  source: string;
  state: Exclude<CompanionState, "foreign">;
}

export interface Survey {
  companions: Companion[];
  /** Mistakes in sources. Their companions are left as they are. */
  mistakes: string[];
  /** Mistakes that a bundler does not report, since it opens only the files that the output needs. */
  mistakesAcrossFiles: string[];
  warnings: string[];
  /** For each source, what a published copy of its companion ends with. */
  facts: Map<string, string>;
  /** What could not be read or written. */
  failures: string[];
}

/** With `update`, each companion is written or removed as it is found, and `state` is what it was before. */
export function surveyProject(paths: string[], { update }: { update: boolean }): Survey {
  const { sources, companions, untidyFolders, unreadable } = discover(paths);
  const survey: Survey = {
    companions: [],
    mistakes: [],
    mistakesAcrossFiles: [],
    warnings: [],
    facts: new Map(),
    failures: [],
  };
  const snapshot = new Snapshot();
  const fail = (path: string, verb: string, error: unknown): void =>
    void survey.failures.push(`Cannot ${verb} ${displayName(path)}: ${reasonOf(error)}`);
  const attempt = (path: string, verb: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      if (error instanceof SourceError) survey.mistakes.push(error.message);
      else if ((error as NodeJS.ErrnoException).syscall) fail(path, verb, error);
      else throw error;
    }
  };
  const compare = (source: string, expected: string | undefined): void => {
    const path = companionOf(source);
    attempt(path, update ? "update" : "read", () => {
      const state = companionState(path, expected);
      if (state === "foreign") return void survey.failures.push(`${displayName(path)} ${FOREIGN_FILE}`);
      if (update) updateCompanion(path, state, expected);
      if (expected !== undefined || state !== "current") survey.companions.push({ path, source, state });
    });
  };

  for (const { path, error } of unreadable) fail(path, "read", error);
  for (const folder of update ? untidyFolders : []) attempt(folder, "read", () => removeAbandoned(folder));
  const named = new Set(paths.map((path) => resolve(path)));
  for (const companion of companions) {
    const candidates = sourcesOf(companion);
    const source = candidates.find((candidate) => sources.has(candidate) || existsSync(candidate));
    if (source && named.has(companion)) sources.add(source);
    // Beside a declaration file, it is the copy that `--declaration-dir` made.
    if (!source && !existsSync(declarationFileOf(candidates[0]!))) compare(candidates[0]!, undefined);
  }
  for (const source of sources) {
    attempt(source, "read", () => {
      const expected = inspect(source, survey, snapshot);
      if (!isTypeScript(source)) return;
      if (source.endsWith(".tsx") && existsSync(source.slice(0, -1))) {
        const problem = "is hidden from TypeScript by the .ts file of the same name. Rename one.";
        if (expected !== undefined) survey.failures.push(`${displayName(source)} ${problem}`);
        return;
      }
      if (expected !== undefined || companions.has(companionOf(source))) compare(source, expected);
    });
  }
  return survey;
}

/** Adds what is wrong with a source to the survey, and returns the companion that it should have. */
function inspect(path: string, survey: Survey, snapshot: Snapshot): string | undefined {
  const name = displayName(path);
  const source = readSource(path, name);
  if (!namesPackage(source)) return undefined;
  const surroundings = surroundingsOf(path, { snapshot, consults: true });
  const { model, companion, mistakesAcrossFiles: mistakes, warnings } = inspectSource(source, name, surroundings);
  survey.facts.set(path, publishedFacts(model));
  if (mistakes.length > 0) survey.mistakesAcrossFiles.push(new SourceError(mistakes, source, name).message);
  survey.warnings.push(...warnings.map((warning) => describeWarning(warning, source, name)));
  return companion;
}
