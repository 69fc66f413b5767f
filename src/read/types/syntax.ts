/** Type syntax to a `Type`. This folder is the one reader of types. */
import type * as t from "@babel/types";
import {
  type IndexSignature,
  NO_FUNCTIONS,
  type Primitive,
  type Property,
  refused,
  soleType,
  type Type,
  unionOf,
  unseen,
} from "../../model/types";
import { annotatedType, keyValue, literalValue, namePath, stringValue, unwrap } from "../../syntax/ast";
import { readDoc } from "../../syntax/doc";
import { sentAsNamed } from "../codecs";
import { asReadonly } from "./built-ins";
import { orChecked } from "./checked";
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

const NOT_JSON: Partial<Record<t.Node["type"], string>> = {
  TSFunctionType: NO_FUNCTIONS,
  TSConstructorType: NO_FUNCTIONS,
  TSSymbolKeyword: "JSON has no symbols",
  TSObjectKeyword: "object does not say which keys it has",
};

/** These are no more than their parts, or have a reader that asks the checker itself. */
const NEEDS_NO_CHECKER = /Keyword$|^TS(ArrayType|UnionType|TypeReference|FunctionType)$/;

export function readType(written: t.Node, scope: Scope): Type {
  const node = unwrap(written);
  const read = (): Type => readSyntax(node, scope);
  return NEEDS_NO_CHECKER.test(node.type) ? read() : orChecked(node, scope, read);
}

const textsOf = (quasis: t.TemplateElement[]): string[] => quasis.map(({ value }) => value.cooked ?? value.raw);

function readSyntax(node: t.Node, scope: Scope): Type {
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
      return later(() => template(node, textsOf(literal.quasis), literal.expressions.map(read)));
    }
    case "TSTemplateLiteralType":
      return later(() => template(node, textsOf(node.quasis), node.types.map(read)));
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
    case "TSIndexedAccessType": {
      // A value such as a table has a vast type, of which only this part is wanted.
      const object = unwrap(node.objectType);
      const readWhole = object.type === "TSTypeQuery" ? readSyntax : readType;
      return later(() => indexed(node, readWhole(object, scope), read(node.indexType)));
    }
    case "TSMappedType":
      return later(() => readMapped(node, scope));
    case "TSConditionalType":
      return unseen(node, [...scope.parameters.values()], "it takes a type checker to work out a conditional type");
    default:
      return NOT_JSON[node.type] ? refused(node, NOT_JSON[node.type]!) : unseen(node);
  }
}

/** The `argument` in Babel 7, and the `source` in Babel 8. */
export const importedFrom = (node: t.TSImportType): t.Node => (node as { source?: t.Node }).source ?? node.argument;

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
  const properties: Property[] = [];
  const origins = [{ kind: "site" as const, site: `${scope.place.module.path} ${node.start}` }];
  for (const member of members) {
    if (member.type !== "TSPropertySignature" && member.type !== "TSMethodSignature") continue;
    const key = keyValue(member.key, member.computed);
    if (key === undefined || properties.some((other) => other.key === key)) continue;
    const isData = member.type === "TSPropertySignature" && member.typeAnnotation;
    properties.push({
      key,
      type: isData
        ? typeOf(member)
        : member.type === "TSMethodSignature"
          ? refused(member, "it is a method")
          : unseen(member),
      optional: member.optional === true,
      readonly: isData && member.readonly ? true : undefined,
      origins,
      numeric: member.key.type === "NumericLiteral",
      file: scope.file,
      doc: readDoc(member, member.key),
      asSentAs: key === "sentAs" && isData ? codecIn(annotatedType(member.typeAnnotation), scope) : undefined,
    });
  }
  const signatures = readSignatures(members, scope);
  if (properties.length + signatures.length === members.length) return objectOf(node, properties, signatures);
  const text = "it has a computed key or a signature beside its properties, so no list of keys describes it";
  const parts = [...properties.map(({ type }) => type), ...signatures.map(({ element }) => element)];
  return { kind: "unseen", node, parts, why: { text }, isObject: true };
}

function codecIn(type: t.Node | undefined, scope: Scope): Property["asSentAs"] {
  const path = type?.type === "TSTypeQuery" && namePath(type.exprName);
  return path ? () => sentAsNamed(path, scope) : undefined;
}

export function readSignatures(members: t.Node[], scope: Scope): IndexSignature[] {
  return members.flatMap((each) => {
    if (each.type !== "TSIndexSignature" || !each.typeAnnotation || each.static) return [];
    const [key, element] = [each.parameters[0]!, each].map((holder) =>
      readType(annotatedType(holder.typeAnnotation) ?? each, scope),
    );
    return [{ key: key!, element: element! }];
  });
}

export function objectOf(node: t.Node, properties: Property[], signatures: IndexSignature[]): Type {
  const [first, second] = signatures;
  if (!first) return { kind: "object", node, properties };
  if (!second && properties.length === 0) return { kind: "record", node, ...first, partial: false };
  return { kind: "indexed", node, properties, signatures };
}
