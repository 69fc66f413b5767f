/** The types that TypeScript infers from values, where the value shows them. */
import type * as t from "@babel/types";
import { isTypeScript } from "../../model/file-kinds";
import { alternativesOf, type Primitive, type Property, soleType, type Type, unionOf, unseen } from "../../model/types";
import { annotatedType, keyValue, literalValue, namePath, unwrap } from "../../syntax/ast";
import { Deferred } from "./deferred";
import { constantOf, enumProperties } from "./enums";
import { isRowKey, rowOfOrm } from "./known-names";
import { type Declared, lookUp } from "./look-up";
import { instanceOf, readNamed } from "./named";
import { failed, indexed } from "./operators";
import type { Scope } from "./scope";
import { readType } from "./syntax";

/** `widened` is for a field that may be assigned, `readonly` for one that may not, and `const` is under `as const`. */
export type Inference = "widened" | "readonly" | "const";

export function inferType(value: t.Node, how: Inference, scope: Scope): Type {
  if (value.type === "TSSatisfiesExpression" || value.type === "ParenthesizedExpression") {
    return inferType(value.expression, how, scope);
  }
  if (value.type === "TSAsExpression" || value.type === "TSTypeAssertion") {
    const asserted = value.typeAnnotation;
    const isConst = asserted.type === "TSTypeReference" && namePath(asserted.typeName)?.[0] === "const";
    return isConst ? inferType(value.expression, "const", scope) : readType(asserted, scope);
  }
  const node = unwrap(value);
  const literal = literalValue(node);
  if (literal !== undefined) {
    return how === "widened"
      ? { kind: "primitive", node, name: typeof literal as Primitive }
      : { kind: "literal", node, value: literal };
  }
  switch (node.type) {
    case "TemplateLiteral":
      return { kind: "primitive", node, name: "string" };
    case "NewExpression":
      return readNamed(node, node.callee, scope);
    case "NullLiteral": {
      const nothing: Type = { kind: "primitive", node, name: "null" };
      if (how === "const") return nothing;
      return isTypeScript(scope.place.module.path) ? unseen(node) : unionOf(node, [unseen(node), nothing]);
    }
    case "ArrayExpression":
      return how === "const" ? new Deferred(node, () => inferTuple(node, scope)) : inferArray(node, scope);
    case "ObjectExpression":
      return new Deferred(node, () => inferObject(node, how === "const" ? how : "widened", scope));
    case "BinaryExpression":
      return new Deferred(node, () => inferArithmetic(node, scope));
    case "CallExpression":
      return inferCall(node, scope);
    default: {
      const path = namePath(node);
      return path ? new Deferred(node, () => inferNamed(node, path, how, scope)) : unseen(node);
    }
  }
}

/** `60 * 1000`, and `PREFIX + "a"` */
function inferArithmetic(node: t.BinaryExpression, scope: Scope): Type {
  const sides = [node.left, node.right].map((side) => soleType(inferType(side, "widened", scope)));
  const names = sides.map((side) =>
    side.kind === "literal" ? typeof side.value : side.kind === "primitive" && side.name,
  );
  if (node.operator === "+" && names.includes("string")) return { kind: "primitive", node, name: "string" };
  const isArithmetic = /^([-+*/%|&^]|\*\*|<<|>>>?)$/.test(node.operator) && names.every((name) => name === "number");
  return isArithmetic
    ? { kind: "primitive", node, name: "number" }
    : failed(node, sides, "nothing says what its type is", []);
}

function inferArray(node: t.ArrayExpression, scope: Scope): Type {
  const elements = node.elements.map((element) => (element ? inferType(element, "widened", scope) : unseen(node)));
  return { kind: "array", node, element: elements.length > 0 ? unionOf(node, elements) : unseen(node) };
}

function inferTuple(node: t.ArrayExpression, scope: Scope): Type {
  const elements: Type[] = [];
  for (const element of node.elements) {
    if (element?.type !== "SpreadElement") {
      elements.push(element ? inferType(element, "const", scope) : unseen(node));
      continue;
    }
    const spread = soleType(inferType(element.argument, "const", scope));
    if (spread.kind !== "tuple" || spread.rest) return unseen(node, [spread], "it spreads a list of unknown length");
    elements.push(...spread.elements);
  }
  return { kind: "tuple", node, elements, required: elements.length };
}

