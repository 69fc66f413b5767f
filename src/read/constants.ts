/** The values that a file spells out: literals, and constants that hold one. */
import type * as t from "@babel/types";
import type { LiteralValue } from "../model/types";
import { stringValue, unwrap } from "./ast";
import type { ReadContext } from "./context";

export function literalValue(written: t.Node): LiteralValue | undefined {
  const node = unwrap(written);
  if (node.type === "NumericLiteral" || node.type === "BooleanLiteral") return node.value;
  if (node.type === "BigIntLiteral") return BigInt(node.value);
  if (node.type !== "UnaryExpression" || node.operator !== "-") return stringValue(node);
  const value = literalValue(node.argument);
  return typeof value === "number" || typeof value === "bigint" ? -value : undefined;
}

/** The value of a constant of this file, or the expression itself. */
export function throughConstant(node: t.Node, { bindings }: ReadContext): t.Node {
  const inner = unwrap(node);
  const [declaration] = (inner.type === "Identifier" && bindings.get(inner.name)?.declarations) || [];
  const declarators =
    declaration?.type === "VariableDeclaration" && declaration.kind === "const" ? declaration.declarations : [];
  return (
    declarators.find(({ id }) => id.type === "Identifier" && id.name === (inner as t.Identifier).name)?.init ?? node
  );
}
