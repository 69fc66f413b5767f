/**
 * How one check calls another. Each takes a value, the `depth` of objects and arrays around it, and `tried`:
 * what the unions around it have found out so far. Where rules may be put off, it also takes the list of those.
 */
import type * as t from "@babel/types";
import type { Field } from "../../model/family";
import type { Shape } from "../../model/parser";
import type { Constraint } from "../../model/rules";
import { MAX_DEPTH } from "../../runtime/constants";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { classOf } from "../classes/nodes";
import type { Place } from "./constraints";
import { pendingIn } from "./pending";

export const depthAt = (cx: EmitContext, { path }: Place): t.Expression =>
  path.length > 0 ? cx.expression`depth + ${path.length}` : cx.expression`depth`;

interface Callee {
  check: t.Expression;
  /** It returns `{ value }`, since the value may be an array, as issues are. */
  boxed?: true;
  /** The input may be nested in it without bound. */
  deep: boolean;
  /** The `schema` rule that stands for it. */
  namedBy?: Constraint;
  /** It has checks, which a view that reads it back does not run. */
  isUnasked?: boolean;
}

/** Calls a check, and takes the value or the issues that it returns. Input that is too deep ends all checking. */
export function delegate(cx: EmitContext, subject: Subject, place: Place, callee: Callee): t.Statement[] {
  const { check, boxed, deep, namedBy, isUnasked } = callee;
  const { variable, path } = place;
  const [depth, pending] = [depthAt(cx, place), pendingIn(cx, subject)];
  const whole = cx.expression`${check}(${variable}, ${depth}, tried, ${isUnasked ? cx.expression`[]` : pending})`;
  const call = deep
    ? cx.expression`${depth} < ${MAX_DEPTH} || !isContainer(${variable}) ? ${whole} : tooDeep([])`
    : pending || isUnasked
      ? whole
      : cx.expression`${check}(${variable})`;
  const found =
    (namedBy?.message ?? namedBy?.code)
      ? cx.expression`asRuleSays(result, ${namedBy.message ?? cx.expression`undefined`}, ${namedBy.code})`
      : cx.expression`result`;
  const adopt = cx.statements`issues = adoptIssues(issues, [${path}], ${found});`;
  const fail = deep
    ? cx.statements`if (result[0].code === "depth") return tooDeep([${path}, ...result[0].path]); else ${adopt};`
    : adopt;
  return cx.statements`{
    ${pending && cx.statements`const mark = pending?.length;`};
    const result = ${call};
    ${pending && cx.statements`if (pending?.length > mark) nestPending(pending, mark, [${path}], issues);`};
    if (!Array.isArray(result)) ${variable} = ${boxed ? cx.expression`result.value` : cx.expression`result`};
    else ${fail};
  }`;
}

/** Declares a check that returns `{ value }` or issues. */
export function boxedCheck(
  cx: EmitContext,
  subject: Subject,
  owner: unknown,
  wanted: string,
  field: Field,
  check: (place: Place) => t.Statement[],
): t.Identifier {
  return cx.commonHelper(
    owner,
    wanted,
    (name) => cx.statements`
    function ${name}(value, depth, tried, ${pendingIn(cx, subject)}) {
      let issues;
      ${check({ variable: cx.expression`value`, path: [], field })};
      return issues ?? { value };
    }`,
  );
}

/** Of a class in another file, or of the view that fills a hole. */
export function standardOf(
  cx: EmitContext,
  { reference, held }: Shape & { kind: "class" },
  { label }: Field,
): t.Expression {
  const Class = held?.hole === undefined ? classOf(cx, reference) : cx.expression`fillers.views[${held.hole}]`;
  return cx.expression`parserOf(${Class}, ${label})`;
}
