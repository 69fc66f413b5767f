/** Rewrites a program: markers go, self gains its converters, and the variants follow it. */
import type * as t from "@babel/types";
import type { Family, FamilyClass, FileModel } from "../../model/family";
import type { RunTimeKind } from "../../model/generated-members";
import { emitConstructor } from "./constructor";
import { type Babel, EmitContext } from "./context";
import { CONVERTERS } from "./converters";
import type { Emitter, Emitters } from "./emitter";
import { emitNameTable } from "./name-table";
import { PATCHES } from "./patches";
import { PLAIN } from "./plain";
import { rewriteProgram } from "./program";
import { SETTERS } from "./properties";
import { REFLECTION } from "./reflection";
import { rewriteSelf } from "./self";
import { emitVariant } from "./variant";

const emitters: Partial<Record<string, Emitter<never>>> = {
  ...CONVERTERS,
  ...PATCHES,
  ...PLAIN,
  ...SETTERS,
  ...REFLECTION,
} satisfies Emitters<RunTimeKind>;

export function emitClasses(babel: Babel, model: FileModel, program: t.Program): void {
  const cx = new EmitContext(babel, model);
  for (const table of model.declaration.nameTables) emitNameTable(cx, table);
  const variants = new Map(model.families.map((family) => [family, emitFamily(cx, family)]));
  rewriteProgram(cx, model, program, variants);
}

/** Variants copy from self's nodes, so they are built before self is rewritten. */
function emitFamily(cx: EmitContext, family: Family): t.ClassDeclaration[] {
  const variants = family.classes
    .slice(1)
    .map((owner) => emitVariant(cx, family, owner, generatedMembers(cx, family, owner)));
  rewriteSelf(cx, family, generatedMembers(cx, family, family.self));
  return variants;
}

function generatedMembers(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod[] {
  return [
    ...(owner.generatedConstructor ? emitConstructor(cx, family, owner) : []),
    ...owner.generated.flatMap((member) => emitters[member.kind]?.(cx, { family, owner }, member as never) ?? []),
  ];
}
