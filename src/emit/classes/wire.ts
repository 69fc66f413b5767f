/** Where generated code needs what `sentAs` maps on its other side, outside a conversion. */
import type * as t from "@babel/types";
import { type Copy, CopyPlanner } from "../../model/copies";
import type { Field } from "../../model/family";
import { holdsWire, type Value } from "../../model/parser";
import { pascalCase } from "../../syntax/names";
import type { EmitContext } from "./context";
import { copied } from "./copier";

const convert = (): undefined => undefined;

/** A default is written in the declared type. */
export function encoded(cx: EmitContext, { entry, label }: Field, given: t.Expression): t.Expression {
  if (!entry?.copy || !holdsWire(entry.value)) return given;
  const nameOf = ({ name }: Copy): string => `sent${pascalCase(name)}`;
  return copied(cx, entry.copy, { nameOf, from: "declared", to: "own", label, convert }, given);
}

/** So is a function that a rule is given. `value` is the field's, or a part of that. */
export function decoded(cx: EmitContext, { member, label }: Field, value: Value, given: t.Expression): t.Expression {
  const copy = holdsWire(value) && new CopyPlanner().plan(value, member.key);
  if (!copy || "text" in copy) return given;
  const nameOf = ({ name }: Copy): string => `declared${pascalCase(name)}`;
  return copied(cx, copy, { nameOf, from: "own", to: "own", decodes: true, label, convert }, given);
}
