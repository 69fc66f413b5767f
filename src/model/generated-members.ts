/** What each class is given. Both emitters print this list, and the checks take the generated names from it. */
import { RULE_VALUES, ruleFactsOf, ruleHolderOf } from "./class-facts";
import type { Named } from "./declaration";
import type { Conversion, Family, FamilyClass, Field, Trait } from "./family";
import { holdsClass, holdsWire } from "./parser";
import { hasParsers, isView, parses, readsBack } from "./roles";
import { isPureShape } from "./rows";

export type GeneratedMember = { name: string; place: "instance" | "static" | "type" } & (
  | { kind: "Data" | "Init" | "Variant" | "FieldEntry" | "Plain" | "Input" }
  | { kind: ParserKind | typeof RULE_VALUES }
  | { kind: RoleKind | RoleTypeKind }
  | { kind: "Row"; conversion: Conversion }
  | { kind: "into" | "applyTo" | "changes" | "toPlain" | "asRow" }
  | { kind: "FIELDS" | "Field" | "fieldByName" | "describe" | "fieldEntries" | "setField" }
  | { kind: "of"; needsArgument: boolean }
  | { kind: "from"; conversions: Conversion[] }
  | { kind: "intoClass" | "intoClassDefaults"; conversion: Conversion }
  | { kind: "setter"; field: Field }
  | { kind: "Has" | "HasNo"; trait: Trait }
);

export type ParserKind =
  | "parse"
  | "safeParse"
  | "schema"
  | "~standard"
  | "jsonSchema"
  | "parameters"
  | "checkedFor"
  | "withoutChecks"
  | "against";

export type RoleKind =
  | "viewFrom"
  | "for"
  | "with"
  | "fromJSON"
  | "decode"
  | "~decoded"
  | "toJSON"
  | "select"
  | "inputChanges"
  | "inputInto"
  | "inputApplyTo"
  | "patchChanges"
  | "patchApplyTo"
  | "roleToPlain"
  | "listSchema";

export type RoleTypeKind = "viewRow" | "rolePlain" | "Decoded";

export type RunTimeKind = Exclude<
  GeneratedMember["kind"],
  "Data" | "Init" | "Variant" | "FieldEntry" | "Plain" | "Input" | "Row" | "Has" | "HasNo" | RoleTypeKind
>;

export type GeneratedOf<Kind extends GeneratedMember["kind"]> = GeneratedMember & { kind: Kind };

export const intoName = (target: string): string => `into${target}`;
export const intoDefaultsName = (target: string): string => `into${target}Defaults`;

export function resolveGenerated(owner: FamilyClass, family: Family): GeneratedMember[] {
  const { boilermates, reflect, structural } = family.declaration;
  const members = [
    ...(boilermates ? [...converterStatics(owner, family), ...converterMethods(owner)] : []),
    ...(reflect ? REFLECTION : []),
    ...(parses(owner) ? VALIDATION : []),
    ...(owner === ruleHolderOf(family) && hasParsers(family.declaration) && ruleFactsOf(family).code.size > 0
      ? [fixed("static", RULE_VALUES)]
      : []),
  ];
  return structural && owner.isSelf ? members.filter(({ place }) => place !== "instance") : members;
}

/** The members that depend on which of the user's a class has. A method gives way to one of the same name. */
export function resolveYielding(owner: FamilyClass, family: Family): GeneratedMember[] {
  // The key of this one is a symbol, by which a patch in another family finds it.
  if (owner.isSelf) return isPureShape(family) ? [{ kind: "asRow", name: "[ROW]", place: "static" }] : [];
  const taken = new Set([...owner.members].map((member) => (owner.fields.get(member) ?? member).key));
  const methods: GeneratedMember[] = [
    fixed("instance", "toPlain"),
    ...(owner.partial ? [fixed("instance", "changes")] : []),
  ];
  return [fixed("type", "Plain"), ...methods.filter(({ name }) => !taken.has(name))];
}

