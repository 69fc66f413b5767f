/** One small top-level function for each direction of each mapped or computed field. */
import type * as t from "@babel/types";
import type { Mapping, UserFunction } from "../../model/declaration";
import type { Field, Step } from "../../model/family";
import { isView } from "../../model/roles";
import { pascalCase } from "../../syntax/names";
import type { EmitContext } from "./context";
import { convertNested } from "./nesting";
import { read } from "./properties";

/** Takes a value of the declared type `to` the mapped one, or `back`. With no mapping it is left as it is. */
export function mapValue(
  cx: EmitContext,
  field: Field,
  mapping: Mapping | undefined,
  direction: "to" | "back",
  value: t.Expression,
): t.Expression {
  // A role converts what it nests as it copies the value.
  if (!mapping || (mapping.kind === "nested" && field.nesting)) return value;
  const wanted = `${field.member.key}${direction === "to" ? "To" : "From"}${mapping.classes[0]!.name}`;
  if (mapping.kind === "nested") return convertNested(cx, field, mapping, direction, wanted, value);
  // The user's function stays inside ours, so that it is evaluated when used rather than when the file loads.
  const viewer = (): t.Expression | false =>
    direction === "to" && isView(field.owner) && mapping.to.takesContext() === true && cx.expression`context`;
  const map = cx.helper(
    mapping,
    viewer() ? `${wanted}For` : wanted,
    (name) => cx.statements`
    function ${name}(value, ${viewer()}) {
      return value === undefined ? undefined : ${mapping[direction]!.expression}(value, ${viewer()});
    }`,
  );
  return cx.expression`${map}(${value}, ${viewer()})`;
}

const contextFor = (cx: EmitContext, { owner, member }: Field): t.Expression | false =>
  owner.role !== undefined && member.markers.computed!.takesContext() === true && cx.expression`context`;

function computer(cx: EmitContext, field: Field, user: UserFunction): t.Identifier {
  const { member } = field;
  return cx.helper(
    user,
    `compute${pascalCase(member.key)}`,
    (name) => cx.statements`
    function ${name}(source, ${contextFor(cx, field)}) {
      return ${user.expression}(source, ${contextFor(cx, field)});
    }`,
  );
}

/** The source's value for a step, in the target's type. */
export function convertedValue(cx: EmitContext, step: Step, source: t.Expression): t.Expression {
  if (!step.source && !step.computed && !step.getter) return cx.expression`undefined`;
  const declared = step.computed
    ? cx.expression`${computer(cx, step.target, step.computed)}(${source}, ${contextFor(cx, step.target)})`
    : mapValue(cx, step.target, step.back, "back", read(cx, source, (step.source ?? step.target.member).key));
  return mapValue(cx, step.target, step.to, "to", declared);
}
