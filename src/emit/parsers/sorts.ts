/** Tells whether a value is of the sort that a shape takes, and says what was expected where it is not. */
import type * as t from "@babel/types";
import { listOf } from "../../errors/wording";
import type { Shape, Value } from "../../model/parser";
import { enumValuesOf } from "../../rules/given-values";
import type { LiteralValue } from "../../syntax/ast";
import type { Hole } from "../../syntax/quote";
import { isOneOf } from "../classes/branches";
import type { EmitContext } from "../classes/context";
import type { Place } from "./constraints";

export function refuse(cx: EmitContext, value: Value, place: Place): t.Statement[] {
  const isEnum = value.alternatives.length === 1 && value.alternatives[0]!.shape.kind === "enum";
  return cx.statements`issues = wrongType(issues, [${place.path}], ${place.variable}, ${expectation(cx, value, place)}, ${isEnum && "enum"});`;
}

const NOUNS: Record<Exclude<Shape["kind"], "literals">, string> = {
  string: "a string",
  number: "a number",
  integer: "a whole number",
  boolean: "a boolean",
  bigint: "a whole number",
  date: "a date",
  file: "a file",
  any: "given",
  enum: "one of the allowed values",
  schema: "valid",
  sent: "valid",
  array: "an array",
  tuple: "an array",
  object: "an object",
  record: "an object",
  class: "an object",
};

const MAX_LISTED = 20;

export function literalNouns(values: LiteralValue[]): string[] {
  return values.length > MAX_LISTED
    ? [NOUNS.enum]
    : values.map((value) => (typeof value === "bigint" ? String(value) : JSON.stringify(value)));
}

function expectation(cx: EmitContext, { alternatives, nullable }: Value, { field }: Place): Hole {
  const shape = alternatives.length === 1 ? alternatives[0]!.shape : undefined;
  const own = alternatives.find(({ namedBy }) => namedBy?.message)?.namedBy?.message;
  if (own) return own;
  if (shape?.kind === "enum") {
    return (
      shape.constraint.message ??
      cx.expression`oneOfMessage(${enumValuesOf({ cx, constraint: shape.constraint, field })})`
    );
  }
  const nouns = alternatives.flatMap(({ shape }) =>
    shape.kind === "literals" ? literalNouns(shape.values) : [NOUNS[shape.kind]],
  );
  return `Must be ${listOf([...new Set(nouns), ...(nullable ? ["null"] : [])], "or") || "absent"}.`;
}

/** Whether a value is of the sort that a shape takes. */
export function claims(cx: EmitContext, shape: Shape, { variable, field }: Place): t.Expression {
  switch (shape.kind) {
    case "string":
    case "boolean":
      return cx.expression`typeof ${variable} === ${shape.kind}`;
    case "number":
      return cx.expression`Number.isFinite(${variable})`;
    case "integer":
      return cx.expression`Number.isSafeInteger(${variable})`;
    case "bigint":
      return cx.expression`typeof ${variable} === "string" || typeof ${variable} === "number" || typeof ${variable} === "bigint"`;
    case "date":
      return cx.expression`typeof ${variable} === "string" || ${variable} instanceof Date`;
    case "file":
      return shape.isBlob ? cx.expression`isBlob(${variable})` : cx.expression`isFile(${variable})`;
    case "literals":
      return isOneOf(cx, variable, shape.values);
    case "enum":
      return cx.expression`${enumValuesOf({ cx, constraint: shape.constraint, field })}.includes(${variable})`;
    case "array":
    case "tuple":
      return cx.expression`Array.isArray(${variable})`;
    case "object":
    case "record":
    case "class":
      return cx.expression`isRecord(${variable})`;
    case "any":
      return shape.refusesNull
        ? cx.expression`${variable} !== undefined && ${variable} !== null`
        : cx.expression`${variable} !== undefined`;
    case "sent":
    case "schema":
      return cx.expression`${variable} !== undefined`;
  }
}
