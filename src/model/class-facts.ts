/**
 * All that another file may know of a marked class. It is JSON, so a library's declarations can carry it.
 * Published libraries contain it, so it can only grow.
 */
import type * as t from "@babel/types";
import { literalValue, namePath } from "../syntax/ast";
import { requiredSteps } from "./conversions";
import type { Member } from "./declaration";
import type { Family, FamilyClass, Field } from "./family";
import { constraintsFor } from "./field-rules";
import { includes } from "./fields";
import { hasRoles, hasVariants, isView, parses, type Role } from "./roles";
import { classRulesOn, type Constraint, type Rule, type ValidationOptions } from "./rules";
import { isOpaque, typesWithin } from "./types";

export interface ClassFacts {
  /** The marked class of its family. */
  self: string;
  /** The class that holds the values of the family's rules, if that is not self. */
  ruleHolder?: string;
  role?: Role;
  isPatch?: boolean;
  fromJSON?: boolean;
  /** It has `for`. Only a library's declarations say so: a source is asked. */
  needsContext?: boolean;
  /** Self can be built. */
  isBuildable?: boolean;
  /** `new Self()` is valid, and gives its defaults. */
  startsBlank?: boolean;
  /** The fields that self cannot do without. */
  demanded?: string[];
  /** The fields that it keeps from at least one of its inputs and patches. */
  withheldFromInputs?: string[];
  /** It has `parse`. */
  parses: boolean;
  /** It is validated, but abstract or generic. */
  isOnlyBase?: boolean;
  /** It has converters or reflection, which a subclass would inherit. */
  converts: boolean;
  /** The fields that it keeps from at least one of its variants. */
  withheld: string[];
  /** Present if it has variants: the keys that each has, and that no view masks. */
  shown?: string[];
  /** Present if it has inputs or patches: the keys that each takes, and checks no further than self's own rules say. */
  taken?: string[];
  /** Self takes its fields from `fieldsOf`, itself or through its bases. */
  takesFields?: boolean;
  /** Present if it does: the keys that all its variants have, and all its inputs and patches. */
  listed?: { inAll?: string[]; inInputs?: string[] };
  /** It is a view that has `select`. */
  selects?: boolean;
  /** Of such a view: the keys of self that each row of it has, as they are stored. */
  stored?: string[];
  /** It is a view that has `with` in the place of `from`. */
  hasHoles?: boolean;
  /** Of an input: the fields that `into` has to be given. */
  lacks?: string[];
  /** A variant's fields that self lacks. */
  extras?: string[];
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
  /** Its key on self, where that is another. */
  declaredKey?: string;
  /** `mapIn`, `nestedIn` or its own `sentAs` gives it another type. */
  isMapped?: boolean;
  required: boolean;
  /** `new X()` gives it a value. */
  hasDefault: boolean;
  rules: RuleFacts[];
}

export interface RuleFacts {
  constraints: {
    key: Constraint["key"];
    value: ValueFacts;
    choice?: string;
    reads?: string[];
    message?: ValueFacts;
    code?: ValueFacts;
    /** Never in a library's facts: the rule as it is written, where it names a constant of another file, and its id. */
    unread?: { options: t.Node; id: string; isOnClass: boolean };
    /** The name of a codec, in the class's file. */
    codec?: string[];
  }[];
  path?: ValueFacts;
}

/** What is no literal stays in its own file, and is asked of the class by its `id`. */
export type ValueFacts = { literal: string | number | boolean } | { pattern: string; flags: string } | { id: string };

/** The static method that gives a rule's value for its id. */
export const RULE_VALUES = "~rule";

/** The interface, in the namespace of the same class, that gives a check's type for its id. */
export const CHECK_TYPES = "RuleChecks";

