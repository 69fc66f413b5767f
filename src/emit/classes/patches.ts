/** What a partial variant has beyond the others. */
import type * as t from "@babel/types";
import type { Family, FamilyClass, Step } from "../../model/family";
import type { EmitContext } from "./context";
import { dispatch } from "./dispatch";
import { convertedValue } from "./mappings";
import { nestedMerger } from "./nesting";
import { access, assign, isDefined, method } from "./nodes";
import { read } from "./properties";
import { runtime } from "./runtime";

export function emitPatchMembers(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod[] {
  const { t } = cx;
  const returnTrue = t.blockStatement([t.returnStatement(t.booleanLiteral(true))]);
  const flag = t.classMethod("get", runtime(cx, "PARTIAL"), [], returnTrue, true, true);
  const body = dispatch(cx, family, owner, "applyTo", (target) => [
    ...owner.patches.get(target)!.map((step) => writeIfDefined(cx, step)),
    t.returnStatement(cx.variable("target")),
  ]);
  return [flag, method(cx, "method", "applyTo", [cx.variable("target")], body)];
}

function writeIfDefined(cx: EmitContext, step: Step): t.Statement {
  const { t } = cx;
  const { key, mapping } = step.source!;
  let test = isDefined(cx, read(cx, t.thisExpression(), key));
  if (mapping?.kind === "nested" && step.target.mapping?.kind !== "map") {
    const args = [read(cx, t.thisExpression(), key), read(cx, cx.variable("target"), step.target.key)];
    const merged = t.callExpression(nestedMerger(cx, step.target, mapping.to), args);
    test = t.logicalExpression("&&", test, t.unaryExpression("!", merged));
  }
  const value = convertedValue(cx, step, t.thisExpression());
  return t.ifStatement(test, assign(cx, access(cx, cx.variable("target"), step.target.key), value));
}
