/** What `@rule` says, and which classes each rule applies to. */
import type * as t from "@babel/types";
import type { ClassDeclaration, ClassReference, MemberUse, Named } from "./declaration";
import type { Family, FamilyClass, Field } from "./family";
import { includes } from "./fields";
import { obstacleTo } from "./methods";
import type { Shape } from "./parser";

export interface ValidationOptions {
  rejectsUnknownKeys: boolean;
  coerces: boolean;
}

export const NUMBER_KEYS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"] as const;
export const STRING_KEYS = ["minLength", "maxLength", "pattern", "trim", "format"] as const;
export const ARRAY_KEYS = ["minItems", "maxItems"] as const;
export const CONSTRAINT_KEYS = [
  ...NUMBER_KEYS,
  ...STRING_KEYS,
  ...ARRAY_KEYS,
  "type",
  "enum",
  "schema",
  "test",
] as const;

export const FORMATS = ["email", "uuid", "uri", "date", "date-time", "time", "ipv4", "ipv6"] as const;
export const TYPE_NAMES = ["integer", "string", "number", "boolean", "date", "any"] as const;

export type Format = (typeof FORMATS)[number];

/** One key of a rule. */
export interface Constraint {
  key: (typeof CONSTRAINT_KEYS)[number];
  value: t.Expression;
  /** For `format` and `type`, which decide what code there is. */
  choice?: string;
  /** For `schema`, where it is given by name. */
  named?: ClassReference;
  /** For `schema`: that one, or those that a union gives by name. */
  allNamed?: ClassReference[];
  /** For `test`: the keys that it reads from its argument, if they are known. */
  reads?: MemberUse[];
  message?: t.Expression;
}

export interface Rule {
  node: t.Node;
  /** What `in` names. */
  only?: Named[];
  constraints: Constraint[];
  path?: t.Expression;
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
  return { rejectsUnknownKeys: last("rejectsUnknownKeys"), coerces: last("coerces") };
}

export const isAboutArrays = ({ key }: Constraint): boolean => key === "minItems" || key === "maxItems";

/** `nestedIn` changes the elements and leaves the array, so its length is still checked. */
export function constraintsOn({ member, mapping }: Field, owner: FamilyClass): Constraint[] {
  return member.markers.rules.flatMap(({ only, constraints }) => {
    if (only) return includes(only, owner.name) ? constraints : [];
    return !mapping ? constraints : mapping.kind === "nested" ? constraints.filter(isAboutArrays) : [];
  });
}

/** By default, a rule on the class applies wherever the members that its test reads exist. */
export function classRulesOn(owner: FamilyClass, family: Family): Rule[] {
  return family.declaration.rules.filter(({ only, constraints }) =>
    only
      ? includes(only, owner.name)
      : !constraints[0]?.reads?.some((use) => obstacleTo(use, owner, family)?.reason === "absent"),
  );
}

export function fits({ key }: Constraint, { kind }: Shape): boolean {
  if (key === "test") return true;
  if (key === "enum") return ["string", "number", "integer", "boolean", "literals"].includes(kind);
  const keys: readonly string[] =
    kind === "string" ? STRING_KEYS : kind === "number" || kind === "integer" ? NUMBER_KEYS : [];
  return keys.includes(key);
}
