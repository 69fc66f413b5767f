/** The functions that markers take as arguments. */
import type * as t from "@babel/types";
import type { ComputedFunction, FunctionMapping, MemberUse, UserFunction } from "../model/declaration";
import { type Primitive, type Type, unseen } from "../model/types";
import {
  annotatedType,
  isInlineFunction,
  isInScopePosition,
  isMemberAccess,
  keyValue,
  namePath,
  unwrap,
  walk,
} from "../syntax/ast";
import type { ReadContext } from "./context";
import { innerReadsAt } from "./inner-reads";
import { type MarkerUse, usageOf } from "./marker";
import { bySight } from "./members";
import { isShadowed } from "./scope";
import { joinTypeTexts, readTypeText } from "./type-text";
import { constantOf } from "./types/enums";
import type { Scope } from "./types/scope";
import { readType } from "./types/syntax";
import { findValue } from "./types/values";

export const isUndefined = (node: t.Node): boolean => namePath(node)?.[0] === "undefined";

export function readFunction(use: MarkerUse, node: t.Node, context: ReadContext): UserFunction | undefined {
  if ((!namePath(node) && !isInlineFunction(unwrap(node))) || isUndefined(node)) {
    context.findings.mistake(node, `${use.name} takes an inline function or the name of one.`, usageOf(use.marker));
    return undefined;
  }
  refusePrivateNames(use, node, context);
  return { expression: node as t.Expression, reads: findArgumentReads(unwrap(node)) };
}

/** `undefined` if the function is not inline, or does more with its argument than read members by name. */
export function findArgumentReads(code: t.Node): MemberUse[] | undefined {
  if (!isInlineFunction(code) || (code.type === "FunctionExpression" && code.params.length === 0)) return undefined;
  const [parameter] = code.params;
  const reads: MemberUse[] = [];
  let isKnown = true;
  const add = (key: string | undefined, node: t.Node, path?: t.Node[]): void => {
    if (key === undefined) isKnown = false;
    else reads.push({ key, node, deferred: false, inside: path && innerReadsAt(path) });
  };
  if (parameter?.type === "ObjectPattern") {
    for (const each of parameter.properties) {
      add(each.type === "ObjectProperty" ? keyValue(each.key, each.computed) : undefined, each);
    }
  } else if (parameter?.type === "Identifier") {
    walk(code.body, (node, ancestors) => {
      const parent = ancestors.at(-1) ?? code;
      if (node.type !== "Identifier" || node.name !== parameter.name || !isInScopePosition(node, parent)) return;
      if (isShadowed(node.name, ancestors)) return;
      add(
        isMemberAccess(parent) && parent.object === node ? keyValue(parent.property, parent.computed) : undefined,
        parent,
        [...ancestors],
      );
    });
  } else if (parameter) {
    isKnown = false;
  }
  return isKnown ? reads : undefined;
}

/** The second parameter of a `computed` function. */
export function readContextParameter({ expression }: UserFunction, context: ReadContext): ComputedFunction["context"] {
  const code = unwrap(expression);
  const path = namePath(code);
  if (path) {
    const name = { text: path.join("."), mentions: [{ name: path[0]!, node: code, offset: 0 }] };
    return { type: joinTypeTexts(["globalThis.Parameters<typeof ", name, ">[1]"]), isDemanded: false };
  }
  const second = (code as t.Function).params[1];
  const pattern = second?.type === "AssignmentPattern" ? second.left : second;
  const annotation = pattern && annotatedType((pattern as t.Identifier).typeAnnotation);
  const type = annotation ? readTypeText(annotation, context.source) : { text: "unknown", mentions: [] };
  return second && { type, isDemanded: second.type === "Identifier" && !second.optional };
}

export function refusePrivateNames(use: MarkerUse, node: t.Node, context: ReadContext): void {
  walk(node, (inner) => {
    if (inner.type !== "PrivateName") return;
    const problem = `The function given to ${use.name} runs outside the class, so it cannot use #${inner.id.name}.`;
    context.findings.mistake(inner, problem, "Add a method or a getter that reads it, and call that.");
  });
}

type ResultType = Pick<FunctionMapping, "type" | "typeAt" | "typeText" | "annotation">;

export function readResultType(to: UserFunction, context: ReadContext): ResultType {
  const types = {
    type: resultOf(to, context.scopes.own),
    typeAt: bySight((sight) => resultOf(to, context.scopes[sight])),
  };
  const code = unwrap(to.expression);
  const path = namePath(code);
  if (path) {
    // This text is what reflection shows for the field, too.
    const name = { text: path.join("."), mentions: [{ name: path[0]!, node: code, offset: 0 }] };
    const utility = context.bindings.has("ReturnType") ? "globalThis.ReturnType" : "ReturnType";
    return { ...types, typeText: joinTypeTexts([`${utility}<typeof `, name, ">"]) };
  }
  const annotation = annotatedType((code as t.Function).returnType);
  if (!annotation && context.typescript) {
    const fix = "Add one, as in (due: Date): string => due.toISOString(). It is the field's type in the variant.";
    context.findings.mistake(code, "This function needs a return type.", fix);
  }
  if (annotation && annotation.type !== "TSTypePredicate") {
    return { ...types, typeText: readTypeText(annotation, context.source), annotation };
  }
  return { ...types, typeText: { text: annotation ? "boolean" : "unknown", mentions: [] } };
}

const BUILT_IN_RESULTS = new Map<string, Primitive>([
  ["String", "string"],
  ["Number", "number"],
  ["Boolean", "boolean"],
  ["BigInt", "bigint"],
]);

/** The type that a function, inline or by name, is declared to return. */
export function resultOf({ expression }: UserFunction, scope: Scope): Type {
  const node = unwrap(expression);
  const path = namePath(node);
  if (!path) return returnedBy(node, scope);
  const builtIn = scope.place.names.has(path[0]!) ? undefined : BUILT_IN_RESULTS.get(path.join("."));
  if (builtIn) return { kind: "primitive", node, name: builtIn };
  const found = findValue(path, scope);
  if (!("scope" in found)) return unseen(node, [], found.problem);
  const [only, overload] = found.declarations;
  const constant = constantOf(found);
  const typed = constant && annotatedType((constant.id as t.Identifier).typeAnnotation);
  const code = unwrap((typed?.type === "TSFunctionType" ? typed : constant?.init) ?? only ?? node);
  const isPlain = !overload && found.rest.length === 0 && !(code as t.Function).typeParameters;
  return isPlain ? returnedBy(code, found.scope) : unseen(node, [], `${path.join(".")} has no single return type`);
}

function returnedBy(code: t.Node, scope: Scope): Type {
  // A function type has it as its `typeAnnotation` in Babel 7.
  const written = (code as t.Function).returnType ?? (code.type === "TSFunctionType" ? code.typeAnnotation : undefined);
  const node = annotatedType(written);
  if (!node) return unseen(code, [], "the function that maps it has no return type");
  return node.type === "TSTypePredicate" ? { kind: "primitive", node, name: "boolean" } : readType(node, scope);
}
