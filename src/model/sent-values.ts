/** What `sentAs` makes of a place in a field's type. */
import { formOf } from "../rules/wire";
import { anyOf, type Shape, shapesWithin, type Value } from "./parser";
import type { Constraint } from "./rules";
import { alternativesOf, isPrimitive, isUndecided, type Reason, sentAsOf, type Type } from "./types";

/** `sentAs` reaches through it. A record of literal keys is an object type. */
export const isCarrier = (type: Type): boolean =>
  type.kind === "array" || (type.kind === "record" && alternativesOf(type.key).every(({ kind }) => kind !== "literal"));

const AMBIGUOUS: Reason = {
  text: "sentAs maps only a part of its union, and what is sent would not show which",
  fix: "Give the whole union one codec, or use mapIn.",
};

/** The rule for the members of a union, where `given` is the one from further out. */
export function sentAsAmong(types: Type[], given: Constraint | undefined): Constraint | Reason | undefined {
  const own = types.map(sentAsOf);
  const rule = given ?? own.find(Boolean);
  if (!rule) return undefined;
  const isShared = given ?? own.every((each) => each === rule || (each?.choice && each.choice === rule.choice));
  return isShared && (types.every(isCarrier) || !types.some(isCarrier)) ? rule : AMBIGUOUS;
}

/** It may stand for an array or a `null`, which a codec must not be given. */
export function mayHideCarrier(type: Type): boolean {
  const cause = "why" in type ? type.why?.cause : undefined;
  return cause ? cause !== "limit" : type.kind === "unseen" && isUndecided(type) && type.node.type.startsWith("TS");
}

/** A form takes a field that has no type, as in JavaScript. TypeScript holds a codec to the field's. */
export function suits(rule: Constraint, types: Type[]): boolean {
  const form = formOf(rule);
  const isUntyped = (type: Type): boolean => type.kind === "unseen" && !type.why;
  return !form || types.every((type) => isPrimitive(type, form.declared) || isUntyped(type));
}

/** What a form is on the wire. */
export function wireOfForm(rule: Constraint): Value {
  const { kind, rules } = formOf(rule)!.wire!;
  const constraints = rules().map((each) => ({ ...each, message: rule.message, code: rule.code }));
  return anyOf([{ shape: { kind }, constraints }]);
}

const NOT_JSON: Shape["kind"][] = ["date", "bigint", "file", "class", "schema", "sent"];

export function whyNotWire(wire: Value): Reason | undefined {
  const fix = "Have it send a string, a number, a boolean, or an array or object of those.";
  if (wire.nullable || wire.undefinable) return { text: "its codec may send null, which from is never given", fix };
  const shape = shapesWithin([wire]).find(({ kind }) => NOT_JSON.includes(kind));
  return shape && { text: "what its codec sends is not plain JSON", fix };
}
