/** Which class has which field, and in what form. */
import type { ClassDeclaration, Mapping, Member, Named } from "./declaration";
import type { FamilyClass, Field } from "./family";
import { elementOf, resolveFieldType } from "./field-types";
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
  if (member.keyKind !== "plain" || member.typesMethod) return false;
  if (member.pickedGetter) return member.visibility === "public";
  return member.kind === "field" && (member.visibility === "public" || !isPlacedIn(member, self));
}

/** Whether the class has, as data, a member that takes part. */
export function holds(owner: FamilyClass, member: Member): boolean {
  if (!isPlacedIn(member, owner)) return false;
  // Self has no use for a getter's value unless it can write it.
  if (member.pickedGetter) return owner.isSelf ? !member.readonly : (owner.picked?.has(member.key) ?? false);
  return isAllowedIn(member, owner);
}

/** A picked variant takes only what is listed for it, by `pick` or by `onlyIn`. */
export function isAllowedIn({ key, markers }: Member, { picked }: FamilyClass): boolean {
  return !picked || picked.has(key) || markers.placements.some(({ marker }) => marker === "onlyIn");
}

/** `songs = new Collection(this)` makes sense on self alone, so a variant that reshapes or picks it goes without. */
function defaultStaysOnSelf({ uses, markers }: Member, owner: FamilyClass, mapping: Mapping | undefined): boolean {
  if (!uses.escape || owner.isSelf || markers.placements.some(({ marker }) => marker === "onlyIn")) return false;
  return owner.picked !== undefined || (mapping !== undefined && markers.placements.length === 0);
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
  const hasDefault = member.initialiser !== undefined && !madeOptional && !defaultStaysOnSelf(member, owner, mapping);
  const builtBy = mapping ? nestedVariant(mapping) : nestedSelf(member);
  return {
    member,
    label: `${declaration.name}.${member.key}`,
    key: rename?.name ?? member.key,
    keyNode: rename?.node ?? member.keyNode,
    optional,
    hasDefault,
    required: !optional && !hasDefault && !(owner.isSelf && member.pickedGetter),
    type: resolveFieldType(member, mapping),
    mapping,
    containers: markers.mappings.length > 0 ? elementOf(member.type).containers : [],
    builtBy,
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
  if (!declaration.boilermates || declaration.setters === false || declaration.structural || member.readonly) {
    return undefined;
  }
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

/** Whether an instance gets the field's key even where there is no value for it. */
export function isAlwaysAssigned(field: Field, owner: FamilyClass): boolean {
  // What a `declare` field holds comes from elsewhere, such as a base class's prototype, and must not be hidden.
  return (
    field.required && !mayBeAbsent(field) && !(owner.isSelf && !owner.generatedConstructor && field.member.ambient)
  );
}
