/** Finds the key whose literal values tell a union's objects apart. Every parser and copier goes by it. */
import type { LiteralValue } from "../syntax/ast";
import { type Alternative, type Branch, isObjectLike, type Shape, type Tag, type Value } from "./parser";
import { alternativesOf, sentAsOf, shapeOf, type Type } from "./types";

/** Members that share values are in several branches, so the code could double with each further tag. */
const MAX_TAGS = 4;

/** The keys of one member that might be the tag. */
type Candidates = Map<string, { values: () => LiteralValue[]; isRequired: boolean }>;

/** It reads the types that the shapes came from, since a shape that contains itself may not be filled yet. */
export function tagOf(alternatives: Alternative[]): Tag | undefined {
  const objects = alternatives.filter(({ shape }) => isObjectLike(shape));
  return tagAmong(objects, candidatesOf, MAX_TAGS);
}

/** Its key is a position. Each branch has fewer members than there are. */
export function tupleTagOf(lists: Shape[]): Tag<Shape> | undefined {
  const positionsOf = (shape: Shape): Candidates => {
    const elements = shape.kind === "tuple" ? shape.elements.slice(0, shape.required) : [];
    return new Map(elements.map((value, at) => [String(at), { values: () => literalsIn(value), isRequired: true }]));
  };
  const tag = tagAmong(lists, positionsOf, 1);
  return tag?.branches.every(({ members }) => members.length < lists.length) ? tag : undefined;
}

function literalsIn({ alternatives: [only, other], nullable, undefinable }: Value): LiteralValue[] {
  const values = only?.shape.kind === "literals" && !other && !nullable && !undefinable ? only.shape.values : [];
  return values.some((each) => typeof each === "bigint") ? [] : values;
}

/** For declared types, where each value has to select one member. */
export function exactTagOf(members: Type[]): Tag<Type> | undefined {
  const requiredKeys = (member: Type): Candidates =>
    new Map([...propertiesOf(shapeOf(member))].filter(([, { isRequired }]) => isRequired));
  const tag = tagAmong(members, requiredKeys, 1);
  return tag && isExact(tag) ? tag : undefined;
}

export const isExact = <Member>({ branches }: Tag<Member>): boolean =>
  branches.every(({ members }) => members.length === 1);

/** A key that tells all the members apart, or else the first that tells some apart. */
function tagAmong<Member>(
  members: Member[],
  keysOf: (member: Member) => Candidates,
  tagsLeft: number,
): Tag<Member> | undefined {
  if (members.length < 2 || tagsLeft === 0) return undefined;
  const candidates = members.map(keysOf);
  const tags = [...candidates[0]!.keys()].flatMap((key): Tag<Member>[] => {
    const lists = candidates.map((each) => each.get(key)?.values() ?? []);
    if (lists.some((list) => list.length === 0)) return [];
    const isRequired = candidates.every((each) => each.get(key)!.isRequired);
    return [{ key, members, branches: branchesOf(members, lists), isRequired }];
  });
  const narrows = ({ branches }: Tag<Member>): boolean =>
    branches.length > 1 && branches.flatMap((branch) => branch.members).length <= 2 * members.length;
  const tag = tags.find(isExact) ?? tags.find(narrows);
  for (const branch of tag?.branches ?? []) {
    if (branch.members.length < members.length) branch.tag = tagAmong(branch.members, keysOf, tagsLeft - 1);
  }
  return tag;
}

/** Values that select the same members share a branch. */
function branchesOf<Member>(members: Member[], lists: LiteralValue[][]): Branch<Member>[] {
  const holders = new Map<LiteralValue, number[]>();
  for (const [at, list] of lists.entries()) {
    for (const value of new Set(list)) holders.set(value, [...(holders.get(value) ?? []), at]);
  }
  const branches = new Map<string, Branch<Member>>();
  for (const [value, positions] of holders) {
    const branch = branches.get(positions.join()) ?? { values: [], members: positions.map((at) => members[at]!) };
    branch.values.push(value);
    branches.set(positions.join(), branch);
  }
  return [...branches.values()];
}

function propertiesOf(type: Type | undefined): Candidates {
  const properties = type && "properties" in type ? type.properties : [];
  return new Map(
    properties.map(({ key, type, optional }) => [key, { values: () => literalsOf(type), isRequired: !optional }]),
  );
}

function candidatesOf({ shape, origin }: Alternative): Candidates {
  if (shape.kind !== "class") return propertiesOf(origin);
  const { local } = shape;
  const foreign = origin?.kind === "reference" ? origin.foreign : undefined;
  const isSent = ({ constraints }: { constraints: { key: string }[] }): boolean =>
    constraints.some(({ key }) => key === "sentAs");
  const fields = local
    ? [...local.fields.values()]
        .filter(({ member }) => !member.markers.rules.some(isSent))
        .map(({ key, type, required }) => ({ key, required, type: type.followed() }))
    : (foreign?.facts.fields ?? [])
        .filter(({ rules }) => !rules.some(isSent))
        .map(({ key, required }) => ({ key, required, type: foreign!.typeOf(key) }));
  const coerces = local ? local.validation?.coerces : foreign?.facts.options.coerces;
  // A class that reads text has yet to turn it into any other sort of tag.
  const isReady = (type: Type): boolean => !coerces || literalsOf(type).every((value) => typeof value === "string");
  return new Map(
    fields.flatMap(({ key, type, required }) =>
      type && isReady(type) ? [[key, { values: () => literalsOf(type), isRequired: required }]] : [],
    ),
  );
}

/** None unless the type is literals alone. */
function literalsOf(type: Type | undefined): LiteralValue[] {
  const alternatives = type ? alternativesOf(type) : [];
  const values = alternatives.flatMap((each) =>
    each.kind === "literal" && typeof each.value !== "bigint" && !sentAsOf(each) ? [each.value] : [],
  );
  return values.length === alternatives.length ? values : [];
}
