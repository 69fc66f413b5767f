/** The type of a field that a role nests or respells. */
import type { Field } from "../../model/family";
import { shapesWithin } from "../../model/parser";
import type { Layer, NestedVariant } from "../../model/role-nesting";
import type { FamilyTypes } from "./family-types";
import { literalType, objectType, propertyName, stringType, unionOf } from "./text";

/** The declared type, with what `spell` gives in the place of each variant's member. It is handed that member's own type. */
export function nestedType(
  types: FamilyTypes,
  field: Field,
  spell: (variant: NestedVariant, declared: string) => string,
  side: "row" | "self" | "variant",
): string {
  const { layers, absences, variants, hasOthers } = field.nesting!();
  const present = (type: string): string => types.utility("NonNullable", type);
  const keyOf = (type: string): string => `${types.utility("Parameters", `${type}["has"]`)}[0]`;
  const itemOf: Record<Layer["kind"], (type: string) => string> = {
    array: (type) => `${type}[number]`,
    record: (type) => `${type}[keyof ${type}]`,
    set: keyOf,
    map: (type) => types.utility("ReturnType", `${type}["get"]`),
  };
  const levels = [present(types.declared(field.member))];
  for (const { kind } of layers) levels.push(present(itemOf[kind](levels.at(-1)!)));
  const element = levels.at(-1)!;
  const memberOf = ({ tag }: NestedVariant): string =>
    tag
      ? `{ ${propertyName(tag.key)}: ${unionOf(tag.values.map((value) => `${literalType(typeof value === "bigint" ? undefined : value)}`))} }`
      : "object";
  const others = hasOthers ? [types.utility("Exclude", element, unionOf(variants.map(memberOf)))] : [];
  const members = [
    ...variants.map((variant) => spell(variant, types.utility("Extract", element, memberOf(variant)))),
    ...others,
  ];
  const isDropped = (name: string): boolean => side !== "row" && name === "null" && field.dropsNull;
  const orAbsent = (list: string[], names: string[], isOutermost: boolean): string[] => [
    ...list,
    ...names.filter((name) => !(isOutermost && isDropped(name))),
  ];
  const whole = layers.reduceRight(
    (inner, layer, at) => {
      const item = unionOf(inner);
      const [readonly, Readonly] = side === "row" ? ["readonly ", "Readonly"] : ["", ""];
      const list = `${readonly}${inner.length > 1 || item.startsWith("readonly ") ? `(${item})` : item}[]`;
      const record = `{ [key: string]: ${item} }`;
      const spelt = {
        array: list,
        record,
        set: side === "variant" ? list : types.utility(`${Readonly}Set`, item),
        map: side === "variant" ? record : types.utility(`${Readonly}Map`, keyOf(levels[at]!), item),
      };
      return orAbsent([spelt[layer.kind]], layer.absences, at === 0);
    },
    orAbsent(members, absences, layers.length === 0),
  );
  return unionOf(whole);
}

/** The keys inside a field that `keys` respells, as a type. `undefined` if there are none. */
export function recasingOf(field: Field): string | undefined {
  const entry = field.owner.role?.keyCase && field.entry;
  const entries = entry
    ? shapesWithin([entry.value]).flatMap((shape) => (shape.kind === "object" ? shape.entries : []))
    : [];
  const pairs = entries.flatMap(({ key, declaredKey = key }) =>
    key === declaredKey ? [] : [`${propertyName(declaredKey)}: ${stringType(key)}`],
  );
  return pairs.length > 0 ? objectType([...new Set(pairs)]) : undefined;
}
