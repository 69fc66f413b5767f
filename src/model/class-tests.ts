/** When a test on the class runs: what has to have passed, and what a patch has to have. */
import type { Member } from "./declaration";
import type { Family, FamilyClass, Field } from "./family";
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
  const expected = maySkip ? [...owner.fields.values()].filter((field) => mayLack(owner, field)) : [];
  const leftOnSelf = [...family.self.members].filter(
    (member) => owner.partial && member.keyKind === "plain" && !member.optional && !owner.members.has(member),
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

/** A test that names the patch, with `in` or as its parameter's type, expects members to be absent. */
const isWrittenFor = ({ name }: FamilyClass, { only, takes }: Rule): boolean =>
  only !== undefined || takes === name || takes === "Partial";

/** The field is always there where it is declared, and only the patch does without it. */
function mayLack(owner: FamilyClass, field: Field): boolean {
  const { value } = field.entry!;
  const isPatched = (owner.partial && !field.member.optional) || field.member.inheritance?.isPatched === true;
  return isPatched && field.optional && !value.undefinable;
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
