/** The second argument of `from` and `into`. Many overloads name each type, so it is spelt out and checked only once. */
import { requiredSteps } from "../../model/conversions";
import type { Conversion, FamilyClass } from "../../model/family";
import { mayHoldUndefined } from "../../model/types";
import type { FamilyTypes } from "./family-types";
import { block, objectType, propertyName, stringType } from "./text";

export function restTable(types: FamilyTypes, target: FamilyClass): string[] {
  const lines = types.family.classes.flatMap((source) => {
    const conversion = source.conversions.get(target);
    return conversion?.missing.length ? [`${propertyName(source.name)}: ${spellRest(types, conversion)};`] : [];
  });
  if (lines.length === 0) return [];
  return [
    "/** Internal: the second argument of `from`, by its source. */",
    ...block(`interface ${types.scope.own("Rest")}${types.typeParameters}`, lines),
  ];
}

export function restType(types: FamilyTypes, { source, target }: Conversion): string {
  return `${types.member(target, types.scope.own("Rest"))}[${stringType(source.name)}]`;
}

export function restParameter(types: FamilyTypes, conversion: Conversion): string {
  if (conversion.missing.length === 0) return "";
  return `, rest${requiredSteps(conversion).length > 0 ? "" : "?"}: ${restType(types, conversion)}`;
}

function spellRest(types: FamilyTypes, { target, missing }: Conversion): string {
  const members = missing.map(({ target: field }) => {
    const [name, type] = [propertyName(field.key), types.field(target, field)];
    if (!field.required) return `${name}?: ${type} | undefined`;
    // `from` takes `undefined` for "not supplied", and throws.
    return `${name}: ${mayHoldUndefined(field.member.type) ? types.utility("Exclude", type, "undefined") : type}`;
  });
  return objectType(members);
}
