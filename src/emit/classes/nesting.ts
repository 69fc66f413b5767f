/** What a `@boilermates` family makes of its nested values. */
import type * as t from "@babel/types";
import { nestedCopy } from "../../model/copies";
import type { ClassReference, NestedMapping } from "../../model/declaration";
import type { Field } from "../../model/family";
import type { EmitContext } from "./context";
import { copied, type Copying, isNoObject } from "./copier";
import { classOf } from "./nodes";

function nested(
  cx: EmitContext,
  field: Field,
  given: t.Expression,
  {
    to,
    name,
    convert,
    isKept,
  }: Pick<Copying, "isKept"> & {
    to: ClassReference;
    name: string;
    convert: (value: t.Expression) => t.Expression;
  },
): t.Expression {
  const how: Copying = {
    nameOf: (copy) => name + copy.name,
    from: "declared",
    to: "declared",
    label: field.label,
    convert: (_held, value) => convert(value),
    isKept,
    mayCycle: () => true,
  };
  return copied(cx, nestedCopy(field, to), how, given);
}

export function convertNested(
  cx: EmitContext,
  field: Field,
  mapping: NestedMapping,
  direction: "to" | "back",
  name: string,
  given: t.Expression,
): t.Expression {
  const known = direction === "back" ? mapping.known() : undefined;
  if (known?.role === "input") {
    const self = known.facts()!.isBuildable ? known.reachSelf() : undefined;
    const convert = (value: t.Expression): t.Expression =>
      self && "path" in self ? cx.expression`${value}.into(${classOf(cx, self)})` : cx.expression`${value}.changes()`;
    return nested(cx, field, given, { to: mapping.to, name, convert });
  }
  const to = mapping[direction];
  // Only a patch asks for a direction that has no class, when it finds nothing to merge into.
  if (!to) return cx.expression`onlyNull(${given}, ${field.label})`;
  return nested(cx, field, given, {
    to,
    name,
    isKept: (value) => cx.expression`${value} === undefined || ${value} === null`,
    convert: (value) => cx.expression`${classOf(cx, to)}.from(${value})`,
  });
}

/** A value for `of`: nested ones are built by their own `of`. */
export function buildNested(cx: EmitContext, field: Field, given: t.Expression): t.Expression {
  const { member, mapping, builtBy } = field;
  if (!builtBy || field.nestedRole) return given;
  const Nested = classOf(cx, builtBy);
  // What is not an object is kept, for a validator to reject. An entity keeps its identity, and is not constructed again.
  return nested(cx, field, given, {
    to: builtBy,
    name: `${member.key}Of${builtBy.path.at(-1)}`,
    isKept: mapping ? undefined : (value) => cx.expression`${isNoObject(cx, value)} || ${value} instanceof ${Nested}`,
    convert: (value) => cx.expression`${Nested}.of(${value})`,
  });
}

export function nestedPlain(cx: EmitContext, field: Field, given: t.Expression): t.Expression {
  const { member, mapping } = field;
  if (mapping?.kind !== "nested") return given;
  const convert = (value: t.Expression): t.Expression => cx.expression`plainOf(${value})`;
  return nested(cx, field, given, { to: mapping.to, name: `${member.key}ToPlain`, convert });
}

/** A field of self, with plain objects in the place of nested instances that are only data. */
export function nestedRows(cx: EmitContext, field: Field, given: t.Expression): t.Expression {
  const { builtBy, member } = field;
  if (!builtBy) return given;
  const convert = (value: t.Expression): t.Expression => cx.expression`rowOf(${classOf(cx, builtBy)}, ${value})`;
  return nested(cx, field, given, { to: builtBy, name: `${member.key}ToRows`, convert });
}
