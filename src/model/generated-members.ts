/** The names that generated members take, setters aside. */
import type { Family, FamilyClass } from "./family";
import { intoDefaultsName, intoName } from "./names";

const REFLECTION_STATICS = ["FIELDS", "Field", "fieldByName", "describe"];

export function conversionTargets(owner: FamilyClass, family: Family): FamilyClass[] {
  return family.classes.filter((target) => target !== owner && !target.unbuildable);
}

export function generatedMethodNames(owner: FamilyClass, family: Family): string[] {
  const names: string[] = [];
  for (const { name } of conversionTargets(owner, family)) names.push(intoName(name), intoDefaultsName(name));
  if (family.declaration.boilermates) names.push("into");
  if (owner.partial) names.push("applyTo");
  if (family.declaration.reflect) names.push("fieldEntries", "setField");
  return names;
}

export function generatedStaticNames(owner: FamilyClass, family: Family): string[] {
  return [...(isBuilt(owner, family) ? ["of", "from"] : []), ...(family.declaration.reflect ? REFLECTION_STATICS : [])];
}

/** Whether the namespace of some class of the family declares this name, as a type or as a static. */
export function isInNamespace(name: string, family: Family): boolean {
  const { boilermates, reflect } = family.declaration;
  if (boilermates && ["Init", "Data", "Variant", "of", "from"].includes(name)) return true;
  if (reflect && ["FieldEntry", ...REFLECTION_STATICS].includes(name)) return true;
  return (
    name.startsWith("Has") && family.traits.some(({ suffix }) => name === `Has${suffix}` || name === `HasNo${suffix}`)
  );
}

/** Generated code makes instances of the class. */
export function isBuilt(owner: FamilyClass, family: Family): boolean {
  return family.declaration.boilermates !== undefined && !owner.unbuildable;
}
