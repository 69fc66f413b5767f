import { existsSync } from "node:fs";
import { quote } from "../errors/wording";
import { publishCompanions } from "../project/declaration-dir";
import { PathWatcher } from "../project/path-watcher";
import { type Survey, surveyProject } from "../project/project";
import { review, Reviews } from "../project/reviews";
import { displayName, newAmong } from "../project/warnings";
import { EXIT, UsageError } from "./exit";
import { count, reportProblems } from "./report";
import type * as Watch from "./watch";

export function generate(paths: string[], watching: boolean, declarationDir: string | undefined): number {
  if (declarationDir !== undefined && watching) {
    throw new UsageError("--declaration-dir cannot be combined with --watch.");
  }
  if (declarationDir !== undefined && !existsSync(declarationDir)) {
    throw new UsageError(`There is no folder ${quote(declarationDir)}. Run tsc --emitDeclarationOnly first.`);
  }
  if (watching) {
    keepUpdating(paths);
    return EXIT.success;
  }
  const survey = update(paths);
  if (declarationDir !== undefined) {
    survey.failures.push(...publishCompanions(survey, declarationDir).map((text) => ({ path: declarationDir, text })));
  }
  if (reportProblems(survey) > 0) return EXIT.problem;
  const total = count(survey.companions.filter(({ state }) => state !== "orphaned").length, "companion");
  console.log(`${total} up to date${declarationDir === undefined ? "" : `, and added to ${declarationDir}`}.`);
  return EXIT.success;
}

function keepUpdating(paths: string[]): void {
  const reviews = new Reviews(review);
  const updateWithDependants = (changed: string[]): void => {
    const survey = update([...changed, ...reviews.takeOutdated()], reviews);
    reportProblems({ ...survey, warnings: newAmong(survey.warnings, survey.reviewed) });
  };
  // What a source imports may be anywhere, and of any kind.
  const imported = new PathWatcher(
    () => reviews.paths,
    () => updateWithDependants([]),
  );
  (require("./watch") as typeof Watch).watch(paths, (changed) => {
    updateWithDependants(changed);
    imported.update();
  });
}

function update(paths: string[], reviews?: Reviews): Survey {
  const survey = surveyProject(paths, { update: true, reviews });
  for (const { path, state } of survey.companions) {
    if (state !== "current") console.log(`${state === "orphaned" ? "Removed" : "Wrote"} ${displayName(path)}`);
  }
  return survey;
}
