/** How each instance property gets its first value. */
import type { Member } from "./declaration";
import { propertyDecorators } from "./decorators";
import type { Family, FamilyClass, Slot } from "./family";
import { mayBeAbsent } from "./fields";
import { isMethodOn } from "./methods";

export function resolveSlots(owner: FamilyClass, family: Family): Map<Member, Slot> {
  const slots = new Map<Member, Slot>();
  const emptyWithoutValues = new Set<Member>();
  // Self's setters come last, so that the fields behind them have had their defaults.
  const setters = owner.isSelf ? [...owner.fields.keys()].filter(({ pickedGetter }) => pickedGetter) : [];
  const properties = [...family.members.values()].filter(
    (member) => owner.members.has(member) && isProperty(member, owner),
  );
  for (const member of [...properties, ...setters]) {
    const field = owner.fields.get(member);
    const runsInitialiser = member.kind === "field" && (field?.hasDefault ?? true);
    const reads = runsInitialiser ? eagerReads(member, owner, family) : [];
    const needsValues = reads.some((read) => emptyWithoutValues.has(read));
    if (needsValues || field?.required) emptyWithoutValues.add(member);
    const inPlace = !setters.includes(member) && staysInPlace(member, owner, family);
    const hasDefault = !inPlace && member.initialiser !== undefined && field?.hasDefault !== false;
    const assigned = field ? (hasDefault ? "value or default" : "value") : hasDefault ? "default" : "nothing";
    slots.set(member, {
      member,
      field,
      inPlace,
      placeholder: false,
      assigned,
      deletedIfEmpty: false,
      reads,
      needsValues,
    });
  }
  markPlaceholders([...slots.values()], owner);
  for (const slot of owner.isSelf ? [] : slots.values()) {
    const isOwnKey = slot.placeholder || (slot.inPlace && !isAutoAccessor(slot.member));
    slot.deletedIfEmpty = isOwnKey && slot.field !== undefined && mayBeAbsent(slot.field);
  }
  return slots;
}

const isProperty = (member: Member, owner: FamilyClass): boolean =>
  member.kind === "arrow" || !isMethodOn(member, owner);

/**
 * Class fields are defined before the constructor runs. So where some must stay class fields,
 * the ones above them are declared too, and keys still come in declaration order.
 */
function markPlaceholders(slots: Slot[], owner: FamilyClass): void {
  const hasKey = ({ member }: Slot): boolean => member.keyKind === "plain" && !isAutoAccessor(member);
  const last = slots.findLastIndex((slot) => slot.inPlace && hasKey(slot) && (slot.field || slot.member.initialiser));
  for (const slot of slots.slice(0, last + 1)) {
    // Self promises no key order, so it is spared the cost of deleting the keys of absent fields.
    slot.placeholder = !slot.inPlace && hasKey(slot) && !(owner.isSelf && slot.field?.optional);
  }
}

function staysInPlace(member: Member, owner: FamilyClass, family: Family): boolean {
  if (!owner.generatedConstructor || member.keyKind === "computed" || isAutoAccessor(member)) return true;
  if (!owner.fields.has(member) && !member.initialiser) return true;
  return propertyDecorators(member, owner, family.declaration).length > 0;
}

export function isAutoAccessor(member: Member): boolean {
  return member.parts[0]?.node.type === "ClassAccessorProperty";
}

/** The properties that an initialiser reads as it runs, directly or through methods. */
function eagerReads(member: Member, owner: FamilyClass, family: Family): Member[] {
  if (member.uses.members.length === 0) return [];
  const reached = new Set([member]);
  for (const current of reached) {
    if (current !== member && !isMethodOn(current, owner)) continue;
    for (const { key, deferred } of current.uses.members) {
      const used = family.members.get(key);
      if (used && !deferred) reached.add(used);
    }
  }
  return [...reached].filter((read) => read !== member && isProperty(read, owner));
}
