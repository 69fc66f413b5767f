/** The marker that makes one body of several classes. */
import type { UnionDeclaration } from "../../model/declaration";
import { once } from "../../model/once";
import { namePath } from "../../syntax/ast";
import { readDoc } from "../../syntax/doc";
import type { ReadContext } from "../context";
import { nestedClass } from "../known-classes";
import { type Marker, usageOf } from "../marker";
import { hasArity, takeMarker } from "../marker-use";

export const oneOf: Marker = {
  place: "constant",
  example: "export const Payment = oneOf(CardInput, BankInput);",
  arguments: [2, Infinity],
  needs: "nothing",
  names: "none",
  repeats: "freely",
};

export function readUnions(context: ReadContext): UnionDeclaration[] {
  return [...context.sites].flatMap(([reference, { marker, ancestors }]) => {
    const [call, declarator, variables] = ancestors.toReversed();
    const statement = ancestors[1] as UnionDeclaration["statement"];
    const isAtTop = variables === statement || ("declaration" in statement && statement.declaration === variables);
    if (marker !== oneOf || call?.type !== "CallExpression" || call.callee !== reference || !isAtTop) return [];
    if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") return [];
    const use = takeMarker(call, context)!;
    if (!hasArity(use, 2, Infinity, context)) return [];
    const references = use.args.flatMap((node) => {
      const path = namePath(node);
      if (!path) context.findings.mistake(node, "oneOf takes each class by name.", usageOf(oneOf));
      return path ? [{ path, node }] : [];
    });
    const members = once(() => references.map((each) => nestedClass(each, context.scopes.followed)));
    const { id } = declarator;
    return [{ name: id.name, node: id, call, statement, members, doc: readDoc(statement, id) }];
  });
}
