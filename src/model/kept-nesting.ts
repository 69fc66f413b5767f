/** A key that a spread brings keeps its `nestedIn`, wherever it would not compile without. */
import type { ListedKey, Named, NestedMapping } from "./declaration";
import type { Family, FamilyClass, Field } from "./family";
import { includes, listedKey } from "./fields";
import { isView } from "./roles";
import { isUndecided, shapeOf, type Type, typesWithin } from "./types";

interface Kept {
  mapping: NestedMapping;
  spread: Named;
}

/** Names each such variant in the marker. False if there is none, and so nothing to resolve again. */
export function keepNestings(family: Family): boolean {
  const kept = family.classes
    .flatMap(({ role, fields }) => (role ? [...fields.values()] : []))
    .flatMap((field) => {
      const found = keptNesting(field, family, () => field.member.typeAt("followed"));
      return found ? [{ ...found, name: field.owner.name }] : [];
    });
  for (const { mapping, spread, name } of kept) mapping.classes = [...mapping.classes, { name, node: spread.node }];
  return kept.length > 0;
}

export function keptNesting(
  { member, owner }: Field,
  { declaration, classes }: Family,
  typeOf: () => Type,
): Kept | undefined {
  const { mappings, rules } = member.markers;
  const via: ListedKey["via"] = listedKey(declaration, owner.name, member.key)?.via ?? [];
  const mappingIn = (name: string): (typeof mappings)[number] | undefined =>
    mappings.find((each) => includes(each.classes, name));
  const source = classes.find(({ name }) => name === via.find((each) => mappingIn(each.name))?.name);
  const mapping = source && mappingIn(source.name);
  if (mapping?.kind !== "nested" || mappingIn(owner.name) || isView(source!) !== isView(owner)) return undefined;
  const isStoodInFor = rules.some(({ constraints }) =>
    constraints.some(({ key }) => key === "type" || key === "schema"),
  );
  // An earlier release sent any other value whole, and still does, with a warning.
  const isNeeded =
    declaration.takesFields || [...typesWithin(typeOf())].some((each) => isRefused(each, owner, isStoodInFor));
  return isNeeded ? { mapping, spread: via[0]! } : undefined;
}

function isRefused(type: Type, owner: FamilyClass, isStoodInFor: boolean): boolean {
  const withheldBy = (each: Type): string[] | undefined =>
    (each.kind === "reference" ? each.known?.facts() : undefined)?.[isView(owner) ? "withheld" : "withheldFromInputs"];
  const keys = type.kind === "object" ? type.properties.map(({ key }) => key) : [];
  const isAllOf = (source: Type): boolean => {
    const shape = shapeOf(source);
    return shape.kind === "object" && shape.properties.every(({ key }) => keys.includes(key));
  };
  const wholes = type.kind === "object" ? (type.madeFrom ?? []).filter(isAllOf) : [type];
  const isUnreadable = isUndecided(type) || type.kind === "set" || type.kind === "map";
  return wholes.some((each) => withheldBy(each)?.length) || (isUnreadable && !isStoodInFor);
}
