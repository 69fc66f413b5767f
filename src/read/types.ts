/** Type syntax that the companion or reflection needs. */
import type * as t from "@babel/types";
import { annotatedType, namePath, sliceText, textOf, typeArgumentsOf, typeParameterName, unwrap, walk } from "./ast";
import type { ClassReference, FieldType, TypeParameter, TypeText } from "../model/declaration";

export function readTypeText(node: t.Node, source: string): TypeText {
  const mentions: TypeText["mentions"] = [];
  const declared = new Set<string>();
  walk(node, (inner) => {
    if (inner.type === "TSTypeParameter") declared.add(typeParameterName(inner));
    const reference = referenceIn(inner);
    const name = reference && namePath(reference)?.[0];
    if (name) mentions.push({ name, node: reference, offset: sliceText(source, node.start, reference.start).length });
  });
  return {
    text: textOf(node, source),
    mentions: mentions.filter(({ name }) => !declared.has(name)).sort((a, b) => a.offset - b.offset),
  };
}

export function joinTypeTexts(parts: (TypeText | string | undefined)[]): TypeText {
  const whole: TypeText = { text: "", mentions: [] };
  for (const part of parts) {
    const { text, mentions } = typeof part === "object" ? part : { text: part ?? "", mentions: [] };
    whole.mentions.push(...mentions.map((mention) => ({ ...mention, offset: whole.text.length + mention.offset })));
    whole.text += text;
  }
  return whole;
}

function referenceIn(node: t.Node): t.Node | undefined {
  if (node.type === "TSTypeReference") return node.typeName;
  if (node.type === "TSTypeAliasDeclaration" || node.type === "TSInterfaceDeclaration") return node.id;
  if (node.type === "TSTypeQuery") return node.exprName;
  if (node.type === "TSPropertySignature" || node.type === "TSMethodSignature") {
    return node.computed ? node.key : undefined;
  }
  // An interface's `extends` entry, as Babel 7 and Babel 8 name it.
  const isHeritage = ["TSExpressionWithTypeArguments", "TSInterfaceHeritage"].includes(node.type);
  return isHeritage ? (node as t.TSExpressionWithTypeArguments).expression : undefined;
}

export function readTypeParameters(node: t.Class, source: string): TypeParameter[] {
  if (node.typeParameters?.type !== "TSTypeParameterDeclaration") return [];
  return node.typeParameters.params.map((parameter) => ({
    name: typeParameterName(parameter),
    node: parameter,
    isConst: parameter.const === true,
    constraint: parameter.constraint ? readTypeText(parameter.constraint, source) : undefined,
    default: parameter.default ? readTypeText(parameter.default, source) : undefined,
  }));
}

const NEVER_UNDEFINED =
  /^TS((String|Number|Boolean|BigInt|Null)Keyword|(Literal|Array|Tuple|Function)Type|TypeLiteral)$/;

export function readFieldType(annotation: t.Node | null | undefined, source: string): FieldType | undefined {
  const node = annotatedType(annotation);
  if (!node) return undefined;
  const mayHoldUndefined = alternativesOf(node).some(({ type }) => !NEVER_UNDEFINED.test(type));
  return { node, text: textOf(node, source), mayHoldUndefined };
}

/** The members of a union, or the type itself. */
export function alternativesOf(type: t.Node): t.Node[] {
  const inner = unwrap(type);
  return inner.type === "TSUnionType" ? inner.types.flatMap(alternativesOf) : [inner];
}

/** The one alternative that is neither `null` nor `undefined`. */
export function presentType(type: t.Node): t.Node | undefined {
  const present = alternativesOf(type).filter(({ type }) => type !== "TSNullKeyword" && type !== "TSUndefinedKeyword");
  return present.length === 1 ? present[0] : undefined;
}

/** Arrays, and the aliases that ORMs use to keep decorator metadata away from a circular import. */
const CONTAINERS = new Set(["Array", "ReadonlyArray", "Readonly", "Relation", "Rel"]);

/** The class that a type holds, through arrays, `null` and `undefined`. */
export function elementType(type: t.Node): t.TSTypeReference | undefined {
  const present = presentType(type);
  if (present?.type === "TSArrayType") return elementType(present.elementType);
  if (present?.type === "TSTypeOperator" && present.operator === "readonly") return elementType(present.typeAnnotation);
  if (present?.type !== "TSTypeReference") return undefined;
  const content = typeArgumentsOf(present)?.params[0];
  return content && CONTAINERS.has(namePath(present.typeName)?.at(-1) ?? "") ? elementType(content) : present;
}

/** Where a type names a class, at any depth. */
export function referenceTo(path: string[], type: t.Node): t.TSTypeReference | undefined {
  let found: t.TSTypeReference | undefined;
  walk(type, (node) => {
    if (node.type === "TSTypeReference" && namePath(node.typeName)?.join(".") === path.join(".")) found ??= node;
  });
  return found;
}

export function readTypeArguments(type: t.Node | undefined, source: string): ClassReference["typeArguments"] {
  const list = type && typeArgumentsOf(type);
  return list && readTypeText(list, source);
}
