/** Rewrites a program: markers go, self gains its converters, and the variants follow it. */
import type * as t from "@babel/types";
import type { Family, FamilyClass, FileModel } from "../../model/family";
import { flattenedReferences, nestedReferences } from "../../model/references";
import { emitConstructor } from "./constructor";
import { type Babel, EmitContext } from "./context";
import { emitConverters } from "./converters";
import { emitNameTable } from "./name-table";
import { emitReflection } from "./reflection";
import { rewriteSelf } from "./self";
import { emitVariant } from "./variant";

export function emitClasses(babel: Babel, model: FileModel, program: t.Program): void {
  const cx = new EmitContext(babel, model);
  const { markerImports, nameTables } = model.declaration;
  for (const table of nameTables) emitNameTable(cx, table);

  const statementOf = new Map(program.body.map((each) => [("declaration" in each && each.declaration) || each, each]));
  const replacements = new Map<t.Node, t.Statement[]>(markerImports.map((node) => [node, []]));
  for (const family of model.families) {
    const { annotation, node } = family.declaration;
    const variants = emitFamily(cx, family, model);
    const statement = statementOf.get(node)!;
    replacements.set(annotation ?? statement, annotation ? variants : [statement, ...variants]);
  }
  const first = model.families[0] && statementOf.get(model.families[0].declaration.node)!;
  if (first) replacements.set(first, [...cx.prelude, ...(replacements.get(first) ?? [first])]);
  program.body = [...restoredImports(cx, model, program), ...applyReplacements(program.body, replacements, first)];
}

function emitFamily(cx: EmitContext, family: Family, model: FileModel): t.Statement[] {
  const isExported = model.declaration.bindings.get(family.self.name)!.exportedAs.length > 0;
  // Variants copy from self's nodes, so they are built before self is rewritten.
  const variants = family.classes.slice(1).map((owner) => {
    const node = emitVariant(cx, family, owner, generatedMembers(cx, family, owner));
    // Equal offsets make Babel print `@decorator export class`, which both decorator versions accept.
    return isExported
      ? Object.assign(cx.t.exportNamedDeclaration(Object.assign(node, { start: 0 })), { start: 0 })
      : node;
  });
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

function applyReplacements(
  body: t.Statement[],
  replacements: Map<t.Node, t.Statement[]>,
  first?: t.Statement,
): t.Statement[] {
  const result: t.Statement[] = [];
  let orphanedComments: t.Comment[] = [];
  for (const statement of body) {
    let statements = replacements.get(statement) ?? [statement];
    if (statement.type === "VariableDeclaration") {
      statement.declarations = statement.declarations.filter((declarator) => !replacements.has(declarator));
      if (statement.declarations.length === 0) statements = [];
    }
    // A licence or a pragma above an erased import is kept.
    if (!statements.includes(statement)) orphanedComments.push(...(statement.leadingComments ?? []));
    const next = statements[0];
    if (next && orphanedComments.length > 0) {
      next.leadingComments = [...orphanedComments, ...(next.leadingComments ?? [])];
      orphanedComments = [];
    }
    // Comments between statements belong to both. Generated code must not come between a comment and its subject.
    if (statements.length > 1) statement.trailingComments = null;
    const previous = result.at(-1);
    if (statement === first && previous) previous.trailingComments = null;
    result.push(...statements);
  }
  return result;
}

/** TypeScript's plugin drops an import that only types use. If it ran first, the classes that we need are imported again. */
function restoredImports(cx: EmitContext, { families, declaration }: FileModel, program: t.Program): t.Statement[] {
  const references = families.flatMap((family) => [...flattenedReferences(family), ...nestedReferences(family)]);
  const present = new Set(
    program.body.flatMap((each) =>
      each.type === "ImportDeclaration" ? each.specifiers.map(({ local }) => local.name) : [],
    ),
  );
  return [...new Set(references.map(({ path }) => path[0]!))].flatMap((name) => {
    const original = declaration.bindings.get(name)?.declarations[0];
    if (present.has(name) || original?.type !== "ImportDeclaration") return [];
    const specifiers = original.specifiers.filter(({ local }) => local.name === name);
    return [cx.t.importDeclaration(specifiers, original.source)];
  });
}
