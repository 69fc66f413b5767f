/** Reading and writing one field. */
import type * as t from "@babel/types";
import type { FamilyClass, Field, Step } from "../../model/family";
import { OBJECT_MEMBERS } from "../../syntax/names";
import type { EmitContext } from "./context";
import type { Emitters } from "./emitter";

/** `rows.map(X.from)` passes the index where `rest` would be. */
const NUMBER_MEMBERS = new Set(["toExponential", "toFixed", "toPrecision"]);

/** A key such as `toString` is read only as an own property, or every object would seem to supply it. */
export function read(cx: EmitContext, object: t.Expression, key: string): t.Expression {
  return OBJECT_MEMBERS.has(key) ? cx.expression`ownValue(${object}, ${key})` : cx.expression`${object}.${key}`;
}

/** Whether a step's source has something that its target can take. */
export function hasValue(cx: EmitContext, { source, target }: Step, object: t.Expression): t.Expression {
  const value = read(cx, object, source!.key);
  return target.dropsNull
    ? cx.expression`${value} !== undefined && ${value} !== null`
    : cx.expression`${value} !== undefined`;
}

export function readRest(cx: EmitContext, key: string): t.Expression {
  return OBJECT_MEMBERS.has(key) || NUMBER_MEMBERS.has(key)
    ? cx.expression`ownValue(rest, ${key})`
    : cx.expression`rest?.${key}`;
}

export const SETTERS: Emitters<"setter"> = {
  setter(cx, { owner }, { name, field }) {
    const [write, ...rest] = writeValue(cx, field, owner);
    if (!owner.isSelf || field.member.origin !== "inherited") return cx.methods`${name}(value) { ${write}; ${rest}; }`;
    // A base class in another file may have a setter of its own, which must not be bypassed.
    return cx.methods`
      ${name}(value) {
        if (super.${name}) super.${name}(value);
        else ${write};
        ${rest};
      }`;
  },
};

/** The body of a setter. Setting an optional field to `undefined` makes it absent. */
export function writeValue(cx: EmitContext, { key, optional, member }: Field, owner: FamilyClass): t.Statement[] {
  const removal =
    optional &&
    owner.generatedConstructor &&
    (owner.slots.get(member)!.inPlace
      ? cx.statements`if (value === undefined) omitIfEmpty(this, ${key});`
      : cx.statements`if (value === undefined) delete this.${key};`);
  return cx.statements`
    this.${key} = value;
    ${removal};
    return this;`;
}
