/** The classes that a family names, which may be in this file or in another. */
import type { ClassReference } from "./declaration";
import type { Family, FamilyClass, FileModel } from "./family";
import type { Base } from "./inheritance";

export function nestedReferences({ fields, classes, declaration }: Family): ClassReference[] {
  if (declaration.roleMarker) {
    const nestings = classes.flatMap((owner) => [...owner.fields.values()]).flatMap(({ nesting }) => nesting?.() ?? []);
    return nestings.flatMap(({ variants }) => variants.map(({ reference }) => reference));
  }
  const references: ClassReference[] = [];
  for (const { markers } of fields) {
    for (const mapping of markers.mappings) {
      if (mapping.kind === "nested") references.push(...mapping.variants, ...(mapping.back ? [mapping.back] : []));
    }
  }
  return references;
}

export function flattenedReferences({ classes }: Family): ClassReference[] {
  return classes.flatMap(({ reflection }) => reflection ?? []).flatMap(({ flatten }) => flatten ?? []);
}

export function classInFile({ path }: ClassReference, { families }: FileModel): FamilyClass | undefined {
  if (path.length > 1) return undefined;
  return families.flatMap(({ classes }) => classes).find(({ name }) => name === path[0]);
}

/** The validated base of a validated class, where the class may accept what the base does not. */
export function widenedBase({ declaration, self }: Family): ClassReference | undefined {
  if (!declaration.base || !self.parser || self.isOnlyBase) return undefined;
  const { bases, fields, options } = declaration.inheritanceAt(declaration.boilermates ? "own" : "followed");
  if (!bases.some(({ facts }) => facts?.parses)) return undefined;
  const taken = new Set(
    self.parser.entries.filter(({ field }) => field.member.inheritance?.isImplicit).map(({ key }) => key),
  );
  const isPlain = (!self.validation!.coerces || options.coerces) && [...fields.keys()].every((key) => taken.has(key));
  return isPlain ? undefined : declaration.base;
}

/** The bases whose `parse` a class inherits the type of. */
export function parsingBases({ isSelf }: FamilyClass, { declaration }: Family): Base[] {
  if (!isSelf || !declaration.base) return [];
  const { bases } = declaration.inheritanceAt(declaration.boilermates ? "own" : "followed");
  return bases.filter(({ facts }) => facts?.parses);
}