function inferObject(node: t.ObjectExpression, how: Inference, scope: Scope): Type {
  const properties = new Map<string, Property>();
  for (const each of node.properties) {
    if (each.type === "SpreadElement") {
      const spread = soleType(inferType(each.argument, how, scope));
      if (spread.kind !== "object") return unseen(node, [spread], "it spreads an object whose keys are not known");
      for (const property of spread.properties) properties.set(property.key, property);
      continue;
    }
    const computed = each.computed ? soleType(inferType(each.key, "const", scope)) : undefined;
    const key = computed?.kind === "literal" ? String(computed.value) : keyValue(each.key, each.computed);
    if (key === undefined) return unseen(node, [], "it has a computed key");
    const type =
      each.type === "ObjectProperty" ? inferType(each.value, how, scope) : unseen(each, [], "it is a method");
    const numeric =
      computed?.kind === "literal" ? typeof computed.value === "number" : each.key.type === "NumericLiteral";
    properties.set(key, { key, type, optional: false, numeric });
  }
  // `= {}` says nothing of what the field may hold.
  return properties.size > 0 ? { kind: "object", node, properties: [...properties.values()] } : unseen(node);
}

function inferCall(node: t.CallExpression, scope: Scope): Type {
  const { callee, arguments: args } = node;
  if (namePath(callee)?.join() === "Object,freeze" && args[0] && unwrap(args[0]).type === "ObjectExpression") {
    return inferType(args[0], "const", scope);
  }
  // `Item.of(…)` is likely an Item, which is enough for a warning.
  const isFactory =
    callee.type === "MemberExpression" && ["of", "from"].includes(keyValue(callee.property, callee.computed) ?? "");
  return unseen(node, isFactory ? [readNamed(callee, callee.object, scope)] : []);
}

function inferNamed(node: t.Node, path: string[], how: Inference, scope: Scope): Type {
  const found = findValue(path, scope);
  if (!("scope" in found)) return unseen(node, [], found.problem);
  if (how !== "widened") return typeOfValue(node, found);
  // A field that is given one member of an enum may be given any.
  const members = found.rest.length === 1 ? enumProperties(found) : undefined;
  if (members) {
    return unionOf(
      node,
      members.map(({ type }) => type),
    );
  }
  const constant = constantOf(found);
  const init = constant && found.rest.length === 0 && !isAnnotated(constant) && constant.init;
  if (!init || init.type.startsWith("TS")) return typeOfValue(node, found);
  return namePath(init) ? unseen(node) : inferType(init, how, found.scope);
}

const isAnnotated = ({ id }: t.VariableDeclarator): boolean => id.type === "Identifier" && !!id.typeAnnotation;

type NotFound = { problem?: Parameters<typeof unseen>[2] };

export function findValue(path: string[] | undefined, scope: Scope): Declared | NotFound {
  const isImported = path && scope.place.module.bindings.get(path[0]!)?.import !== undefined;
  const found = !path || (isImported && scope.reading.sight === "own") ? undefined : lookUp(path, "value", scope);
  return !found || "meaning" in found ? {} : found;
}

/** `typeof name` */
export function typeOfName(node: t.Node, path: string[] | undefined, scope: Scope): Type {
  const found = findValue(path, scope);
  if (!("scope" in found)) return unseen(node, [], found.problem);
  return isRowKey(found.rest.at(-1)) ? rowOfOrm(node) : typeOfValue(node, found);
}

function typeOfValue(node: t.Node, found: Declared): Type {
  const members = enumProperties(found);
  const constant = constantOf(found);
  const read = (scope: Scope): Type => {
    const annotation = annotatedType((constant!.id as t.Identifier).typeAnnotation);
    if (annotation) return readType(annotation, scope);
    return constant!.init ? inferType(constant!.init, "readonly", scope) : unseen(node);
  };
  const whole: Type = members
    ? { kind: "object", node, properties: members }
    : constant
      ? instanceOf(found, constant, { node, arguments: [] }, read)
      : unseen(node, [], `${found.name} is not a constant`);
  const type = found.rest.reduce((held, value) => indexed(node, held, { kind: "literal", node, value }), whole);
  // The constant's name is no name for its type.
  return unionOf(node, alternativesOf(type));
}
