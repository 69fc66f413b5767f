/** Type syntax to a `Type`. Aliases, interfaces and enums are followed as far as this file declares them. */
import type * as t from "@babel/types";
import { type Alias, type Primitive, type Property, type Type, unseen } from "../model/types";
import { annotatedType, keyValue, namePath, typeArgumentsOf, typeParameterName, unwrap } from "./ast";
import { constantType, enumMemberTypes, literalValue } from "./constants";
import type { ReadContext } from "./context";
import { readDoc } from "./doc";
import { builtInType, mergeObjects, wrapsItsArgument } from "./utility-types";

/** What each type parameter in scope stands for. */
export type TypeArguments = ReadonlyMap<string, Type>;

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

export function readType(written: t.Node, scope: TypeArguments, context: ReadContext): Type {
  const node = unwrap(written);
  const read = (inner: t.Node): Type => readType(inner, scope, context);
  const name = KEYWORDS[node.type];
  if (name) return { kind: "primitive", node, name };
  switch (node.type) {
    case "TSLiteralType": {
      const value = literalValue(node.literal);
      return value === undefined ? unseen(node) : { kind: "literal", node, value };
    }
    case "TSArrayType":
      return { kind: "array", node, element: read(node.elementType) };
    case "TSTupleType":
      return readTuple(node, read);
    case "TSUnionType":
      return { kind: "union", node, alternatives: node.types.map(read) };
    case "TSIntersectionType":
      return mergeObjects(node, node.types.map(read));
    case "TSTypeLiteral":
      return readObject(node, node.members, read);
    case "TSTypeReference":
      return readNamed(node, node.typeName, scope, context);
    case "TSTypeOperator":
      return node.operator === "readonly" ? read(node.typeAnnotation) : constantType(node, context);
    default:
      return constantType(node, context);
  }
}

function readTuple(node: t.TSTupleType, read: (node: t.Node) => Type): Type {
  const elements: Type[] = [];
  let required = 0;
  for (const item of node.elementTypes) {
    const inner = item.type === "TSOptionalType" || item.type === "TSRestType" ? item.typeAnnotation : item;
    const named = (inner as t.Node).type === "TSNamedTupleMember" ? (inner as t.TSNamedTupleMember) : undefined;
    const type = read(named?.elementType ?? inner);
    if (item.type === "TSRestType") {
      const isLastArray = type.kind === "array" && item === node.elementTypes.at(-1);
      return isLastArray
        ? { kind: "tuple", node, elements, required, rest: type.element }
        : unseen(node, [...elements, type]);
    }
    elements.push(type);
    if (item.type !== "TSOptionalType" && !named?.optional) required = elements.length;
  }
  return { kind: "tuple", node, elements, required };
}

function readObject(node: t.Node, members: t.TSTypeElement[], read: (node: t.Node) => Type): Type {
  const typeOf = (holder: { typeAnnotation?: t.Node | null }): Type =>
    read(annotatedType(holder.typeAnnotation) ?? node);
  const [first] = members;
  if (members.length === 1 && first?.type === "TSIndexSignature" && first.typeAnnotation) {
    return { kind: "record", node, key: typeOf(first.parameters[0]!), element: typeOf(first), partial: false };
  }
  const properties: Property[] = [];
  for (const member of members) {
    const key = member.type === "TSPropertySignature" ? keyValue(member.key, member.computed) : undefined;
    if (member.type !== "TSPropertySignature" || key === undefined || !member.typeAnnotation) continue;
    properties.push({
      key,
      type: typeOf(member),
      optional: member.optional === true,
      doc: readDoc(member, member.key),
    });
  }
  if (properties.length === members.length) return { kind: "object", node, properties };
  // A method or an index signature beside properties: no list of keys describes it.
  const indexed = members.flatMap((each) =>
    each.type === "TSIndexSignature" && each.typeAnnotation ? [typeOf(each)] : [],
  );
  return unseen(node, [...properties.map(({ type }) => type), ...indexed]);
}

