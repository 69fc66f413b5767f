/** What an input and a patch make of what they hold: `changes`, `into` and `applyTo`. */
import type * as t from "@babel/types";
import { listKeyOf } from "../../model/conversions";
import type { Field, Step } from "../../model/family";
import { holdsClass, isReshaped } from "../../model/parser";
import { changesOf } from "../../model/resolve-roles";
import type { KnownClass } from "../../model/roles";
import { alternativesOf, isPrimitive } from "../../model/types";
import { pascalCase } from "../../syntax/names";
import { type Part, returnObject } from "../classes/branches";
import { buildByAssigning } from "../classes/construction";
import type { EmitContext } from "../classes/context";
import { copied, type Copying } from "../classes/copier";
import type { Emitters, Subject } from "../classes/emitter";
import { mapValue } from "../classes/mappings";
import { classOf } from "../classes/nodes";
import { type PatchValues, patchChanges, patchProtocol, planner } from "../classes/patches";
import { hasValue, read, readRest } from "../classes/properties";
import { blankOf, mergedByKey, mergedValue, overDefaults } from "./updates";

export const INPUTS: Emitters<"inputChanges" | "inputInto" | "inputApplyTo" | "patchChanges" | "patchApplyTo"> = {
  inputChanges(cx, { family, owner }) {
    const steps = changesOf(owner, family);
    const partOf = (step: Step): Part => ({
      key: step.target.key,
      value: declaredValue(cx, step, cx.expression`this`, "changes"),
      isThere: step.source!.optional && hasValue(cx, step, cx.expression`this`),
    });
    const parts = [false, true].flatMap((wanted) =>
      steps.filter(({ source }) => source!.optional === wanted).map(partOf),
    );
    return cx.methods`changes() { ${returnObject(cx, cx.expression`changes`, parts)}; }`;
  },

  inputInto(cx, { family, owner }) {
    const { steps, missing } = owner.conversions.get(family.self)!;
    const valueOf = (step: Step): t.Expression => {
      const given = readRest(cx, step.target.key);
      if (!step.source) return given;
      const own = declaredValue(cx, step, cx.expression`this`, "instances");
      // A nested input that is not enough to build its class is replaced by what `rest` gives.
      const value = step.back?.kind === "nested" ? cx.expression`${given} !== undefined ? ${given} : ${own}` : own;
      return missing.includes(step)
        ? cx.expression`${hasValue(cx, step, cx.expression`this`)} ? ${value} : ${given}`
        : value;
    };
    const assignments = steps.map((step) => {
      const { target } = step;
      const value =
        target.required && missing.includes(step)
          ? cx.expression`required(${valueOf(step)}, ${`${owner.name}.into`}, ${target.key})`
          : valueOf(step);
      return cx.statements`const ${cx.variableFor(target)} = ${value};`;
    });
    return cx.methods`
      into(Self, rest) {
        ${assignments};
        ${buildByAssigning(cx, family, cx.expression`Self`)};
      }`;
  },

  inputApplyTo: (cx, subject) => cx.methods`
    applyTo(target) {
      commit(${planner(cx, subject, valuesOf(cx), (step) => unsentValue(cx, subject, step))}(this, target, []));
      return target;
    }`,

  patchChanges: (cx, subject) =>
    cx.methods`changes(current) { return ${patchChanges(cx, subject, valuesOf(cx))}(this, current); }`,

  // A string key, unlike a symbol, leaves a bundler free to drop the class.
  patchApplyTo: (cx, subject) => cx.methods`
    static get "~patch"() { return ${patchProtocol(cx, subject, valuesOf(cx))}; }
    applyTo(target) {
      commit(${planner(cx, subject, valuesOf(cx))}(this, target, []));
      return target;
    }`,
};

/** The function behind a patch's `changes`, if it renames and converts nothing, and so is its `toPlain` too. */
export function plainChanges(cx: EmitContext, subject: Subject): t.Identifier | undefined {
  const { family, owner } = subject;
  if (owner.role!.kind !== "patch" || owner.role!.keyCase) return undefined;
  const steps = changesOf(owner, family);
  const isSame = owner.parser!.entries.every(({ field, value }, at) => {
    const step = steps[at];
    const isCopied = step?.source === field && step.target.key === field.key && !field.mapping;
    return isCopied && !holdsClass(value) && !isReshaped(field.entry);
  });
  return isSame ? patchChanges(cx, subject, valuesOf(cx)) : undefined;
}

