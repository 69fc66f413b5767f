/** A type as data. It is what one file shows: a name from another file stays a reference. */
import type * as t from "@babel/types";

export type Primitive = "string" | "number" | "boolean" | "bigint" | "null" | "undefined" | "unknown" | "Date" | "File";

export type LiteralValue = string | number | boolean | bigint;

export interface Property {
  key: string;
  type: Type;
  optional: boolean;
  doc?: string;
}

/** A class of this file, or any name from another. */
export interface Reference {
  kind: "reference";
  node: t.Node;
  path: string[];
  nameNode: t.Node;
  arguments: Type[];
}

/** An alias or an interface of this file. Through these a type may contain itself. */
export interface Alias {
  kind: "alias";
  node: t.Node;
  name: string;
  target: Type;
}

export type Type =
  | Reference
  | Alias
  | ({ node: t.Node } & (
      | { kind: "primitive"; name: Primitive }
      | { kind: "literal"; value: LiteralValue }
      | { kind: "array" | "set" | "map" | "promise"; element: Type }
      | { kind: "record"; key: Type; element: Type; partial: boolean }
      | { kind: "tuple"; elements: Type[]; required: number; rest?: Type }
      | { kind: "object"; properties: Property[] }
      | { kind: "union"; alternatives: Type[] }
      | { kind: "parameter" }
      /** `parts` are the types inside it that a value may still hold. */
      | { kind: "unseen"; parts: Type[] }
    ));

export const unseen = (node: t.Node, parts: Type[] = []): Type => ({ kind: "unseen", node, parts });

export const isPrimitive = (type: Type, name: Primitive): boolean => type.kind === "primitive" && type.name === name;

export const isNullish = (type: Type): boolean => isPrimitive(type, "null") || isPrimitive(type, "undefined");

/** The members of a union, through aliases, or the type itself. */
export function alternativesOf(type: Type, seen = new Set<Type>()): Type[] {
  if (seen.has(type)) return [];
  if (type.kind === "alias") return alternativesOf(type.target, seen.add(type));
  return type.kind === "union" ? type.alternatives.flatMap((each) => alternativesOf(each, seen)) : [type];
}

/** The one alternative that is neither `null` nor `undefined`. */
export function presentType(type: Type): Type | undefined {
  const present = alternativesOf(type).filter((each) => !isNullish(each));
  return present.length === 1 ? present[0] : undefined;
}

export function childrenOf(type: Type): Type[] {
  switch (type.kind) {
    case "alias":
      return [type.target];
    case "reference":
      return type.arguments;
    case "tuple":
      return type.rest ? [...type.elements, type.rest] : type.elements;
    case "object":
      return type.properties.map((property) => property.type);
    case "union":
      return type.alternatives;
    case "unseen":
      return type.parts;
    default:
      return "element" in type ? [type.element] : [];
  }
}

/** The type and all that is inside it, each once. */
export function typesWithin(type: Type, descend: (type: Type) => boolean = () => true): Set<Type> {
  const found = new Set([type]);
  for (const each of found) if (descend(each)) for (const child of childrenOf(each)) found.add(child);
  return found;
}

/** It names `undefined`, or a type that might stand for it. A bare type parameter does not count. */
export function mayHoldUndefined(type: Type): boolean {
  if (type.kind === "parameter") return false;
  return alternativesOf(type).some((each) =>
    each.kind === "primitive"
      ? each.name === "undefined" || each.name === "unknown"
      : each.kind === "reference" || each.kind === "unseen" || each.kind === "parameter",
  );
}
