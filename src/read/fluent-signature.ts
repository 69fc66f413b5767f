/** The signature of a member that returns `this`. `Pick` would fix that type to self, so a variant restates it. */
import type * as t from "@babel/types";
import type { FluentSignature, Member, Signature, TypeText } from "../model/declaration";
import { annotatedType, unwrap, walk } from "../syntax/ast";
import { readTypeText } from "./type-text";

type Callable = t.Function | t.TSDeclareMethod;

export function readFluentSignature(
  member: Member,
  inferred: "this" | "mixed" | undefined,
  source: string,
): FluentSignature | undefined {
  if (member.kind === "field") return undefined;
  const signatures = visibleSignatures(member);
  const annotations = signatures.map((signature) => annotationWithThis(signature, source));
  if (signatures.length === 0 || (!inferred && annotations.every((annotation) => !annotation))) return undefined;
  // A predicate may name a parameter, which `...args` would hide.
  const isPredicate = annotatedType(signatures[0]!.returnType)?.type === "TSTypePredicate";
  if (signatures.length === 1 && !signatures[0]!.typeParameters && !isPredicate) {
    return { returns: annotations[0] ?? inferred! };
  }
  const isOverloaded = signatures.length > 1;
  return {
    returns: inferred ?? "mixed",
    signatures: signatures.map((signature, index) => {
      const written = annotatedType(signature.returnType);
      const restated = written && (isOverloaded || inferred !== "this") ? readTypeText(written, source) : undefined;
      return {
        typeParameters: signature.typeParameters ? readTypeText(signature.typeParameters, source) : undefined,
        parameters: signature.params.map((each) => readParameter(each, source)),
        returns: annotations[index] ?? (inferred === "this" ? "this" : (restated ?? "mixed")),
      };
    }),
  };
}

function visibleSignatures({ kind, parts, initialiser }: Member): Callable[] {
  if (kind === "arrow") return [unwrap(initialiser!) as t.Function];
  const all = parts.map(({ node }) => node as t.ClassMethod | t.TSDeclareMethod);
  if (kind === "accessor") return all.filter((node) => node.kind === "get");
  const overloads = all.filter(({ type }) => type === "TSDeclareMethod");
  return overloads.length > 0 ? overloads : all;
}

function annotationWithThis(signature: Callable, source: string): TypeText | undefined {
  const type = annotatedType(signature.returnType);
  if (!type) return undefined;
  let found = false;
  walk(type, (node, ancestors) => {
    // `this["amount"]`, and the subject of `this is Paid`, come through `Pick` unharmed.
    const parent = ancestors.at(-1)?.type;
    found ||= node.type === "TSThisType" && parent !== "TSIndexedAccessType" && parent !== "TSTypePredicate";
  });
  return found ? readTypeText(type, source) : undefined;
}

function readParameter(parameter: t.Node, source: string): Signature["parameters"][number] {
  const pattern = (parameter.type === "AssignmentPattern" ? parameter.left : parameter) as t.Identifier | t.RestElement;
  const id = pattern.type === "RestElement" ? pattern.argument : pattern;
  const annotation = annotatedType(pattern.typeAnnotation);
  return {
    name: id.type === "Identifier" ? id.name : undefined,
    rest: pattern.type === "RestElement",
    optional: parameter.type === "AssignmentPattern" || pattern.optional === true,
    type: annotation && readTypeText(annotation, source),
  };
}
