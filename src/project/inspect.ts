/** All that can be said of one source, with what the files around it show. */
import { resolve } from "node:path";
import { checkInScope } from "../check";
import { emitCompanion } from "../emit/companion";
import { describe } from "../errors/describe";
import { type Finding, Findings } from "../errors/findings";
import type { FileModel } from "../model/family";
import { analyseSource } from "../pipeline/analyse-source";
import { Modules } from "./modules";

export interface Inspection {
  model: FileModel;
  companion: string | undefined;
  /** Those that only another file shows. A build cannot see them, so the companion is good all the same. */
  mistakes: Finding[];
  warnings: Finding[];
}

/** Throws a `SourceError` for the mistakes that the file shows by itself. */
export function inspectSource(source: string, filename: string, modules = new Modules()): Inspection {
  const { model } = analyseSource(source, filename);
  const findings = new Findings();
  checkInScope(model, findings, modules.scopeOf(resolve(filename), model));
  return {
    model,
    companion: emitCompanion(model, filename),
    mistakes: findings.mistakes(),
    warnings: findings.warnings(),
  };
}

export function describeWarning(warning: Finding, source: string, filename: string): string {
  return `Warning: ${describe(warning, source, filename)}`;
}
