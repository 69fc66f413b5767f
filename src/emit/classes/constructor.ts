/** The generated constructor, and the initialisers that it runs. */
import type * as t from "@babel/types";
import type { Family, FamilyClass, Slot } from "../../model/family";
import { assignIfGiven, receivedValues, variablesFor } from "./construction";
import type { EmitContext } from "./context";
import { mapValue } from "./mappings";
import { copyReplacing } from "./nodes";
import { encoded } from "./wire";

/** One positional constructor, which is the fastest way that V8 has to fill an object. `new X()` applies the defaults. */
export function emitConstructor(cx: EmitContext, family: Family, owner: FamilyClass): t.ClassMethod[] {
  const values = variablesFor(cx, owner);
  const slots = [...owner.slots.values()];
  const assignments = runsOf(slots.filter(({ assigned }) => assigned !== "nothing")).map((run) => {
    const statements = run.map((slot) => assignment(cx, family, owner, slot));
    return needsValues(run[0]!) ? cx.statements`if (filling) { ${statements}; }` : statements;
  });
  const deletions = slots
    .flatMap(({ field, deletedIfEmpty }) => (field && deletedIfEmpty ? [field] : []))
    .map(
      (field) =>
        cx.statements`if (!filling || ${cx.variableFor(field)} === undefined) omitIfEmpty(this, ${field.key});`,
    );

  if (owner.decorators.length === 0) {
    return cx.methods`
      constructor(token, ${values}) {
        const filling = token === FILL;
        ${assignments};
        ${deletions};
      }`;
  }
  // A decorator may read the declared parameters, to inject something for each. So there are none.
  return cx.methods`
    constructor() {
      const values = ${receivedValues(cx, owner)};
      const filling = values[0] === FILL;
      ${values.map((value, index) => cx.statements`const ${value} = values[${index + 1}];`)};
      ${assignments};
      ${deletions};
    }`;
}

const needsValues = (slot: Slot): boolean => slot.assigned === "value" || slot.needsValues;

/** Neighbours that a bare `new X()` treats alike. */
function runsOf(slots: Slot[]): Slot[][] {
  const starts = slots.flatMap((slot, at) =>
    at === 0 || needsValues(slot) !== needsValues(slots[at - 1]!) ? [at] : [],
  );
  return starts.map((start, run) => slots.slice(start, starts[run + 1]));
}

function assignment(cx: EmitContext, family: Family, owner: FamilyClass, slot: Slot): t.Statement[] {
  const { member, field } = slot;
  if (field && slot.assigned === "value") return assignIfGiven(cx, cx.expression`this`, field, owner);
  const initial = initialValue(cx, family, owner, slot);
  if (!field) {
    const key = member.keyKind === "#private" ? cx.t.cloneNode(member.keyNode) : member.key;
    return cx.statements`this.${key} = ${initial};`;
  }
  const value = cx.variableFor(field);
  return needsValues(slot)
    ? cx.statements`this.${field.key} = ${value} !== undefined ? ${value} : ${initial};`
    : cx.statements`this.${field.key} = filling && ${value} !== undefined ? ${value} : ${initial};`;
}

/** The member's initialiser as this class runs it. Self takes the original nodes, and variants take copies. */
export function initialValue(
  cx: EmitContext,
  family: Family,
  owner: FamilyClass,
  { member, field }: Slot,
): t.Expression | undefined {
  if (!member.initialiser || field?.hasDefault === false) return undefined;
  if (owner.isSelf) return member.initialiser;
  const renames = new Map<t.Node, (copy: t.Node) => t.Node>();
  for (const use of member.uses.members) {
    const key = owner.fields.get(family.members.get(use.key)!)?.key ?? use.key;
    if (key !== use.key) renames.set(use.node, (copy) => cx.expression`${(copy as t.MemberExpression).object}.${key}`);
  }
  const copy = copyReplacing(cx, member.initialiser, renames);
  return field ? encoded(cx, field, mapValue(cx, field, field.mapping, "to", copy)) : copy;
}
