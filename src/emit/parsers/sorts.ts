/** Tells whether a value is of the sort that a shape takes, and says what was expected where it is not. */
import type * as t from "@babel/types";
import { listOf } from "../../errors/wording";
import type { Shape, Value } from "../../model/parser";
import type { Constraint } from "../../model/rules";
import { enumValuesOf } from "../../rules/given-values";
import type { LiteralValue } from "../../syntax/ast";
import { isOneOf } from "../classes/branches";
import type { EmitContext } from "../classes/context";
import type { Place } from "./constraints";
import { inWordsOf, type Wording } from "./issues";

export function refuse(cx: EmitContext, value: Value, place: Place): t.Statement[] {
  const { code, message, params } = expectation(cx, value, place);
  return cx.statements`issues = wrongType(issues, [${place.path}], ${place.variable}, ${message}, ${params}, ${code !== "type" && code});`;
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

/** JSON has no bigint, and issues are sent as JSON. */
export const allowedAmong = (cx: EmitContext, values: (LiteralValue | null)[]): t.Expression =>
  cx.t.valueToNode(values.map((each) => (typeof each === "bigint" ? String(each) : each)));

/** The `expected` of an issue, where it is not the shape's own kind. */
const SORTS: Partial<Record<Shape["kind"], string>> = { tuple: "array", record: "object", class: "object" };

function expectation(cx: EmitContext, { alternatives, nullable }: Value, { field }: Place): Wording {
  const shapes = alternatives.map(({ shape }) => shape);
  const byEnum = shapes.flatMap((shape) => (shape.kind === "enum" ? [shape.constraint] : []))[0];
  const enumValues = (constraint: Constraint): t.Expression => enumValuesOf({ cx, constraint, field });
  const literals = shapes.flatMap((shape) => (shape.kind === "literals" ? shape.values : []));
  const open = shapes.filter(({ kind }) => !["literals", "enum", "any", "schema", "sent"].includes(kind));
  const sorts = new Set(open.map(({ kind }) => SORTS[kind] ?? kind));
  const hasList = byEnum !== undefined || literals.length > 0;
  const listed = allowedAmong(cx, nullable && sorts.size === 0 ? [...literals, null] : literals);
  const params = cx.expression`{
    ${sorts.size > 0 && cx.properties`expected: ${[...sorts, ...(nullable ? ["null"] : [])].join(" | ")}`},
    ${hasList && cx.properties`allowed: ${byEnum ? cx.expression`${enumValues(byEnum)}.concat(${listed})` : listed}`},
  }`;
  const nouns = shapes.flatMap((shape) =>
    shape.kind === "literals" ? literalNouns(shape.values) : [NOUNS[shape.kind]],
  );
  const isEnum = byEnum && shapes.length === 1;
  const builtIn = {
    code: isEnum ? "enum" : "type",
    message: isEnum
      ? cx.expression`oneOfMessage(${enumValues(byEnum)})`
      : `Must be ${listOf([...new Set(nouns), ...(nullable ? ["null"] : [])], "or") || "absent"}.`,
    params: hasList || sorts.size > 0 ? params : cx.expression`undefined`,
  };
  const hasWords = (rule: Constraint | undefined): boolean => (rule?.message ?? rule?.code) !== undefined;
  const namedBy = alternatives.map((each) => each.namedBy).find(hasWords);
  // The field's type refuses a value before an `enum` that says the same can.
  const ofLiterals = alternatives.flatMap(({ shape, constraints }) => (shape.kind === "literals" ? constraints : []));
  const listing = [byEnum, ...ofLiterals].find((rule) => rule?.key === "enum" && hasWords(rule));
  return namedBy || !listing ? inWordsOf(cx, namedBy, builtIn) : inWordsOf(cx, listing, { ...builtIn, code: "enum" });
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
