/** One small top-level function for each direction of each mapped or computed field. */
import type * as t from "@babel/types";
import type { Mapping, UserFunction } from "../../model/declaration";
import type { Field, Step } from "../../model/family";
import { pascalCase } from "../../model/names";
import type { EmitContext } from "./context";
import { nestedConverter } from "./nesting";
import { read } from "./properties";

// The user's function stays inside these, so that it is evaluated when used rather than when the file loads.
const MAP = `function $name($value) {
  return $value === $undefined ? $undefined : $map($value);
}`;

const COMPUTE = `function $name($source) {
  return $compute($source);
}`;

/** Takes a value of the declared type `to` the mapped one, or `back`. With no mapping it is left as it is. */
export function mapValue(
  cx: EmitContext,
  field: Field,
  mapping: Mapping | undefined,
  direction: "to" | "back",
  value: t.Expression,
): t.Expression {
  if (!mapping) return value;
  const wanted = `${field.member.key}${direction === "to" ? "To" : "From"}${mapping.classes[0]!.name}`;
  const convert =
    mapping.kind === "nested"
      ? nestedConverter(cx, field, mapping[direction], wanted)
      : cx.helperFrom(mapping, wanted, MAP, () => ({
          value: cx.variable("value"),
          map: mapping[direction]!.expression,
        }));
  return cx.t.callExpression(convert, [value]);
}

function compute(cx: EmitContext, { member }: Field, user: UserFunction, source: t.Expression): t.Expression {
  const substitutions = (): Record<string, t.Node> => ({ source: cx.variable("source"), compute: user.expression });
  return cx.t.callExpression(cx.helperFrom(user, `compute${pascalCase(member.key)}`, COMPUTE, substitutions), [source]);
}

/** The source's value for a step, in the target's type. */
export function convertedValue(cx: EmitContext, step: Step, source: t.Expression): t.Expression {
  const declared = step.computed
    ? compute(cx, step.target, step.computed, source)
    : mapValue(cx, step.target, step.back, "back", read(cx, source, step.source!.key));
  return mapValue(cx, step.target, step.to, "to", declared);
}
