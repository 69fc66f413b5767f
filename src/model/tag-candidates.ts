/** The keys of an object or a class that might tell it from the others in a union. */
import type { Field } from "./family";
import type { Shape } from "./parser";
import { alternativesOf, type LiteralValue, type Type } from "./types";

type Candidates = Map<string, { type: Type; isRequired: boolean }>;

export function candidatesOf(shape: Shape, origin: Type | undefined): Candidates {
  if (shape.kind === "class" && shape.local) {
    // A class that reads text has yet to turn it into any other sort of tag.
    const isReady = ({ type }: Field): boolean =>
      !shape.local!.validation?.coerces || literalsOf(type.tree).every((value) => typeof value === "string");
    const fields = [...shape.local.fields.values()].filter(isReady);
    return new Map(fields.map(({ key, type, required }) => [key, { type: type.tree, isRequired: required }]));
  }
  const properties = origin?.kind === "object" ? origin.properties : [];
  return new Map(properties.map(({ key, type, optional }) => [key, { type, isRequired: !optional }]));
}

/** None unless the type is literals alone. */
export function literalsOf(type: Type | undefined): LiteralValue[] {
  const alternatives = type ? alternativesOf(type) : [];
  const values = alternatives.flatMap((each) =>
    each.kind === "literal" && typeof each.value !== "bigint" ? [each.value] : [],
  );
  return values.length === alternatives.length ? values : [];
}
