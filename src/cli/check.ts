import { surveyProject } from "../project/project";
import { displayName } from "../project/warnings";
import { EXIT } from "./exit";
import { count, reportProblems } from "./report";

export function check(paths: string[], strict: boolean): number {
  const survey = surveyProject(paths, { update: false });
  const problems = reportProblems(survey);
  const outdated = survey.companions.filter(({ state }) => state !== "current");
  for (const { path, state } of outdated) console.error(`${displayName(path)} is ${state}.`);
  if (outdated.length > 0) console.error("Run boilermates generate.");
  if (problems + outdated.length > 0) return EXIT.problem;
  const warnings = survey.warnings.length > 0 ? `, and ${count(survey.warnings.length, "warning")}` : "";
  console.log(`${count(survey.companions.length, "companion")} up to date${warnings}.`);
  return strict && warnings ? EXIT.problem : EXIT.success;
}
