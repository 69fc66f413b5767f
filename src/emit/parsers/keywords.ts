/** Rules as JSON Schema's keywords. */
import type * as t from "@babel/types";
import type { Field } from "../../model/family";
import type { Alternative, Shape } from "../../model/parser";
import type { Constraint } from "../../model/rules";
import { RULES } from "../../rules";
import { literalValue } from "../../syntax/ast";
import type { EmitContext } from "../classes/context";

export type Keywords = t.ObjectExpression["properties"];

/** `bounds` hold for the type whatever the rules say. */
export function keywordsOf(
  cx: EmitContext,
  { shape, constraints }: Alternative,
  field: Field,
): { bounds: Keywords; rules: Keywords } {
  // A keyword can stand once in an object, so one that is needed again goes under `allOf`.
  const taken = new Set<string>(shape.kind === "literals" ? ["enum"] : []);
  const own: Keywords = [];
  const repeated: t.Expression[] = [];
  const add = (slot: string, keywords: Keywords): void => {
    if (taken.has(slot)) repeated.push(cx.expression`{ ${typeOf(cx, shape)}, ${keywords} }`);
    else own.push(...keywords);
    taken.add(slot);
  };
  for (const constraint of constraints.filter((each) => !isOutdone(each, constraints))) {
    for (const keyword of RULES[constraint.key].keywords({ cx, constraint, field })) add(...keyword);
  }
  const safe = shape.kind === "integer" ? safeBounds(cx, constraints) : [];
  for (const [key, keywords] of safe) if (taken.has(key)) add(key, keywords);
  const rules = [...own, ...(repeated.length > 0 ? cx.properties`allOf: [${repeated}]` : [])];
  return { bounds: safe.filter(([key]) => !taken.has(key)).flatMap(([, keywords]) => keywords), rules };
}

/** A field's own bound is often within its type's, which then says nothing more. */
function isOutdone({ key, value }: Constraint, all: Constraint[]): boolean {
  const sign = /^min/.test(key) ? 1 : /^max/.test(key) ? -1 : 0;
  const limitOf = (node: t.Node): number => sign * Number(literalValue(node));
  return all.some((other) => other.key === key && limitOf(other.value) > limitOf(value));
}

function typeOf(cx: EmitContext, { kind }: Shape): Keywords {
  if (kind === "array") return cx.properties`type: "array", items: {}`;
  return kind === "literals" ? [] : cx.properties`type: ${kind}`;
}

/** The limits of the safe integers, on each side where no rule is plainly within them. */
export function safeBounds(cx: EmitContext, constraints: Constraint[]): [key: string, keywords: Keywords][] {
  const isBounded = (key: string): boolean =>
    constraints.some(
      (each) =>
        each.key.toLowerCase().endsWith(key) && Math.abs(Number(literalValue(each.value))) <= Number.MAX_SAFE_INTEGER,
    );
  return (["minimum", "maximum"] as const)
    .filter((key) => !isBounded(key))
    .map((key) => [
      key,
      cx.properties`${key}: ${key === "minimum" ? Number.MIN_SAFE_INTEGER : Number.MAX_SAFE_INTEGER}`,
    ]);
}
