/** What `@rule` says, and which classes each rule applies to. */
import type * as t from "@babel/types";
import { RULES } from "../rules";
import type { RuleUse } from "../rules/definition";
import type { ClassDeclaration, ClassReference, MemberUse, Named, TypeText } from "./declaration";
import type { Family, FamilyClass } from "./family";
import { includes } from "./fields";
import { obstacleTo } from "./methods";
import type { Shape, Value } from "./parser";
import type { Reason, Type } from "./types";

export interface ValidationOptions {
  rejectsUnknownKeys: boolean;
  coerces: boolean;
  /** As it reads text, it takes no missing value for an unticked box or an empty list. */
  rejectsMissing: boolean;
  /** Its class-validator decorators are meant too. It changes no code. */
  keepsClassValidator: boolean;
}

/** One key of a rule. */
export interface Constraint extends RuleUse {
  /** For `schema`, where it is given by name. */
  named?: ClassReference;
  /** For `schema`: that one, or those that a union gives by name. */
  allNamed?: ClassReference[];
  /** For `test`: the keys that it reads from its argument, if they are known. */
  reads?: MemberUse[];
  /** For `check`: what it asks for. */
  signature?: CheckSignature;
  message?: t.Expression;
  code?: t.Expression;
  /** It stands for a whole rule that names another file's constant, in a file that is read by itself. */
  isUnread?: true;
  /** For `sentAs`, unless it names a form. Asking opens the file that declares it. */
  codec?: () => Codec | Reason;
}

/** The type of the function, or else of its parameters. One for `current` that has no type has the keys that it reads. */
export type CheckSignature = { whole: TypeText } | { context?: TypeText; current?: TypeText | string[] | "any key" };

/** What has to be known of a codec at compile time. */
export interface Codec {
  wire: Type;
  constraints: Constraint[];
}

export interface Rule {
  node: t.Node;
  /** What `in` names. */
  only?: Named[];
  constraints: Constraint[];
  path?: t.Expression;
  /** On a class: what its test reads, where that is a named function of this file. It does not decide where the rule applies. */
  namedReads?: MemberUse[];
  /** On a class: the name of the type of its test's parameter. */
  takes?: string;
}

/** `undefined` if the class is not validated. Options given for it by name come after those given for all. */
export function validationOf(
  { validations }: ClassDeclaration,
  name: string,
  isBuildable: boolean,
): ValidationOptions | undefined {
  const applying = [
    ...validations.filter(({ classes }) => classes.length === 0 && isBuildable),
    ...validations.filter(({ classes }) => includes(classes, name)),
  ];
  if (applying.length === 0) return undefined;
  const last = (option: keyof ValidationOptions): boolean =>
    applying.findLast(({ options }) => options[option] !== undefined)?.options[option] ?? false;
  return {
    rejectsUnknownKeys: last("rejectsUnknownKeys"),
    coerces: last("coerces"),
    rejectsMissing: last("rejectsMissing"),
    keepsClassValidator: last("keepsClassValidator"),
  };
}

/** Such a rule also says that a type which cannot be read is an array. */
export const isAboutArrays = ({ key }: Constraint): boolean => RULES[key].subject === "arrays";

/** `nestedIn` changes the elements and leaves the array. A function of the user's is written for the declared elements. */
export function survivesNesting({ key }: Constraint): boolean {
  const { reach, step } = RULES[key];
  return reach !== "elements" && !["tests", "transforms", "waits"].includes(step);
}

/** By default, a rule on the class applies wherever the members that its test reads exist. */
export function classRulesOn(owner: FamilyClass, family: Family): Rule[] {
  return family.declaration.rules.filter(({ only, constraints }) =>
    only
      ? includes(only, owner.name)
      : !constraints[0]?.reads?.some((use) => obstacleTo(use, owner, family)?.reason === "absent"),
  );
}

/** Whether the rule is one for a field's elements, and this is a shape that it can check. */
export function fits({ key }: Constraint, shape: Shape): boolean {
  return RULES[key].reach === "elements" && RULES[key].fits(shape);
}

/** Gives a value those of the rules that are about all of it, or about its array. Returns the ones that fit. */
export function applyToWhole(value: Value, constraints: Constraint[]): Constraint[] {
  return constraints.filter((constraint) => {
    const definition = RULES[constraint.key];
    if (definition.reach === "elements") return false;
    const fitting = value.alternatives.filter(({ shape }) => definition.fits(shape));
    if (fitting.length === 0) return false;
    if (definition.reach === "array") {
      for (const alternative of fitting) alternative.constraints = [...alternative.constraints, constraint];
    } else if (fitting.length < value.alternatives.length) {
      return false;
    } else if (definition.step === "transforms") {
      value.transforms = [...(value.transforms ?? []), constraint];
    } else if (definition.step === "waits") {
      value.checks = [...(value.checks ?? []), constraint];
    } else if (definition.step === "words the issues") {
      value.messages = [...(value.messages ?? []), constraint];
    } else {
      // A field's own separator replaces its type's, but one string cannot be read in two ways.
      if (value.fromText && value.fromText.key !== constraint.key) return false;
      value.fromText = constraint;
    }
    return true;
  });
}
