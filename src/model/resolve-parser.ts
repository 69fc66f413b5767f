/** From a class's field types and rules to what it accepts. */
import { RULES } from "../rules";
import { literalValue, unwrap } from "../syntax/ast";
import { mergedRulesOn, readsMergedValue } from "./class-tests";
import { CopyPlanner } from "./copies";
import type { Family, FamilyClass, Field, FileModel } from "./family";
import { constraintsFor, declaredConstraints, describesOutput } from "./field-rules";
import { includes, resolveField as fieldOf } from "./fields";
import { type FieldEntry, holdsWire, type Parser, shapesWithin, type Value } from "./parser";
import type { Problem } from "./problems";
import { FieldResolver, type Surroundings } from "./resolve-value";
import { hasRoles, isView } from "./roles";
import { classRulesOn, type Constraint } from "./rules";
import { isUndecided } from "./types";

/** Runs when all the families of a file are resolved, since one may hold another. */
export function resolveParsers(file: FileModel): void {
  for (const family of file.families) {
    for (const owner of family.classes) if (owner.validation) owner.parser = resolveParser(owner, family, file);
  }
}

function resolveParser(owner: FamilyClass, family: Family, file: FileModel): Parser {
  const parser: Parser = { entries: [], rules: [], mergedRules: [], problems: [], doubts: [] };
  const surroundings: Surroundings = {
    file,
    composites: new Map(),
    fitting: new Set(),
    recasings: new Map(),
    typeParameters: family.declaration.typeParameters,
  };
  for (const field of owner.fields.values()) {
    const { resolver, value } = resolveOrCheck(field, surroundings);
    const problems = resolver.problems.filter((problem) => counts(problem, owner, family));
    const { member } = field;
    if (problems.length > 0) surroundings.composites.clear();
    if (problems.length > 0 && member.inheritance?.isImplicit && !owner.role) {
      if (!owner.isOnlyBase && !hasRoles(family.declaration)) {
        parser.doubts.push({ field, kind: "left out", problem: problems[0]! });
      }
      if (!hasRoles(family.declaration)) owner.fields.delete(member);
      else parser.problems.push(...problems);
      continue;
    }
    const constraints = resolver.constraints.filter((each) => resolver.used.has(each));
    const unmapped = (isView(owner) ? [] : unmappedConstraints(field, owner)).filter(
      (each) => !constraints.includes(each),
    );
    parser.problems.push(...problems);
    parser.doubts.push(...resolver.doubts.filter(({ kind }) => kind !== "assumed" || !isView(owner)));
    if (unmapped.length > 0 && problems.length === 0) {
      parser.doubts.push({ field, kind: "unmapped", constraints: unmapped });
    }
    const hasDefault = field.hasDefault || takesBaseDefault(field, owner, family);
    const isAccessor = owner.isSelf && member.pickedGetter;
    field.entry = {
      field,
      constraints,
      key: field.key,
      value,
      hasDefault,
      exempt:
        constraints.some(({ key }) => RULES[key].step === "checks") && !holdsWire(value)
          ? exemptValueOf(field)
          : undefined,
      optional: field.optional,
      requiredInInput: field.required && !hasDefault && !value.undefinable,
      requiredInOutput: !field.optional && !value.undefinable && !isAccessor,
      doc: member.doc,
    };
    parser.entries.push(field.entry);
  }
  if (owner.role) planCopies(parser);
  if (owner.isSelf && !owner.isOnlyBase) resolveOtherKeys(parser, family, surroundings);
  const leftOut = parser.doubts.flatMap(({ kind, field }) => (kind === "left out" ? [field.key] : []));
  parser.mergedRules = owner.partial ? mergedRulesOn(owner, family) : [];
  parser.rules = (isView(owner) ? [] : classRulesOn(owner, family)).filter(
    (rule) =>
      !(parser.mergedRules.includes(rule) && readsMergedValue(rule, owner, family)) &&
      (!family.declaration.inheritedRules.has(rule) ||
        !rule.constraints[0]!.reads?.some(({ key }) => leftOut.includes(key))),
  );
  return parser;
}

function planCopies({ entries, problems }: Parser): void {
  const planner = new CopyPlanner();
  for (const entry of entries) {
    const plan = planner.plan(entry.value, entry.field.member.key);
    if ("text" in plan) problems.push({ field: entry.field, kind: "role", why: plan });
    else entry.copy = plan;
  }
}

