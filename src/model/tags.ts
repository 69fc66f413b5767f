/** Finds the key whose literal values tell a union's objects apart. */
import { type Alternative, isObjectLike, type Shape, type Tag } from "./parser";
import { candidatesOf, literalsOf } from "./tag-candidates";
import type { Type } from "./types";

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
