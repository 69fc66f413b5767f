/** Turns a declaration into a family. It accepts any declaration; `check/` says whether the result may be emitted. */
import { resolveConversion, resolvePatch } from "./conversions";
import type { ClassDeclaration, Named } from "./declaration";
import { classDecorators } from "./decorators";
import type { Family, FamilyClass, Trait } from "./family";
import { includes, isPlacedIn, resolveField, setterFor, takesPart } from "./fields";
import { resolveGenerated } from "./generated-members";
import { placeMethods } from "./methods";
import { pascalCase } from "./names";
import { resolveReflection } from "./reflection";
import { resolveSlots } from "./slots";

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
  for (const owner of family.classes) owner.generated = resolveGenerated(owner, family);
  placeMethods(family);
  for (const owner of family.classes) {
    owner.slots = resolveSlots(owner, family);
    if (declaration.reflect) owner.reflection = resolveReflection(owner);
  }
  return family;
}

function resolveConversions(family: Family): void {
  for (const owner of family.classes) {
    for (const target of family.classes) {
      if (!target.unbuildable) owner.conversions.set(target, resolveConversion(owner, target));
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
  const keepsConstructor = !declaration.boilermates || declaration.ownConstructor || declaration.hasBase || unbuildable;
  return {
    name,
    nameNode: node,
    isSelf,
    partial: !isSelf && declaration.partials.some(({ classes }) => includes(classes, name)),
    unbuildable,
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

function whyUnbuildable({ abstract, foreignParameter }: ClassDeclaration): string | undefined {
  if (abstract) return "it is abstract";
  return foreignParameter && `its constructor requires ${foreignParameter}, which is not one of its public fields`;
}

function placeFields(family: Family): void {
  const { declaration, members, self } = family;
  for (const member of members.values()) {
    if (member.kind === "field" && !takesPart(member, self)) self.members.add(member);
  }
  for (const member of family.fields) {
    const declaredSetter = setterFor(member, member.key, declaration, members);
    if (declaredSetter) family.setterFields.set(declaredSetter, member);
    for (const owner of family.classes) {
      if (!isPlacedIn(member, owner)) continue;
      const field = resolveField(member, owner, declaration);
      field.setter = field.key === member.key ? declaredSetter : setterFor(member, field.key, declaration, members);
      owner.fields.set(member, field);
      owner.members.add(member);
    }
  }
}

/** Fields such as `id` and `_id` would share a trait, so neither gets one. */
function resolveTraits(family: Family): Trait[] {
  const traits = family.fields.map((member) => ({
    member,
    suffix: pascalCase(member.key),
    setter: setterFor(member, member.key, family.declaration, family.members),
    lacking: family.classes.filter((owner) => !owner.fields.has(member)),
  }));
  const counts = new Map<string, number>();
  for (const { suffix } of traits) counts.set(suffix, (counts.get(suffix) ?? 0) + 1);
  return traits.filter(({ suffix }) => suffix !== "" && counts.get(suffix) === 1);
}
