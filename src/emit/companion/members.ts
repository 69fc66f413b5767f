/** The user's fields and methods, as a variant has them. */
import type { FluentSignature, Member, Signature } from "../../model/declaration";
import type { FamilyClass, Field } from "../../model/family";
import { computedKeyPath, isCallable, isPublicOn } from "../../model/methods";
import { isReshaped } from "../../model/parser";
import { mayHoldUndefined } from "../../model/types";
import { stringValue } from "../../syntax/ast";
import type { FamilyTypes } from "./family-types";
import { nestedType, recasingOf } from "./role-fields";
import { docComment, propertyName, stringType } from "./text";
import { sentType } from "./wire-types";

export interface VariantMembers {
  /** What `Pick` can carry over, with its docs, go-to-definition and rename. */
  bases: string[];
  /** What has to be restated. */
  lines: string[];
}

export function variantMembers(types: FamilyTypes, owner: FamilyClass): VariantMembers {
  const { family } = types;
  const picked: Record<"same" | "Partial" | "Required", Member[]> = { same: [], Partial: [], Required: [] };
  const lines: string[] = [];
  for (const member of family.members.values()) {
    const field = owner.fields.get(member);
    if (member.keyKind === "computed" && owner.members.has(member)) lines.push(...computedKeyLines(types, member));
    if (!field && !(isCallable(member) && isPublicOn(member, owner, family))) continue;
    if (
      member.visibility !== "public" ||
      (member.fluent && !field) ||
      (field &&
        (field.mapping || field.dropsNull || isReshaped(field.entry) || recasingOf(field) || field.key !== member.key))
    ) {
      lines.push(...docComment(member.doc), ...(field ? [fieldLine(types, field)] : methodLines(types, member)));
    } else {
      picked[optionalityChange(field)].push(member);
    }
  }
  const bases = Object.entries(picked)
    .filter(([, members]) => members.length > 0)
    .map(([change, members]) => {
      const pick = types.pick(family.self, members);
      return change === "same" ? pick : types.utility(change, pick);
    });
  return { bases, lines };
}

/** TypeScript knows a computed key only if it is a literal or a constant's name. */
function computedKeyLines(types: FamilyTypes, member: Member): string[] {
  const path = computedKeyPath(member);
  const name = path && types.scope.path({ path, node: member.keyNode });
  const literal = stringValue(member.keyNode);
  const key = name ?? (literal === undefined ? undefined : stringType(literal));
  if (key === undefined) return [];
  const type = `${types.instance(types.family.self)}[${name ? `typeof ${name}` : key}]`;
  return [
    ...docComment(member.doc),
    `${member.readonly ? "readonly " : ""}[${key}]${member.optional ? "?" : ""}: ${type};`,
  ];
}

function optionalityChange(field: Field | undefined): "same" | "Partial" | "Required" {
  if (!field || field.optional === field.member.optional) return "same";
  return field.optional ? "Partial" : "Required";
}

export function propertyLine({ readonly }: Member, key: string, optional: boolean, type: string): string {
  return `${readonly ? "readonly " : ""}${propertyName(key)}${optional ? "?" : ""}: ${type};`;
}

function fieldLine(types: FamilyTypes, field: Field): string {
  const sent = sentType(types, field, unsentType(types, field));
  const type = field.entry?.value.merge ? `${types.scope.helper("Merging")}<${sent}>` : sent;
  return propertyLine(field.member, field.key, field.optional, type);
}

/** A field's type in its variant, before `sentAs`. */
export function unsentType(types: FamilyTypes, field: Field): string {
  const [type, recasing] = [fieldType(types, field), recasingOf(field)];
  return recasing ? `${types.scope.helper("Recased")}<${type}, ${recasing}>` : type;
}

function fieldType(types: FamilyTypes, field: Field): string {
  const { mapping, member } = field;
  if (!mapping) return types.declaredIn(field);
  if (mapping.kind === "nested" && field.nesting) {
    return nestedType(types, field, ({ reference }) => types.scope.path(reference), "variant");
  }
  if (mapping.kind === "nested") return types.nested(field, mapping.to);
  const returned = types.spell(mapping.typeText);
  const mapped = field.dropsNull ? types.utility("Exclude", returned, "null") : returned;
  // `undefined` is never mapped, so it stays if the declared type has it.
  const mayStay = !member.optional && !field.owner.role && mayHoldUndefined(member.type);
  return mayStay ? `(${mapped}) | (undefined extends ${types.declared(member)} ? undefined : never)` : mapped;
}

function methodLines(types: FamilyTypes, member: Member): string[] {
  const { key, fluent, kind, optional } = member;
  if (!fluent) return [propertyLine(member, key, optional, types.declared(member))];
  const returned = (returns: FluentSignature["returns"]): string => {
    if (returns !== "mixed") return returns === "this" ? returns : types.spell(returns);
    const self = types.instance(types.family.self);
    const marked = `(${self} & ${types.scope.helper("ThisMark")})[${stringType(key)}]`;
    const result = kind === "accessor" ? marked : types.utility("ReturnType", marked);
    return `${types.scope.helper("OnVariant")}<${result}, ${self}, this>`;
  };
  if (kind === "accessor") return [propertyLine(member, key, false, returned(fluent.returns))];
  if (fluent.signatures) {
    return fluent.signatures.map(
      (signature) => `${propertyName(key)}${signatureHead(types, member, signature)}: ${returned(signature.returns)};`,
    );
  }
  const parameters = types.utility("Parameters", types.declared(member));
  return [`${propertyName(key)}(...args: ${parameters}): ${returned(fluent.returns)};`];
}

/** `<K>(key: K, count?: number)` */
function signatureHead(types: FamilyTypes, member: Member, { typeParameters, parameters }: Signature): string {
  const list = parameters.map(({ name, rest, optional, type }, index) => {
    const inferred = `globalThis.Parameters<${types.declared(member)}>[${index}]${rest ? "[]" : ""}`;
    return `${rest ? "..." : ""}${name ?? `__${index}`}${optional ? "?" : ""}: ${type ? types.spell(type) : inferred}`;
  });
  return `${typeParameters ? types.spell(typeParameters) : ""}(${list.join(", ")})`;
}
