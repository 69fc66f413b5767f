/** `keyof`, indexed access, and the test that `Exclude` and `Extract` make. */
import type * as t from "@babel/types";
import {
  alternativesOf,
  isNullish,
  isOpaque,
  isPrimitive,
  type Property,
  type Reason,
  shapeOf,
  type Type,
  unionOf,
  unseen,
} from "../../model/types";

/** An operation that failed, with the reason that its operands give if they have one. */
export function failed(node: t.Node, operands: Type[], otherwise: string, parts = operands): Type {
  const reasons = operands.flatMap((each) => alternativesOf(each)).map(reasonOf);
  return unseen(node, parts, reasons.find(Boolean) ?? otherwise);
}

const reasonOf = (type: Type): Reason | undefined => ("why" in type ? type.why : undefined);

export function keyTypeOf(node: t.Node, { key, numeric, origins }: Property): Type {
  return { kind: "literal", node, value: numeric ? Number(key) : key, origins };
}

export function keysOf(node: t.Node, type: Type): Type {
  const shape = shapeOf(type);
  if (shape.kind === "record") return shape.key;
  if (shape.kind !== "object") return failed(node, [type], "keyof is read only on an object type", []);
  return unionOf(
    node,
    shape.properties.map((each) => keyTypeOf(node, each)),
  );
}

/** The keys of an object type, a record of known keys included. */
export function propertiesOf(shape: Type): Property[] | undefined {
  if (shape.kind !== "record") return shape.kind === "object" ? shape.properties : undefined;
  const keys = alternativesOf(shape.key);
  if (!keys.every((key) => key.kind === "literal")) return undefined;
  const { element: type, partial: optional } = shape;
  return keys.map(({ value, origins }) => ({
    key: String(value),
    type,
    optional,
    numeric: typeof value === "number",
    origins,
  }));
}

export function indexed(node: t.Node, type: Type, index: Type): Type {
  const absent: Type = { kind: "primitive", node, name: "undefined" };
  const at = (shape: Type, key: Type): Type[] | undefined => {
    const isNumber = isPrimitive(key, "number") || (key.kind === "literal" && typeof key.value === "number");
    if (shape.kind === "array") return isNumber ? [shape.element] : undefined;
    if (shape.kind === "record") return isOpaque(key) ? undefined : [shape.element, ...(shape.partial ? [absent] : [])];
    if (shape.kind === "tuple") {
      const all = [...shape.elements, ...(shape.rest ? [shape.rest] : [])];
      if (key.kind !== "literal") {
        return isNumber ? [...all, ...(shape.required < shape.elements.length ? [absent] : [])] : undefined;
      }
      const element = isNumber ? (shape.elements[Number(key.value)] ?? shape.rest) : undefined;
      const isOptional = Number(key.value) >= shape.required && Number(key.value) < shape.elements.length;
      return element && [element, ...(isOptional ? [absent] : [])];
    }
    if (!("properties" in shape) || key.kind !== "literal") return undefined;
    const property = shape.properties.find((each) => each.key === String(key.value));
    return property && [property.type, ...(property.optional ? [absent] : [])];
  };
  const keys = alternativesOf(index);
  const found = alternativesOf(type).flatMap((each) => keys.map((key) => at(shapeOf(each), key)));
  if (found.includes(undefined)) return failed(node, [type, index], "this index cannot be worked out", []);
  return unionOf(node, (found as Type[][]).flat());
}

/** Whether every value of one type is a value of another. `undefined` where syntax alone cannot tell. */
export function isAssignable(type: Type, to: Type, depth = 0): boolean | undefined {
  if (type === to) return true;
  if (depth > 8) return undefined;
  const targets = alternativesOf(to).flatMap(halves);
  return all(
    alternativesOf(type)
      .flatMap(halves)
      .map((each) => fitsOneOf(each, targets, depth)),
  );
}

const MAX_COMBINATIONS = 25;

