import type { Union } from "../../model/unions";
import type { EmitContext } from "../classes/context";
import { classOf, pure, replaceCall } from "../classes/nodes";
import { annotationsOf } from "./annotations";

/** Turns a `oneOf` call into the call that makes its class, in place. */
export function emitUnion(cx: EmitContext, union: Union): void {
  const { name, call, doc } = union.declaration;
  const { members, views, hasChecks } = union;
  const given = [
    name,
    cx.expression`() => [${members.map((each) => classOf(cx, each))}]`,
    cx.expression`(how) => ({ ${annotationsOf(cx, doc)} })`,
  ];
  const made = views
    ? cx.expression`oneOfViews(${given}, ${cx.t.valueToNode(views)})`
    : hasChecks
      ? cx.expression`oneOfChecked(${given})`
      : cx.expression`oneOfParsers(${given})`;
  replaceCall(call, pure(cx, made));
}
