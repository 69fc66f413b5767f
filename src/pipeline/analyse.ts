/** The passes, in order. */
import type { Node } from "@babel/types";
import { check } from "../check";
import { isWithinLimits } from "../check/limits";
import { type Finding, Findings } from "../errors/findings";
import { SourceError } from "../errors/source-error";
import { resolveChecks } from "../model/checks";
import type { ClassDeclaration } from "../model/declaration";
import type { Family, FileModel } from "../model/family";
import { keepNestings } from "../model/kept-nesting";
import { resolveFamily } from "../model/resolve";
import { resolveParsers } from "../model/resolve-parser";
import { resolveLateMembers, resolveRoles } from "../model/resolve-roles";
import { hasRoles } from "../model/roles";
import { resolveUnion } from "../model/unions";
import { readFile, type SourceFile } from "../read/file";
import { rethrowLocated } from "./too-deep";

/** A rule that holds in one host only. */
export type HostRule = (model: FileModel, findings: Findings) => void;

export interface Analysis {
  model: FileModel;
  warnings: Finding[];
  /** Those that only a consulted file shows. Not every build can see them, so the output is good all the same. */
  mistakesAcrossFiles: Finding[];
}

/** Reads, resolves and checks one file, and throws all its mistakes together. The AST is left as it was. */
export function analyse(file: SourceFile, hostRule?: HostRule): Analysis {
  const findings = new Findings();
  const model = modelOf(file, findings);
  resolveRoles(model);
  resolveParsers(model);
  resolveChecks(model);
  resolveLateMembers(model);
  model.unions = model.declaration.unions.map(resolveUnion);
  check(model, findings);
  hostRule?.(model, findings);

  const mistakes = findings.mistakes();
  if (mistakes.length > 0) {
    throw new SourceError(mistakes, file.source, file.filename, apartFrom(mistakes, findings.warnings(), model));
  }
  return { model, warnings: findings.warnings(), mistakesAcrossFiles: findings.mistakesAcrossFiles() };
}

/** A mistake on a member may be why that member draws a warning, and one on a class why any of its members does. */
function apartFrom(mistakes: Finding[], warnings: Finding[], { declaration }: FileModel): Finding[] {
  const holds = ({ loc }: Node, { span: { start } }: Finding): boolean =>
    loc!.start.line <= start.line && start.line <= loc!.end.line;
  const spoilt = mistakes.flatMap((mistake) =>
    declaration.classes.flatMap(({ node }) =>
      holds(node, mistake) ? (node.body.body.find((each) => holds(each, mistake)) ?? node) : [],
    ),
  );
  return warnings.filter((warning) => !spoilt.some((node) => holds(node, warning)));
}

/** The first passes, which are all that another file needs of this one. */
export function modelOf(file: SourceFile, findings: Findings): FileModel {
  const families = new Map<ClassDeclaration, Family | undefined>();
  const familyOf = (declaration: ClassDeclaration): Family | undefined => {
    if (!families.has(declaration)) {
      // Resolving it may lead back to it, through a type.
      families.set(declaration, undefined);
      if (isWithinLimits(declaration, findings)) families.set(declaration, resolveFamily(declaration));
    }
    return families.get(declaration);
  };
  try {
    const declaration = readFile(file, findings, familyOf);
    for (const each of declaration.classes.filter(hasRoles)) {
      // Whether a nesting is kept goes by the facts of other classes, which may be below it.
      if (familyOf(each) && keepNestings(familyOf(each)!)) families.delete(each);
    }
    return { declaration, families: declaration.classes.flatMap((each) => familyOf(each) ?? []), unions: [] };
  } catch (error) {
    rethrowLocated(error, file.source, file.filename);
  }
}
