/**
 * JSON Schema's `default`. `parse` passes over a default, but a validator that fills one in goes on to check it, and
 * OpenAPI wants it valid. So the input schema names only a default that obeys the rules which that schema has.
 */
import type * as t from "@babel/types";
import type { Field } from "../../model/family";
import { type Alternative, type FieldEntry, type Shape, shapesWithin, type Value } from "../../model/parser";
import { RULES } from "../../rules";
import { enumValuesOf, standardsOf } from "../../rules/given-values";
import { literalValue, unwrap } from "../../syntax/ast";
import { joined } from "../classes/branches";
import type { EmitContext } from "../classes/context";
import { literalDefault } from "./defaults";
import type { Keywords } from "./keywords";

export function defaultKeyword(cx: EmitContext, field: Field, value: Value): Keywords {
  const fallback = literalDefault(cx, field);
  // It is written in the declared type.
  if (!fallback || shapesWithin([value]).some(({ kind }) => kind === "sent")) return [];
  const conditions = conditionsFor(cx, field, value, fallback);
  if (conditions.length === 0) return cx.properties`default: ${fallback}`;
  const obeys = joined(cx, "&&", conditions);
  return cx.properties`...(!how.forForm && (how.output || ${obeys}) && { default: ${fallback} })`;
}

/** Whether the value that a view lets through obeys the rules all the same, so that its schema may have them. */
export function exemptObeys(cx: EmitContext, { field, value, exempt }: FieldEntry): t.Expression | undefined {
  const conditions = exempt === undefined ? [] : conditionsFor(cx, field, value, field.member.initialiser!);
  return conditions.length > 0 ? joined(cx, "&&", conditions) : undefined;
}

/** What has to hold for a literal to pass. The rules' values may be constants from anywhere, so it is tested at run time. */
function conditionsFor(cx: EmitContext, field: Field, { alternatives }: Value, written: t.Node): t.Expression[] {
  const node = unwrap(written) as t.Expression;
  const each = alternatives
    .filter(({ shape }) => mayBe(shape, node))
    .map((alternative) => conditionsOf(cx, field, alternative, node));
  if (each.length <= 1 || each.some(({ length }) => length === 0)) return each.length === 1 ? each[0]! : [];
  const wholes = each.map((conditions) => joined(cx, "&&", conditions));
  return [joined(cx, "||", wholes)];
}

function conditionsOf(
  cx: EmitContext,
  field: Field,
  { shape, constraints }: Alternative,
  node: t.Expression,
): t.Expression[] {
  const literal = (): t.Expression => cx.t.cloneNode(node, true, true);
  const ofRules = constraints.flatMap((constraint) => {
    const definition = RULES[constraint.key];
    const isInSchema = definition.step === "checks" || definition.step === "compares elements";
    return isInSchema ? [definition.passes({ cx, constraint, field }, literal())] : [];
  });
  const ofParts = partsOf(shape, node).flatMap(([value, part]) => conditionsFor(cx, field, value, part));
  const ofShape =
    shape.kind === "enum"
      ? [cx.expression`${enumValuesOf({ cx, constraint: shape.constraint, field })}.includes(${literal()})`]
      : shape.kind === "schema"
        ? [
            cx.expression`${standardsOf({ cx, constraint: shape.constraint, field })}.some((each) => !each.validate(${literal()}).issues)`,
          ]
        : shape.kind === "integer" && !Number.isSafeInteger(literalValue(node) ?? 0)
          ? [cx.expression`false`]
          : [];
  return [...ofRules, ...ofParts, ...ofShape];
}

function partsOf(shape: Shape, node: t.Expression): [Value, t.Node][] {
  const parts: [Value | undefined, t.Node][] =
    node.type === "ArrayExpression"
      ? node.elements.map((element, at) => [valueAt(shape, at), element!])
      : node.type === "ObjectExpression"
        ? (node.properties as t.ObjectProperty[]).map(({ key, value }) => [
            valueAt(shape, key.type === "Identifier" ? key.name : String(literalValue(key))),
            value,
          ])
        : [];
  return parts.filter((part): part is [Value, t.Node] => part[0] !== undefined);
}

function valueAt(shape: Shape, key: string | number): Value | undefined {
  if (shape.kind === "tuple") return shape.elements[key as number] ?? shape.rest;
  if ("element" in shape) return shape.element;
  const entries = shape.kind === "object" ? shape.entries : shape.kind === "class" ? shape.local?.parser?.entries : [];
  return entries?.find((entry) => entry.key === key)?.value;
}

/** A node that is no literal is a member of the field's enum. */
function mayBe(shape: Shape, node: t.Expression): boolean {
  if (node.type === "NullLiteral") return false;
  if (shape.kind === "any" || shape.kind === "schema" || shape.kind === "enum") return true;
  if (node.type === "ArrayExpression") return shape.kind === "array" || shape.kind === "tuple";
  if (node.type === "ObjectExpression") return ["object", "record", "class"].includes(shape.kind);
  const value = literalValue(node);
  if (shape.kind === "literals") return value === undefined || shape.values.includes(value);
  return typeof value === (shape.kind === "integer" ? "number" : shape.kind);
}
