/** The rules that every marker is held to, by what its definition says. */
import type { Findings } from "../errors/findings";
import { correction, quote } from "../errors/wording";
import type { ClassDeclaration, Member, Named, WrittenMarker } from "../model/declaration";
import type { Family } from "../model/family";
import { hasVariants } from "../model/roles";

/** The markers on the class and on each member, with the name of what they stand on. */
function markerLists({ name, markers, members }: ClassDeclaration): [subject: string, markers: WrittenMarker[]][] {
  const marked = members.filter((member) => member.markers.all.length > 0);
  return [[name, markers], ...marked.map(({ key, markers }): [string, WrittenMarker[]] => [key, markers.all])];
}

/** Whether the member's placement could be worked out. If not, rules that build on it would only add noise. */
export function hasSoundPlacement({ markers }: Member, family: Family): boolean {
  const { placements, unreadable } = markers;
  const isKnown = ({ name }: Named): boolean => family.classes.some((owner) => owner.name === name);
  if (unreadable || !placements.every(({ classes }) => classes.every(isKnown))) return false;
  return placements.length < 2 || placements.every(({ marker }) => marker === "notIn");
}

export function markersHaveTheirClassMarker({ declaration }: Family, findings: Findings): void {
  const { name: self, nameNode, reflect, validated, members, markers } = declaration;
  const addVariants = `Add @boilermates("${self}Request") to the class, or remove the marker.`;
  const ownRules = markers.filter(({ rules }) => rules.needs === "validated");
  for (const { name, node, rules } of [...ownRules, ...members.flatMap((member) => member.markers.all)]) {
    if (
      rules.needs === "nothing" ||
      declaration[rules.needs] ||
      (declaration.roleMarker && rules.needs !== "reflect")
    ) {
      continue;
    }
    const fix = rules.needs === "boilermates" ? addVariants : `Add @${rules.needs} to the class.`;
    findings.mistake(node, `${name} cannot be used in a class without @${rules.needs}.`, fix);
  }
  if (
    !hasVariants(declaration) &&
    (!(reflect ?? validated ?? ownRules[0]) || markers.some(({ rules }) => rules.needs === "boilermates"))
  ) {
    findings.mistake(nameNode, `${self} has markers, but no @boilermates to declare its variants.`, addVariants);
  }
}

export function classNamesAreKnown({ declaration, self, classes }: Family, findings: Findings): void {
  const everyName = classes.map(({ name }) => name);
  for (const { classes: list, rules } of markerLists(declaration).flatMap(([, markers]) => markers)) {
    if (rules.needs === "boilermates" && !hasVariants(declaration)) continue;
    const maySelf = !rules.names.startsWith("variant");
    for (const named of list) {
      const { name, node } = named;
      const first = list.find((other) => other.name === name)!;
      if (!everyName.includes(name)) {
        const fix = hasVariants(declaration)
          ? correction(named, maySelf ? everyName : everyName.slice(1))
          : `Declare it with @boilermates(${quote(name)}), or name no class.`;
        findings.mistake(node, `${quote(name)} is not a class of ${self.name}'s family.`, fix);
      } else if (name === self.name && !maySelf) {
        const fix = "Declare it as self should have it, and name the variants that differ.";
        findings.mistake(node, `This marker cannot name ${self.name}, which is always what its source says.`, fix);
      } else if (first !== named) {
        findings.mistake(node, `${quote(name)} is named twice.`, "Remove one.", first.node);
      }
    }
  }
}

export function markersRepeatOnlyWhereTheyMay({ declaration }: Family, findings: Findings): void {
  for (const [subject, markers] of markerLists(declaration)) {
    markers.forEach(({ name, node, classes, rules: { repeats } }, index) => {
      if (repeats === "freely" || index === 0) return;
      const earlier = markers.slice(0, index);
      if (repeats === "never") {
        const first = earlier.find((other) => other.name === name);
        if (first) findings.mistake(node, `${subject} has ${name} twice.`, "Merge the two.", first.node);
        return;
      }
      const taken = earlier.filter(({ rules }) => rules.repeats === repeats).flatMap((other) => other.classes);
      for (const named of classes) {
        const first = taken.find((other) => other.name === named.name);
        if (first) findings.mistake(named.node, repeats.problem(subject, named.name), "Keep one.", first.node);
      }
    });
  }
}

export function markersNameClassesWithTheMember(family: Family, findings: Findings): void {
  for (const member of family.declaration.members) {
    for (const { name: marker, classes, rules } of member.markers.all) {
      if (!rules.names.endsWith("holders") || !hasSoundPlacement(member, family)) continue;
      for (const named of classes) {
        const owner = family.classes.find(({ name }) => name === named.name);
        if (owner && !owner.members.has(member)) {
          const fix = `Remove ${quote(owner.name)} here, or give it the member.`;
          findings.mistake(
            named.node,
            `${owner.name} does not have ${member.key}, so this marker would do nothing.`,
            fix,
          );
        } else if (owner?.isSelf && member.origin !== "body" && marker === "attrFor") {
          const problem = `${member.key} is not declared in the body of ${owner.name}, so there is nothing to decorate.`;
          findings.mistake(named.node, problem, "Put the decorator where the field is declared.");
        }
      }
    }
  }
}