/** `{ a: 1 | 2 }` fits `{ a: 1 } | { a: 2 }`, since each of its combinations does. TypeScript tries so many. */
function fitsOneOf(type: Type, targets: Type[], depth: number): Verdict {
  const fits = (each: Type): Verdict => some(targets.map((target) => isLeafAssignable(each, target, depth)));
  const [verdict, shape] = [fits(type), shapeOf(type)];
  if (verdict !== false || shape.kind !== "object" || targets.length < 2) return verdict;
  const isUnit = (each: Type): boolean => each.kind === "literal" || isNullish(each);
  const isTag = (key: string): boolean =>
    targets.some((target) =>
      propertiesOf(shapeOf(target))?.some(
        (each) => each.key === key && alternativesOf(each.type).flatMap(halves).some(isUnit),
      ),
    );
  let combinations: Property[][] = [[]];
  for (const property of shape.properties) {
    const types = isTag(property.key) ? alternativesOf(property.type).flatMap(halves) : [property.type];
    combinations = combinations.flatMap((so) => types.map((each) => [...so, { ...property, type: each }]));
    if (combinations.length > MAX_COMBINATIONS) return false;
  }
  return combinations.length > 1 && combinations.every((properties) => fits({ ...shape, properties }) === true);
}

/** A number passes for an enum's member, and a member for its value. A string or another enum does not pass for one. */
function isLiteralAssignable(from: Type, target: Type & { kind: "literal" }): boolean {
  const isNumeric = typeof target.value === "number";
  if (from.kind !== "literal") return target.isOfEnum === true && isNumeric && isPrimitive(from, "number");
  if (from.value !== target.value) return false;
  return !target.isOfEnum || (from.isOfEnum ? from.node === target.node : isNumeric);
}

/** To TypeScript, `boolean` is `true | false`. */
export function halves(type: Type): Type[] {
  return isPrimitive(type, "boolean") && !type.rules
    ? [true, false].map((value) => ({ kind: "literal", node: type.node, value }))
    : [type];
}

type Verdict = boolean | undefined;

const all = (verdicts: Verdict[]): Verdict =>
  !verdicts.includes(false) && (verdicts.includes(undefined) ? undefined : true);
const some = (verdicts: Verdict[]): Verdict =>
  verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);

function isLeafAssignable(type: Type, to: Type, depth: number): Verdict {
  if (type === to) return true;
  if (to.kind === "primitive" && to.name === "unknown") return !to.isNarrowed || !isNullish(type);
  const [from, target] = [shapeOf(type), shapeOf(to)];
  if (isOpaque(from) || isOpaque(target) || isPrimitive(from, "unknown")) return undefined;
  if (target.kind === "literal") return isLiteralAssignable(from, target);
  if (target.kind === "primitive") {
    const name = from.kind === "literal" ? typeof from.value : from.kind === "primitive" ? from.name : undefined;
    if (name !== target.name) return false;
    if (target.template) return from.kind === "literal" ? target.template.test(String(from.value)) : undefined;
    if (from.kind === "primitive" && from.isBlob && !target.isBlob) return false;
    return target.isBranded ? undefined : true;
  }
  if (from.kind === "literal" || from.kind === "primitive") {
    const isAbsent = isPrimitive(from, "null") || isPrimitive(from, "undefined");
    if (isAbsent || target.kind !== "object") return false;
    // A string has a length, and more.
    const isOwnKey = ({ key }: Property): boolean => key in String.prototype || key in Number.prototype;
    if (from.kind === "primitive" && (from.isBranded || from.name === "Date" || from.name === "File")) return undefined;
    return target.properties.length === 0 || (target.properties.some(isOwnKey) ? undefined : false);
  }
  if (from.kind === "array" && target.kind === "array") {
    return (!from.isReadonly || target.isReadonly === true) && isAssignable(from.element, target.element, depth + 1);
  }
  if (from.kind === "object" && target.kind === "array") return false;
  if (from.kind !== "object" || target.kind !== "object") return undefined;
  return all(
    target.properties.map(({ key, type: wanted, optional }) => {
      const given = from.properties.find((each) => each.key === key);
      if (!given) return optional ? undefined : false;
      const absent: Type = { kind: "primitive", node: wanted.node, name: "undefined" };
      return (
        (optional || !given.optional) &&
        isAssignable(given.type, optional ? unionOf(wanted.node, [wanted, absent]) : wanted, depth + 1)
      );
    }),
  );
}
