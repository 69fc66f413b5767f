/** The entries of an object that a marker is given, in place or as a constant of any file. */
import type * as t from "@babel/types";
import type { Reason } from "../model/types";
import { annotatedType, keyValue, literalValue, namePath, unwrap } from "../syntax/ast";
import { literalNode, memberNode, pathNode } from "../syntax/made-nodes";
import { constantOf } from "./types/enums";
import type { Scope } from "./types/scope";
import { findValue } from "./types/values";

/** A piece of syntax, where it is written. */
export interface Located {
  node: t.Node;
  scope: Scope;
  /** Makes an expression that gives its value in the file that is being compiled. Absent where the node itself does. */
  reach?: () => t.Expression;
  /** The type that it is declared with. */
  annotation?: t.Node;
}

const MAX_STEPS = 100;

/** Follows a name to what its constant is given or, in a declaration file, to its type. */
export function definitionOf(given: Located, steps = 0): Located | Reason {
  const { node, scope } = given;
  const path = namePath(node);
  if (!path) return { ...given, annotation: given.annotation ?? assertedType(node) };
  const name = path.join(".");
  const found = findValue(path, scope);
  if (!("scope" in found) && typeof found.problem === "object") return found.problem;
  const constant = "scope" in found && steps < MAX_STEPS ? constantOf(found) : undefined;
  const annotation = constant && annotatedType((constant.id as t.Identifier).typeAnnotation);
  const value = constant?.init ?? annotation;
  if (!value || !("scope" in found)) return { text: `${name} is not a constant`, fix: "Declare it with const." };
  const reach = given.reach ?? ((): t.Expression => pathNode(path));
  let inner = definitionOf({ node: value, scope: found.scope, reach, annotation }, steps + 1);
  for (const key of found.rest) {
    const entries = "text" in inner ? inner : entriesOf(inner, steps + 1);
    const entry = entries instanceof Map ? entries.get(key) : undefined;
    inner = entry ? definitionOf({ ...entry, reach }, steps + 1) : { text: `${name} cannot be found` };
  }
  return "text" in inner ? inner : { ...inner, annotation: inner.annotation ?? given.annotation };
}

const assertedType = (node: t.Node): t.Node | undefined =>
  node.type === "TSSatisfiesExpression" || node.type === "TSAsExpression" ? node.typeAnnotation : undefined;

export function entriesOf(given: Located, steps = 0): Map<string, Located> | Reason {
  const object = definitionOf(given, steps);
  if ("text" in object) return object;
  const { scope, reach } = object;
  const node = unwrap(object.node);
  const members = node.type === "ObjectExpression" ? node.properties : node.type === "TSTypeLiteral" && node.members;
  const hidden: Reason = {
    text: `${namePath(given.node)?.join(".") ?? "it"} does not show its keys`,
    fix: "Write it as an object literal. A library declares it with satisfies, and not with a type.",
  };
  if (!members) return hidden;
  const entries = new Map<string, Located>();
  for (const member of members) {
    if (member.type === "SpreadElement") {
      const spread = entriesOf({ node: member.argument, scope, reach }, steps + 1);
      if (!(spread instanceof Map)) return spread;
      for (const [key, entry] of spread) entries.set(key, entry);
      continue;
    }
    const key = "key" in member ? keyValue(member.key, member.computed) : undefined;
    if (key === undefined || ("optional" in member && member.optional)) return hidden;
    const type = member.type === "TSPropertySignature" ? annotatedType(member.typeAnnotation) : undefined;
    const value = member.type === "ObjectProperty" ? member.value : (type ?? member);
    entries.set(key, { node: value, scope, reach: reach && ((): t.Expression => memberNode(reach(), key)) });
  }
  return entries;
}

/** A literal is copied, since it may decide what code there is. Anything else is reached at run time. */
export function expressionOf(entry: Located): t.Expression {
  if (!entry.reach) return entry.node as t.Expression;
  const definition = definitionOf(entry);
  const node = "node" in definition ? unwrap(definition.node) : undefined;
  const literal = node && literalValue(node.type === "TSLiteralType" ? node.literal : node);
  return literal === undefined || typeof literal === "bigint" ? entry.reach() : literalNode(literal);
}
