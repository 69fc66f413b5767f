/** The keys of an object or a class that might tell it from the others in a union. */
import type { LiteralValue } from "../syntax/ast";
import type { Shape } from "./parser";
import { alternativesOf, type Type } from "./types";

type Candidates = Map<string, { type: Type; isRequired: boolean }>;

export function candidatesOf(shape: Shape, origin: Type | undefined): Candidates {
  if (shape.kind !== "class") {
    const properties = origin?.kind === "object" ? origin.properties : [];
    return new Map(properties.map(({ key, type, optional }) => [key, { type, isRequired: !optional }]));
  }
  const { local } = shape;
  const foreign = origin?.kind === "reference" ? origin.foreign : undefined;
  const fields = local
    ? [...local.fields.values()].map(({ key, type, required }) => ({ key, required, type: type.followed() }))
    : (foreign?.facts.fields ?? []).map(({ key, required }) => ({ key, required, type: foreign!.typeOf(key) }));
  const coerces = local ? local.validation?.coerces : foreign?.facts.options.coerces;
  // A class that reads text has yet to turn it into any other sort of tag.
  const isReady = (type: Type): boolean => !coerces || literalsOf(type).every((value) => typeof value === "string");
  return new Map(
    fields.flatMap(({ key, type, required }) => (type && isReady(type) ? [[key, { type, isRequired: required }]] : [])),
  );
}

/** None unless the type is literals alone. */
export function literalsOf(type: Type | undefined): LiteralValue[] {
  const alternatives = type ? alternativesOf(type) : [];
  const values = alternatives.flatMap((each) =>
    each.kind === "literal" && typeof each.value !== "bigint" ? [each.value] : [],
  );
  return values.length === alternatives.length ? values : [];
}
