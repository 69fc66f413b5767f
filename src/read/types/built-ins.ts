/** The generic types that TypeScript declares. */
import type * as t from "@babel/types";
import { shapeOf, alternativesOf, isNullish, isPrimitive, type Type, unionOf } from "../../model/types";
import { namePath } from "../../syntax/ast";
import { Deferred } from "./deferred";
import { sourcesOf } from "./intersections";
import { failed, halves, isAssignable, propertiesOf } from "./operators";

export function builtInType(node: t.Node, name: string, [first, second]: Type[]): Type | undefined {
  if (name === "Date" || name === "File") return { kind: "primitive", node, name };
  if (name === "Blob") return { kind: "primitive", node, name: "File", isBlob: true };
  if (!first) return undefined;
  const later = (compute: () => Type): Type => new Deferred(node, compute);
  switch (name) {
    case "Readonly":
      return asReadonly(first);
    case "NoInfer":
      return first;
    case "Array":
      return { kind: "array", node, element: first };
    case "ReadonlyArray":
      return { kind: "array", node, element: first, isReadonly: true };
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
      return later(() => narrowed(without(first, isNullish)));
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

export const isReadonlyOf = (node: t.Node): boolean =>
  node.type === "TSTypeReference" && namePath(node.typeName)?.join() === "Readonly";

/** An alias is left as it is, since asking what it stands for might open a file. */
export const asReadonly = (type: Type): Type =>
  type.kind === "array" || type.kind === "tuple" ? { ...type, isReadonly: true } : type;

/** `NonNullable<unknown>` takes anything but `null`, while `any` stays what it is. */
function narrowed(type: Type): Type {
  const unknown = alternativesOf(type).find((each) => isPrimitive(each, "unknown"));
  return unknown?.kind === "primitive" && unknown.node.type === "TSUnknownKeyword"
    ? { ...unknown, isNarrowed: true }
    : type;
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
  if (!("properties" in shape)) return failed(node, [type], "Partial and Required are read only on an object type");
  const properties = shape.properties.map((property) => ({
    ...property,
    optional,
    type: property.optional && !optional ? withoutUndefined(property.type) : property.type,
  }));
  if (shape.kind === "indexed") return { ...shape, properties };
  return { kind: "object", node, properties, madeFrom: sourcesOf(type), rules: shape.rules };
}

function withKeys(node: t.Node, type: Type, keys: Type, kept: boolean): Type {
  const properties = propertiesOf(shapeOf(type));
  const names = alternativesOf(keys);
  if (!properties || !names.every((key) => key.kind === "literal")) {
    return failed(node, [type, keys], "Pick and Omit are read only on one object type, with known keys", [type]);
  }
  const left = properties.flatMap((property) => {
    const named = names.find(({ value }) => String(value) === property.key);
    return !kept ? (named ? [] : property) : named ? { ...property, origins: named.origins } : [];
  });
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
