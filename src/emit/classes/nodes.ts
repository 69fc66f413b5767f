/** Short forms of the nodes that the emitters build most. */
import type * as t from "@babel/types";
import type { ClassReference, Literal } from "../../model/declaration";
import type { EmitContext } from "./context";

export function access(cx: EmitContext, object: t.Expression, key: string): t.MemberExpression {
  const property = cx.key(key);
  return cx.t.memberExpression(object, property, property.type !== "Identifier");
}

export function call(
  cx: EmitContext,
  object: t.Expression,
  method: string,
  args: t.CallExpression["arguments"],
): t.CallExpression {
  return cx.t.callExpression(access(cx, object, method), args);
}

export function assign(cx: EmitContext, target: t.MemberExpression, value: t.Expression): t.Statement {
  return cx.t.expressionStatement(cx.t.assignmentExpression("=", target, value));
}

export function isDefined(cx: EmitContext, value: t.Expression): t.Expression {
  return cx.t.binaryExpression("!==", value, cx.global("undefined"));
}

export function isUndefined(cx: EmitContext, value: t.Expression): t.Expression {
  return cx.t.binaryExpression("===", value, cx.global("undefined"));
}

export function constant(cx: EmitContext, name: t.Identifier, value: t.Expression): t.Statement {
  return cx.t.variableDeclaration("const", [cx.t.variableDeclarator(name, value)]);
}

export function method(
  cx: EmitContext,
  kind: "method" | "static" | "static get",
  name: string,
  params: t.ClassMethod["params"],
  body: t.Statement[] | t.Expression,
): t.ClassMethod {
  const { t } = cx;
  const block = t.blockStatement(Array.isArray(body) ? body : [t.returnStatement(body)]);
  return t.classMethod(kind === "static get" ? "get" : "method", cx.key(name), params, block, false, kind !== "method");
}

export function classExpression(cx: EmitContext, { path }: ClassReference): t.Expression {
  return path.slice(1).reduce<t.Expression>((object, key) => access(cx, object, key), cx.t.identifier(path[0]!));
}

export function objectOf(cx: EmitContext, entries: Iterable<readonly [string, t.Expression]>): t.ObjectExpression {
  const { t } = cx;
  // Written plainly, `__proto__` would set the object's prototype.
  const property = ([key, value]: readonly [string, t.Expression]): t.ObjectProperty =>
    key === "__proto__" ? t.objectProperty(t.stringLiteral(key), value, true) : t.objectProperty(cx.key(key), value);
  return t.objectExpression([...entries].map(property));
}

export function literal(cx: EmitContext, value: Literal | undefined): t.Expression {
  if (value === undefined) return cx.global("undefined");
  if (value instanceof Map) {
    return objectOf(
      cx,
      [...value].map(([key, item]) => [key, literal(cx, item)]),
    );
  }
  return Array.isArray(value) ? cx.t.arrayExpression(value.map((item) => literal(cx, item))) : cx.t.valueToNode(value);
}

/** Marked as pure, so that bundlers drop a table that nothing reads. */
export function frozen(cx: EmitContext, value: t.Expression, object = cx.global("Object")): t.CallExpression {
  return cx.t.addComment(call(cx, object, "freeze", [value]), "leading", "#__PURE__");
}

export function decorators(cx: EmitContext, expressions: t.Expression[], copy: boolean): t.Decorator[] | null {
  if (expressions.length === 0) return null;
  return expressions.map((expression) => cx.t.decorator(copy ? cx.t.cloneNode(expression) : expression));
}