/** A variant with a role gets only what its direction needs. An input and a patch also have what any validated class has. */
export function roleMembers(owner: FamilyClass, { self }: Family): GeneratedMember[] {
  const named = (place: GeneratedMember["place"], kind: RoleKind | RoleTypeKind, name: string): GeneratedMember => ({
    kind,
    name,
    place,
  });
  const { kind, fromJSON } = owner.role!;
  const own = {
    input: [
      named("instance", "inputChanges", "changes"),
      ...(self.unbuildable ? [] : [named("instance", "inputInto", "into")]),
    ],
    patch: [named("instance", "patchChanges", "changes"), named("instance", "patchApplyTo", "applyTo")],
    view: [
      named("type", "viewRow", "Row"),
      ...(owner.needsContext
        ? [fixed("static", "for")]
        : [named("static", "viewFrom", "from"), fixed("static", "schema"), fixed("static", "~standard")]),
      fixed("static", "jsonSchema"),
      fixed("static", "select"),
      ...(fromJSON ? [fixed("static", "fromJSON")] : []),
    ],
  }[kind];
  const list = owner.needsContext ? [] : [fixed("static", "listSchema")];
  return [...own, ...list, named("instance", "roleToPlain", "toPlain"), named("type", "rolePlain", "Plain")];
}

/** What a view with holes has only once they are filled. */
const NEEDS_FILLING = ["viewFrom", "for", "schema", "~standard", "jsonSchema", "fromJSON", "listSchema"];

/** All that a class is given, once its parser is known. These came after others could have their names, and so give way. */
export function withLateMembers(owner: FamilyClass, { declaration }: Family, merged: Named[]): GeneratedMember[] {
  const entries = owner.parser?.entries ?? [];
  const isRead = isView(owner) && readsBack(owner);
  const hasParts = isRead && entries.some(({ value }) => holdsWire(value) || holdsClass(value));
  const late: (GeneratedMember | false | undefined)[] = [
    parses(owner) && fixed("static", "parameters"),
    parses(owner) &&
      owner.partial &&
      owner.generated.some(({ name }) => name === "changes") &&
      fixed("static", "against"),
    owner.role?.kind === "input" && { kind: "inputApplyTo", name: "applyTo", place: "instance" },
    owner.hasHoles && fixed("static", "with"),
    isRead && !owner.hasHoles && fixed("static", "decode"),
    hasParts && fixed("instance", "~decoded"),
    hasParts && fixed("type", "Decoded"),
    entries.some(({ hasBigInt }) => hasBigInt) && fixed("instance", "toJSON"),
  ];
  const keys = [...owner.members].map((member) => (owner.fields.get(member) ?? member).key);
  const statics = (owner.isSelf ? [...declaration.statics, ...merged] : []).map(({ name }) => name);
  return [
    ...owner.generated.filter(({ kind }) => !owner.hasHoles || !NEEDS_FILLING.includes(kind)),
    ...(owner.hasChecks ? CHECKS : []),
    ...late.flatMap((each) =>
      each && !(each.place === "instance" ? keys : statics).includes(each.name) ? [each] : [],
    ),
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

const VALIDATION: GeneratedMember[] = [
  fixed("type", "Input"),
  fixed("static", "parse"),
  fixed("static", "safeParse"),
  fixed("static", "schema"),
  fixed("static", "~standard"),
  fixed("static", "jsonSchema"),
];

const CHECKS: GeneratedMember[] = [
  { kind: "checkedFor", name: "for", place: "static" },
  fixed("static", "withoutChecks"),
];

function converterStatics(owner: FamilyClass, family: Family): GeneratedMember[] {
  const members: GeneratedMember[] = [fixed("type", "Data")];
  if (!owner.unbuildable) {
    members.push(
      fixed("type", "Init"),
      { ...fixed("static", "of"), needsArgument: [...owner.fields.values()].some(({ required }) => required) },
      { ...fixed("static", "from"), conversions: family.classes.map(({ conversions }) => conversions.get(owner)!) },
    );
    if (family.declaration.structural) {
      members.push({ ...fixed("type", "Row"), conversion: family.self.conversions.get(owner)! });
    }
  }
  if (!owner.isSelf) return members;
  members.push(fixed("type", "Variant"));
  for (const trait of family.traits) {
    for (const kind of ["Has", "HasNo"] as const) {
      members.push({ kind, name: kind + trait.suffix, place: "type", trait });
    }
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

export const hasAgainst = ({ generated }: FamilyClass): boolean => generated.some(({ kind }) => kind === "against");

/** Setters are left out, since they have rules of their own. */
export function generatedMethodNames({ generated }: FamilyClass): string[] {
  return generated.filter(({ place, kind }) => place === "instance" && kind !== "setter").map(({ name }) => name);
}

/** Generated code makes instances of the class. */
export function isBuilt(owner: FamilyClass, family: Family): boolean {
  if (family.classes.some(({ role, conversions }) => role && conversions.has(owner))) return true;
  return (family.declaration.boilermates ?? owner.validation) !== undefined && !owner.unbuildable && !owner.isOnlyBase;
}
