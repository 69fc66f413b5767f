/** Syntax for what was read as a fact, so that it can stand where the user's own would. It has no place in the source. */
import type * as t from "@babel/types";

export type Literal = string | number | boolean | null | Literal[] | Map<string, Literal>;

export const stringNode = (value: string): t.StringLiteral => ({ type: "StringLiteral", value });

export const nameNode = (name: string): t.Identifier => ({ type: "Identifier", name });

export function literalNode(value: Literal): t.Expression {
  if (value === null) return { type: "NullLiteral" };
  if (typeof value === "string") return stringNode(value);
  if (typeof value === "boolean") return { type: "BooleanLiteral", value };
  if (typeof value === "number") {
    const size: t.Expression = { type: "NumericLiteral", value: Math.abs(value) };
    return value < 0 ? { type: "UnaryExpression", operator: "-", prefix: true, argument: size } : size;
  }
  if (Array.isArray(value)) return { type: "ArrayExpression", elements: value.map(literalNode) };
  const properties = [...value].map(([key, item]) => propertyNode(key, literalNode(item)));
  return { type: "ObjectExpression", properties };
}

export function propertyNode(key: string, value: t.Expression): t.ObjectProperty {
  // Written plainly, `__proto__` would set the prototype.
  return { type: "ObjectProperty", key: stringNode(key), value, computed: key === "__proto__", shorthand: false };
}

export function memberNode(object: t.Expression, key: string): t.MemberExpression {
  const isName = /^[a-z_$][\w$]*$/i.test(key);
  return { type: "MemberExpression", object, property: isName ? nameNode(key) : stringNode(key), computed: !isName };
}

export const pathNode = ([first, ...rest]: string[]): t.Expression =>
  rest.reduce<t.Expression>(memberNode, nameNode(first!));

export const callNode = (callee: t.Expression, argument: t.Expression): t.CallExpression => ({
  type: "CallExpression",
  callee,
  arguments: [argument],
});
