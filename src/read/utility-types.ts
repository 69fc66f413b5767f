/** The generic types that TypeScript and the ORMs declare. */
import type * as t from "@babel/types";
import type { Binding } from "../model/declaration";
import { alternativesOf, isNullish, isPrimitive, type Property, type Type, unseen } from "../model/types";

/** TypeORM's and MikroORM's way to keep decorator metadata away from a circular import. */
const RELATION_WRAPPERS = new Set(["Relation", "Rel"]);

/** These only brand a type for the ORM's own use. */
const ORM_BRANDS = new Set(["CreationOptional", "NonAttribute", "ForeignKey", "Opt", "Hidden"]);

export function wrapsItsArgument(path: string[], binding: Binding | undefined): boolean {
  const origin = binding?.import;
  const name = path.length === 1 && origin ? origin.imported : path.at(-1)!;
  if (RELATION_WRAPPERS.has(name) || RELATION_WRAPPERS.has(path.at(-1)!)) return true;
  return ORM_BRANDS.has(name) && /sequelize|mikro-orm/.test(origin?.source ?? "");
}

export function builtInType(node: t.Node, name: string, [first, second]: Type[]): Type | undefined {
  if (name === "Date" || name === "File") return { kind: "primitive", node, name };
  if (!first) return undefined;
  switch (name) {
    case "Readonly":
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
      return second && { kind: "map", node, element: second };
    case "Record":
      return second && { kind: "record", node, key: first, element: second, partial: false };
    case "NonNullable":
      return { kind: "union", node, alternatives: alternativesOf(first).filter((each) => !isNullish(each)) };
    case "Partial":
    case "Required":
      return withOptionality(node, first, name === "Partial");
    case "Pick":
    case "Omit":
      return second && withKeys(node, first, second, name === "Pick");
    default:
      return undefined;
  }
}

function soleType(type: Type): Type {
  const alternatives = alternativesOf(type);
  return alternatives.length === 1 ? alternatives[0]! : type;
}

function withOptionality(node: t.Node, type: Type, optional: boolean): Type {
  const sole = soleType(type);
  if (sole.kind === "record") return { ...sole, partial: optional };
  if (sole.kind !== "object") return unseen(node, [type]);
  const properties = sole.properties.map((property) => ({
    ...property,
    optional,
    type: property.optional && !optional ? withoutUndefined(property.type) : property.type,
  }));
  return { kind: "object", node, properties };
}

function withoutUndefined(type: Type): Type {
  const alternatives = alternativesOf(type);
  const kept = alternatives.filter((each) => !isPrimitive(each, "undefined"));
  return kept.length < alternatives.length ? { kind: "union", node: type.node, alternatives: kept } : type;
}

function withKeys(node: t.Node, type: Type, keys: Type, kept: boolean): Type {
  const sole = soleType(type);
  const names = alternativesOf(keys).map((key) => (key.kind === "literal" ? String(key.value) : undefined));
  if (sole.kind !== "object" || names.includes(undefined)) return unseen(node, [type]);
  return { kind: "object", node, properties: sole.properties.filter(({ key }) => names.includes(key) === kept) };
}

/** An intersection, or an interface with its bases. Only an interface may narrow a property that it has already. */
export function mergeObjects(node: t.Node, parts: Type[], repeatedKeys?: "later wins"): Type {
  const properties = new Map<string, Property>();
  for (const part of parts.map(soleType)) {
    if (part.kind !== "object") return unseen(node, parts);
    for (const property of part.properties) {
      if (!repeatedKeys && properties.has(property.key)) return unseen(node, parts);
      properties.set(property.key, property);
    }
  }
  return { kind: "object", node, properties: [...properties.values()] };
}
