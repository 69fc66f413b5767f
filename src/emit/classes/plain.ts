/** An instance's fields as a plain object. */
import type * as t from "@babel/types";
import type { FamilyClass, Field } from "../../model/family";
import { mayBeAbsent } from "../../model/fields";
import type { EmitContext } from "./context";
import type { Emitters } from "./emitter";
import { isNoObject, walker } from "./nesting";
import { classOf } from "./nodes";
import { read } from "./properties";

export const PLAIN: Emitters<"toPlain" | "asRow"> = {
  toPlain: (cx, { owner }) => cx.methods`
    toPlain() {
      ${plainObject(cx, owner, cx.expression`this`, (field, value) => nestedPlain(cx, field, value))};
    }`,

  asRow: (cx, { owner }) => cx.methods`
    static [ROW](source) {
      ${plainObject(cx, owner, cx.expression`source`, (field, value) => nestedRows(cx, field, value))};
    }`,
};

/** Statements that return the object. Keys come in declaration order, and an absent field has none. */
export function plainObject(
  cx: EmitContext,
  owner: FamilyClass,
  source: t.Expression,
  convert: (field: Field, value: t.Expression) => t.Expression = (_field, value) => value,
): t.Statement[] {
  const fields = [...owner.fields.values()];
  const valueOf = (field: Field): t.Expression => convert(field, read(cx, source, field.key));
  const isThere = (field: Field): t.Expression => cx.expression`${read(cx, source, field.key)} !== undefined`;
  const literalOf = (some: Field[]): t.Expression =>
    cx.expression`{ ${some.map((field) => cx.properties`${field.key}: ${valueOf(field)}`)} }`;
  const optional = fields.filter(mayBeAbsent);
  if (optional.length === 0) return cx.statements`return ${literalOf(fields)};`;
  // One literal is much faster than adding keys, so the likely cases get one each.
  if (optional.length === 1) {
    return cx.statements`return ${isThere(optional[0]!)} ? ${literalOf(fields)} : ${literalOf(fields.filter((field) => !mayBeAbsent(field)))};`;
  }
  const first = fields.indexOf(optional[0]!);
  const isFull = optional.map(isThere).reduce((all, next) => cx.expression`${all} && ${next}`);
  return cx.statements`
    ${!owner.partial && cx.statements`if (${isFull}) return ${literalOf(fields)};`};
    const plain = ${literalOf(fields.slice(0, first))};
    ${fields.slice(first).map((field) => {
      const write = cx.statements`plain.${field.key} = ${valueOf(field)};`;
      return mayBeAbsent(field) ? cx.statements`if (${isThere(field)}) ${write};` : write;
    })};
    return plain;`;
}

function nestedPlain(cx: EmitContext, field: Field, given: t.Expression): t.Expression {
  if (field.mapping?.kind !== "nested") return given;
  const walk = walker(cx, field, field.mapping, `${field.member.key}ToPlain`, {
    isKept: (value) => isNoObject(cx, value),
    convert: (value) => cx.expression`plainOf(${value})`,
  });
  return cx.expression`${walk}(${given})`;
}

/** A field of self, with plain objects in the place of nested instances that are only data. */
export function nestedRows(cx: EmitContext, field: Field, given: t.Expression): t.Expression {
  const { builtBy, member } = field;
  if (!builtBy) return given;
  const walk = walker(cx, field, builtBy, `${member.key}ToRows`, {
    isKept: (value) => isNoObject(cx, value),
    convert: (value) => cx.expression`rowOf(${classOf(cx, builtBy)}, ${value})`,
  });
  return cx.expression`${walk}(${given})`;
}
