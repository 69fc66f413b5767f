/** The code by which a checker puts a rule off, and hands on the list of those. */
import type * as t from "@babel/types";
import type { Constraint } from "../../model/rules";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { inWordsOf } from "./issues";

/** The last parameter and argument of a class's checkers. Most classes have none. */
export const pendingIn = (cx: EmitContext, { owner }: Subject): t.Expression | undefined =>
  owner.defers ? cx.expression`pending` : undefined;

interface Note {
  ask: t.Expression;
  path: t.Expression;
  value: t.Expression;
  hasRow?: boolean;
  isMerged?: boolean;
  inside?: t.Expression;
}

export function putOff(cx: EmitContext, rule: Constraint, note: Note): t.Statement[] {
  const { ask, path, value, hasRow, isMerged, inside } = note;
  const { code, message } = inWordsOf(cx, rule, { code: rule.key, message: "Is not valid." });
  return cx.statements`pending.push({
    path: ${path},
    after: issues?.length ?? 0,
    ask: ${ask},
    value: ${value},
    code: ${code},
    message: ${message},
    ${hasRow && cx.properties`row: row`},
    ${isMerged && cx.properties`isMerged: true`},
    ${rule.key === "test" && cx.properties`isTest: true`},
    ${inside && cx.properties`inside: ${inside}`},
  });`;
}