/** `node` is a type reference, or an entry of an interface's `extends`. */
export function readNamed(node: t.Node, nameNode: t.Node, scope: TypeArguments, context: ReadContext): Type {
  const path = namePath(nameNode);
  if (!path) return unseen(node);
  const name = path[0]!;
  const parameter = scope.get(name);
  if (parameter) return parameter;
  const args = typeArgumentsOf(node)?.params.map((each) => readType(each, scope, context)) ?? [];
  const binding = context.bindings.get(name);
  const declarations = binding?.declarations ?? [];
  const enumMembers = enumMemberTypes(path, declarations);
  if (enumMembers) return { kind: "union", node, alternatives: enumMembers };
  const isClass = declarations.some(({ type }) => type === "ClassDeclaration");
  const definitions = isClass || path.length > 1 ? [] : declarations.filter(isDefinition);
  if (definitions.length > 0) return readAlias(node, name, definitions, args, context);
  if (args[0] && !isClass && wrapsItsArgument(path, binding)) return args[0];
  const builtIn = binding ? undefined : builtInType(node, path.join(".").replace(/^globalThis\./, ""), args);
  return builtIn ?? { kind: "reference", node, path, nameNode, arguments: args };
}

type Definition = t.TSTypeAliasDeclaration | t.TSInterfaceDeclaration;

export function isDefinition(node: t.Node): node is Definition {
  return node.type === "TSTypeAliasDeclaration" || node.type === "TSInterfaceDeclaration";
}

/** A generic alias can hand itself new arguments for ever, so each is read with this many lists of them at most. */
const MAX_INSTANCES = 200;

function readAlias(node: t.Node, name: string, definitions: Definition[], args: Type[], context: ReadContext): Type {
  const instances = context.aliases.get(name) ?? [];
  context.aliases.set(name, instances);
  const known = instances.find(
    (each) => each.args.length === args.length && each.args.every((arg, at) => arg === args[at]),
  );
  if (known) return known.alias;
  if (instances.length >= MAX_INSTANCES) return unseen(node, args);

  // Registered before it is read, so that it can refer to itself.
  const alias: Alias = { kind: "alias", node, name, target: unseen(node) };
  instances.push({ args, alias });
  const scope = new Map<string, Type>();
  definitions[0]!.typeParameters?.params.forEach((parameter, at) => {
    const fallback = (): Type => (parameter.default ? readType(parameter.default, scope, context) : unseen(parameter));
    scope.set(typeParameterName(parameter), args[at] ?? fallback());
  });
  const read = (inner: t.Node): Type => readType(inner, scope, context);
  const parts = definitions.flatMap((definition) => {
    if (definition.type === "TSTypeAliasDeclaration") return [read(definition.typeAnnotation)];
    const bases = (definition.extends ?? []).map((base) => readNamed(base, base.expression, scope, context));
    return [...bases, readObject(definition, definition.body.body, read)];
  });
  alias.target = parts.length === 1 ? parts[0]! : mergeObjects(definitions[0]!, parts, "later wins");
  return alias;
}

/** The type that TypeScript would infer from a default, where the default shows it. */
export function inferType(value: t.Node, isReadonly: boolean, scope: TypeArguments, context: ReadContext): Type {
  if (value.type === "TSAsExpression" || value.type === "TSTypeAssertion") {
    const asserted = value.typeAnnotation;
    const isConst = asserted.type === "TSTypeReference" && namePath(asserted.typeName)?.[0] === "const";
    return isConst ? inferType(value.expression, true, scope, context) : readType(asserted, scope, context);
  }
  const node = unwrap(value);
  const literal = literalValue(node);
  if (literal !== undefined) {
    return isReadonly
      ? { kind: "literal", node, value: literal }
      : { kind: "primitive", node, name: typeof literal as Primitive };
  }
  if (node.type === "TemplateLiteral") return { kind: "primitive", node, name: "string" };
  if (node.type === "NewExpression") return readNamed(node, node.callee, scope, context);
  if (node.type === "NullLiteral" && !context.typescript) {
    return { kind: "union", node, alternatives: [unseen(node), { kind: "primitive", node, name: "null" }] };
  }
  if (node.type === "ArrayExpression") {
    const elements = node.elements.map((element) =>
      element ? inferType(element, false, scope, context) : unseen(node),
    );
    return {
      kind: "array",
      node,
      element: elements.length > 0 ? { kind: "union", node, alternatives: elements } : unseen(node),
    };
  }
  if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
    // `Item.of(…)` is likely an Item, which is enough for a warning.
    const isFactory = ["of", "from"].includes(keyValue(node.callee.property, node.callee.computed) ?? "");
    return unseen(node, isFactory ? [readNamed(node.callee, node.callee.object, scope, context)] : []);
  }
  const path = namePath(node);
  const declarations = path?.length === 2 ? context.bindings.get(path[0]!)?.declarations : undefined;
  const members = declarations && enumMemberTypes(isReadonly ? path! : path!.slice(0, 1), declarations);
  return members ? { kind: "union", node, alternatives: members } : unseen(node);
}
