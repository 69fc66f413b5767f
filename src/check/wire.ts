/** Rules about how values travel, and how a patch is laid over what is stored. */
import type { Findings } from "../errors/findings";
import { correction, listOf, quote } from "../errors/wording";
import type { NestedMapping } from "../model/declaration";
import type { Family, Field, FileModel } from "../model/family";
import { shapesWithin } from "../model/parser";
import { hasRoles, isView } from "../model/roles";

const fieldsOf = ({ classes }: Family): Field[] => classes.flatMap(({ fields }) => [...fields.values()]);

export function wireRulesHaveRoles({ declaration, classes }: Family, findings: Findings): void {
  for (const member of declaration.members) {
    const own = member.markers.rules.filter((rule) => !declaration.inheritedRules.has(rule));
    for (const constraint of own.flatMap(({ constraints }) => constraints)) {
      const { key, value } = constraint;
      if (key !== "sentAs" && key !== "merge") continue;
      const isMerged = classes.some(
        ({ role, fields }) => role?.kind === "patch" && fields.get(member)?.entry?.constraints.includes(constraint),
      );
      const hasProblem = classes.some(({ parser }) => parser?.problems.some(({ field }) => field.member === member));
      if (declaration.boilermates) {
        const fix = `${key === "sentAs" ? "Use mapIn" : "Nest a partial variant"}, or declare the variants with roles.`;
        findings.mistake(value, `${key} is not for a @boilermates family.`, fix);
      } else if (key === "merge" && hasRoles(declaration) && !isMerged && !hasProblem) {
        findings.mistake(
          value,
          `No patch merges ${member.key}, so merge would do nothing.`,
          "List it in a patch, or remove the rule.",
        );
      }
    }
  }
}

export function viewersAreForViews(family: Family, findings: Findings): void {
  for (const { mapping, owner, member } of hasRoles(family.declaration) ? fieldsOf(family) : []) {
    if (mapping?.kind !== "map" || isView(owner) || !member.initialiser || !mapping.to.takesContext()) continue;
    findings.warning(
      mapping.to.expression,
      `Only a view hands this function a viewer, and it maps the default of ${member.key} in ${owner.name}.`,
      `Give ${owner.name} a mapIn of its own.`,
    );
  }
}

export function heldViewsAreFilled({ classes }: Family, findings: Findings): void {
  for (const { field, value } of classes.flatMap(({ parser }) => parser?.entries ?? [])) {
    for (const { held } of shapesWithin([value])) {
      if (!held?.known?.facts()?.hasHoles) continue;
      findings.mistake(
        field.member.keyNode,
        `${field.label} holds ${held.known.name}, which has a type parameter to fill.`,
        `Give ${field.member.key} a type parameter as its type, and fill that with ${held.known.name}.with(…).`,
      );
    }
  }
}

export function listsAreMergedByKey(family: Family, findings: Findings): void {
  for (const field of fieldsOf(family)) {
    const { mapping, nesting, owner, label } = field;
    if (mapping?.kind !== "nested" || nesting?.().problems.length) continue;
    if (mapping.by) {
      const mistake = whyNotByKey(field, mapping);
      if (mistake) findings.mistake(mapping.by.node, ...mistake);
    } else if (owner.role?.kind === "patch" && nesting!().layers.some(({ kind }) => kind === "array")) {
      for (const { known, reference } of nesting!().variants) {
        if (
          known.role !== "patch" ||
          !known.facts()?.fields.some(({ key, declaredKey = key }) => declaredKey === "id")
        ) {
          continue;
        }
        findings.loss(
          reference.node,
          `${owner.name} replaces ${label}, so an element that is sent with its id loses the fields that are not.`,
          `Add { by: "id" } to merge each into the stored one. To replace them, nest an input.`,
        );
      }
    }
  }
}

function whyNotByKey(
  { owner, label, nesting }: Field,
  { by }: NestedMapping,
): [problem: string, fix: string] | undefined {
  if (!nesting || owner.role!.kind !== "patch") {
    return [`by is for a patch, and ${owner.name} is none.`, "Give it a nestedIn of its own, with no by."];
  }
  const { layers, variants, absences, hasOthers } = nesting();
  const known = variants[0]?.known;
  if (layers.length !== 1 || layers[0]!.kind !== "array" || variants.length !== 1 || hasOthers || absences.length > 0) {
    return [`by merges an array of one class, and ${label} is none.`, "Remove it."];
  }
  if (known!.role !== "patch") return [`by merges patches, and ${known!.name} is none.`, "Name a patch, or remove by."];
  const keys = known!.facts()!.fields.map(({ key, declaredKey = key }) => declaredKey);
  if (keys.includes(by!.name)) return undefined;
  const fix = correction(by!, keys);
  return [
    `${known!.name} has no ${quote(by!.name)} to merge by.`,
    typeof fix === "object" && fix.edit ? fix.advice : "List it there.",
  ];
}

export function patchesCanBeApplied(family: Family, findings: Findings): void {
  for (const { owner, mapping, nesting, label } of fieldsOf(family)) {
    if (owner.role?.kind !== "patch" || mapping?.kind !== "nested" || mapping.isForChanges) continue;
    for (const { known, reference } of nesting!().variants) {
      const lacks = known.role === "input" ? (known.facts()?.lacks ?? []) : [];
      if (lacks.length === 0) continue;
      findings.warning(
        reference.node,
        `${owner.name}.applyTo throws where ${label} is sent, since ${known.name} lacks ${listOf(lacks, "and")}.`,
        "List those there, give them defaults, or nest a patch. If you store its changes instead, add { applyTo: false }.",
      );
    }
  }
}

export function unionsHaveMembers({ unions, declaration }: FileModel, findings: Findings): void {
  for (const {
    declaration: { name },
    problems,
    members,
  } of unions) {
    for (const { reference, why } of problems) {
      findings.mistake(reference.node, `${name} cannot be made: ${why.text}.`, why.fix || "Name each class.");
    }
    for (const { path, node } of members.filter(({ path }) => declaration.bindings.get(path[0]!)?.import?.typeOnly)) {
      findings.mistake(
        node,
        `${path[0]!} is imported as a type only, but oneOf needs the class itself.`,
        "Remove type from its import.",
      );
    }
  }
}
