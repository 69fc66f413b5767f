/** All that can be said of one source, with what the files around it show. */
import { emitCompanion } from "../emit/companion";
import type { Analysis } from "../pipeline/analyse";
import { analyseSource } from "../pipeline/analyse-source";
import { surroundingsOf } from "./surroundings";

export interface Inspection extends Analysis {
  companion: string | undefined;
}

/** Throws a `SourceError` for the mistakes that stop a build. */
export function inspectSource(
  source: string,
  filename: string,
  surroundings = surroundingsOf(filename, { consults: true }),
): Inspection {
  const analysis = analyseSource(source, filename, surroundings);
  return { ...analysis, companion: emitCompanion(analysis.model, filename) };
}
