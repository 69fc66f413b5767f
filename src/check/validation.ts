/** Rules about validation. Their aim is that no value gets through unchecked, and no rule is silently idle. */
import type { Findings } from "../errors/findings";
import { quote } from "../errors/wording";
import type { Family, FamilyClass } from "../model/family";
import { obstacleTo } from "../model/methods";
import type { Scope } from "../model/outline";
import { shapesWithin } from "../model/parser";
import type { Problem } from "../model/problems";
import { constraintsOn, type Rule } from "../model/rules";
import { explainMisfit } from "./misfits";

export function validatedClassesCanBeBuilt({ self, classes, declaration }: Family, findings: Findings): void {
  // A checker's result is issues if it is an array.
  const obstacle = self.unbuildable ?? (declaration.base?.path?.join() === "Array" ? "it extends Array" : undefined);
  if (!obstacle || !declaration.validated || !(self.validation || classes.length === 1)) return;
  findings.mistake(
    declaration.validated,
    `parse could not build a ${self.name}: ${obstacle}.`,
    "Validate a variant of it instead.",
  );
}

export function fieldsCanBeChecked({ classes }: Family, findings: Findings): void {
  for (const owner of classes) {
    for (const problem of owner.parser?.problems ?? []) {
      const { member, label, mapping } = problem.field;
      if (problem.kind === "unseen") {
        const [what, fix] = explainUnseen(problem, mapping ? `, in: ${quote(owner.name)}` : "");
        findings.mistake(member.keyNode, `${label} cannot be validated: ${what}.`, fix);
      } else if (problem.kind === "not validated") {
        reportNotValidated(problem.reference, label, findings);
      } else {
        findings.mistake(problem.constraint.value, ...explainMisfit(problem));
      }
    }
  }
}

function reportNotValidated(
  { path, node }: { path: string[]; node: Rule["node"] },
  label: string,
  findings: Findings,
): void {
  const name = path.join(".");
  findings.mistake(
    node,
    `${label} holds ${name}, which is not validated, so its fields would go unchecked.`,
    `Name ${name} in a @validated on its own class.`,
  );
}

function explainUnseen(
  { type, isInside, field }: Problem & { kind: "unseen" },
  within: string,
): [what: string, fix: string] {
  const add = (check: string): string => `@rule({ ${check}${within} })`;
  const unchecked = `${add('type: "any"')} lets it through unchecked.`;
  const name = type.kind === "reference" ? type.path.join(".") : undefined;
  const isCollection = type.kind === "set" || type.kind === "map" || type.kind === "promise";
  const what = name
    ? `this file does not show what ${name} is`
    : isCollection
      ? `JSON has no ${type.kind}`
      : field.type.text === undefined
        ? "this file does not show its type"
        : `its type, ${field.type.text.replace(/\s+/g, " ")}, is beyond what can be read from this file`;
  if (isInside || isCollection) {
    return [what, `Add ${add("schema: …")} with a Standard Schema for the whole value. ${unchecked}`];
  }
  const named = name ? `${add(`enum: ${name}`)} for an enum, ${add(`schema: ${name}`)} for a validated class, or ` : "";
  return [
    what,
    `Add ${named}${add('type: "string"')}, with "number", "integer", "boolean" or "date" as it may be. ${unchecked}`,
  ];
}

export function rulesApplySomewhere(family: Family, findings: Findings): void {
  const { declaration, classes } = family;
  if (!declaration.validated) return;
  const validated = classes.filter(({ validation }) => validation);
  const checkReach = ({ node, only }: Rule, applies: (owner: FamilyClass) => boolean, otherwise: string): void => {
    for (const named of only ?? []) {
      if (!classes.some(({ name, validation }) => name === named.name && !validation)) continue;
      findings.mistake(
        named.node,
        `${named.name} is not validated, so this rule would do nothing there.`,
        `Name ${named.name} in @validated, or remove it here.`,
      );
    }
    if (!only && !validated.some(applies)) {
      findings.mistake(node, "This rule applies to no validated class.", otherwise);
    }
  };
  for (const member of declaration.members) {
    for (const rule of member.markers.rules) {
      const applies = (owner: FamilyClass): boolean =>
        owner.fields.has(member) &&
        rule.constraints.every((each) => constraintsOn(owner.fields.get(member)!, owner).includes(each));
      checkReach(
        rule,
        applies,
        `Validate a class that has ${member.key} with its declared type. For a mapped or nested one, name the class with in.`,
      );
    }
  }
  for (const rule of declaration.rules) {
    checkReach(
      rule,
      (owner) => owner.parser!.rules.includes(rule),
      "Validate a class that has all that the test reads.",
    );
  }
}

/** A test that is written for self would read nothing, or the wrong type, where a field is renamed or mapped. */
export function classRulesFindTheirFields(family: Family, findings: Findings): void {
  for (const owner of family.classes) {
    for (const { only, constraints } of owner.parser?.rules ?? []) {
      for (const use of only ? [] : (constraints[0]!.reads ?? [])) {
        const reason = obstacleTo(use, owner, family)?.reason;
        if (reason !== "renamed" && reason !== "mapped") continue;
        findings.mistake(
          use.node,
          `This test reads ${use.key}, which is ${reason} in ${owner.name}.`,
          `Name the classes that it is written for with in, and give ${owner.name} a rule of its own.`,
        );
      }
    }
  }
}

/** A build cannot tell, and leaves it to the first value that is parsed. */
export function importedClassesAreValidated({ classes }: Family, findings: Findings, scope: Scope): void {
  for (const { field, value } of classes.flatMap(({ parser }) => parser?.entries ?? [])) {
    for (const shape of shapesWithin([value])) {
      const references =
        shape.kind === "class" && !shape.local
          ? [shape.reference]
          : shape.kind === "schema"
            ? shape.constraint.allNamed!
            : [];
      for (const reference of references) {
        const found = scope(reference.path);
        const isOurs = found && "outline" in found && (shape.kind === "class" || found.outline.inFamily);
        if (isOurs && !found.outline.validated) reportNotValidated(reference, field.label, findings);
      }
    }
  }
}
