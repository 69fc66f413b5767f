/** What a partial variant has beyond the others. */
import type * as t from "@babel/types";
import type { ClassReference } from "../../model/declaration";
import type { Field, Step } from "../../model/family";
import { pascalCase } from "../../model/names";
import type { EmitContext } from "./context";
import { dispatch } from "./dispatch";
import type { Emitters } from "./emitter";
import { convertedValue } from "./mappings";
import { classOf } from "./nodes";
import { read } from "./properties";

export const PATCHES: Emitters<"applyTo"> = {
  applyTo(cx, subject) {
    const branches = dispatch(
      cx,
      subject,
      "applyTo",
      cx.expression`target`,
      (target) => cx.statements`
      ${subject.owner.patches.get(target)!.map((step) => writeIfDefined(cx, step))};
      return target;`,
    );
    return cx.methods`
      static get [PARTIAL]() { return true; }
      applyTo(target) { ${branches}; }`;
  },
};

function writeIfDefined(cx: EmitContext, step: Step): t.Statement[] {
  const { key, mapping } = step.source!;
  const own = read(cx, cx.expression`this`, key);
  const merged =
    mapping?.kind === "nested" &&
    step.target.mapping?.kind !== "map" &&
    cx.expression`${merger(cx, step.target, mapping.to)}(${own}, ${read(cx, cx.expression`target`, step.target.key)})`;
  const test = merged ? cx.expression`${own} !== undefined && !${merged}` : cx.expression`${own} !== undefined`;
  return cx.statements`if (${test}) target.${step.target.key} = ${convertedValue(cx, step, cx.expression`this`)};`;
}

/** A function that applies a nested patch to the value that is there, or returns false if it cannot. */
function merger(cx: EmitContext, field: Field, patch: ClassReference): t.Identifier {
  const Patch = classOf(cx, patch);
  return cx.helper(
    patch,
    `merge${pascalCase(field.member.key)}`,
    (merge) => cx.statements`
    function ${merge}(value, target) {
      if (target === undefined || target === null || !(value instanceof ${Patch}) || !${Patch}[PARTIAL]) return false;
      enterNested(value, ${merge}, ${field.label});
      try {
        value.applyTo(target);
        return true;
      } finally {
        nesting.depth--;
      }
    }`,
  );
}