export function factsOf(owner: FamilyClass, family: Family): ClassFacts {
  const { declaration, self, classes } = family;
  const { byRule } = ruleFactsOf(family);
  const isData = ({ kind, keyKind, typesMethod }: Member): boolean =>
    kind === "field" && keyKind === "plain" && !typesMethod;
  // The field that most of them lack is the likeliest secret, so a message names it first.
  const keptFrom = (others: FamilyClass[]): string[] =>
    [...self.members]
      .filter(isData)
      .map((member) => ({ key: member.key, lacking: others.filter((each) => !each.members.has(member)).length }))
      .filter(({ lacking }) => lacking > 0)
      .sort((one, other) => other.lacking - one.lacking)
      .map(({ key }) => key);
  const variants = owner.isSelf ? classes.slice(1) : [];
  const inputs = variants.filter((each) => (each.role ? !isView(each) : parses(each) || each.partial));
  const plainIn = (others: FamilyClass[], isPlain: (field: Field) => boolean): string[] | undefined =>
    others[0] &&
    [...others[0].fields.keys()]
      .filter((member) => others.every(({ fields }) => fields.has(member) && isPlain(fields.get(member)!)))
      .map(({ key }) => key);
  const fields = [...owner.fields.values()].filter(
    ({ member }) =>
      !(owner.isSelf && member.inheritance?.isImplicit) || member.markers.rules.some((rule) => byRule.has(rule)),
  );
  const takesFields = declaration.takesFields || family.fields.some(({ columnType }) => columnType);
  const isStored = ({ member, mapping, optional }: Field): boolean =>
    isData(member) && self.fields.has(member) && mapping?.kind !== "nested" && optional === member.optional;
  const toSelf = owner.conversions.get(self);
  const written = declaration.validations
    .filter((each) => each.classes.length === 0 || each.classes.some(({ name }) => name === owner.name))
    .flatMap(({ options }) => Object.entries(options).filter(([, value]) => value !== undefined));
  return {
    self: self.name,
    ruleHolder: ruleHolderOf(family) === self ? undefined : ruleHolderOf(family).name,
    role: owner.role?.kind,
    isPatch: owner.partial,
    fromJSON: owner.role?.fromJSON,
    needsContext: owner.hasChecks ? true : owner.needsContext,
    isBuildable: !self.unbuildable,
    startsBlank: !self.unbuildable && !declaration.ownConstructor?.parameterKeys.length,
    demanded: !owner.partial
      ? undefined
      : [...self.fields.values()].filter(({ optional }) => !optional).map(({ key }) => key),
    withheldFromInputs: keptFrom(inputs),
    parses: parses(owner),
    isOnlyBase: owner.isOnlyBase,
    converts: owner.isSelf && (declaration.boilermates ?? declaration.reflect) !== undefined,
    withheld: owner.isSelf ? keptFrom(classes) : [],
    shown: plainIn(variants, (field) => field.mapping?.kind !== "map" || inputs.includes(field.owner)),
    taken: plainIn(inputs, (field) => !isCheckedFurther(field, family)),
    takesFields: takesFields || undefined,
    listed:
      takesFields && hasRoles(declaration)
        ? { inAll: plainIn(variants, () => true), inInputs: plainIn(inputs, () => true) }
        : undefined,
    selects: isView(owner) || undefined,
    stored: isView(owner) ? [...owner.fields.values()].filter(isStored).map(({ member }) => member.key) : undefined,
    hasHoles: (isView(owner) && [...owner.fields.values()].some(isPlainlyOpen)) || undefined,
    lacks: owner.role && toSelf && requiredSteps(toSelf).map(({ target }) => target.key),
    extras: [...owner.fields.values()]
      .filter(({ member }) => !self.fields.has(member) && !member.pickedGetter)
      .map(({ key }) => key),
    options: owner.role?.options ?? Object.fromEntries(written),
    fields: fields.map((field) => {
      const applying = new Set(constraintsFor(field, owner));
      const rules = field.member.markers.rules.flatMap((rule) => {
        const facts = byRule.get(rule);
        const constraints = facts?.constraints.filter((_each, at) => applying.has(rule.constraints[at]!));
        return constraints?.length ? [{ constraints }] : [];
      });
      const hasDefault = field.hasDefault && !owner.slots.get(field.member)?.needsValues;
      const { key, member, mapping, required } = field;
      const isMapped = mapping !== undefined || [...applying].some((each) => each.key === "sentAs") || undefined;
      return { key, declaredKey: key === member.key ? undefined : member.key, isMapped, required, hasDefault, rules };
    }),
    rules: classRulesOn(owner, family).flatMap((rule) => byRule.get(rule) ?? []),
    isClosed: !hasVariants(declaration) && declaration.inherited.some(({ keys }) => keys.length === 0),
  };
}

