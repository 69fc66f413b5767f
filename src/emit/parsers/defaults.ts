/** What a parser knows of a field that is left out. */
import type * as t from "@babel/types";
import type { Field } from "../../model/family";
import { holdsWire } from "../../model/parser";
import { alternativesOf } from "../../model/types";
import { literalValue, namePath, unwrap } from "../../syntax/ast";
import { literalNode } from "../../syntax/made-nodes";
import type { EmitContext } from "../classes/context";
import { classOf } from "../classes/nodes";
import { encoded } from "../classes/wire";

/** A default that is JSON as it is written, or a member of the field's enum. */
export function literalDefault(
  cx: EmitContext,
  { member, hasDefault, required, mapping, entry }: Field,
): t.Expression | undefined {
  if (entry && holdsWire(entry.value)) return undefined;
  const inherited =
    member.inheritance?.hasDefault && (hasDefault || required) && !mapping ? member.inheritance.fallback() : undefined;
  if (member.inheritance) return inherited === undefined ? undefined : literalNode(inherited);
  if (!hasDefault || mapping) return undefined;
  const isJson = (written: t.Node | null): boolean => {
    const node = written && unwrap(written);
    if (node?.type === "ArrayExpression") return node.elements.every(isJson);
    if (node?.type === "ObjectExpression") {
      return node.properties.every((each) => each.type === "ObjectProperty" && !each.computed && isJson(each.value));
    }
    return (
      node !== null &&
      (node.type === "NullLiteral" || ["string", "number", "boolean"].includes(typeof literalValue(node)))
    );
  };
  const path = namePath(member.initialiser!);
  const enums = member.markers.rules.flatMap(({ constraints }) => constraints.filter(({ key }) => key === "enum"));
  const isEnumMember =
    path?.length === 2 &&
    (enums.some(({ value }) => namePath(value)?.join() === path[0]) ||
      alternativesOf(member.typeAt("followed")).every(
        (each) => each.kind === "literal" && typeof each.value !== "bigint",
      ));
  return isEnumMember || isJson(member.initialiser!) ? cx.t.cloneNode(member.initialiser!, true, true) : undefined;
}

/** What the instance is built with, once the field has passed. A variant extends no base, so it asks one for its default. */
export function valueOrDefault(cx: EmitContext, field: Field): t.Expression {
  const value = cx.variableFor(field);
  const { family } = cx.subjectOf(field.owner);
  if (field.hasDefault || !field.entry?.hasDefault) {
    return value;
  }
  const fallback =
    literalDefault(cx, field) ??
    encoded(cx, field, cx.expression`new (Object.getPrototypeOf(${classOf(cx, family.self)}))().${field.member.key}`);
  return cx.expression`${value} !== undefined ? ${value} : ${fallback}`;
}
