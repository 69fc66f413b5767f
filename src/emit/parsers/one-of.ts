import type * as t from "@babel/types";
import type { Union } from "../../model/unions";
import type { EmitContext } from "../classes/context";
import { classOf, pure } from "../classes/nodes";
import { annotationsOf } from "./annotations";

/** Turns a `oneOf` call into the call that makes its class, in place. */
export function emitUnion(cx: EmitContext, { declaration: { name, call, doc }, members, views }: Union): void {
  const given = [
    name,
    cx.expression`() => [${members.map((each) => classOf(cx, each))}]`,
    cx.expression`(how) => ({ ${annotationsOf(cx, doc)} })`,
  ];
  const made = views
    ? cx.expression`oneOfViews(${given}, ${cx.t.valueToNode(views)})`
    : cx.expression`oneOfParsers(${given})`;
  const { callee, arguments: args, leadingComments } = pure(cx, made) as t.CallExpression;
  Object.assign(call, { callee, arguments: args, leadingComments, typeParameters: null, typeArguments: null });
}
