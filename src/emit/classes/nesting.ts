/** One function for each way that a nested field is converted, built or merged. Sharing one would keep V8 from inlining. */
import type * as t from "@babel/types";
import type { ClassReference } from "../../model/declaration";
import type { Field } from "../../model/family";
import { pascalCase } from "../../model/names";
import type { EmitContext } from "./context";
import { classExpression } from "./nodes";
import { runtimeIn } from "./runtime";

/** `isKept` is the code that tests whether a value is passed on as it is. */
const throughArrays = (isKept: (value: string) => string, build: "from" | "of"): string => `function $name($value) {
  if (${isKept("$value")}) return $value;
  $enterNested($value, $name, $label);
  try {
    if (!$Array.isArray($value)) return $nested.${build}($value);
    return $value.map(($item) => (${isKept("$item")} || $Array.isArray($item) ? $name($item) : $nested.${build}($item)));
  } finally {
    $nesting.depth--;
  }
}`;

const isNoObject = (value: string): string => `typeof ${value} !== "object" || ${value} === null`;

const CONVERT = throughArrays((value) => `${value} === $undefined || ${value} === null`, "from");

// What is not an object is kept, for a validator to reject.
const BUILD_VARIANT = throughArrays(isNoObject, "of");

// An entity keeps its identity, and its constructor does not run again.
const BUILD_SELF = throughArrays((value) => `${isNoObject(value)} || ${value} instanceof $nested`, "of");

const NO_WAY_BACK = `function $name($value) {
  if ($value === null) return null;
  throw new $TypeError($message);
}`;

const MERGE = `function $name($value, $target) {
  if ($target === $undefined || $target === null || !($value instanceof $nested) || !$nested[$PARTIAL]) return false;
  $enterNested($value, $name, $label);
  try {
    $value.applyTo($target);
    return true;
  } finally {
    $nesting.depth--;
  }
}`;

function nestedFunction(
  cx: EmitContext,
  field: Field,
  nested: ClassReference,
  wanted: string,
  code: string,
): t.Identifier {
  return cx.helperFrom(nested, wanted, code, () => ({
    ...runtimeIn(cx, code),
    ...(code === MERGE ? { target: cx.variable("target") } : { item: cx.variable("item") }),
    value: cx.variable("value"),
    label: cx.t.stringLiteral(field.label),
    nested: classExpression(cx, nested),
  }));
}

/** Only a patch asks for a direction that has no class, when it finds nothing to merge into. */
export function nestedConverter(
  cx: EmitContext,
  field: Field,
  nested: ClassReference | undefined,
  wanted: string,
): t.Identifier {
  if (nested) return nestedFunction(cx, field, nested, wanted, CONVERT);
  const message = `${field.label} cannot be merged here, and its nestedIn names no class to convert back to.`;
  return cx.helperFrom(field.member, wanted, NO_WAY_BACK, () => ({
    value: cx.variable("value"),
    message: cx.t.stringLiteral(message),
  }));
}

/** A value for `of`: nested ones are built by their own `of`. */
export function buildNested(cx: EmitContext, field: Field, value: t.Expression): t.Expression {
  const { member, mapping, builtBy } = field;
  if (!builtBy) return value;
  const wanted = `${member.key}Of${builtBy.path.at(-1)}`;
  return cx.t.callExpression(nestedFunction(cx, field, builtBy, wanted, mapping ? BUILD_VARIANT : BUILD_SELF), [value]);
}

/** A function that applies a nested patch to the value that is there, or returns false if it cannot. */
export function nestedMerger(cx: EmitContext, field: Field, patch: ClassReference): t.Identifier {
  return nestedFunction(cx, field, patch, `merge${pascalCase(field.member.key)}`, MERGE);
}