const valuesOf =
  (cx: EmitContext): PatchValues =>
  (step, _target, purpose) => {
    const { source, target } = step;
    const nested = purpose === "changes" ? "changes" : "instances";
    const stored =
      purpose === "changes"
        ? (): t.Expression => cx.expression`storedIn(current, ${target.key}, ${target.label})`
        : (): t.Expression => read(cx, cx.expression`target`, target.key);
    if (listKeyOf(step)) return mergedByKey(cx, step, stored(), nested);
    const value = declaredValue(cx, step, cx.expression`patch`, nested);
    return source!.entry!.value.merge ? mergedValue(cx, source!, stored(), value) : value;
  };

/** What `applyTo` gives a field that an input may leave out. */
function unsentValue(cx: EmitContext, { family, owner }: Subject, { target }: Step): t.Expression {
  const { initialiser, uses } = target.member;
  if (initialiser && uses.members.length === 0 && !uses.escape && !target.member.readsParameter) {
    return cx.t.cloneNode(initialiser);
  }
  if (target.hasDefault && owner.known().facts()!.startsBlank) {
    return read(cx, cx.expression`new ${classOf(cx, family.self)}()`, target.key);
  }
  return takesNull(owner.fields.get(target.member)!) ? cx.expression`null` : cx.expression`undefined`;
}

const takesNull = ({ entry, member, mapping, dropsNull }: Field): boolean =>
  mapping?.kind === "map" || dropsNull
    ? alternativesOf(member.typeAt("followed")).some((each) => isPrimitive(each, "null"))
    : entry!.value.nullable;

/** A key that the client could have sent has a path. Inside a list, that ends at the list. */
function demandedOf(cx: EmitContext, holder: Field, known: KnownClass): t.Expression[] {
  const { demanded = [], fields } = known.facts()!;
  const isDirect = holder.nesting?.().layers.length === 0;
  return demanded.map((key) => {
    const sent = fields.find((each) => (each.declaredKey ?? each.key) === key)?.key;
    return cx.expression`[${key}, ${sent !== undefined && [holder.key, isDirect && sent]}]`;
  });
}

/** A field's value in self's keys and type. Nested inputs become their `changes`, or instances that share no array with them. */
function declaredValue(
  cx: EmitContext,
  { source, target, back }: Step,
  holder: t.Expression,
  nested: "changes" | "instances",
): t.Expression {
  const convert: Copying["convert"] = ({ variant }, value, label) => {
    if (!variant) return undefined;
    const { known } = variant;
    const alone = (): t.Expression =>
      cx.expression`completed(${overDefaults(cx, known, value, nested)}, [${demandedOf(cx, source!, known)}], ${label})`;
    if (known.role === "patch") return alone();
    const isPlain = known.role === "input" && (nested === "changes" || !known.facts()!.isBuildable);
    const self = isPlain ? undefined : known.reachSelf();
    if (self && "path" in self) {
      return known.role
        ? cx.expression`${value}.into(${classOf(cx, self)})`
        : cx.expression`${classOf(cx, self)}.from(${value})`;
    }
    if (!known.role) return alone();
    // A table has defaults of its own, and a JSON column has only its class's.
    const blank = back?.kind === "nested" && back.isColumn ? blankOf(cx, known) : undefined;
    return blank ? cx.expression`{ ...${blank}, ...${value}.changes() }` : cx.expression`${value}.changes()`;
  };
  const { entry, key, label } = source!;
  const isFresh = nested === "instances";
  const nameOf: Copying["nameOf"] = ({ name }) => (isFresh ? "built" : "changed") + pascalCase(name);
  const value = copied(
    cx,
    entry!.copy!,
    { nameOf, from: "own", to: "declared", label, convert, isFresh },
    read(cx, holder, key),
  );
  return back?.kind === "map" ? mapValue(cx, target, back, "back", value) : value;
}
