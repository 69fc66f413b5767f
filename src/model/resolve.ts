/** Turns a declaration into a family. It accepts any declaration; `check/` says whether the result may be emitted. */
import { pascalCase } from "../syntax/names";
import { resolveConversion, resolvePatch } from "./conversions";
import type { ClassDeclaration, Member, Named } from "./declaration";
import { classDecorators } from "./decorators";
import type { Family, FamilyClass, Trait } from "./family";
import { holds, includes, isAllowedIn, isPlacedIn, resolveField, setterFor, takesPart } from "./fields";
import { resolveGenerated, resolveYielding } from "./generated-members";
import { isMarked, placeMethods } from "./methods";
import { once } from "./once";
import { resolveReflection } from "./reflection";
import { resolveRoleConversions } from "./resolve-roles";
import { hasRoles } from "./roles";
import { resolveRow } from "./rows";
import { validationOf } from "./rules";
import { resolveSlots } from "./slots";
import { typesWithin } from "./types";

export function resolveFamily(declaration: ClassDeclaration): Family {
  const self = emptyClass({ name: declaration.name, node: declaration.nameNode }, true, declaration);
  const family: Family = {
    declaration,
    self,
    classes: [self, ...distinctVariants(declaration).map((variant) => emptyClass(variant, false, declaration))],
    members: new Map(declaration.members.map((member) => [member.key, member])),
    fields: declaration.members.filter((member) => takesPart(member, self)),
    setterFields: new Map(),
    traits: [],
  };
  placeFields(family);
  if (declaration.boilermates) resolveConversions(family);
  else if (hasRoles(declaration)) resolveRoleConversions(family);
  for (const owner of family.classes) owner.generated = resolveGenerated(owner, family);
  placeMethods(family);
  for (const owner of family.classes) {
    if (declaration.boilermates) owner.generated.push(...resolveYielding(owner, family));
    const fromSelf = self.conversions.get(owner);
    if ((declaration.structural || owner.role) && fromSelf) fromSelf.row = resolveRow(fromSelf, family);
    owner.slots = resolveSlots(owner, family);
    if (declaration.reflect) owner.reflection = resolveReflection(owner);
  }
  return family;
}

function resolveConversions(family: Family): void {
  for (const owner of family.classes) {
    for (const target of family.classes) {
      if (!target.unbuildable) owner.conversions.set(target, resolveConversion(owner, target, family));
      if (owner.partial) owner.patches.set(target, resolvePatch(owner, target));
    }
  }
  family.traits = resolveTraits(family);
}

function distinctVariants({ name: selfName, variants }: ClassDeclaration): Named[] {
  return variants.filter(
    ({ name }, index) => name !== selfName && variants.findIndex((other) => other.name === name) === index,
  );
}

function emptyClass({ name, node }: Named, isSelf: boolean, declaration: ClassDeclaration): FamilyClass {
  const unbuildable = isSelf ? whyUnbuildable(declaration) : undefined;
  const picks = isSelf ? [] : declaration.picks.filter(({ classes }) => includes(classes, name));
  const isOnlyBase = isSelf && servesOnlyAsBase(declaration);
  const role =
    isSelf || declaration.boilermates ? undefined : declaration.roles.find((each) => each.name.name === name);
  const validation = role?.options ?? validationOf(declaration, name, !unbuildable || isOnlyBase);
  const keepsConstructor =
    !(declaration.boilermates ?? validation) ||
    declaration.ownConstructor ||
    declaration.hasBase ||
    unbuildable ||
    isOnlyBase;
  return {
    name,
    nameNode: node,
    isSelf,
    role,
    known: once(() => declaration.known(name)),
    partial: !isSelf && declaration.partials.some(({ classes }) => includes(classes, name)),
    picked: picks.length > 0 ? new Set(picks.flatMap(({ keys }) => keys.map((key) => key.name))) : undefined,
    unbuildable,
    validation,
    isOnlyBase,
    generatedConstructor: !isSelf || !keepsConstructor,
    decorators: classDecorators(declaration, name, isSelf),
    fields: new Map(),
    members: new Set(),
    slots: new Map(),
    conversions: new Map(),
    patches: new Map(),
    generated: [],
  };
}

/** A field whose type is a parameter can be checked only where a subclass fills that in. */
function servesOnlyAsBase({ validated, boilermates, abstract, typeParameters, members }: ClassDeclaration): boolean {
  const isOpen = ({ kind, visibility, origin, type, markers }: Member): boolean =>
    kind === "field" &&
    visibility === "public" &&
    origin !== "inherited" &&
    !markers.rules.some(({ constraints }) =>
      constraints.some(({ key }) => key === "type" || key === "enum" || key === "schema"),
    ) &&
    [...typesWithin(type)].some((each) => each.kind === "parameter");
  return validated !== undefined && !boilermates && (abstract || (typeParameters.length > 0 && members.some(isOpen)));
}

function whyUnbuildable({ abstract, constructorObstacle }: ClassDeclaration): string | undefined {
  return abstract ? "it is abstract" : constructorObstacle;
}

function placeFields(family: Family): void {
  const { declaration, members, self } = family;
  for (const member of members.values()) {
    if (member.kind !== "field" || takesPart(member, self)) continue;
    const travels = member.keyKind === "computed" && isMarked(member);
    for (const owner of family.classes) {
      if (travels ? isPlacedIn(member, owner) && isAllowedIn(member, owner) : owner.isSelf) owner.members.add(member);
    }
  }
  for (const member of family.fields) {
    const declaredSetter = setterFor(member, member.key, declaration, members);
    if (declaredSetter && !member.pickedGetter) family.setterFields.set(declaredSetter, member);
    for (const owner of family.classes) {
      if (!holds(owner, member)) continue;
      const field = resolveField(member, owner, declaration);
      field.setter = field.key === member.key ? declaredSetter : setterFor(member, field.key, declaration, members);
      if (owner.isSelf && member.pickedGetter) field.setter = undefined;
      owner.fields.set(member, field);
      owner.members.add(member);
    }
  }
}

/** Fields such as `id` and `_id` would share a trait, so neither gets one. */
function resolveTraits(family: Family): Trait[] {
  const traits = family.fields
    .filter(({ pickedGetter }) => !pickedGetter)
    .map((member) => ({
      member,
      suffix: pascalCase(member.key),
      setter: setterFor(member, member.key, family.declaration, family.members),
      lacking: family.classes.filter((owner) => !owner.fields.has(member)),
    }));
  const counts = new Map<string, number>();
  for (const { suffix } of traits) counts.set(suffix, (counts.get(suffix) ?? 0) + 1);
  return traits.filter(({ suffix }) => suffix !== "" && counts.get(suffix) === 1);
}
