/** Rewrites a program: markers go, self gains its converters, and the variants follow it. */
import type * as t from "@babel/types";
import type { Family, FamilyClass, FileModel } from "../../model/family";
import type { ParserKind, RoleKind, RunTimeKind } from "../../model/generated-members";
import { hasParsers } from "../../model/roles";
import type * as Parsers from "../parsers";
import { emitConstructor } from "./constructor";
import { type Babel, EmitContext } from "./context";
import { CONVERTERS } from "./converters";
import type { Emitter, Emitters } from "./emitter";
import { addClassImports, RULES_FOR_HEIRS } from "./imports";
import { emitNameTable } from "./name-table";
import { PATCHES } from "./patches";
import { PLAIN } from "./plain";
import { rewriteProgram } from "./program";
import { SETTERS } from "./properties";
import { REFLECTION } from "./reflection";
import type { HelperSource } from "./runtime";
import { rewriteSelf } from "./self";
import { emitVariant } from "./variant";

type EmitterTable = Partial<Record<string, Emitter<never>>>;

const EMITTERS: Emitters<Exclude<RunTimeKind, ParserKind | RoleKind>> = {
  ...CONVERTERS,
  ...PATCHES,
  ...PLAIN,
  ...SETTERS,
  ...REFLECTION,
  ...RULES_FOR_HEIRS,
};

/** The parsers' emitters are as large as all the others, and are loaded only for a file that validates. */
function parsersFor(cx: EmitContext, { families, unions }: FileModel): typeof Parsers | undefined {
  if (unions.length === 0 && !families.some(({ declaration }) => hasParsers(declaration))) return undefined;
  const parsers = require("../parsers") as typeof Parsers;
  cx.provide(parsers.PARSER_RUNTIME);
  return parsers;
}

/** Once the markers' import is gone, a file with no such statement may be CommonJS, and an `import` would break it. */
const exportsValue = (statement: t.Statement): boolean =>
  statement.type.startsWith("Export") && (statement as t.ExportNamedDeclaration).exportKind !== "type";

export function emitClasses(babel: Babel, model: FileModel, program: t.Program, helpers?: HelperSource): void {
  const cx = new EmitContext(babel, model, program.body.some(exportsValue) ? helpers : undefined);
  for (const table of model.declaration.nameTables) emitNameTable(cx, table);
  const parsers = parsersFor(cx, model);
  const emitters = { ...EMITTERS, ...parsers?.PARSERS };
  for (const union of model.unions) parsers!.emitUnion(cx, union);
  const variants = new Map(model.families.map((family) => [family, emitFamily(cx, family, emitters)]));
  rewriteProgram(cx, model, program, variants);
  addClassImports(cx, model, program);
}

/** Variants copy from self's nodes, so they are built before self is rewritten. */
function emitFamily(cx: EmitContext, family: Family, emitters: EmitterTable): t.ClassDeclaration[] {
  const variants = family.classes
    .slice(1)
    .map((owner) => emitVariant(cx, family, owner, generatedMembers(cx, family, owner, emitters)));
  rewriteSelf(cx, family, generatedMembers(cx, family, family.self, emitters));
  return variants;
}

function generatedMembers(
  cx: EmitContext,
  family: Family,
  owner: FamilyClass,
  emitters: EmitterTable,
): t.ClassMethod[] {
  return [
    ...(owner.generatedConstructor ? emitConstructor(cx, family, owner) : []),
    ...owner.generated.flatMap((member) => emitters[member.kind]?.(cx, { family, owner }, member as never) ?? []),
  ];
}
