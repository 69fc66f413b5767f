/** What the variants with roles get, beyond what every variant has. */
import { resolveConversion, resolvePatch } from "./conversions";
import type { Family, FamilyClass, FileModel, Step } from "./family";
import { roleMembers, withLateMembers } from "./generated-members";
import { shapesWithin } from "./parser";
import { isView, needsContext } from "./roles";
import { holdsBigInt } from "./views";

/** Each goes one way: a view from self, and an input or a patch to self. */
export function resolveRoleConversions(family: Family): void {
  const { self } = family;
  for (const owner of family.classes.slice(1)) {
    if (isView(owner)) self.conversions.set(owner, resolveConversion(self, owner, family));
    else owner.patches.set(self, resolvePatch(owner, self));
    if (owner.role!.kind === "input" && !self.unbuildable) {
      owner.conversions.set(self, resolveConversion(owner, self, family));
    }
  }
}

/** Runs when all the families of a file are resolved, since a view may need a context for one that it nests. */
export function resolveRoles({ families }: FileModel): void {
  for (const family of families) {
    for (const owner of family.classes.filter(({ role }) => role)) {
      owner.needsContext = isView(owner) && needsContext(owner.known());
      owner.generated.unshift(...roleMembers(owner, family));
    }
  }
}

/** Runs when the parsers are resolved. */
export function resolveLateMembers({ families, declaration }: FileModel): void {
  for (const family of families) {
    const merged = declaration.bindings.get(family.self.name)?.namespaceMembers ?? [];
    for (const owner of family.classes) {
      const entries = isView(owner) ? owner.parser!.entries : [];
      for (const entry of entries) entry.hasBigInt = holdsBigInt(entry);
      const shapes = shapesWithin(entries.map(({ value }) => value));
      owner.hasHoles = shapes.some(({ held }) => held?.hole !== undefined);
      owner.generated = withLateMembers(owner, family, merged);
    }
  }
}

/** What `applyTo` writes. An input's `changes` are for a new row, and so also have what is `readonly`. */
export const writesOf = (owner: FamilyClass, family: Family): Step[] =>
  changesOf(owner, family).filter(({ target }) => !target.member.readonly);

/** What `changes` returns. */
export const changesOf = (owner: FamilyClass, { self }: Family): Step[] => owner.patches.get(self)!;
