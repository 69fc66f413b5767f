import { check } from "../check";
import { isWithinLimits } from "../check/limits";
import { type Finding, Findings } from "../errors/findings";
import { SourceError } from "../errors/source-error";
import type { FileModel } from "../model/family";
import { resolveFamily } from "../model/resolve";
import { resolveParsers } from "../model/resolve-parser";
import { readFile, type SourceFile } from "../read/file";

/** A rule that holds in one host only. */
export type HostRule = (model: FileModel, findings: Findings) => void;

export interface Analysis {
  model: FileModel;
  /** Those that this file alone shows. */
  warnings: Finding[];
}

/** Reads, resolves and checks one file, and throws all its mistakes together. The AST is left as it was. */
export function analyse(file: SourceFile, hostRule?: HostRule): Analysis {
  const findings = new Findings();
  const declaration = readFile(file, findings);
  const families = declaration.classes.filter((each) => isWithinLimits(each, findings)).map(resolveFamily);
  const model: FileModel = { declaration, families };
  resolveParsers(model);
  check(model, findings);
  hostRule?.(model, findings);

  const mistakes = findings.mistakes();
  if (mistakes.length > 0) throw new SourceError(mistakes, file.source, file.filename);
  return { model, warnings: findings.warnings() };
}
