/** The markers whose arguments are code: `mapIn`, `nestedIn` and `computed`. */
import type * as t from "@babel/types";
import { annotatedType, isInlineFunction, namePath, sliceText, unwrap, walk } from "./ast";
import type { ClassReference, FunctionMapping, Member, NestedMapping, UserFunction } from "../model/declaration";
import type { ReadContext } from "./context";
import { usageOf } from "./marker-catalogue";
import { hasArity, type MarkerUse, readTargets } from "./marker-use";
import { elementType, joinTypeTexts, readTypeArguments, readTypeText, referenceTo } from "./types";

export function readMapIn(use: MarkerUse, context: ReadContext): FunctionMapping | undefined {
  if (!hasArity(use, 2, 3, context)) return undefined;
  const classes = readTargets(use, context);
  const [to, back] = use.args.slice(1).map((node) => readFunction(use, node, context));
  if (!classes || !to) return undefined;

  const code = unwrap(to.expression);
  const path = namePath(code);
  if (path) {
    const name = { text: path.join("."), mentions: [{ name: path[0]!, node: code, offset: 0 }] };
    const utility = context.bindings.has("ReturnType") ? "globalThis.ReturnType" : "ReturnType";
    const type = joinTypeTexts([`${utility}<typeof `, name, ">"]);
    return { kind: "map", classes, to, back, type };
  }
  const typeNode = annotatedType((code as t.Function).returnType);
  if (!typeNode && context.typescript) {
    const fix = "Add one, as in (due: Date): string => due.toISOString(). It is the field's type in the variant.";
    context.findings.mistake(code, "This function needs a return type.", fix);
  }
  const type =
    typeNode && typeNode.type !== "TSTypePredicate"
      ? readTypeText(typeNode, context.source)
      : { text: typeNode ? "boolean" : "unknown", mentions: [] };
  return {
    kind: "map",
    classes,
    to,
    back,
    type,
    typeNode: typeNode?.type === "TSTypePredicate" ? undefined : typeNode,
  };
}

export function readComputed(use: MarkerUse, context: ReadContext): UserFunction | undefined {
  return hasArity(use, 1, 1, context) ? readFunction(use, use.args[0]!, context) : undefined;
}

function readFunction(use: MarkerUse, node: t.Node, context: ReadContext): UserFunction | undefined {
  const path = namePath(node);
  if (path?.[0] === "undefined" && node === use.args[2]) return undefined;
  if ((!path && !isInlineFunction(unwrap(node))) || path?.[0] === "undefined") {
    context.findings.mistake(node, `${use.marker} takes an inline function or the name of one.`, usageOf(use.marker));
    return undefined;
  }
  walk(node, (inner) => {
    if (inner.type !== "PrivateName") return;
    const problem = `The function given to ${use.marker} runs outside the class, so it cannot use #${inner.id.name}.`;
    context.findings.mistake(inner, problem, "Add a method or a getter that reads it, and call that.");
  });
  return { expression: node as t.Expression };
}

export function readNestedIn(use: MarkerUse, member: Member, context: ReadContext): NestedMapping | undefined {
  if (!hasArity(use, 2, 3, context)) return undefined;
  const { source } = context;
  const classes = readTargets(use, context);
  const [to, back] = use.args.slice(1).map((node) => readClassReference(node, context));
  const named = member.type && back && referenceTo(back.path, member.type.node);
  const element = named ?? (member.type && elementType(member.type.node));
  if (!classes || !to) return undefined;
  // Only where the annotation names self is it certain which type arguments are the nested family's.
  const generics = named ? { typeArguments: readTypeArguments(named, source) } : { argumentsUnknown: true };
  const [whole, name] = [member.type?.node, element?.typeName];
  const typeText =
    whole &&
    name &&
    sliceText(source, whole.start, name.start) + to.path.join(".") + sliceText(source, name.end, whole.end);
  return {
    kind: "nested",
    classes,
    to: { ...to, ...generics },
    back: back && { ...back, ...generics },
    element: name,
    typeText,
  };
}

/** `Player`, or `() => Player`, which TypeScript demands for a class that is declared further down. */
function readClassReference(argument: t.Node, context: ReadContext): ClassReference | undefined {
  let node = unwrap(argument);
  if (node.type === "ArrowFunctionExpression" && node.params.length === 0) {
    const last = node.body.type === "BlockStatement" ? node.body.body.at(-1) : undefined;
    node = (last?.type === "ReturnStatement" && last.argument) || node.body;
  }
  const path = namePath(node);
  if (path) return { path, node };
  context.findings.mistake(argument, "nestedIn takes the class itself, by name.", usageOf("nestedIn"));
  return undefined;
}
