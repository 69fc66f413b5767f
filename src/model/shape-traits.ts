/** What the resolver of values asks of one type or shape by itself. */
import { keyValue } from "../syntax/ast";
import { type Alternative, type Composite, isComposite, type Shape, type Value, valuesIn, valueWith } from "./parser";
import { alternativesOf, childrenOf, isOpaque, type Type, typeNameOf } from "./types";

export function namedAs(type: Type, present: Type[]): Value["named"] {
  const name = typeNameOf(type);
  const ofEnum = present.flatMap((each) => (each.kind === "literal" && each.isOfEnum ? [each] : []));
  const members = new Map(ofEnum.map(({ value, node }) => [value, keyValue(node, false)!]));
  const isEnum = ofEnum.length === present.length && new Set(ofEnum.map(({ value }) => typeof value)).size === 1;
  return name === undefined ? undefined : { name, members: isEnum ? [...members.values()] : undefined };
}

/** For a variant that has no JSON Schema of its own. */
export function anyObject(name: string): Shape {
  return { kind: "record", name, recursive: false, numericKeys: false, element: valueWith({ kind: "any" }) };
}

/** As `(A | B) & { kind: "a" }` makes of `B`. */
export const isImpossible = (type: Type): boolean =>
  type.kind === "object" && type.properties.some((each) => !each.optional && alternativesOf(each.type).length === 0);

export const isWorthAName = (shape: Composite): boolean =>
  shape.kind === "object" ||
  valuesIn(shape).some(({ alternatives }) => alternatives.some((each) => isComposite(each.shape)));

export function isSame(one: Alternative, other: Alternative): boolean {
  const isSameShape = one.shape === other.shape || (one.shape.kind === "integer" && other.shape.kind === "integer");
  return (
    isSameShape &&
    one.constraints.length === other.constraints.length &&
    one.constraints.every((each, at) => each === other.constraints[at])
  );
}

export function containsItself(type: Type, isInRole: boolean): boolean {
  const partsOf = (each: Type): Type[] => [
    ...childrenOf(each),
    ...((each.kind === "object" && each.signatures?.()) || []).map(({ element }) => element),
  ];
  const found = new Set(partsOf(type));
  for (const each of found) {
    if (each === type) return true;
    // A class has a checker of its own, and what cannot be read has none.
    if (!isOpaque(each)) for (const child of partsOf(each)) found.add(child);
    // A role may take a class for its fields.
    else if (isInRole && each.kind === "reference" && each.asObject) found.add(each.asObject());
  }
  return false;
}
