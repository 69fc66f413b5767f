/** What an input and a patch make of what they hold: `changes`, `into` and `applyTo`. */
import type * as t from "@babel/types";
import type { Step } from "../../model/family";
import { shapesWithin } from "../../model/parser";
import { changesOf } from "../../model/resolve-roles";
import type { KnownClass } from "../../model/roles";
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

export const INPUTS: Emitters<"inputChanges" | "inputInto" | "patchChanges" | "patchApplyTo"> = {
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
    return isCopied && !shapesWithin([value]).some(({ held }) => held);
  });
  return isSame ? patchChanges(cx, subject, valuesOf(cx)) : undefined;
}

const valuesOf =
  (cx: EmitContext): PatchValues =>
  (step, _target, purpose) =>
    declaredValue(cx, step, cx.expression`patch`, purpose === "changes" ? "changes" : "instances");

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
    if (known.role === "patch") return patchAlone(cx, known, value, label, nested);
    const isPlain = known.role === "input" && (nested === "changes" || !known.facts()!.isBuildable);
    const self = isPlain ? undefined : known.reachSelf();
    if (self && "path" in self) {
      return known.role
        ? cx.expression`${value}.into(${classOf(cx, self)})`
        : cx.expression`${classOf(cx, self)}.from(${value})`;
    }
    return known.role ? cx.expression`${value}.changes()` : patchAlone(cx, known, value, label, nested);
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

/** A nested patch with nothing to be merged into is laid over the defaults of its class. */
function patchAlone(
  cx: EmitContext,
  known: KnownClass,
  patch: t.Expression,
  label: t.Expression,
  nested: "changes" | "instances",
): t.Expression {
  const { startsBlank, demanded = [] } = known.facts()!;
  const self = startsBlank ? known.reachSelf() : undefined;
  const changes = cx.expression`${patch}.changes({})`;
  const blank = self && "path" in self ? cx.expression`new ${classOf(cx, self)}()` : undefined;
  let whole = changes;
  if (nested === "instances" && known.role) whole = cx.expression`${patch}.applyTo(${blank ?? cx.expression`{}`})`;
  else if (blank && nested === "changes") whole = cx.expression`{ ...${blank}, ...${changes} }`;
  else if (blank) whole = cx.expression`Object.assign(${blank}, ${changes})`;
  return cx.expression`completed(${whole}, [${demanded}], ${label})`;
}
