/** Type syntax that the companion or reflection needs. */
import type * as t from "@babel/types";
import type { ClassReference, TypeParameter, TypeText } from "../model/declaration";
import { namePath, sliceText, textOf, typeArgumentsOf, typeParameterName, walk } from "../syntax/ast";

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

export function readTypeArguments(type: t.Node | undefined, source: string): ClassReference["typeArguments"] {
  const list = type && typeArgumentsOf(type);
  return list && readTypeText(list, source);
}
