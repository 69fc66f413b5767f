import { warnOnce } from "./keep-companion";
import { surveyProject } from "./project";

let sawMistakeAcrossFiles = false;

/** For a host whose refreshes cover just the files that it builds, and so can fail on such a mistake as `check` does. */
export const hasMistakeAcrossFiles = (): boolean => sawMistakeAcrossFiles;

/**
 * For a host that is starting up: a warm cache skips the transform, and a file reached only by `import type` never gets it.
 * Mistakes are left for the transform to report, since a file with one may not be part of the build.
 */
export function refreshCompanions(paths: string[]): void {
  const { failures, mistakesAcrossFiles, warnings } = surveyProject(paths, { update: true });
  sawMistakeAcrossFiles ||= mistakesAcrossFiles.length > 0;
  const mistakes = mistakesAcrossFiles.map(
    (text) =>
      `${text}\nOnly another file shows this, so a bundler or a test runner goes on. boilermates check fails on it.`,
  );
  for (const message of [...failures, ...mistakes, ...warnings]) warnOnce(message, message);
}
