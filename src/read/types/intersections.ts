/** `A & B`, and an interface with its bases. */
import type * as t from "@babel/types";
import {
  shapeOf,
  alternativesOf,
  type IndexSignature,
  isNullish,
  isPrimitive,
  type Property,
  type Type,
  unionOf,
  unseen,
} from "../../model/types";
import { Deferred } from "./deferred";
import { failed, isAssignable, propertiesOf } from "./operators";

/** Unions multiply as they are intersected. */
const MAX_ALTERNATIVES = 1000;

export function intersection(node: t.Node, parts: Type[]): Type {
  let products = alternativesOf(parts[0]!);
  for (const part of parts.slice(1)) {
    const others = alternativesOf(part);
    const next = products.flatMap((one) => others.map((other) => both(node, one, other)));
    if (next.includes(undefined)) return failed(node, parts, "this intersection cannot be worked out");
    products = (next as Type[][]).flat();
    if (products.length > MAX_ALTERNATIVES) {
      return failed(node, parts, `this intersection has more than ${MAX_ALTERNATIVES} members`);
    }
  }
  return unionOf(node, products);
}

const isScalar = (type: Type): boolean =>
  type.kind === "literal" || (type.kind === "primitive" && !["Date", "File", "unknown"].includes(type.name));

/** No value has a brand's keys: it only keeps one kind of string, number or array apart from another. */
const isBrand = (type: Type): boolean =>
  type.kind === "object"
    ? !type.properties.some(({ key, numeric }) => key === "length" || numeric)
    : "isObject" in type;

const isList = ({ kind }: Type): boolean => kind === "array" || kind === "tuple";

function branded(type: Type, brand: Type): Type {
  const keys = brand.kind === "object" ? brand.properties.map(({ key }) => key) : undefined;
  const tagged: Type = keys?.includes("typia.tag") ? { ...type, hasForeignTags: true } : type;
  if (tagged.kind !== "primitive") return tagged;
  return keys?.length === 0 ? { ...tagged, isNarrowed: true } : { ...tagged, isBranded: true };
}

/** None if no value is both. `undefined` if that cannot be told. */
function both(node: t.Node, one: Type, other: Type): Type[] | undefined {
  if (isPrimitive(one, "unknown")) return [other];
  if (isPrimitive(other, "unknown")) return [one];
  if (isScalar(one) && isScalar(other)) return bothScalars(one, other);
  const [plain, brand] = isScalar(one) || isList(one) ? [one, other] : [other, one];
  if (isScalar(plain) || isList(plain)) {
    if (!isBrand(brand)) return undefined;
    return isNullish(plain) ? [] : [branded(plain, brand)];
  }
  const merged = merge(node, [one, other], (first, second) => ({
    ...second,
    type: ofBoth(node, first.type, second.type),
    optional: first.optional && second.optional,
    doc: second.doc ?? first.doc,
  }));
  return merged && [merged];
}

const pairs = new WeakMap<Type, WeakMap<Type, Type>>();
const depths = new WeakMap<Type, number>();
const MAX_DEPTH = 10;

/** The type of a key that both sides have. Where both contain themselves, the same pair comes round again. */
function ofBoth(node: t.Node, one: Type, other: Type): Type {
  const known = pairs.get(one) ?? new WeakMap<Type, Type>();
  pairs.set(one, known);
  if (one === other || known.has(other)) return known.get(other) ?? one;
  const depth = Math.max(depths.get(one) ?? 0, depths.get(other) ?? 0) + 1;
  const type = new Deferred(node, () =>
    depth > MAX_DEPTH
      ? unseen(node, [], { text: "this intersection leads to others without end", cause: "limit" })
      : intersection(node, [one, other]),
  );
  depths.set(type, depth);
  known.set(other, type);
  return type;
}

function bothScalars(one: Type, other: Type): Type[] | undefined {
  const rules = [...(one.rules ?? []), ...(other.rules ?? [])];
  if (one.kind === "primitive" && other.kind === "primitive") {
    const template = one.template ?? other.template;
    const isBranded = one.isBranded ?? other.isBranded;
    return one.name !== other.name
      ? []
      : [{ ...one, template, isBranded, rules: rules.length > 0 ? rules : undefined }];
  }
  const [literal, wider] = one.kind === "literal" ? [one, other] : [other, one];
  const fits = isAssignable(literal, wider);
  return fits === undefined ? undefined : fits ? [literal] : [];
}

/** An interface may narrow a property that it has already. */
export function extended(node: t.Node, parts: Type[]): Type {
  return (
    merge(node, parts, (_first, second) => second) ?? failed(node, parts, "it extends a type with no list of keys")
  );
}

function merge(
  node: t.Node,
  parts: Type[],
  combine: (first: Property, second: Property) => Property,
): Type | undefined {
  const properties = new Map<string, Property>();
  const madeFrom: Type[] = [];
  const signatures: IndexSignature[] = [];
  const rules = parts.flatMap((part) => shapeOf(part).rules ?? []);
  for (const part of parts) {
    const shape = shapeOf(part);
    const own = shape.kind === "indexed" ? shape.properties : propertiesOf(shape);
    if (shape.kind === "indexed") signatures.push(...shape.signatures);
    else if (!own && shape.kind === "record") signatures.push(shape);
    else if (!own) return undefined;
    madeFrom.push(...sourcesOf(part));
    for (const property of own ?? []) {
      const first = properties.get(property.key);
      const origins = [...(first?.origins ?? []), ...(property.origins ?? [])];
      properties.set(property.key, first ? { ...combine(first, property), origins, unruled: undefined } : property);
    }
  }
  if (signatures.length > 0) {
    return rules.length > 0 ? undefined : { kind: "indexed", node, properties: [...properties.values()], signatures };
  }
  return {
    kind: "object",
    node,
    properties: [...properties.values()],
    madeFrom,
    rules: rules.length > 0 ? rules : undefined,
  };
}

/** What a value of a type that is made from this one may still be. */
export function sourcesOf(type: Type): Type[] {
  const alternatives = alternativesOf(type);
  const isPlain = alternatives.every(
    (each) => each.kind !== "reference" && !("madeFrom" in each && each.madeFrom?.length),
  );
  return isPlain ? [] : [type];
}
