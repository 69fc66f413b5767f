/** Finds the key whose literal values tell a union's objects apart. */
import type { LiteralValue } from "../syntax/ast";
import { type Alternative, type Branch, isObjectLike, type Shape, type Tag } from "./parser";
import { candidatesOf, literalsOf } from "./tag-candidates";
import type { Type } from "./types";

/** Members that share values are in several branches, so the code could double with each further tag. */
const MAX_TAGS = 4;

/** It reads the types that the shapes came from, since a shape that contains itself may not be filled yet. */
export function findTag(alternatives: Alternative[], origins: Map<Shape, Type>): Tag | undefined {
  const objects = alternatives.filter(({ shape }) => isObjectLike(shape));
  return tagAmong(objects, origins, MAX_TAGS);
}

/** A key that tells all the members apart, or else the first that tells some apart. */
function tagAmong(members: Alternative[], origins: Map<Shape, Type>, tagsLeft: number): Tag | undefined {
  if (members.length < 2 || tagsLeft === 0) return undefined;
  const candidates = members.map(({ shape }) => candidatesOf(shape, origins.get(shape)));
  const tags = [...candidates[0]!.keys()].flatMap((key): Tag[] => {
    const lists = candidates.map((each) => literalsOf(each.get(key)?.type));
    if (lists.some((list) => list.length === 0)) return [];
    const isRequired = candidates.every((each) => each.get(key)!.isRequired);
    return [{ key, members, branches: branchesOf(members, lists), isRequired }];
  });
  const narrows = ({ branches }: Tag): boolean =>
    branches.length > 1 && branches.flatMap((branch) => branch.members).length <= 2 * members.length;
  const tag =
    tags.find(({ branches }) => branches.every((branch) => branch.members.length === 1)) ?? tags.find(narrows);
  for (const branch of tag?.branches ?? []) {
    if (branch.members.length < members.length) branch.tag = tagAmong(branch.members, origins, tagsLeft - 1);
  }
  return tag;
}

/** Values that select the same members share a branch. */
function branchesOf(members: Alternative[], lists: LiteralValue[][]): Branch[] {
  const holders = new Map<LiteralValue, number[]>();
  for (const [at, list] of lists.entries()) {
    for (const value of new Set(list)) holders.set(value, [...(holders.get(value) ?? []), at]);
  }
  const branches = new Map<string, Branch>();
  for (const [value, positions] of holders) {
    const branch = branches.get(positions.join()) ?? { values: [], members: positions.map((at) => members[at]!) };
    branch.values.push(value);
    branches.set(positions.join(), branch);
  }
  return [...branches.values()];
}

/** The first key for which every member has literal values of its own. A value is copied or converted by that. */
export function keyThatTellsApart<Member, Key>(
  members: Member[],
  keys: Key[],
  literalsAt: (member: Member, key: Key) => LiteralValue[],
): { key: Key; values: Map<Member, LiteralValue[]> } | undefined {
  for (const key of keys) {
    const lists = members.map((member) => literalsAt(member, key));
    const all = lists.flat();
    if (lists.some((list) => list.length === 0) || new Set(all).size < all.length) continue;
    return { key, values: new Map(members.map((member, at) => [member, lists[at]!])) };
  }
  return undefined;
}
