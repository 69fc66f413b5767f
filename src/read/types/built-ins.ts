/** The generic types that TypeScript declares. */
import type * as t from "@babel/types";
import { shapeOf, alternativesOf, isNullish, isPrimitive, type Type, unionOf } from "../../model/types";
import { Deferred } from "./deferred";
import { sourcesOf } from "./intersections";
import { failed, halves, isAssignable, propertiesOf } from "./operators";

export function builtInType(node: t.Node, name: string, [first, second]: Type[]): Type | undefined {
  if (name === "Date" || name === "File") return { kind: "primitive", node, name };
  if (!first) return undefined;
  const later = (compute: () => Type): Type => new Deferred(node, compute);
  switch (name) {
    case "Readonly":
    case "NoInfer":
      return first;
    case "Array":
    case "ReadonlyArray":
      return { kind: "array", node, element: first };
    case "Set":
    case "ReadonlySet":
      return { kind: "set", node, element: first };
    case "Promise":
    case "PromiseLike":
      return { kind: "promise", node, element: first };
    case "Map":
    case "ReadonlyMap":
      return second && { kind: "map", node, key: first, element: second };
    case "Record":
      return second && { kind: "record", node, key: first, element: second, partial: false };
    case "NonNullable":
      return later(() => without(first, isNullish));
    case "Partial":
    case "Required":
      return later(() => eachOf(node, first, (each) => withOptionality(node, each, name === "Partial")));
    case "Pick":
    case "Omit":
      return second && later(() => withKeys(node, first, second, name === "Pick"));
    case "Exclude":
    case "Extract":
      return second && later(() => filtered(node, first, second, name === "Extract"));
    default: {
      const change = Object.hasOwn(CASES, name) ? CASES[name] : undefined;
      return change && later(() => eachOf(node, first, (each) => withCase(node, each, change)));
    }
  }
}

const eachOf = (node: t.Node, type: Type, change: (each: Type) => Type): Type =>
  unionOf(node, alternativesOf(type).map(change));

export function without(type: Type, isDropped: (each: Type) => boolean): Type {
  const alternatives = alternativesOf(type);
  const kept = alternatives.filter((each) => !isDropped(each));
  return kept.length < alternatives.length ? unionOf(type.node, kept) : type;
}

export const withoutUndefined = (type: Type): Type =>
  new Deferred(type.node, () => without(type, (each) => isPrimitive(each, "undefined")));

function withOptionality(node: t.Node, type: Type, optional: boolean): Type {
  const shape = shapeOf(type);
  if (isNullish(shape)) return shape;
  if (shape.kind === "record") return { ...shape, partial: optional };
  if (shape.kind !== "object") return failed(node, [type], "Partial and Required are read only on an object type");
  const properties = shape.properties.map((property) => ({
    ...property,
    optional,
    type: property.optional && !optional ? withoutUndefined(property.type) : property.type,
  }));
  return { kind: "object", node, properties, madeFrom: sourcesOf(type), rules: shape.rules };
}

function withKeys(node: t.Node, type: Type, keys: Type, kept: boolean): Type {
  const properties = propertiesOf(shapeOf(type));
  const names = alternativesOf(keys).map((key) => (key.kind === "literal" ? String(key.value) : undefined));
  if (!properties || names.includes(undefined)) {
    return failed(node, [type, keys], "Pick and Omit are read only on one object type, with known keys", [type]);
  }
  const left = properties.filter(({ key }) => names.includes(key) === kept);
  return { kind: "object", node, properties: left, madeFrom: sourcesOf(type) };
}

function filtered(node: t.Node, type: Type, test: Type, kept: boolean): Type {
  const members: Type[] = [];
  for (const each of alternativesOf(type)) {
    const parts = halves(each);
    const verdicts = parts.map((part) => isAssignable(part, test));
    if (verdicts.includes(undefined)) {
      return failed(node, [type, test], "it takes a type checker to tell which members are meant", [type]);
    }
    const left = parts.filter((_part, at) => verdicts[at] === kept);
    members.push(...(left.length === parts.length ? [each] : left));
  }
  return unionOf(node, members);
}

const CASES: Record<string, (text: string) => string> = {
  Uppercase: (text) => text.toUpperCase(),
  Lowercase: (text) => text.toLowerCase(),
  Capitalize: (text) => text.charAt(0).toUpperCase() + text.slice(1),
  Uncapitalize: (text) => text.charAt(0).toLowerCase() + text.slice(1),
};

function withCase(node: t.Node, type: Type, change: (text: string) => string): Type {
  return type.kind === "literal" && typeof type.value === "string"
    ? { ...type, value: change(type.value) }
    : failed(node, [type], "a change of case is read only on literals");
}
