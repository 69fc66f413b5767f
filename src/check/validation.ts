/** Rules about validation. Their aim is that no value gets through unchecked, and no rule is silently idle. */
import type { Findings } from "../errors/findings";
import { listOf, quote } from "../errors/wording";
import type { Family, FamilyClass, Field, FileModel } from "../model/family";
import { nothingInherited } from "../model/inheritance";
import { obstacleTo } from "../model/methods";
import { shapesWithin } from "../model/parser";
import type { Doubt } from "../model/problems";
import { hasParsers, isView } from "../model/roles";
import type { Rule } from "../model/rules";
import { soleType } from "../model/types";
import { explainNotValidated, explainProblem, reasonFor } from "./unreadable";

export function validatedClassesCanBeBuilt(
  { self, classes, declaration }: Family,
  findings: Findings,
  file: FileModel,
): void {
  // A checker's result is issues if it is an array.
  const isArray = declaration.base?.path.join() === "Array" && !file.declaration.bindings.has("Array");
  const obstacle = self.unbuildable ?? (isArray ? "it extends Array" : undefined);
  if (!obstacle || !declaration.validated || self.isOnlyBase || !(self.validation || classes.length === 1)) return;
  findings.mistake(
    declaration.validated,
    `parse could not build a ${self.name}: ${obstacle}.`,
    "Validate a variant of it instead.",
  );
}

export function fieldsCanBeChecked({ classes, declaration }: Family, findings: Findings, file: FileModel): void {
  const isOfLostRow = ({ member }: Field): boolean => {
    const { gap, columns } = member.inheritance ? declaration.inheritanceAt("followed") : nothingInherited();
    return gap !== undefined && columns !== undefined;
  };
  for (const owner of classes) {
    for (const problem of owner.parser?.problems ?? []) {
      // What is wrong with its nestedIn or its fieldsOf is reported there.
      if (problem.field.nesting?.().problems.length || isOfLostRow(problem.field)) continue;
      const node =
        problem.kind === "misfit"
          ? problem.constraint.value
          : problem.kind === "not validated" && problem.reference.node;
      // What a type or a base carries has no place in this file.
      findings.mistake(node && node.loc ? node : problem.field.member.keyNode, ...explainProblem(problem, owner, file));
    }
    for (const doubt of owner.parser?.doubts ?? []) {
      const warning = explainDoubt(doubt, owner, file);
      if (warning) findings.loss(doubt.field.member.keyNode, ...warning);
    }
  }
}

function explainDoubt(doubt: Doubt, owner: FamilyClass, file: FileModel): [problem: string, fix: string] | undefined {
  const { label, key } = doubt.field;
  if (doubt.kind === "left out") {
    const [problem, fix] = explainProblem(doubt.problem, owner, file);
    return [
      `${problem} So parse neither checks nor keeps ${key}.`,
      `${fix} To leave it out, name the others with @inherited, and add @inherited([]).`,
    ];
  }
  if (doubt.kind === "entity") {
    const target = quote(owner.name);
    return [
      `${label} holds all of ${doubt.name} in ${owner.name}. ${doubt.hasOnlyViews ? "It has no input or patch to say what a client may send" : "It has a decorator, so it may be an entity with fields to keep back"}.`,
      `Give ${doubt.name} ${isView(owner) ? "a view" : "an input"}, and name that in @nestedIn(${target}, …). If all of it is meant, write @nestedIn(${target}, ${doubt.name}).`,
    ];
  }
  if (doubt.kind === "merged") {
    return [
      `${owner.name} leaves ${listOf(doubt.keys, "and")} out of ${label}: an interface adds that to its class, with a type that cannot be read.`,
      "Declare it in the class, with a rule for its type, or name the keys that are meant with Pick.",
    ];
  }
  if (doubt.kind === "unindexed") {
    return [
      `The index signature of ${owner.name} cannot be checked, so parse drops the keys that it stands for.`,
      "Give it string or number keys and a type that JSON has, or put those keys in a field that is a record.",
    ];
  }
  if (doubt.kind === "typia") {
    return [
      `The type of ${label} has typia's tags, which ${owner.name} does not check.`,
      'Say the same with Ruled or rule, as in Ruled<string, { format: "uuid" }>, in their place.',
    ];
  }
  if (doubt.kind === "unmapped") {
    const keys = [...new Set(doubt.constraints.map((each) => each.key))];
    return [
      `${listOf(keys, "and")} on ${label} ${keys.length > 1 ? "do" : "does"} not fit the type that ${doubt.field.mapping!.kind === "map" ? "mapIn" : "nestedIn"} gives it, so ${owner.name} goes without.`,
      `Give it a rule of its own there, with in: ${quote(owner.name)}. If none is needed, name the classes that this rule is for with in.`,
    ];
  }
  const { type, constraint } = doubt;
  // Where nothing gives a type, the rule is all that there is.
  if (!("why" in type) || !type.why || type.why.cause === "not followed" || constraint.choice === "date") {
    return undefined;
  }
  return [
    `${label} takes any ${constraint.choice}, though its type may have fewer values: ${reasonFor(type).text}.`,
    "Say which with enum, schema, format, pattern or test.",
  ];
}

