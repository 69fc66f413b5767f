/** What code reads of the value that a member holds, as in `this.lines.map((line) => line.price)`. */
import type * as t from "@babel/types";
import type { InnerReads } from "../model/declaration";
import { isCall, isMemberAccess, keyValue, unwrap, wrapped } from "../syntax/ast";
import { findArgumentReads } from "./user-functions";

const GIVES_NO_ELEMENT = /^(map|flatMap|forEach|some|every|findIndex|findLastIndex)$/;

/** `path` leads down to the expression that gives the value. */
export function innerReadsAt(path: readonly t.Node[]): InnerReads {
  const [parent, child] = parentOn(path);
  const key =
    isMemberAccess(parent) && parent.object === child ? keyValue(parent.property, parent.computed) : undefined;
  return { ofObject: key === undefined ? undefined : [key], ofElements: elementReadsAt(path) };
}

/** Past any `!` or `as`. The path that is returned ends at the parent. */
function parentOn(path: readonly t.Node[]): [parent: t.Node | undefined, child: t.Node, path: readonly t.Node[]] {
  let depth = path.length - 1;
  while (depth > 0 && wrapped(path[depth - 1]!)) depth--;
  return [path[depth - 1], path[depth]!, path.slice(0, depth)];
}

const readsOf = (parameter: t.Node | undefined, body: t.Node): string[] | undefined =>
  findArgumentReads({ type: "ArrowFunctionExpression", params: parameter ? [parameter] : [], body } as t.Node)?.map(
    ({ key }) => key,
  );

function elementReadsAt(path: readonly t.Node[]): string[] | undefined {
  const [parent, child, above] = parentOn(path);
  if (parent?.type === "ForOfStatement" && parent.right === child && parent.left.type === "VariableDeclaration") {
    return readsOf(parent.left.declarations[0]!.id, parent.body);
  }
  if (!isMemberAccess(parent) || parent.object !== child) return undefined;
  const method = keyValue(parent.property, parent.computed) ?? "";
  if (method === "length") return [];
  const [call, callee, toCall] = parentOn(above);
  const callback = isCall(call) && call.callee === callee && call.arguments[0] && unwrap(call.arguments[0]);
  if (!callback || callback.type !== "ArrowFunctionExpression") return undefined;
  // With no first value, `reduce` starts from an element. A later parameter is the whole array.
  const at = method === "reduce" && call.arguments.length === 2 ? 1 : 0;
  const isPlain = callback.params.length <= at + 2 && callback.params.every(({ type }) => type !== "RestElement");
  const own = isPlain ? readsOf(callback.params[at], callback.body) : undefined;
  if (at === 1 || GIVES_NO_ELEMENT.test(method)) return own;
  const later = method === "filter" ? elementReadsAt(toCall) : undefined;
  return own && later && [...own, ...later];
}
