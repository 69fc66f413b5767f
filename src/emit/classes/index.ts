/** Rewrites a program: markers go, self gains its converters, and the variants follow it. */
import type * as t from "@babel/types";
import type { Family, FamilyClass, FileModel } from "../../model/family";
import { emitConstructor } from "./constructor";
import { type Babel, EmitContext } from "./context";
import { emitConverters } from "./converters";
import { emitNameTable } from "./name-table";
import { rewriteProgram } from "./program";
import { emitReflection } from "./reflection";
import { rewriteSelf } from "./self";
import { emitVariant } from "./variant";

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
    ...(owner.generatedConstructor ? [emitConstructor(cx, family, owner)] : []),
    ...(family.declaration.boilermates ? emitConverters(cx, family, owner) : []),
    ...(owner.reflection ? emitReflection(cx, family, owner) : []),
  ];
}
