/** Warnings about keys that a role lists, and that would not be treated as its author expects. */
import type { Findings } from "../errors/findings";
import { quote } from "../errors/wording";
import type { Family, Field } from "../model/family";
import { includes } from "../model/fields";
import { changesOf } from "../model/resolve-roles";
import { isView } from "../model/roles";

/** `"...Other"` takes in keys, and not the markers that name `Other`, such as a map that masks a number. */
export function takenKeysKeepTheirGuards({ declaration, classes }: Family, findings: Findings): void {
  for (const { name, keys } of declaration.roles) {
    const owner = classes.find((each) => each.name === name.name);
    for (const spread of keys) {
      const other = classes.find((each) => `...${each.name}` === spread.name);
      if (!owner || !other || isView(owner) !== isView(other)) continue;
      for (const [member, theirs] of other.fields) {
        const own = owner.fields.get(member);
        const isTaken = own && other.picked?.has(member.key) && !keys.some((key) => key.name === member.key);
        const guard = isTaken && lostGuard(own, theirs);
        if (!guard) continue;
        findings.loss(
          spread.node,
          `${owner.name} takes ${member.key} from the list of ${other.name}, but not the ${guard} that it has there.`,
          `Name ${quote(owner.name)} in that marker too. If it is meant, list ${quote(member.key)} here as well.`,
        );
      }
    }
  }
}

function lostGuard({ mapping, nesting, member, owner }: Field, theirs: Field): string | undefined {
  if (theirs.mapping && !mapping && !nesting) return theirs.mapping.kind === "map" ? "mapIn" : "nestedIn";
  const hasRule = (name: string): boolean => member.markers.rules.some(({ only }) => only && includes(only, name));
  return !isView(owner) && hasRule(theirs.owner.name) && !hasRule(owner.name) ? "rule" : undefined;
}

export function whatIsSentIsKept(family: Family, findings: Findings): void {
  for (const owner of family.classes.filter((each) => each.role && !isView(each))) {
    const kept = new Set(changesOf(owner, family).map(({ source }) => source));
    for (const field of owner.fields.values()) {
      const { member, mapping, label } = field;
      if (kept.has(field) || !(family.self.fields.has(member) || member.pickedGetter)) continue;
      const [cause, fix] =
        member.pickedGetter && member.readonly
          ? ["has no setter", "Give it one"]
          : mapping && !mapping.back && mapping.kind === "map"
            ? ["is mapped with no way back", "Give mapIn its third argument"]
            : ["is readonly", "Remove readonly"];
      findings.loss(
        member.keyNode,
        `${owner.name} accepts ${label}, which ${cause}, so its changes leave it out.`,
        `${fix}, or leave it out of the list. For a value that you handle yourself, declare a field with onlyIn.`,
      );
    }
  }
}
