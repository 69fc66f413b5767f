/** What each class is given. Both emitters print this list, and the checks take the generated names from it. */
import type { Conversion, Family, FamilyClass, Field, Trait } from "./family";
import { intoDefaultsName, intoName } from "./names";

export type GeneratedMember = { name: string; place: "instance" | "static" | "type" } & (
  | { kind: "Data" | "Init" | "Variant" | "FieldEntry" }
  | { kind: "into" | "applyTo" }
  | { kind: "FIELDS" | "Field" | "fieldByName" | "describe" | "fieldEntries" | "setField" }
  | { kind: "of"; needsArgument: boolean }
  | { kind: "from"; conversions: Conversion[] }
  | { kind: "intoClass" | "intoClassDefaults"; conversion: Conversion }
  | { kind: "setter"; field: Field }
  | { kind: "Has" | "HasNo"; trait: Trait }
);

export type RunTimeKind = Exclude<
  GeneratedMember["kind"],
  "Data" | "Init" | "Variant" | "FieldEntry" | "Has" | "HasNo"
>;

export type GeneratedOf<Kind extends GeneratedMember["kind"]> = GeneratedMember & { kind: Kind };

export function resolveGenerated(owner: FamilyClass, family: Family): GeneratedMember[] {
  const { boilermates, reflect } = family.declaration;
  return [
    ...(boilermates ? [...converterStatics(owner, family), ...converterMethods(owner)] : []),
    ...(reflect ? REFLECTION : []),
  ];
}

/** A member whose name is its kind. */
const fixed = <Kind extends string>(
  place: GeneratedMember["place"],
  kind: Kind,
): { kind: Kind; name: string; place: GeneratedMember["place"] } => ({ kind, name: kind, place });

const REFLECTION: GeneratedMember[] = [
  fixed("static", "FIELDS"),
  fixed("static", "Field"),
  fixed("type", "FieldEntry"),
  fixed("static", "fieldByName"),
  fixed("static", "describe"),
  fixed("instance", "fieldEntries"),
  fixed("instance", "setField"),
];

function converterStatics(owner: FamilyClass, family: Family): GeneratedMember[] {
  const members: GeneratedMember[] = [fixed("type", "Data")];
  if (!owner.unbuildable) {
    members.push(
      fixed("type", "Init"),
      { ...fixed("static", "of"), needsArgument: [...owner.fields.values()].some(({ required }) => required) },
      { ...fixed("static", "from"), conversions: family.classes.map(({ conversions }) => conversions.get(owner)!) },
    );
  }
  if (!owner.isSelf) return members;
  members.push(fixed("type", "Variant"));
  for (const trait of family.traits) {
    for (const kind of ["Has", "HasNo"] as const)
      members.push({ kind, name: kind + trait.suffix, place: "type", trait });
  }
  return members;
}

function converterMethods(owner: FamilyClass): GeneratedMember[] {
  const members: GeneratedMember[] = [];
  for (const [target, conversion] of owner.conversions) {
    if (target === owner) continue;
    members.push(
      { kind: "intoClass", name: intoName(target.name), place: "instance", conversion },
      { kind: "intoClassDefaults", name: intoDefaultsName(target.name), place: "instance", conversion },
    );
  }
  members.push(fixed("instance", "into"));
  if (owner.partial) members.push(fixed("instance", "applyTo"));
  for (const field of owner.fields.values()) {
    if (field.setter) members.push({ kind: "setter", name: field.setter, place: "instance", field });
  }
  return members;
}

/** Setters are left out, since they have rules of their own. */
export function generatedMethodNames({ generated }: FamilyClass): string[] {
  return generated.filter(({ place, kind }) => place === "instance" && kind !== "setter").map(({ name }) => name);
}

/** Generated code makes instances of the class. */
export function isBuilt(owner: FamilyClass, family: Family): boolean {
  return family.declaration.boilermates !== undefined && !owner.unbuildable;
}
