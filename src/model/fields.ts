/** Which class has which field, and in what form. */
import type { ClassDeclaration, Mapping, Member, Named } from "./declaration";
import type { FamilyClass, Field } from "./family";
import { resolveFieldType } from "./field-types";
import { pascalCase, setterName } from "./names";

export function includes(classes: Named[], name: string): boolean {
  return classes.some((named) => named.name === name);
}

/** Whether the member's `onlyIn`, `notIn` and `onlyInSelf` markers let it into the class. */
export function isPlacedIn(member: Member, owner: FamilyClass): boolean {
  return member.markers.placements.every(({ marker, classes }) =>
    marker === "onlyInSelf" ? owner.isSelf : includes(classes, owner.name) === (marker === "onlyIn"),
  );
}

/** A non-public field takes part only as a field that self lacks. */
export function takesPart(member: Member, self: FamilyClass): boolean {
  if (member.kind !== "field" || member.keyKind !== "plain") return false;
  return member.visibility === "public" || !isPlacedIn(member, self);
}

export function resolveField(member: Member, owner: FamilyClass, declaration: ClassDeclaration): Field {
  const { markers } = member;
  const here = (classes: Named[]): boolean => !owner.isSelf && includes(classes, owner.name);
  const overrides = markers.overrides.filter(({ classes }) => here(classes));
  const rename = overrides.find(({ key }) => key)?.key;
  const mapping = markers.mappings.find(({ classes }) => here(classes));
  const madeRequired = overrides.some(({ optional }) => optional === false);
  const madeOptional = owner.partial || overrides.some(({ optional }) => optional);
  const optional = !madeRequired && (madeOptional || member.optional);
  const hasDefault = member.initialiser !== undefined && !madeOptional;
  return {
    member,
    label: `${declaration.name}.${member.key}`,
    key: rename?.name ?? member.key,
    keyNode: rename?.node ?? member.keyNode,
    optional,
    hasDefault,
    required: !optional && !hasDefault,
    type: resolveFieldType(member, mapping),
    mapping,
    builtBy: mapping ? nestedVariant(mapping) : nestedSelf(member),
    extraDecorators: madeRequired
      ? []
      : declaration.partials.filter(({ classes }) => here(classes)).flatMap(({ decorators }) => decorators),
  };
}

function nestedVariant(mapping: Mapping): Field["builtBy"] {
  return mapping.kind === "nested" ? mapping.to : undefined;
}

function nestedSelf(member: Member): Field["builtBy"] {
  for (const mapping of member.markers.mappings) if (mapping.kind === "nested" && mapping.back) return mapping.back;
  return undefined;
}

/** The setter that a field with this key gets, unless the user has turned setters off or written one. */
export function setterFor(
  member: Member,
  key: string,
  declaration: ClassDeclaration,
  members: Map<string, Member>,
): string | undefined {
  if (!declaration.boilermates || !declaration.setters || member.readonly) return undefined;
  const name = setterName(key);
  return members.has(name) || declaration.baseKeys.has(name) || pascalCase(key) === "" ? undefined : name;
}

/** How a field differs from its declaration, if code written against that would go wrong. */
export function changeOf(field: Field): "renamed" | "mapped" | "optional" | undefined {
  if (field.mapping) return "mapped";
  if (field.optional && !field.member.optional) return "optional";
  return field.key === field.member.key ? undefined : "renamed";
}

/** A base class in another file may declare its field optional, so an inherited one is treated as if it were. */
export function mayBeAbsent(field: Field): boolean {
  return field.optional || field.member.origin === "inherited";
}