export function rulesApplySomewhere(family: Family, findings: Findings): void {
  const { declaration, classes } = family;
  if (!hasParsers(declaration)) return;
  const validated = classes.filter(({ validation }) => validation);
  const checkReach = (rule: Rule, applies: (owner: FamilyClass) => boolean, otherwise: string): void => {
    if (declaration.inheritedRules.has(rule)) return;
    const { node, only } = rule;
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
      const applies = (owner: FamilyClass): boolean => {
        const entry = owner.parser!.entries.find(({ field }) => field.member === member);
        // Where the field has its declared type, a rule that does not fit has an error of its own.
        const isJudged =
          !entry?.field.mapping ||
          (isView(owner) && rule.constraints.some(({ key }) => key === "type")) ||
          owner.parser!.problems.some(({ field }) => field === entry.field);
        return entry !== undefined && (isJudged || rule.constraints.every((each) => entry.constraints.includes(each)));
      };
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
      ({ parser }) => parser!.rules.includes(rule) || parser!.mergedRules.includes(rule),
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
        // The test is given what sentAs maps in its declared type.
        const field = owner.fields.get(family.members.get(use.key)!);
        if (field?.key === use.key && !field.mapping) continue;
        findings.mistake(
          use.node,
          `This ${constraints[0]!.key} reads ${use.key}, which is ${reason} in ${owner.name}.`,
          `Name the classes that it is written for with in, and give ${owner.name} a rule of its own.`,
        );
      }
    }
  }
}

/** For a class that `nestedIn` or `schema` names. A build does not open its file, and leaves it to the first value that is parsed. */
export function importedClassesAreValidated({ classes }: Family, findings: Findings, file: FileModel): void {
  for (const { field, value } of classes.flatMap(({ parser }) => parser?.entries ?? [])) {
    for (const shape of shapesWithin([value])) {
      const isNested = shape.kind === "class" && !shape.local && shape.reference.node === field.builtBy?.node;
      for (const { node, path } of isNested
        ? [shape.reference]
        : shape.kind === "schema"
          ? (shape.constraint.allNamed ?? [])
          : []) {
        const type = soleType(file.declaration.consult(node));
        const facts = type.kind === "reference" ? type.foreign?.facts : undefined;
        const isUnmarked =
          isNested && !facts && (type.kind === "object" || (type.kind === "reference" && type.asObject));
        if (facts ? !facts.parses : isUnmarked) {
          findings.mistakeAcrossFiles(node, ...explainNotValidated(field.label, path.join("."), facts?.isOnlyBase));
        }
      }
    }
  }
}