/** Its own text shows a type parameter, for which nothing stands in. */
function isPlainlyOpen({ member, mapping, nesting }: Field): boolean {
  const types =
    mapping || nesting || member.markers.rules.length > 0 ? [] : typesWithin(member.type, (each) => !isOpaque(each));
  return [...types].some(({ kind }) => kind === "parameter");
}

/** Whether an input does more with a value than the field's type and plain rules say. */
function isCheckedFurther({ mapping, member, owner }: Field, family: Family): boolean {
  const hasOwnRule = member.markers.rules.some(({ only }) => only && includes(only, owner.name));
  const ofSelf = parses(family.self) ? classRulesOn(family.self, family) : [];
  return mapping?.kind === "map" || hasOwnRule || classRulesOn(owner, family).some((rule) => !ofSelf.includes(rule));
}

/** Beside roles, self gets no member. */
export function ruleHolderOf({ self, classes, declaration }: Family): FamilyClass {
  return hasRoles(declaration) && !self.validation ? (classes.find(parses) ?? classes[1] ?? self) : self;
}

/** The rules that a family's own source gives, and the values among them that are code. */
export function ruleFactsOf({ declaration }: Family): {
  byRule: Map<Rule, RuleFacts>;
  code: Map<string, t.Expression>;
} {
  const byRule = new Map<Rule, RuleFacts>();
  const code = new Map<string, t.Expression>();
  const lists: [string, Rule[]][] = declaration.members.map(({ key, markers }) => [`.${key}`, markers.rules]);
  for (const [subject, rules] of [...lists, ["", declaration.rules] as [string, Rule[]]]) {
    for (const [at, rule] of rules.filter((each) => !declaration.inheritedRules.has(each)).entries()) {
      byRule.set(rule, factsOfRule(rule, `${declaration.name}${subject} ${at}`, subject === "", code));
    }
  }
  return { byRule, code };
}

/** It adds the values that are code to `values`. */
export function factsOfRule(
  rule: Rule,
  id: string,
  isOnClass: boolean,
  values = new Map<string, t.Expression>(),
): RuleFacts {
  const valueOf = (node: t.Expression, key: string): ValueFacts => {
    if (node.type === "RegExpLiteral") return { pattern: node.pattern, flags: node.flags };
    const literal = literalValue(node);
    if (literal !== undefined && typeof literal !== "bigint" && literal !== Infinity) return { literal };
    values.set(`${id} ${key}`, node);
    return { id: `${id} ${key}` };
  };
  const constraints = rule.constraints.map(({ key, value, choice, reads, message, code, isUnread }) => ({
    key,
    value: choice === undefined || literalValue(value) !== undefined ? valueOf(value, key) : { literal: choice },
    choice,
    reads: (reads ?? rule.namedReads)?.map((use) => use.key),
    message: message && valueOf(message, "message"),
    code: code && valueOf(code, "code"),
    codec: key === "sentAs" && !choice ? namePath(value) : undefined,
    unread: isUnread && { options: value, id, isOnClass },
  }));
  return { constraints, path: rule.path && valueOf(rule.path, "path") };
}
