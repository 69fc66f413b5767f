import { check } from "./check";
import { isWithinLimits } from "./check/limits";
import { Mistakes } from "./errors/mistakes";
import { SourceError } from "./errors/source-error";
import type { FileModel } from "./model/family";
import { resolveFamily } from "./model/resolve";
import { readFile, type SourceFile } from "./read/file";

/** A rule that holds in one host only. */
export type HostRule = (model: FileModel, mistakes: Mistakes) => void;

/** Reads, resolves and checks one file, and throws all its mistakes together. The AST is left as it was. */
export function analyse(file: SourceFile, hostRule?: HostRule): FileModel {
  const mistakes = new Mistakes();
  const declaration = readFile(file, mistakes);
  const families = declaration.classes.filter((each) => isWithinLimits(each, mistakes)).map(resolveFamily);
  const model: FileModel = { declaration, families };
  check(model, mistakes);
  hostRule?.(model, mistakes);

  const found = mistakes.inSourceOrder();
  if (found.length > 0) throw new SourceError(found, file.source, file.filename);
  return model;
}
