/** What the source shows of a function that a rule is given. */
import type * as t from "@babel/types";
import type { TypeText } from "../model/declaration";
import type { CheckSignature } from "../model/rules";
import { annotatedType, isInlineFunction, isMemberAccess, keyValue, namePath, unwrap } from "../syntax/ast";
import { definitionOf } from "./constant-objects";
import { throughConstant } from "./constants";
import type { ReadContext } from "./context";
import { originOf } from "./named-rules";
import { joinTypeTexts, readTypeText } from "./type-text";
import { findArgumentReads } from "./user-functions";
import { isOwn } from "./types/scope";

type Code = t.ArrowFunctionExpression | t.FunctionExpression;

/** The function itself, the one of this file that it names, or the one that a named rule has. */
export function functionBehind(value: t.Node, context: ReadContext): Code | undefined {
  const origin = originOf(value);
  if (origin && !isOwn(origin.scope)) {
    const definition = definitionOf(origin);
    return "node" in definition ? asFunction(definition.node) : undefined;
  }
  const code = unwrap(throughConstant(origin?.node ?? value, context));
  const declarations = code.type === "Identifier" ? context.bindings.get(code.name)?.declarations : undefined;
  return asFunction(declarations?.find((each) => each.type === "FunctionDeclaration") ?? code);
}

function asFunction(written: t.Node): Code | undefined {
  const node = unwrap(written);
  if (isInlineFunction(node)) return node;
  const isDeclared = node.type === "FunctionDeclaration" || (node.type === "ObjectMethod" && node.kind === "method");
  return isDeclared ? { ...node, type: "FunctionExpression" } : undefined;
}

/** The one expression that it returns. */
function resultIn({ body }: Code): t.Node | undefined {
  if (body.type !== "BlockStatement") return unwrap(body);
  const [only, other] = body.body;
  return !other && only?.type === "ReturnStatement" && only.argument ? unwrap(only.argument) : undefined;
}

export function returnsPromise(code: Code, context: ReadContext): boolean {
  const type = annotatedType(code.returnType);
  if (code.async || (type?.type === "TSTypeReference" && namePath(type.typeName)?.join() === "Promise")) return true;
  const result = resultIn(code);
  if (result?.type !== "CallExpression" && result?.type !== "NewExpression") return false;
  const { callee } = result;
  if (isMemberAccess(callee) && keyValue(callee.property, callee.computed) === "then") return true;
  const isParameter = code.params.some((each) => namePath(each)?.[0] === namePath(callee)?.[0]);
  return namePath(callee)?.[0] === "Promise" || (!isParameter && functionBehind(callee, context)?.async === true);
}

/** It returns what an operator gives, which spares its callers a look at the answer. */
export function returnsNoObject(code: Code): boolean {
  const isPlain = (written: t.Node): boolean => {
    const node = unwrap(written);
    if (node.type === "LogicalExpression") return isPlain(node.left) && isPlain(node.right);
    return ["BinaryExpression", "UnaryExpression", "BooleanLiteral"].includes(node.type);
  };
  const result = resultIn(code);
  return result !== undefined && isPlain(result);
}

/** A function of this file has its parameters spelt out, so that it need not be exported. */
export function signatureOf(value: t.Node, context: ReadContext): CheckSignature {
  const origin = originOf(value);
  const isOnFile = !origin || isOwn(origin.scope);
  const code = isOnFile ? functionBehind(value, context) : undefined;
  const whole = (isOnFile && origin && typeOf(unwrap(origin.node))) || typeOf(unwrap(value));
  if (!code) return whole ? { whole } : { context: SOMETHING, current: "any key" };
  const [, second, third] = code.params.filter((each) => namePath(each)?.[0] !== "this");
  const [forContext, forCurrent] = [second, third].map((each) => {
    const pattern = each?.type === "AssignmentPattern" ? each.left : each;
    const type =
      pattern?.type !== "RestElement" && annotatedType((pattern as t.Identifier | undefined)?.typeAnnotation);
    return type && !code.typeParameters ? readTypeText(type, context.source) : undefined;
  });
  // Its constant may have a type that says what they are.
  if (whole && ((second && !forContext) || (third && !forCurrent))) return { whole };
  const isOptional = second?.type === "AssignmentPattern" || (second as t.Identifier | undefined)?.optional;
  const reads = third && findArgumentReads({ ...code, params: [third] })?.map(({ key }) => key);
  return {
    context: second && joinTypeTexts(["(", forContext ?? SOMETHING, isOptional ? ") | undefined" : ")"]),
    current: third && (forCurrent ?? reads ?? "any key"),
  };
}

const SOMETHING: TypeText = { text: "{}", mentions: [] };

/** For a name, or a call of one that makes the function. */
function typeOf(node: t.Node): TypeText | undefined {
  if (node.type === "CallExpression") {
    const maker = typeOf(unwrap(node.callee));
    return maker && joinTypeTexts(["globalThis.ReturnType<", maker, ">"]);
  }
  const path = namePath(node);
  return path && joinTypeTexts(["typeof ", { text: path.join("."), mentions: [{ name: path[0]!, node, offset: 0 }] }]);
}
