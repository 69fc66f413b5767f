/** The nodes that no template can spell. */
import type * as t from "@babel/types";
import type { ClassReference } from "../../model/declaration";
import type { FamilyClass } from "../../model/family";
import type { Literal } from "../../syntax/made-nodes";
import type { EmitContext } from "./context";

/** A class of this file, or one that the user named. */
export function classOf(cx: EmitContext, which: FamilyClass | Pick<ClassReference, "path">): t.Expression {
  const [first, ...rest] = "path" in which ? which.path : [which.name];
  return rest.reduce<t.Expression>((object, key) => cx.expression`${object}.${key}`, cx.t.identifier(first!));
}

export function literal(cx: EmitContext, value: Literal | undefined): t.Expression {
  if (value === undefined) return cx.expression`undefined`;
  if (Array.isArray(value)) return cx.expression`[${value.map((item) => literal(cx, item))}]`;
  if (!(value instanceof Map)) return cx.t.valueToNode(value);
  return cx.expression`{ ${[...value].map(([key, item]) => cx.properties`${key}: ${literal(cx, item)}`)} }`;
}

/** Tells bundlers that they may drop a call whose result nothing reads. */
export function pure(cx: EmitContext, call: t.Expression): t.Expression {
  return cx.t.addComment(call, "leading", "#__PURE__");
}

/** In place, since nothing here knows a marker's parent. */
export function replaceCall(call: t.CallExpression, made: t.Expression): void {
  const { callee, arguments: args, leadingComments } = made as t.CallExpression;
  Object.assign(call, { callee, arguments: args, leadingComments, typeParameters: null, typeArguments: null });
}

export function decorators(cx: EmitContext, expressions: t.Expression[], copy: boolean): t.Decorator[] | null {
  if (expressions.length === 0) return null;
  return expressions.map((expression) => cx.t.decorator(copy ? cx.t.cloneNode(expression) : expression));
}

/** A deep copy, in which each node that `replacements` has is swapped for what its function makes of its copy. */
export function copyReplacing<Root extends t.Node>(
  cx: EmitContext,
  root: Root,
  replacements: Map<t.Node, (copy: t.Node) => t.Node>,
): Root {
  // The original and the copy have one shape, so they can be walked side by side.
  const replaceWithin = (original: t.Node, copy: t.Node): t.Node => {
    const [from, to] = [original, copy] as unknown as [
      Record<string, t.Node | (t.Node | null)[] | null>,
      Record<string, unknown>,
    ];
    for (const key of cx.t.VISITOR_KEYS[original.type] ?? []) {
      const child = from[key];
      if (Array.isArray(child)) {
        to[key] = child.map((item, at) => item && replaceWithin(item, (to[key] as t.Node[])[at]!));
      } else if (child) to[key] = replaceWithin(child, to[key] as t.Node);
    }
    return replacements.get(original)?.(copy) ?? copy;
  };
  const copy = cx.t.cloneNode(root);
  return replacements.size > 0 ? (replaceWithin(root, copy) as Root) : copy;
}
