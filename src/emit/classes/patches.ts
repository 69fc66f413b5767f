/** What a partial variant has beyond the others. */
import type * as t from "@babel/types";
import { mergedClass, writesToSelfSafely } from "../../model/conversions";
import type { FamilyClass, Step } from "../../model/family";
import type { EmitContext } from "./context";
import { dispatch } from "./dispatch";
import type { Emitters, Subject } from "./emitter";
import { convertedValue } from "./mappings";
import { classOf } from "./nodes";
import { nestedRows, plainObject } from "./plain";
import { hasValue, read } from "./properties";

export const PATCHES: Emitters<"applyTo" | "changes"> = {
  applyTo(cx, subject) {
    const { family, owner } = subject;
    const steps = owner.patches.get(family.self)!;
    const write = ({ source, target }: Step): t.Statement[] => {
      const value = read(cx, cx.expression`this`, source!.key);
      return cx.statements`if (${value} !== undefined) target.${target.key} = ${value};`;
    };
    const shortcut =
      writesToSelfSafely(steps, family) &&
      cx.statements`
      if (target instanceof ${classOf(cx, family.self)}) {
        ${steps.map(write)};
        return target;
      }`;
    return cx.methods`
      static get [PARTIAL]() {
        return { plan: ${planner(cx, subject)}, merge: ${merger(cx, subject)} };
      }
      applyTo(target) {
        ${shortcut};
        commit(${planner(cx, subject)}(this, target, []));
        return target;
      }`;
  },

  changes: (cx, subject) => cx.methods`changes(current) { return ${changesOf(cx, subject)}(this, current); }`,
};

/** Works out every write before any is made, which is what makes `applyTo` all or nothing. */
function planner(cx: EmitContext, subject: Subject): t.Identifier {
  const { owner } = subject;
  const planWrite = (step: Step, target: FamilyClass): t.Statement[] => {
    const [own, nested] = [read(cx, cx.expression`patch`, step.source!.key), mergedClass(step)];
    const write = cx.statements`writes.push([target, ${step.target.key}, ${newValue(cx, subject, step, target)}]);`;
    const isGiven = hasValue(cx, step, cx.expression`patch`);
    if (!nested) return cx.statements`if (${isGiven}) ${write};`;
    const held = read(cx, cx.expression`target`, step.target.key);
    return cx.statements`
      if (${isGiven} && !planNested(${classOf(cx, nested)}, ${own}, ${held}, writes, ${step.target.label})) ${write};`;
  };
  return cx.helper(
    owner,
    `plan${owner.name}`,
    (name) => cx.statements`
    function ${name}(patch, target, writes) {
      ${dispatch(
        cx,
        subject,
        "applyTo",
        cx.expression`target`,
        (target) => cx.statements`
        ${owner.patches.get(target)!.map((step) => planWrite(step, target))};
        return writes;`,
      )};
    }`,
  );
}

/** The patch's value in the target's type. */
function newValue(cx: EmitContext, { family }: Subject, step: Step, target: FamilyClass): t.Expression {
  const value = convertedValue(cx, step, cx.expression`patch`);
  return family.declaration.structural && target.isSelf && step.back?.kind === "nested"
    ? nestedRows(cx, step.target, value)
    : value;
}

function changesOf(cx: EmitContext, subject: Subject): t.Identifier {
  const { family, owner } = subject;
  const addChange = (step: Step): t.Statement[] => {
    const { key, label } = step.target;
    const [own, nested] = [read(cx, cx.expression`patch`, step.source!.key), mergedClass(step)];
    const converted = newValue(cx, subject, step, family.self);
    const value = nested
      ? cx.expression`mergeNested(${classOf(cx, nested)}, ${own}, current, ${key}, ${label}) ?? ${converted}`
      : converted;
    return cx.statements`if (${own} !== undefined) changes.${key} = ${value};`;
  };
  return cx.helper(
    owner,
    `changesOf${owner.name}`,
    (name) => cx.statements`
    function ${name}(patch, current) {
      const changes = {};
      ${owner.patches.get(family.self)!.map(addChange)};
      return changes;
    }`,
  );
}

/** For the `changes` of a patch that holds this one: a new self, of the same sort as the current one. */
function merger(cx: EmitContext, subject: Subject): t.Identifier {
  const {
    family: { self, declaration },
    owner,
  } = subject;
  const Self = classOf(cx, self);
  const row = (): t.Expression => {
    const copy = cx.helper(
      self,
      `rowFrom${self.name}`,
      (name) => cx.statements`
      function ${name}(source) {
        ${plainObject(cx, self, cx.expression`source`)};
      }`,
    );
    return cx.expression`${copy}(current)`;
  };
  const instance = self.unbuildable
    ? cx.expression`Object.setPrototypeOf(${row()}, Object.getPrototypeOf(current))`
    : cx.expression`${Self}.from(current)`;
  const copy = declaration.structural ? cx.expression`current instanceof ${Self} ? ${instance} : ${row()}` : instance;
  return cx.helper(
    owner,
    `merge${owner.name}`,
    (name) => cx.statements`
    function ${name}(patch, current) {
      return Object.assign(${copy}, ${changesOf(cx, subject)}(patch, current));
    }`,
  );
}
