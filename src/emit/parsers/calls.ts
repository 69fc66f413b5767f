/**
 * How one check calls another. Each takes a value, the `depth` of objects and arrays around it, and `tried`:
 * what the unions around it have found out so far.
 */
import type * as t from "@babel/types";
import type { Field } from "../../model/family";
import type { Shape } from "../../model/parser";
import { MAX_DEPTH } from "../../runtime/constants";
import type { Hole } from "../../syntax/quote";
import type { EmitContext } from "../classes/context";
import { classOf } from "../classes/nodes";
import type { Place } from "./constraints";

export const depthAt = (cx: EmitContext, { path }: Place): t.Expression =>
  path.length > 0 ? cx.expression`depth + ${path.length}` : cx.expression`depth`;

interface Callee {
  check: t.Expression;
  /** It returns `{ value }`, since the value may be an array, as issues are. */
  boxed?: true;
  /** The input may be nested in it without bound. */
  deep: boolean;
  message?: Hole;
}

/** Calls a check, and takes the value or the issues that it returns. Input that is too deep ends all checking. */
export function delegate(cx: EmitContext, place: Place, { check, boxed, deep, message }: Callee): t.Statement[] {
  const { variable, path } = place;
  const depth = depthAt(cx, place);
  const call = deep
    ? cx.expression`${depth} < ${MAX_DEPTH} || !isContainer(${variable}) ? ${check}(${variable}, ${depth}, tried) : tooDeep([])`
    : cx.expression`${check}(${variable})`;
  const adopt = cx.statements`issues = adoptIssues(issues, [${path}], result, ${message});`;
  const fail = deep
    ? cx.statements`if (result[0].code === "depth") return tooDeep([${path}, ...result[0].path]); else ${adopt};`
    : adopt;
  return cx.statements`{
    const result = ${call};
    if (!Array.isArray(result)) ${variable} = ${boxed ? cx.expression`result.value` : cx.expression`result`};
    else ${fail};
  }`;
}

/** Declares a check that returns `{ value }` or issues. */
export function boxedCheck(
  cx: EmitContext,
  owner: unknown,
  wanted: string,
  field: Field,
  check: (place: Place) => t.Statement[],
): t.Identifier {
  return cx.commonHelper(
    owner,
    wanted,
    (name) => cx.statements`
    function ${name}(value, depth, tried) {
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
