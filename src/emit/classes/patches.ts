/** What a partial variant has beyond the others. */
import type * as t from "@babel/types";
import { mergedClasses, writesToSelfSafely } from "../../model/conversions";
import type { Family, FamilyClass, Step } from "../../model/family";
import { writesOf } from "../../model/resolve-roles";
import type { NestedVariant } from "../../model/role-nesting";
import { isOneOf, joined } from "./branches";
import type { EmitContext } from "./context";
import { dispatch } from "./dispatch";
import type { Emitters, Subject } from "./emitter";
import { convertedValue } from "./mappings";
import { nestedRows } from "./nesting";
import { classOf } from "./nodes";
import { plainObject } from "./plain";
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
        return ${patchProtocol(cx, subject, familyValues(cx, subject))};
      }
      applyTo(target) {
        ${shortcut};
        commit(${planner(cx, subject, familyValues(cx, subject))}(this, target, []));
        return target;
      }`;
  },

  changes: (cx, subject) =>
    cx.methods`changes(current) { return ${patchChanges(cx, subject, familyValues(cx, subject))}(this, current); }`,
};

/** The patch's value for a step, in the target's type. It is for `changes`, or to be written. */
export type PatchValues = (step: Step, target: FamilyClass, purpose: "changes" | "writing") => t.Expression;

/** What a patch that holds this one calls. */
export function patchProtocol(cx: EmitContext, subject: Subject, valueOf: PatchValues): t.Expression {
  return cx.expression`{ plan: ${planner(cx, subject, valueOf)}, merge: ${merger(cx, subject, valueOf)} }`;
}

/** Works out every write before any is made, which is what makes `applyTo` all or nothing. An input also writes what is `unsent`. */
export function planner(
  cx: EmitContext,
  subject: Subject,
  valueOf: PatchValues,
  unsent?: (step: Step) => t.Expression,
): t.Identifier {
  const { owner, family } = subject;
  const planWrite = (step: Step, target: FamilyClass): t.Statement[] => {
    const [own, held] = [
      read(cx, cx.expression`patch`, step.source!.key),
      read(cx, cx.expression`target`, step.target.key),
    ];
    const unmerged = mergedClasses(step).map(({ reference, tag }) => {
      const plan = cx.expression`planNested(${classOf(cx, reference)}, ${own}, ${held}, writes, ${step.target.label}, ${step.source!.key})`;
      return tag ? cx.expression`!(${hasTag(cx, held, tag)} && ${plan})` : cx.expression`!${plan}`;
    });
    const write = (value: t.Expression): t.Statement[] =>
      cx.statements`writes.push([target, ${step.target.key}, ${value}]);`;
    const isSent = hasValue(cx, step, cx.expression`patch`);
    const sent = write(valueOf(step, target, "writing"));
    if (!unsent) return cx.statements`if (${joined(cx, "&&", [isSent, ...unmerged])}) ${sent};`;
    const unlessMerged = unmerged.length > 0 ? cx.statements`if (${joined(cx, "&&", unmerged)}) ${sent};` : sent;
    return step.source!.optional
      ? cx.statements`if (${isSent}) ${unlessMerged}; else ${write(unsent(step))};`
      : unlessMerged;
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
        ${(owner.role ? writesOf(owner, family) : owner.patches.get(target)!).map((step) => planWrite(step, target))};
        return writes;`,
      )};
    }`,
  );
}

/** A stored value of another member of the union is replaced. */
const hasTag = (
  cx: EmitContext,
  held: t.Expression,
  { key, values }: NonNullable<NestedVariant["tag"]>,
): t.Expression => isOneOf(cx, cx.expression`${held}?.${key}`, values);

const familyValues =
  (cx: EmitContext, { family }: Subject): PatchValues =>
  (step, target) => {
    const value = convertedValue(cx, step, cx.expression`patch`);
    return family.declaration.structural && target.isSelf && step.back?.kind === "nested"
      ? nestedRows(cx, step.target, value)
      : value;
  };

export function patchChanges(cx: EmitContext, subject: Subject, valueOf: PatchValues): t.Identifier {
  const { family, owner } = subject;
  const addChange = (step: Step): t.Statement[] => {
    const { key, label } = step.target;
    const own = read(cx, cx.expression`patch`, step.source!.key);
    const value = mergedClasses(step).reduceRight(
      (otherwise, { reference, tag }) => {
        const merge = cx.expression`mergeNested(${classOf(cx, reference)}, ${own}, current, ${key}, ${label}, ${step.source!.key})`;
        return cx.expression`${tag ? cx.expression`${hasTag(cx, cx.expression`current?.${key}`, tag)} ? ${merge} : undefined` : merge} ?? ${otherwise}`;
      },
      valueOf(step, family.self, "changes"),
    );
    return cx.statements`if (${own} !== undefined) changes.${key} = ${value};`;
  };
  return cx.helper(
    owner,
    `changesOf${owner.name}`,
    (name) => cx.statements`
    function ${name}(patch, current) {
      const changes = {};
      ${owner.patches.get(family.self)!.map(addChange)};
      ${owner.readsRow && cx.statements`noteRow(patch, current, changes);`};
      return changes;
    }`,
  );
}

/** For the `changes` of a patch that holds this one: a new self, of the same sort as the current one. */
function merger(cx: EmitContext, subject: Subject, valueOf: PatchValues): t.Identifier {
  const {
    family: { self, declaration },
    owner,
  } = subject;
  const Self = classOf(cx, self);
  const row = (): t.Expression => {
    if (owner.role) return cx.expression`copyOfRow(current, [${stateOf(subject.family)}])`;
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
  const instance =
    self.unbuildable || owner.role
      ? cx.expression`Object.setPrototypeOf(${row()}, Object.getPrototypeOf(current))`
      : cx.expression`${Self}.from(current)`;
  // Naming self would keep it in a bundle that wants only the patch, so that is left to a class that may have methods.
  const isData = owner.role && !declaration.hasBase && [...self.members].every(({ kind }) => kind === "field");
  const copy = isData
    ? row()
    : declaration.structural || owner.role
      ? cx.expression`current instanceof ${Self} ? ${instance} : ${row()}`
      : instance;
  return cx.helper(
    owner,
    `merge${owner.name}`,
    (name) => cx.statements`
    function ${name}(patch, current) {
      return Object.assign(${copy}, ${patchChanges(cx, subject, valueOf)}(patch, current));
    }`,
  );
}

/** All that an instance may hold a value under: an accessor that can be set stands for a field that cannot be reached. */
export function stateOf({ self, members }: Family): string[] {
  const others = [...members.values()].filter(
    (member) =>
      member.keyKind === "plain" &&
      self.members.has(member) &&
      !member.typesMethod &&
      (member.kind === "field" || (member.kind === "accessor" && member.parts.length > 1)),
  );
  return [...new Set([...self.fields.values(), ...others].map(({ key }) => key))];
}
