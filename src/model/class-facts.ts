/**
 * All that another file may know of a marked class. It is JSON, so a library's declarations can carry it.
 * Published libraries contain it, so it can only grow.
 */
import type * as t from "@babel/types";
import { literalValue } from "../read/constants";
import type { Member } from "./declaration";
import type { Family, FamilyClass } from "./family";
import { constraintsFor } from "./field-rules";
import { classRulesOn, type Constraint, type Rule, type ValidationOptions } from "./rules";

export interface ClassFacts {
  /** The marked class of its family, which holds the values of the rules. */
  self: string;
  /** It has `parse`. */
  parses: boolean;
  /** It is validated, but abstract or generic. */
  isOnlyBase?: boolean;
  /** It has converters or reflection, which a subclass would inherit. */
  converts: boolean;
  /** The fields that it keeps from at least one of its variants. */
  withheld: string[];
  /** Those that are written. */
  options: Partial<ValidationOptions>;
  fields: FieldFacts[];
  /** The rules on the class itself. */
  rules: RuleFacts[];
  /** With `inherited([])`, it takes no field from its bases but those among `fields`. */
  isClosed: boolean;
  /** It comes from declarations that say no more than whether it parses. */
  isIncomplete?: boolean;
}

export interface FieldFacts {
  key: string;
  required: boolean;
  /** `new X()` gives it a value. */
  hasDefault: boolean;
  rules: RuleFacts[];
}

export interface RuleFacts {
  constraints: { key: Constraint["key"]; value: ValueFacts; choice?: string; reads?: string[]; message?: ValueFacts }[];
  path?: ValueFacts;
}

/** What is no literal stays in its own file, and is asked of the class by its `id`. */
export type ValueFacts = { literal: string | number | boolean } | { pattern: string; flags: string } | { id: string };

/** The static method that gives a rule's value for its id. */
export const RULE_VALUES = "~rule";

export function factsOf(owner: FamilyClass, family: Family): ClassFacts {
  const { declaration, self, classes } = family;
  const { byRule } = ruleFactsOf(family);
  const isKept = (member: Member): boolean =>
    member.kind === "field" &&
    member.keyKind === "plain" &&
    !member.typesMethod &&
    classes.some((each) => !each.members.has(member));
  const fields = [...owner.fields.values()].filter(({ member }) => !member.inheritance?.isImplicit);
  const written = declaration.validations
    .filter((each) => each.classes.length === 0 || each.classes.some(({ name }) => name === owner.name))
    .flatMap(({ options }) => Object.entries(options).filter(([, value]) => value !== undefined));
  return {
    self: self.name,
    parses: owner.validation !== undefined && !owner.isOnlyBase,
    isOnlyBase: owner.isOnlyBase,
    converts: owner.isSelf && (declaration.boilermates ?? declaration.reflect) !== undefined,
    withheld: owner.isSelf ? [...self.members].filter(isKept).map(({ key }) => key) : [],
    options: Object.fromEntries(written),
    fields: fields.map((field) => {
      const applying = new Set(constraintsFor(field, owner));
      const rules = field.member.markers.rules.flatMap((rule) => {
        const facts = byRule.get(rule);
        const constraints = facts?.constraints.filter((_each, at) => applying.has(rule.constraints[at]!));
        return constraints?.length ? [{ constraints }] : [];
      });
      const hasDefault = field.hasDefault && !owner.slots.get(field.member)?.needsValues;
      return { key: field.key, required: field.required, hasDefault, rules };
    }),
    rules: classRulesOn(owner, family).flatMap((rule) => byRule.get(rule) ?? []),
    isClosed: !declaration.boilermates && declaration.inherited.some(({ keys }) => keys.length === 0),
  };
}

/** The rules that a family's own source gives, and the values among them that are code. */
export function ruleFactsOf({ declaration }: Family): {
  byRule: Map<Rule, RuleFacts>;
  code: Map<string, t.Expression>;
} {
  const byRule = new Map<Rule, RuleFacts>();
  const code = new Map<string, t.Expression>();
  const valueOf = (node: t.Expression, id: string): ValueFacts => {
    if (node.type === "RegExpLiteral") return { pattern: node.pattern, flags: node.flags };
    const literal = literalValue(node);
    if (literal !== undefined && typeof literal !== "bigint" && literal !== Infinity) return { literal };
    code.set(id, node);
    return { id };
  };
  const lists: [string, Rule[]][] = declaration.members.map(({ key, markers }) => [`.${key}`, markers.rules]);
  for (const [subject, rules] of [...lists, ["", declaration.rules] as [string, Rule[]]]) {
    for (const [at, rule] of rules.filter((each) => !declaration.inheritedRules.has(each)).entries()) {
      const id = `${declaration.name}${subject} ${at}`;
      const constraints = rule.constraints.map(({ key, value, choice, reads, message }) => ({
        key,
        value:
          choice === undefined || literalValue(value) !== undefined
            ? valueOf(value, `${id} ${key}`)
            : { literal: choice },
        choice,
        reads: (reads ?? rule.namedReads)?.map((use) => use.key),
        message: message && valueOf(message, `${id} message`),
      }));
      byRule.set(rule, { constraints, path: rule.path && valueOf(rule.path, `${id} path`) });
    }
  }
  return { byRule, code };
}
