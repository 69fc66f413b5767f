/** Which class has which field, and in what form. */
import type { Node } from "@babel/types";
import { literalValue, unwrap } from "../syntax/ast";
import { pascalCase } from "../syntax/names";
import type { ClassDeclaration, ListedKey, Mapping, Member, Named } from "./declaration";
import type { FamilyClass, Field } from "./family";
import { elementOf, nestedTypeOf, resolveFieldType, withoutNull } from "./field-types";
import { once } from "./once";
import { isReshaped } from "./parser";
import { type Nesting, resolveNesting } from "./role-nesting";
import { hasRoles, isView, type NestedClass, recased } from "./roles";
import { alternativesOf, isUndecided, type Type, typesWithin } from "./types";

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
  const written = markers.mappings.find(({ classes }) => here(classes));
  const nesting = owner.role && written?.kind === "nested" ? once(() => nestingOf(member, written.named())) : undefined;
  // Naming the class itself says that all of it is meant, and converts nothing.
  const mapping =
    nesting && written?.kind === "nested" && written.named().every(namesClassItself) ? undefined : written;
  const madeRequired = overrides.some(({ optional }) => optional === false);
  const madeOptional =
    owner.partial ||
    listedKey(declaration, owner.name, member.key)?.isOptional ||
    leavesDefaultToSelf(member, owner, mapping) ||
    overrides.some(({ optional }) => optional);
  const optional = !madeRequired && (madeOptional || member.optional);
  const dropsNull = overrides.some((override) => override.dropsNull);
  const { initialiser, inheritance } = member;
  const hasOwnDefault =
    initialiser !== undefined &&
    !isView(owner) &&
    !madeOptional &&
    !defaultStaysOnSelf(member, owner, mapping) &&
    !(dropsNull && mayBeNull(initialiser));
  const hasDefault = hasOwnDefault || (owner.isSelf && inheritance?.hasDefault === true);
  const required = !optional && !hasDefault && !(owner.isSelf && member.pickedGetter);
  const builtBy = hasRoles(declaration) ? undefined : mapping ? nestedVariant(mapping) : nestedSelf(member);
  const isNested = !hasRoles(declaration) && markers.mappings.some(({ kind }) => kind === "nested");
  const element = isNested ? elementOf(nestedTypeOf(member)) : undefined;
  const declared = resolveFieldType(member, mapping, builtBy);
  const type = nesting ? { ...declared, followed: () => nesting().type, checked: undefined } : declared;
  return {
    member,
    owner,
    label: `${declaration.name}.${member.key}`,
    key: rename?.name ?? recased(member.key, owner.role?.keyCase),
    keyNode: rename?.node ?? member.keyNode,
    optional,
    hasDefault,
    required,
    positional: required || (inheritance?.keepsPosition === true && (madeRequired || !madeOptional)),
    dropsNull,
    type: dropsNull ? withoutNull(type) : type,
    mapping,
    containers: element?.containers ?? [],
    holdsOne: element?.depth === 0,
    nesting,
    nestedRole: !owner.role && mapping?.kind === "nested" ? mapping.known()?.role : undefined,
    builtBy,
    extraDecorators: madeRequired
      ? []
      : declaration.partials.filter(({ classes }) => here(classes)).flatMap(({ decorators }) => decorators),
  };
}

export function listedKey({ picks }: ClassDeclaration, variant: string, key: string): ListedKey | undefined {
  return picks.find(({ classes }) => includes(classes, variant))?.keys.find(({ name }) => name === key);
}

/** What syntax cannot read may hide an array or a `null`. An ORM's row hides neither. */
function nestingOf(member: Member, named: NestedClass[]): Nesting {
  const followed = member.typeAt("followed");
  const bySyntax = resolveNesting(followed, named);
  const mayHide = (type: Type): boolean => isUndecided(type) && !("isRow" in type);
  if (!alternativesOf(elementOf(followed).element).some(mayHide)) return bySyntax;
  const checked = resolveNesting(member.typeAt("checked"), named);
  return checked.problems.length > 0 ? bySyntax : checked;
}

function namesClassItself({ type }: NestedClass): boolean {
  if (type.kind !== "reference") return type.kind === "object";
  return type.known ? type.known.identity === type.known.selfIdentity : type.asObject !== undefined;
}

/** A default is written in the declared type. Nothing converts that to a nested input, or respells its keys. */
function leavesDefaultToSelf(member: Member, owner: FamilyClass, mapping: Mapping | undefined): boolean {
  const value = member.initialiser && unwrap(member.initialiser);
  if (!value || isView(owner) || isEmptyValue(value)) return false;
  if (mapping?.kind === "nested") {
    return owner.role !== undefined || ["input", "patch"].includes(mapping.known()?.role ?? "");
  }
  const mayHaveKeys = (type: Type): boolean =>
    type.kind === "object" || (isUndecided(type) && member.markers.rules.length === 0);
  return (
    owner.role?.keyCase !== undefined && [...typesWithin((mapping ?? member).typeAt("followed"))].some(mayHaveKeys)
  );
}

function isEmptyValue(value: Node): boolean {
  return (
    value.type === "NullLiteral" ||
    (value.type === "ArrayExpression" && value.elements.length === 0) ||
    (value.type === "ObjectExpression" && value.properties.length === 0)
  );
}

function mayBeNull(initialiser: NonNullable<Member["initialiser"]>): boolean {
  return literalValue(initialiser) === undefined && !/^(Array|Object|New)Expression$/.test(unwrap(initialiser).type);
}

function nestedVariant(mapping: Mapping): Field["builtBy"] {
  return mapping.kind === "nested" ? mapping.to : undefined;
}

function nestedSelf(member: Member): Field["builtBy"] {
  for (const mapping of member.markers.mappings) if (mapping.kind === "nested" && mapping.back) return mapping.back;
  return undefined;
}

export const setterName = (key: string): string => `set${pascalCase(key)}`;

/** The setter that a field with this key gets, unless the user has turned setters off or written one. */
export function setterFor(
  member: Member,
  key: string,
  declaration: ClassDeclaration,
  members: Map<string, Member>,
): string | undefined {
  // An edit to a base in another file takes no method away.
  const isReadonly = member.readonly && !(member.inheritance?.isForeign && !member.inheritance.isPicked);
  if (!declaration.boilermates || declaration.setters === false || declaration.structural || isReadonly) {
    return undefined;
  }
  const name = setterName(key);
  return members.has(name) || declaration.baseKeys.has(name) || pascalCase(key) === "" ? undefined : name;
}

/** How a field differs from its declaration, if code written against that would go wrong. */
export function changeOf(field: Field): "renamed" | "mapped" | "optional" | undefined {
  if (field.mapping || isReshaped(field.entry)) return "mapped";
  if (field.optional && !field.member.optional) return "optional";
  return field.key === field.member.key ? undefined : "renamed";
}

/** A base class may have a default for its field, or declare it optional in a file that cannot be read. */
export function mayBeAbsent(field: Field): boolean {
  return field.optional || (field.member.origin === "inherited" && !field.owner.role);
}

/** Whether an instance gets the field's key even where there is no value for it. */
export function isAlwaysAssigned(field: Field, owner: FamilyClass): boolean {
  // What a `declare` field holds comes from elsewhere, such as a base class's prototype, and must not be hidden.
  return (
    field.required && !mayBeAbsent(field) && !(owner.isSelf && !owner.generatedConstructor && field.member.ambient)
  );
}
