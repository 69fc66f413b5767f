/** What each class says about its own fields. */
import type { Literal } from "../syntax/made-nodes";
import { pascalCase } from "../syntax/names";
import type { Member } from "./declaration";
import type { Family, FamilyClass, Field, ReflectedField } from "./family";
import { isMethodOn, isPublicOn } from "./methods";
import { alternativesOf } from "./types";

export function resolveReflection(owner: FamilyClass): ReflectedField[] {
  const shown = [...owner.fields.values()].filter(
    ({ member }) => !member.markers.reflection?.skip && !member.inheritance?.isImplicit && !isMethodOn(member, owner),
  );
  return shown.map(reflectField);
}

function reflectField(field: Field): ReflectedField {
  const options = field.member.markers.reflection;
  const { mapping } = field;
  return {
    field,
    name: options?.rename?.name ?? field.key,
    nameNode: options?.rename?.node ?? field.keyNode,
    constant: pascalCase(field.key) || field.key,
    meta: options?.meta ?? new Map<string, Literal>(),
    flatten: options?.flatten && mapping?.kind === "nested" ? mapping.to : options?.flatten,
    nullable: field.optional || alternativesOf(field.member.type).length > 1,
  };
}

/** The public methods that the user wrote and this class has. */
export function publicMethods(owner: FamilyClass, family: Family): Member[] {
  return [...family.members.values()].filter(
    (member) => (member.kind === "method" || member.kind === "arrow") && isPublicOn(member, owner, family),
  );
}

/** One entry of `describe().fields`. */
export function describeField({ field, name, meta }: ReflectedField): Record<string, Literal | undefined> {
  const { key, optional, hasDefault, member } = field;
  return { key, name, type: field.type.text, optional, readonly: member.readonly, hasDefault, doc: member.doc, meta };
}