/** An earlier release dropped these keys, so a signature that cannot be checked is no mistake. */
function resolveOtherKeys(parser: Parser, { declaration, self }: Family, surroundings: Surroundings): void {
  const member = declaration.indexed();
  if (!member) return;
  const field = fieldOf(member, self, declaration);
  const { resolver, value } = resolveOrCheck(field, surroundings);
  const [problem] = resolver.problems;
  const { shape } = value.alternatives[0]!;
  if (problem || shape.kind !== "object") return void parser.doubts.push({ field, kind: "unindexed" });
  const { bases } = declaration.inheritanceAt("followed");
  const keys = [declaration, ...bases].flatMap(({ members }) => members.map(({ key }) => key));
  const members = keys.filter((key) => !parser.entries.some((entry) => entry.key === key));
  parser.others = { signatures: shape.signatures!, field, members: [...new Set(members)] };
}

/** Only a field that would not compile otherwise is read with the checker. So a rule that stands in for a type wins. */
function resolveOrCheck(field: Field, surroundings: Surroundings): { resolver: FieldResolver; value: Value } {
  const bySyntax = resolveField(field, surroundings);
  const { checked } = field.type;
  const isOpen = (problem: Problem): boolean => problem.kind === "unseen" && isUndecided(problem.type);
  if (!checked || !bySyntax.resolver.problems.some(isOpen)) return bySyntax;
  surroundings.composites.clear();
  field.type = { ...field.type, followed: checked };
  return resolveField(field, surroundings);
}

/** A view is rebuilt by its types wherever they can be read, so there `schema` and `enum` only stand in for what cannot. */
function resolveField(field: Field, surroundings: Surroundings): { resolver: FieldResolver; value: Value } {
  const attempt = (constraints: Constraint[]): { resolver: FieldResolver; value: Value } => {
    const resolver = new FieldResolver(field, constraints, surroundings);
    return { resolver, value: resolver.resolve() };
  };
  const all = constraintsFor(field, field.owner);
  if (!isView(field.owner)) return attempt(all);
  // What a default or a transform gives need not obey the rules. A plain literal is let through by itself.
  const { initialiser, inheritance } = field.member;
  const fallback = initialiser && unwrap(initialiser);
  const isEmptyList = fallback?.type === "ArrayExpression" && fallback.elements.length === 0;
  const isPlain = isEmptyList || fallback?.type === "NullLiteral" || exemptValueOf(field) !== undefined;
  const isFree = (fallback ? !isPlain : inheritance?.hasDefault) || all.some(({ key }) => key === "transform");
  const standsIn = ({ key }: Constraint): boolean => ["schema", "enum", "type", "sentAs"].includes(key);
  const kept = all.filter(
    (each) => standsIn(each) || (!isFree && describesOutput(each) && !(isEmptyList && each.key === "minItems")),
  );
  if (!kept.some(({ key }) => key === "schema")) return attempt(kept);
  const byType = attempt(kept.filter(({ key }) => key === "sentAs"));
  const hasHole = shapesWithin([byType.value]).some(({ held }) => held?.hole !== undefined);
  if (!hasHole && byType.resolver.problems.every(({ kind }) => kind === "whole")) return byType;
  surroundings.composites.clear();
  return attempt(kept);
}

function exemptValueOf({ member: { initialiser }, owner, mapping }: Field): FieldEntry["exempt"] {
  const value = isView(owner) && !mapping && initialiser ? literalValue(initialiser) : undefined;
  return typeof value === "bigint" ? undefined : value;
}

function counts(problem: Problem, owner: FamilyClass, { declaration }: Family): boolean {
  // A subclass says what the parameter stands for.
  if (problem.kind === "unseen") return !(owner.isOnlyBase && problem.type.kind === "parameter");
  if (problem.kind !== "misfit") return true;
  // A rule that was written for another type passes over this one.
  const { field, constraint } = problem;
  const rule = field.member.markers.rules.find(({ constraints }) => constraints.includes(constraint));
  return (
    !rule ||
    !(
      declaration.inheritedRules.has(rule) ||
      (field.mapping?.kind === "map" && declaredConstraints(field).includes(constraint))
    )
  );
}

/** None where the class has a rule of its own for the field. Some rules only say what the declared type is. */
function unmappedConstraints(field: Field, { name }: FamilyClass): Constraint[] {
  if (field.member.markers.rules.some(({ only }) => only && includes(only, name))) return [];
  const isStandIn = ({ key, choice }: Constraint): boolean =>
    key === "type" ? choice !== "integer" : key === "sentAs" || (key === "schema" && field.mapping?.kind === "nested");
  return declaredConstraints(field).filter((each) => !isStandIn(each));
}

/** A variant does not extend the base, so its parser asks the base for the default. */
function takesBaseDefault(
  { member, required, mapping, dropsNull }: Field,
  owner: FamilyClass,
  { declaration }: Family,
): boolean {
  return (
    required &&
    !owner.isSelf &&
    !isView(owner) &&
    !mapping &&
    !dropsNull &&
    !declaration.constructorObstacle &&
    member.inheritance?.hasDefault === true
  );
}
