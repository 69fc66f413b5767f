/** The type of a field that a role nests or respells. */
import type { Field } from "../../model/family";
import { parserEntryOf, shapesWithin } from "../../model/parser";
import type { NestedVariant } from "../../model/role-nesting";
import type { FamilyTypes } from "./family-types";
import { literalType, objectType, propertyName, stringType, unionOf } from "./text";

/** The declared type, with what `spell` gives in the place of each variant's member. It is handed that member's own type. */
export function nestedType(
  types: FamilyTypes,
  field: Field,
  spell: (variant: NestedVariant, declared: string) => string,
  manner?: "as declared",
): string {
  const { layers, absences, variants, hasOthers } = field.nesting!();
  const present = (type: string): string => types.utility("NonNullable", type);
  const element = present(
    layers.reduce(
      (type, { kind }) => `${present(type)}[${kind === "array" ? "number" : `keyof ${present(type)}`}]`,
      types.declared(field.member),
    ),
  );
  const memberOf = ({ tag }: NestedVariant): string =>
    tag
      ? `{ ${propertyName(tag.key)}: ${unionOf(tag.values.map((value) => `${literalType(typeof value === "bigint" ? undefined : value)}`))} }`
      : "object";
  const others = hasOthers ? [types.utility("Exclude", element, unionOf(variants.map(memberOf)))] : [];
  const members = [
    ...variants.map((variant) => spell(variant, types.utility("Extract", element, memberOf(variant)))),
    ...others,
  ];
  const isDropped = (name: string): boolean => !manner && name === "null" && field.dropsNull;
  const orAbsent = (list: string[], names: string[], isOutermost: boolean): string[] => [
    ...list,
    ...names.filter((name) => !(isOutermost && isDropped(name))),
  ];
  const whole = layers.reduceRight(
    (inner, layer, at) => {
      const item = unionOf(inner);
      const list = `${manner ? "readonly " : ""}${inner.length > 1 || item.startsWith("readonly ") ? `(${item})` : item}[]`;
      return orAbsent([layer.kind === "array" ? list : `{ [key: string]: ${item} }`], layer.absences, at === 0);
    },
    orAbsent(members, absences, layers.length === 0),
  );
  return unionOf(whole);
}

/** The keys inside a field that `keys` respells, as a type. `undefined` if there are none. */
export function recasingOf(field: Field): string | undefined {
  const entry = field.owner.role?.keyCase && parserEntryOf(field);
  const entries = entry
    ? shapesWithin([entry.value]).flatMap((shape) => (shape.kind === "object" ? shape.entries : []))
    : [];
  const pairs = entries.flatMap(({ key, declaredKey = key }) =>
    key === declaredKey ? [] : [`${propertyName(declaredKey)}: ${stringType(key)}`],
  );
  return pairs.length > 0 ? objectType([...new Set(pairs)]) : undefined;
}
