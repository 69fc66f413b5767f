/** When a test or a check on the class runs: what has to have passed, and what a patch has to have. */
import { needsStored } from "./conversions";
import type { Member } from "./declaration";
import type { Family, FamilyClass, Field, Step } from "./family";
import { holdsWire } from "./parser";
import type { Rule } from "./rules";

export interface TestPlan {
  /** The fields that it is known to read, itself or through methods and getters. */
  fields: Field[];
  /** It reads only those, as they were parsed, so it can run where other fields have failed and there is no instance. */
  needsOnlyFields: boolean;
  callsMethods: boolean;
  /** It is skipped if one of these is absent. */
  skippedWithout: Field[];
  /** What it reads is not known, so it is skipped if it turns out to read one of these keys, and the patch lacks it. */
  watched: string[];
  /** The fields that `sentAs` maps, and that it is given in their declared types. */
  decodes: Field[];
}

export function planTest(rule: Rule, owner: FamilyClass, family: Family): TestPlan {
  const { fields, others, isKnown } = findReads(rule, owner, family);
  const isMethod = ({ kind }: Member): boolean => kind === "method" || kind === "accessor";
  const byConstructor = owner.isSelf ? family.declaration.ownConstructor?.uses : undefined;
  const mayBeRewritten = ({ member }: Field): boolean =>
    member.origin === "parameter" &&
    byConstructor !== undefined &&
    (byConstructor.escape !== undefined || byConstructor.members.some(({ key }) => key === member.key));
  const hasSetter = ({ member }: Field): boolean => owner.isSelf && member.pickedGetter;
  const maySkip = !isWrittenFor(owner, rule);
  const expected = maySkip ? [...owner.fields.values()].filter((field) => mayLack(owner, field, family)) : [];
  const leftOnSelf = [...family.self.members].filter(
    (member) => owner.partial && member.keyKind === "plain" && !owner.members.has(member),
  );
  return {
    fields,
    needsOnlyFields:
      isKnown && others.every(isMethod) && !fields.some((each) => mayBeRewritten(each) || hasSetter(each)),
    decodes: family.classes.some(({ name, isSelf }) => name === rule.takes && !isSelf)
      ? []
      : (isKnown ? fields : [...owner.fields.values()]).filter(({ entry }) => entry && holdsWire(entry.value)),
    callsMethods: others.length > 0,
    skippedWithout: expected.filter((field) => fields.includes(field)),
    watched:
      maySkip && !isKnown
        ? [...expected.filter((field) => !fields.includes(field)), ...leftOnSelf].map(({ key }) => key)
        : [],
  };
}

/** Over the stored row, it can lack only what self has no place for. */
export function planMergedTest(rule: Rule, owner: FamilyClass, family: Family): TestPlan {
  const plan = planTest(rule, owner, family);
  const keys = storedKeysOf(rule, family);
  const fields = [...owner.fields.values()].filter(({ member }) => keys?.includes(member.key));
  const extras = [...owner.fields.values()].filter(
    (field) => !family.self.members.has(field.member) && mayLack(owner, field, family),
  );
  return {
    ...plan,
    fields,
    needsOnlyFields: keys !== undefined,
    skippedWithout: extras.filter((field) => fields.includes(field)),
    watched: keys ? [] : extras.map(({ member }) => member.key),
  };
}

/** A test that names the patch, with `in` or as its parameter's type, expects members to be absent. */
const isWrittenFor = ({ name }: FamilyClass, { only, takes }: Rule): boolean =>
  only !== undefined || takes === name || takes === "Partial";

/** A key that a patch leaves out may have a value in the stored row. One that self lacks has none there. */
function mayLack(owner: FamilyClass, field: Field, { self }: Family): boolean {
  const { member, optional, entry } = field;
  if (owner.partial && self.fields.has(member)) return optional;
  const isPatched = (owner.partial && !member.optional) || member.inheritance?.isPatched === true;
  return isPatched && optional && !entry!.value.undefinable;
}

/** The rules that are written for self, and on which a patch has some bearing. It need not have all that they read. */
export function mergedRulesOn(owner: FamilyClass, family: Family): Rule[] {
  const { self, members, declaration } = family;
  return declaration.rules.filter((rule) => {
    const keys = storedKeysOf(rule, family);
    const isAtHand = (key: string): boolean =>
      !members.has(key) || [self, owner].some((each) => each.members.has(members.get(key)!));
    const isSent = (key: string): boolean => owner.fields.has(members.get(key)!);
    return !isWrittenFor(owner, rule) && (!keys || (keys.every(isAtHand) && keys.some(isSent)));
  });
}

/** The members that a rule reads, itself or through methods and getters. `undefined` if that is not known. */
export function storedKeysOf({ constraints: [test], namedReads }: Rule, { members }: Family): string[] | undefined {
  const reads = test!.reads ?? namedReads;
  const keys = new Set(reads?.map(({ key }) => key));
  for (const key of keys) {
    const member = members.get(key);
    if (!member || member.kind === "field") continue;
    if (member.uses.escape || member.bodiless) return undefined;
    for (const use of member.uses.members) keys.add(use.key);
  }
  return reads && [...keys];
}

/** As `storedKeysOf`, for several rules together. */
export function storedKeysOfAll(rules: Rule[], family: Family): string[] | undefined {
  const reads = rules.map((rule) => storedKeysOf(rule, family));
  return reads.every((keys) => keys !== undefined) ? [...new Set(reads.flat())] : undefined;
}

/** The patch holds only a part of some value that the rule reads, so it can say nothing without the stored row. */
export function readsMergedValue(rule: Rule, owner: FamilyClass, family: Family): boolean {
  const keys = storedKeysOf(rule, family);
  // A family merges whatever turns out to be a patch.
  const isPart = ({ source }: Step): boolean =>
    source!.mapping?.kind !== "nested" ||
    source!.nesting !== undefined ||
    source!.mapping.known()?.facts()?.isPatch === true;
  const steps = owner.patches.get(family.self)!.filter(({ target }) => keys?.includes(target.key));
  return steps.some((step) => needsStored(step) && isPart(step));
}

function findReads(
  { constraints: [test], namedReads }: Rule,
  owner: FamilyClass,
  family: Family,
): { fields: Field[]; others: Member[]; isKnown: boolean } {
  const reads = test!.reads ?? namedReads;
  const keys = new Set(reads?.map(({ key }) => key));
  const found = { fields: [] as Field[], others: [] as Member[], isKnown: reads !== undefined };
  for (const key of keys) {
    const field = [...owner.fields.values()].find((each) => each.key === key);
    const member = family.members.get(key);
    if (field) {
      found.fields.push(field);
    } else if (member && owner.members.has(member)) {
      found.others.push(member);
      const { members, escape, foreignPrivate } = member.uses;
      if (member.kind !== "field") for (const use of members) keys.add(use.key);
      if (escape || foreignPrivate || member.bodiless || member.keyKind !== "plain") found.isKnown = false;
    } else {
      found.isKnown = false;
    }
  }
  return found;
}
