/** Type syntax to a `Type`. This folder is the one reader of types. */
import type * as t from "@babel/types";
import { type Primitive, type Property, soleType, type Type, unionOf, unseen } from "../../model/types";
import { annotatedType, keyValue, literalValue, namePath, stringValue, unwrap } from "../../syntax/ast";
import { readDoc } from "../../syntax/doc";
import { asReadonly } from "./built-ins";
import { Deferred } from "./deferred";
import { intersection } from "./intersections";
import { readMapped } from "./mapped";
import { readImportType, readNamed } from "./named";
import { indexed, keysOf } from "./operators";
import type { Scope } from "./scope";
import { template } from "./templates";
import { typeOfName } from "./values";

const KEYWORDS: Partial<Record<t.Node["type"], Primitive>> = {
  TSStringKeyword: "string",
  TSNumberKeyword: "number",
  TSBooleanKeyword: "boolean",
  TSBigIntKeyword: "bigint",
  TSNullKeyword: "null",
  TSUndefinedKeyword: "undefined",
  TSUnknownKeyword: "unknown",
  TSAnyKeyword: "unknown",
};

const UNREADABLE: Partial<Record<t.Node["type"], string>> = {
  TSConditionalType: "it takes a type checker to work out a conditional type",
  TSFunctionType: "JSON has no functions",
  TSConstructorType: "JSON has no functions",
  TSSymbolKeyword: "JSON has no symbols",
  TSObjectKeyword: "object does not say which keys it has",
};

export function readType(written: t.Node, scope: Scope): Type {
  const node = unwrap(written);
  const read = (inner: t.Node): Type => readType(inner, scope);
  const later = (compute: () => Type): Type => new Deferred(node, compute);
  const name = KEYWORDS[node.type];
  if (name) return { kind: "primitive", node, name };
  switch (node.type) {
    case "TSNeverKeyword":
      return unionOf(node, []);
    case "TSLiteralType": {
      const { literal } = node;
      const value = literalValue(literal);
      if (value !== undefined) return { kind: "literal", node, value };
      if (literal.type !== "TemplateLiteral") return unseen(node);
      return later(() => template(node, literal.quasis, literal.expressions.map(read)));
    }
    case "TSTemplateLiteralType":
      return later(() => template(node, node.quasis, node.types.map(read)));
    case "TSArrayType":
      return { kind: "array", node, element: read(node.elementType) };
    case "TSTupleType":
      return node.elementTypes.some(({ type }) => type === "TSRestType")
        ? later(() => readTuple(node, read))
        : readTuple(node, read);
    case "TSUnionType":
      return unionOf(node, node.types.map(read));
    case "TSIntersectionType":
      return later(() => intersection(node, node.types.map(read)));
    case "TSTypeLiteral":
      return readObject(node, node.members, scope);
    case "TSTypeReference":
      return readNamed(node, node.typeName, scope);
    case "TSImportType":
      return readImportType(node, stringValue(importedFrom(node)), scope);
    case "TSTypeQuery":
      return later(() => typeOfName(node, namePath(node.exprName), scope));
    case "TSTypeOperator":
      if (node.operator === "readonly") return asReadonly(read(node.typeAnnotation));
      return node.operator === "keyof" ? later(() => keysOf(node, read(node.typeAnnotation))) : unseen(node);
    case "TSIndexedAccessType":
      return later(() => indexed(node, read(node.objectType), read(node.indexType)));
    case "TSMappedType":
      return later(() => readMapped(node, scope));
    default:
      return unseen(node, [], UNREADABLE[node.type]);
  }
}

/** The `argument` in Babel 7, and the `source` in Babel 8. */
const importedFrom = (node: t.TSImportType): t.Node => (node as { source?: t.Node }).source ?? node.argument;

function readTuple(node: t.TSTupleType, read: (node: t.Node) => Type): Type {
  const elements: Type[] = [];
  let required = 0;
  for (const item of node.elementTypes) {
    const inner = item.type === "TSOptionalType" || item.type === "TSRestType" ? item.typeAnnotation : item;
    const named = (inner as t.Node).type === "TSNamedTupleMember" ? (inner as t.TSNamedTupleMember) : undefined;
    const type = read(named?.elementType ?? inner);
    if (item.type === "TSRestType") {
      const rest = soleType(type);
      const isLast = item === node.elementTypes.at(-1);
      if (rest.kind === "array" && isLast && !rest.rules) {
        return { kind: "tuple", node, elements, required, rest: rest.element };
      }
      if (rest.kind !== "tuple" || rest.rest || rest.required < rest.elements.length || rest.rules) {
        return unseen(node, [...elements, type], "only a tuple that ends in a plain array can be read");
      }
      required = elements.push(...rest.elements);
      continue;
    }
    elements.push(type);
    if (item.type !== "TSOptionalType" && !named?.optional) required = elements.length;
  }
  return { kind: "tuple", node, elements, required };
}

export function readObject(node: t.Node, members: t.TSTypeElement[], scope: Scope): Type {
  const typeOf = (holder: { typeAnnotation?: t.Node | null }): Type =>
    readType(annotatedType(holder.typeAnnotation) ?? node, scope);
  const [first] = members;
  if (members.length === 1 && first?.type === "TSIndexSignature" && first.typeAnnotation) {
    return { kind: "record", node, key: typeOf(first.parameters[0]!), element: typeOf(first), partial: false };
  }
  const properties: Property[] = [];
  for (const member of members) {
    if (member.type !== "TSPropertySignature" && member.type !== "TSMethodSignature") continue;
    const key = keyValue(member.key, member.computed);
    if (key === undefined || properties.some((other) => other.key === key)) continue;
    const isData = member.type === "TSPropertySignature" && member.typeAnnotation;
    properties.push({
      key,
      type: isData
        ? typeOf(member)
        : unseen(member, [], member.type === "TSMethodSignature" ? "it is a method" : undefined),
      optional: member.optional === true,
      numeric: member.key.type === "NumericLiteral",
      file: scope.file,
      doc: readDoc(member, member.key),
    });
  }
  if (properties.length === members.length) return { kind: "object", node, properties };
  const signatures = members.flatMap((each) =>
    each.type === "TSIndexSignature" && each.typeAnnotation
      ? [{ key: typeOf(each.parameters[0]!), element: typeOf(each) }]
      : [],
  );
  if (properties.length + signatures.length === members.length) {
    return { kind: "indexed", node, properties, signatures };
  }
  const text = "it has a computed key or a signature beside its properties, so no list of keys describes it";
  const parts = [...properties.map(({ type }) => type), ...signatures.map(({ element }) => element)];
  return { kind: "unseen", node, parts, why: { text }, isObject: true };
}
