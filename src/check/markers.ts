/** Rules about the class names that markers give. */
import type { Findings } from "../errors/findings";
import { quote, suggest } from "../errors/wording";
import type { Member, Named } from "../model/declaration";
import { allDecoratorUses } from "../model/decorators";
import type { Family } from "../model/family";

/** The lists of the markers that reshape a field in a variant. */
function reshapingLists({ markers }: Member): Named[][] {
  const lists = [markers.optionalIn, markers.requiredIn];
  for (const { classes } of markers.renames) lists.push(classes);
  for (const { classes } of markers.mappings) lists.push(classes);
  return lists;
}

function attrForLists(member: Member): Named[][] {
  return allDecoratorUses(member).map(({ only }) => only ?? []);
}

/** Whether the member's placement could be worked out. If not, rules that build on it would only add noise. */
export function hasSoundPlacement({ markers }: Member, family: Family): boolean {
  const { placements, unreadable } = markers;
  const isKnown = ({ name }: Named): boolean => family.classes.some((owner) => owner.name === name);
  if (unreadable || !placements.every(({ classes }) => classes.every(isKnown))) return false;
  return placements.length < 2 || placements.every(({ marker }) => marker === "notIn");
}

export function classNamesAreKnown(family: Family, findings: Findings): void {
  const { declaration, self } = family;
  if (!declaration.boilermates) return;
  const everyName = family.classes.map(({ name }) => name);
  const checkList = (list: Named[], maySelf: boolean): void => {
    for (const named of list) {
      const { name, node } = named;
      const first = list.find((other) => other.name === name)!;
      if (!everyName.includes(name)) {
        const fix = suggest(name, maySelf ? everyName : everyName.slice(1));
        findings.mistake(node, `${quote(name)} is not a class of ${self.name}'s family.`, fix);
      } else if (name === self.name && !maySelf) {
        const fix = "Declare it as self should have it, and name the variants that differ.";
        findings.mistake(node, `This marker cannot name ${self.name}, which is always what its source says.`, fix);
      } else if (first !== named) {
        findings.mistake(node, `${quote(name)} is named twice.`, "Remove one.", first.node);
      }
    }
  };
  checkList(
    declaration.partials.flatMap(({ classes }) => classes),
    false,
  );
  for (const { only } of declaration.decorators) checkList(only ?? [], true);
  for (const member of declaration.members) {
    if (member.markers.all.length === 0) continue;
    for (const list of [...member.markers.placements.map(({ classes }) => classes), ...attrForLists(member)]) {
      checkList(list, true);
    }
    for (const list of reshapingLists(member)) checkList(list, false);
  }
}

export function fieldMarkersAgree({ declaration }: Family, findings: Findings): void {
  const reportOverlap = (lists: Named[][], problem: (name: string) => string): void => {
    lists.forEach((list, index) => {
      for (const { name, node } of list) {
        const earlier = lists
          .slice(0, index)
          .flat()
          .find((other) => other.name === name);
        if (earlier) findings.mistake(node, problem(name), "Keep one.", earlier.node);
      }
    });
  };
  for (const { key, markers } of declaration.members) {
    if (markers.all.length < 2) continue;
    const single = markers.all.filter(({ name }) => name === "computed" || name === "field");
    reportOverlap(
      single.map((marker) => [marker]),
      (name) => `${key} has ${name} twice.`,
    );
    reportOverlap(
      [markers.optionalIn, markers.requiredIn],
      (name) => `${key} is both optional and required in ${name}.`,
    );
    reportOverlap(
      markers.renames.map(({ classes }) => classes),
      (name) => `${key} is renamed twice in ${name}.`,
    );
    reportOverlap(
      markers.mappings.map(({ classes }) => classes),
      (name) => `${key} is given two types in ${name}.`,
    );
  }
}

export function markersNameClassesWithTheMember(family: Family, findings: Findings): void {
  for (const member of family.declaration.members) {
    const { all, placements } = member.markers;
    if (all.length === placements.length || !hasSoundPlacement(member, family)) continue;
    const decorated = attrForLists(member).flat();
    for (const named of [...reshapingLists(member).flat(), ...decorated]) {
      const owner = family.classes.find(({ name }) => name === named.name);
      if (owner && !owner.members.has(member)) {
        const fix = `Remove ${quote(owner.name)} here, or give it the member.`;
        findings.mistake(
          named.node,
          `${owner.name} does not have ${member.key}, so this marker would do nothing.`,
          fix,
        );
      } else if (owner?.isSelf && member.origin !== "body" && decorated.includes(named)) {
        const problem = `${member.key} is not declared in the body of ${owner.name}, so there is nothing to decorate.`;
        findings.mistake(named.node, problem, "Put the decorator where the field is declared.");
      }
    }
  }
}
