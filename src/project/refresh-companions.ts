import { warnOnce } from "./keep-companion";
import { surveyProject } from "./project";

/**
 * For a host that is starting up: a warm cache skips the transform, and a file reached only by `import type` never gets it.
 * Mistakes are left for the transform to report, since a file with one may not be part of the build.
 */
export function refreshCompanions(paths: string[]): void {
  const { failures, mistakesAcrossFiles, warnings } = surveyProject(paths, { update: true });
  for (const message of [...failures, ...mistakesAcrossFiles, ...warnings]) warnOnce(message, message);
}
