/** The signature of a member that returns `this`. `Pick` would fix that type to self, so a variant restates it. */
import type * as t from "@babel/types";
import { annotatedType, unwrap, walk } from "./ast";
import type { FluentSignature, Member, TypeText } from "../model/declaration";
import { joinTypeTexts, readTypeText } from "./types";

type Signature = t.Function | t.TSDeclareMethod;

export function readFluentSignature(
  member: Member,
  inferred: "this" | "mixed" | undefined,
  selfType: TypeText,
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
        head: readHead(signature, joinTypeTexts([selfType, `[${JSON.stringify(member.key)}]`]), source),
        returns: annotations[index] ?? (inferred === "this" ? "this" : (restated ?? "mixed")),
      };
    }),
  };
}

function visibleSignatures({ kind, parts, initialiser }: Member): Signature[] {
  if (kind === "arrow") return [unwrap(initialiser!) as t.Function];
  const all = parts.map(({ node }) => node as t.ClassMethod | t.TSDeclareMethod);
  if (kind === "accessor") return all.filter((node) => node.kind === "get");
  const overloads = all.filter(({ type }) => type === "TSDeclareMethod");
  return overloads.length > 0 ? overloads : all;
}

function annotationWithThis(signature: Signature, source: string): TypeText | undefined {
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

/** `<K>(key: K, count?: number)` */
function readHead(signature: Signature, method: TypeText, source: string): TypeText {
  const generics = signature.typeParameters ? readTypeText(signature.typeParameters, source) : undefined;
  const parameters = signature.params.flatMap((each, index) => [
    index > 0 ? ", " : "",
    readParameter(each, index, method, source),
  ]);
  return joinTypeTexts([generics, "(", ...parameters, ")"]);
}

function readParameter(parameter: t.Node, index: number, method: TypeText, source: string): TypeText {
  const pattern = (parameter.type === "AssignmentPattern" ? parameter.left : parameter) as t.Identifier | t.RestElement;
  const id = pattern.type === "RestElement" ? pattern.argument : pattern;
  const name = id.type === "Identifier" ? id.name : `__${index}`;
  const annotation = annotatedType(pattern.typeAnnotation);
  const inferred = joinTypeTexts([
    "globalThis.Parameters<",
    method,
    `>[${index}]${pattern.type === "RestElement" ? "[]" : ""}`,
  ]);
  const optional = parameter.type === "AssignmentPattern" || pattern.optional ? "?" : "";
  const head = `${pattern.type === "RestElement" ? "..." : ""}${name}${optional}: `;
  return joinTypeTexts([head, annotation ? readTypeText(annotation, source) : inferred]);
}
