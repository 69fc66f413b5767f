/** Rules about allow-lists. */
import type { Findings, Fix } from "../errors/findings";
import { correction, quote } from "../errors/wording";
import type { Member, Named } from "../model/declaration";
import type { Family, FamilyClass } from "../model/family";
import { includes, isPlacedIn } from "../model/fields";
import { hasSoundPlacement } from "./markers";

export function pickedKeysAreFields(family: Family, findings: Findings): void {
  for (const owner of family.classes.filter(({ picked }) => picked)) {
    const keys = family.declaration.picks
      .filter(({ classes }) => includes(classes, owner.name))
      .flatMap(({ keys }) => keys);
    for (const key of keys) {
      const member = family.members.get(key.name);
      const first = keys.find(({ name }) => name === key.name)!;
      if (!member) {
        findings.mistake(
          key.node,
          `${family.self.name} has no field ${quote(key.name)} to ${owner.role ? "list" : "pick"}.`,
          fixForUnknown(key, family),
        );
      } else if (first !== key) {
        findings.mistake(
          key.node,
          `${quote(key.name)} is ${owner.role ? "listed" : "picked"} twice for ${owner.name}.`,
          "Remove one.",
          first.node,
        );
      } else if (hasSoundPlacement(member, family)) {
        checkPicked(key, member, owner, family, findings);
      }
    }
  }
}

function fixForUnknown(key: Named, { fields, declaration }: Family): Fix {
  const renamed = fields.find(({ markers }) => markers.overrides.some((override) => override.key?.name === key.name));
  if (renamed) return `Pick it by the key that it has before renameIn: ${quote(renamed.key)}.`;
  const { fields: inherited, gap } = declaration.inheritanceAt("followed");
  const fix = correction(key, [...new Set([...inherited.keys(), ...fields.map((field) => field.key)])]);
  if (typeof fix === "string" || fix.edit) return fix;
  if (gap) return `If the base class has it, add @inherited(${quote(key.name)}): ${gap.text}.`;
  return declaration.takesFields ? `${fix.advice} If the column is new, generate your ORM's client again.` : fix;
}

function checkPicked(
  { name, node }: Named,
  member: Member,
  owner: FamilyClass,
  { self }: Family,
  findings: Findings,
): void {
  if (!isPlacedIn(member, owner)) {
    const problem = `${name} is ${owner.role ? "listed" : "picked"} for ${owner.name}, but its own marker keeps it out.`;
    findings.mistake(
      node,
      problem,
      "Remove it from the list, or change the marker.",
      member.markers.placements[0]!.node,
    );
  } else if (member.pickedGetter && !self.members.has(member)) {
    const problem = `A picked getter is read from ${self.name}, which lacks ${name}.`;
    findings.mistake(node, problem, `Let ${self.name} have it, or make it a computed field.`);
  } else if (!owner.fields.has(member)) {
    const isData = (member.kind === "field" && !member.typesMethod) || member.pickedGetter;
    if (isData) {
      findings.mistake(
        node,
        `${name} is not public, so it cannot be ${owner.role ? "listed" : "picked"}.`,
        `Make it public, or ${owner.role ? "list" : "pick"} a getter that reads it.`,
      );
    } else {
      findings.mistake(
        node,
        `${name} is neither a field nor a getter.`,
        owner.role ? "Remove it, or make it a getter." : "Remove it. Methods are shared without being picked.",
      );
    }
  }
}
