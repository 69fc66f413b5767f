/** What a class needs of other files' classes, and offers to those that extend it. */
import type * as t from "@babel/types";
import { RULE_VALUES, ruleFactsOf } from "../../model/class-facts";
import type { FileModel } from "../../model/family";
import { PACKAGE_NAME } from "../../model/package-name";
import type { EmitContext } from "./context";
import type { Emitters } from "./emitter";

export const RULES_FOR_HEIRS: Emitters<typeof RULE_VALUES> = {
  [RULE_VALUES]: (cx, { family }) => cx.methods`
    static "~rule"(id) {
      ${[...ruleFactsOf(family).code].map(([id, value]) => cx.statements`if (id === ${id}) return ${cx.t.cloneNode(value)};`)};
    }`,
};

/** They go after the file's own imports, so that those still load in the order that the user gave them. */
export function addClassImports(cx: EmitContext, { declaration }: FileModel, program: t.Program): void {
  const { bindings, classImports, markerImports } = declaration;
  const isImport = (each: t.Statement): each is t.ImportDeclaration => each.type === "ImportDeclaration";
  const present = new Set(
    program.body.filter(isImport).flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)),
  );
  const usesRequire = !markerImports.some(({ type }) => type === "ImportDeclaration");
  const added = [...classImports].flatMap((name): t.Statement[] => {
    const binding = bindings.get(name);
    const original = binding?.declarations.find((each) => each.type === "ImportDeclaration");
    if (!original || present.has(name)) return [];
    const { source, imported } = binding!.import!;
    if (usesRequire) return cx.statements`const ${cx.t.identifier(name)} = require(${source}).${imported};`;
    const specifiers = original.specifiers.filter(({ local }) => local.name === name);
    return [cx.t.importDeclaration(specifiers, cx.t.stringLiteral(source))];
  });
  const ruled = [...bindings.values()].filter(({ import: origin }) => origin?.source === PACKAGE_NAME);
  program.body.splice(
    program.body.findLastIndex(isImport) + 1,
    0,
    ...added,
    ...ruled.map(({ name }) => standInForRuled(cx, name)),
  );
}

/** `type Ruled<T, _Rules> = T`, since its import is gone, and decorator metadata is made from the types. */
function standInForRuled({ t }: EmitContext, name: string): t.Statement {
  const parameter = (text: string): t.TSTypeParameter =>
    // A string in Babel 7, and an identifier in Babel 8.
    ({
      type: "TSTypeParameter",
      name: t.VISITOR_KEYS.TSTypeParameter!.includes("name") ? t.identifier(text) : text,
    }) as t.TSTypeParameter;
  const parameters: t.TSTypeParameterDeclaration = {
    type: "TSTypeParameterDeclaration",
    params: [parameter("T"), parameter("_Rules")],
  };
  return t.tsTypeAliasDeclaration(t.identifier(name), parameters, t.tsTypeReference(t.identifier("T")));
}
