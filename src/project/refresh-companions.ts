import { type Survey, surveyProject, type SurveyOptions } from "./project";
import { announce } from "./warnings";

const GOES_ON = "Only another file shows this, so a bundler or a test runner goes on. boilermates check fails on it.";

/**
 * For a host that is starting up: a warm cache skips the transform, and a file reached only by `import type` never gets it.
 * Mistakes are left for the transform to report, since a file with one may not be part of the build.
 */
export function refreshCompanions(paths: string[], options: Omit<SurveyOptions, "update"> = {}): Survey {
  const survey = surveyProject(paths, { ...options, update: true });
  const mistakes = survey.mistakesAcrossFiles.map((each) => ({ ...each, text: `${each.text}\n${GOES_ON}` }));
  announce([...survey.failures, ...mistakes, ...survey.warnings], survey.reviewed);
  return survey;
}
