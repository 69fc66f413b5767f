/** Which class has which method: those that have all it reaches through `this`. */
import { isIdentifierName, OBJECT_MEMBERS } from "../syntax/names";
import type { Member, MemberUse } from "./declaration";
import type { Family, FamilyClass } from "./family";
import { changeOf, isPlacedIn } from "./fields";
import { generatedMethodNames } from "./generated-members";

/** Why code that uses a member cannot run on a class. */
export interface Obstacle {
  use: MemberUse;
  /** The member at fault: the one used, or the field behind a setter. */
  key: string;
  reason: "absent" | "renamed" | "mapped" | "optional";
}

export function isCallable(member: Member): boolean {
  return member.kind !== "field";
}

/** A picked getter is a method on self, and data in the variants that pick it. */
export function isMethodOn(member: Member, owner: FamilyClass): boolean {
  return isCallable(member) && (owner.isSelf || !owner.fields.has(member));
}

export function isMarked(member: Member): boolean {
  return member.markers.placements.length > 0;
}

/** It cannot leave self, whatever the markers say. */
export function isPinned(member: Member): boolean {
  return (
    (member.keyKind === "computed" && !isMarked(member)) || member.bodiless || member.uses.foreignPrivate !== undefined
  );
}

/** A protected member that self lacks is public in the variants that have it. */
export function isPublicOn(member: Member, owner: FamilyClass, family: Family): boolean {
  if (!owner.members.has(member) || member.keyKind !== "plain") return false;
  return member.visibility === "public" || (member.visibility === "protected" && !family.self.members.has(member));
}

export function obstacleTo(use: MemberUse, owner: FamilyClass, family: Family): Obstacle | undefined {
  const member = family.members.get(use.key) ?? family.setterFields.get(use.key);
  if (member) {
    const field = owner.fields.get(member);
    const reason = owner.members.has(member) ? field && changeOf(field) : "absent";
    return reason && { use, key: member.key, reason };
  }
  const exists = owner.isSelf || OBJECT_MEMBERS.has(use.key) || generatedMethodNames(owner).includes(use.key);
  return exists ? undefined : { use, key: use.key, reason: "absent" };
}

/** Adds the methods to `members` of every class. Fields must be there already. */
export function placeMethods(family: Family): void {
  for (const owner of family.classes) {
    const methods = [...family.members.values()].filter((member) => isMethodOn(member, owner));
    const candidates = methods.filter((method) => isCandidate(method, owner));
    for (const method of candidates) owner.members.add(method);
    removeUnsupported(
      candidates.filter((method) => !isMarked(method)),
      owner,
      family,
    );
    // Self comes first, so what it lacks is known by the time that a variant asks.
    if (!owner.isSelf) removeUnreachable(methods, owner, family);
  }
}

function isCandidate(method: Member, owner: FamilyClass): boolean {
  if (isPinned(method)) return owner.isSelf;
  if (isMarked(method)) return isPlacedIn(method, owner);
  if (owner.isSelf || owner.role) return owner.isSelf;
  // Converters and reflection are typed differently on each class, so code written for self's stays there.
  const usesGenerated = method.uses.members.some(({ key }) => generatedMethodNames(owner).includes(key));
  return !method.uses.escape && !usesGenerated;
}

/** Starts from "all" and removes, so that methods which call each other stay together. */
function removeUnsupported(methods: Member[], owner: FamilyClass, family: Family): void {
  let size: number;
  do {
    size = owner.members.size;
    for (const method of methods) {
      if (method.uses.members.some((use) => obstacleTo(use, owner, family))) owner.members.delete(method);
    }
  } while (owner.members.size < size);
}

/** A private helper goes to a variant only if something there calls it. */
function removeUnreachable(methods: Member[], owner: FamilyClass, family: Family): void {
  const reached = new Set<Member>();
  for (const member of owner.members) {
    const isRoot = isMethodOn(member, owner)
      ? isMarked(member) || isPublicOn(member, owner, family) || !family.self.members.has(member)
      : (owner.fields.get(member)?.hasDefault ?? true);
    if (isRoot) reached.add(member);
  }
  for (const member of reached) {
    for (const { key } of member.uses.members) {
      const used = family.members.get(key);
      if (used && isMethodOn(used, owner)) reached.add(used);
    }
  }
  for (const method of methods) if (!reached.has(method)) owner.members.delete(method);
}

/** `["Symbol", "iterator"]` for `[Symbol.iterator]`. Only a key that is a name has a type that can be spelt. */
export function computedKeyPath({ key, keyKind }: Member): string[] | undefined {
  const path = keyKind === "computed" ? key.slice(1, -1).split(".") : undefined;
  return path?.every(isIdentifierName) ? path : undefined;
}
