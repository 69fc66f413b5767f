/** Puts the generated declarations among the program's statements, and takes the markers' statements out. */
import type * as t from "@babel/types";
import type { Family, FileModel } from "../../model/family";
import { flattenedReferences, nestedReferences } from "../../model/references";
import type { EmitContext } from "./context";

export function rewriteProgram(
  cx: EmitContext,
  model: FileModel,
  program: t.Program,
  variants: Map<Family, t.ClassDeclaration[]>,
): void {
  const { markerImports, bindings } = model.declaration;
  const statementOf = new Map(program.body.map((each) => [("declaration" in each && each.declaration) || each, each]));
  const replacements = new Map<t.Node, t.Statement[]>(markerImports.map((node) => [node, []]));
  for (const [{ declaration }, classes] of variants) {
    const { annotation, node, name } = declaration;
    const statement = statementOf.get(node)!;
    const isExported = bindings.get(name)!.exportedAs.length > 0;
    const added = classes.map((each) => (isExported ? decoratorsFirst(cx.t.exportNamedDeclaration(each), each) : each));
    if (annotation) decoratorsFirst(statement, node);
    replacements.set(annotation ?? statement, annotation ? added : [statement, ...added]);
  }
  const unions = model.unions.map(({ declaration }) => declaration.statement);
  const starts = new Set([...unions, ...model.families.map(({ declaration }) => statementOf.get(declaration.node))]);
  const first = program.body.find((each) => starts.has(each));
  const [variables, functions] = arrangeDeclarations(cx);
  const ends = new Set([...starts, ...model.families.map(({ declaration }) => declaration.annotation)]);
  const last = program.body.findLast((each) => ends.has(each));
  if (first) replacements.set(first, [...variables, ...(replacements.get(first) ?? [first])]);
  if (last) replacements.set(last, [...(replacements.get(last) ?? [last]), ...functions]);
  // The helpers come first, so that they are ready wherever a cycle of imports is entered.
  program.body = [
    ...cx.imports,
    ...restoredImports(cx, model, program),
    ...applyReplacements(program.body, replacements, first),
  ];
}

/** A variable has to be set before a static can use it. Functions are hoisted, so they follow the classes, the general ones last. */
function arrangeDeclarations({
  declarations,
  fixedDeclarations,
}: EmitContext): [variables: t.Statement[], functions: t.Statement[]] {
  const functions = declarations.filter(({ type }) => type === "FunctionDeclaration");
  return [
    declarations.filter(({ type }) => type !== "FunctionDeclaration"),
    [
      ...functions.filter((each) => !fixedDeclarations.has(each)),
      ...functions.filter((each) => fixedDeclarations.has(each)),
    ],
  ];
}

/**
 * Makes Babel print `@decorator export class`, which both decorator versions accept, and not `export @decorator class`.
 * Its printer has no flag for that on a node: it keeps the source's order, which it tells by whether the two start together.
 */
function decoratorsFirst(statement: t.Statement, declaration: t.Class): t.Statement {
  declaration.start = statement.start ??= 0;
  return statement;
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
function restoredImports(
  cx: EmitContext,
  { families, unions, declaration }: FileModel,
  program: t.Program,
): t.Statement[] {
  const references = families.flatMap((family) => [...flattenedReferences(family), ...nestedReferences(family)]);
  references.push(...unions.flatMap(({ members }) => members));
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
