/** An instance's fields as a plain object. */
import type * as t from "@babel/types";
import type { FamilyClass, Field } from "../../model/family";
import { mayBeAbsent } from "../../model/fields";
import { joined, type Part, returnObject } from "./branches";
import type { EmitContext } from "./context";
import type { Emitters } from "./emitter";
import { nestedPlain, nestedRows } from "./nesting";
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
  const isThere = (field: Field): t.Expression => cx.expression`${read(cx, source, field.key)} !== undefined`;
  const partOf = (field: Field): Part => ({ key: field.key, value: convert(field, read(cx, source, field.key)) });
  const plain = cx.expression`plain`;
  const optional = fields.filter(mayBeAbsent);
  // One literal is much faster than adding keys, so the likely cases get one each.
  const whenFull =
    optional.length > 0 &&
    (optional.length === 1 || !owner.partial) &&
    cx.statements`if (${joined(cx, "&&", optional.map(isThere))}) ${returnObject(cx, plain, fields.map(partOf))};`;
  const parts =
    optional.length === 1
      ? fields.filter((field) => !mayBeAbsent(field)).map(partOf)
      : fields.map((field) => ({ ...partOf(field), isThere: mayBeAbsent(field) && isThere(field) }));
  return cx.statements`${whenFull}; ${returnObject(cx, plain, parts)};`;
}
