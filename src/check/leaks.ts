/** Warnings about values that would leak or be lost, and that one class shows by itself. */
import type { Findings } from "../errors/findings";
import { listOf, quote } from "../errors/wording";
import type { Family } from "../model/family";
import { changeOf } from "../model/fields";
import { isMarked } from "../model/methods";
import { getterReach } from "../model/rows";

export function toJsonIsPlaced({ members, self, classes }: Family, findings: Findings): void {
  const method = members.get("toJSON");
  if (!method || isMarked(method) || classes.length === 1 || classes[1]!.role) return;
  const names = (has: boolean): string[] =>
    classes
      .slice(1)
      .filter((owner) => owner.members.has(method) === has)
      .map(({ name }) => name);
  const [getting, lacking] = [names(true), names(false)];
  const effects = [
    ...(getting.length > 0 ? [`It goes to ${listOf(getting, "and")}, where it may hide that class's own fields.`] : []),
    ...(lacking.length > 0
      ? [`It does not go to ${listOf(lacking, "or")}, so what it hides or masks is shown there.`]
      : []),
  ];
  findings.warning(
    method.keyNode,
    `${self.name}.toJSON has no marker. ${effects.join(" ")}`,
    "Shape the variants with pick and mapIn, and say where it belongs with @onlyInSelf or @onlyIn(…).",
  );
}

export function accessorsAreConverted(family: Family, findings: Findings): void {
  const { self, classes, members } = family;
  for (const member of classes.length > 1 && !classes[1]!.role ? members.values() : []) {
    const isPair = member.kind === "accessor" && member.parts.length > 1 && member.visibility === "public";
    if (!isPair || member.keyKind !== "plain" || member.pickedGetter || isMarked(member)) continue;
    if (!getterReach(member, family).instanceState) continue;
    findings.warning(
      member.keyNode,
      `${self.name}.${member.key} keeps its value in a private field, so it is not converted, and a copy loses it.`,
      `Make it data with @pick(${quote(classes[1]!.name)}, …, ${quote(member.key)}), or mark it @onlyInSelf if that is meant.`,
    );
  }
}

/** With no marker this is a mistake. `onlyIn` says that the variant is meant to run it, but `notIn` says nothing of the kind. */
export function defaultsSeeAllOfSelf({ self, classes, fields }: Family, findings: Findings): void {
  for (const member of fields) {
    const { key, uses, markers } = member;
    if (!uses.escape || markers.placements[0]?.marker !== "notIn") continue;
    const differing = classes.filter(
      (owner) =>
        owner.fields.get(member)?.hasDefault &&
        [...self.fields.keys()].some((other) => !owner.fields.has(other) || changeOf(owner.fields.get(other)!)),
    );
    if (differing.length === 0) continue;
    const names = differing.map(({ name }) => name);
    findings.warning(
      uses.escape,
      `The default of ${key} relies on all of ${self.name}, but also runs in ${listOf(names, "and")}, whose fields differ.`,
      `Drop it there with @optionalIn(${names.map(quote).join(", ")}), or place ${key} with @onlyIn(…) if that is meant.`,
    );
  }
}

/** Beside a picked variant, one that nothing narrows has most likely lost its `pick`. */
export function picksAreNotForgotten({ self, classes }: Family, findings: Findings): void {
  const picked = classes.filter((owner) => owner.picked);
  const fields = [...self.fields.keys()].filter(
    ({ pickedGetter, inheritance }) => !pickedGetter && !inheritance?.isPicked,
  );
  const guarded = fields.filter((member) => picked.some((owner) => !owner.fields.has(member)));
  for (const owner of guarded.length > 0 ? classes : []) {
    if (owner.isSelf || owner.picked || !fields.every((member) => owner.fields.has(member))) continue;
    findings.warning(
      owner.nameNode,
      `${owner.name} has no pick, so it has every field of ${self.name}, with ${listOf(
        guarded.map(({ key }) => key),
        "and",
      )}.`,
      `Add @pick(${quote(owner.name)}, …) with the fields that it should have, even if that is all of them.`,
    );
  }
}
