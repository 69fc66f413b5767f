/** Finds the key whose literal values tell a union's objects apart. */
import type { Field } from "./family";
import { type Alternative, isObjectLike, type Shape, type Tag } from "./parser";
import { alternativesOf, type LiteralValue, type Type } from "./types";

type Candidates = Map<string, { type: Type; isRequired: boolean }>;

/** It reads the types that the shapes came from, since a shape that contains itself may not be filled yet. */
export function findTag(alternatives: Alternative[], origins: Map<Shape, Type>): Tag | undefined {
  const objects = alternatives.filter(({ shape }) => isObjectLike(shape));
  if (objects.length < 2) return undefined;
  const candidates = objects.map(({ shape }) => candidatesOf(shape, origins.get(shape)));
  for (const key of candidates[0]!.keys()) {
    const lists = candidates.map((each) => literalsOf(each.get(key)?.type));
    const all = lists.flat();
    if (lists.some((list) => list.length === 0) || new Set(all).size < all.length) continue;
    const values = new Map(objects.map((alternative, at) => [alternative, lists[at]!]));
    return { key, values, isRequired: candidates.every((each) => each.get(key)!.isRequired) };
  }
  return undefined;
}

function candidatesOf(shape: Shape, origin: Type | undefined): Candidates {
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
function literalsOf(type: Type | undefined): LiteralValue[] {
  const alternatives = type ? alternativesOf(type) : [];
  const values = alternatives.flatMap((each) =>
    each.kind === "literal" && typeof each.value !== "bigint" ? [each.value] : [],
  );
  return values.length === alternatives.length ? values : [];
}
