/** The keys that a role would copy, though the class that they come from keeps them back, masks them or checks them further. */
import type { ClassFacts } from "./class-facts";
import type { KnownRow } from "./declaration";
import type { Field } from "./family";
import { isView } from "./roles";
import {
  alternativesOf,
  childrenOf,
  isPrimitive,
  typesWithin,
  type Origin,
  type Property,
  type Reference,
  sentAsOf,
  shapeOf,
  type Type,
} from "./types";

export interface Exposure {
  /** The class, or the variant that is held as it is. */
  name: string;
  keys: Set<string>;
  /**
   * `class`: it keeps them back. `variant`: they are the fields that its self lacks. `row`: they are of the type that it
   * implements or takes its fields from. `columns` and `checked columns`: they are an ORM's row, and it has no name.
   */
  kind: "class" | "variant" | "row" | "columns" | "checked columns";
}

/** It follows each key's origin, so no way of making a type gets around it. */
export function exposuresOf(field: Field, rows: () => KnownRow[]): Exposure[] {
  const sends = isView(field.owner);
  const found = new Map<string, Exposure>();
  const add = (name: string, key: string, kind: Exposure["kind"] = "class"): void =>
    void found
      .set(`${kind} ${name}`, found.get(`${kind} ${name}`) ?? { name, keys: new Set(), kind })
      .get(`${kind} ${name}`)!
      .keys.add(key);
  const isMeant = field.entry!.constraints.some(({ key, choice }) => choice === "any" || (key === "schema" && !sends));
  const note = (key: string, origins: Origin[] = [], parsedBy?: ClassFacts, type?: Type): void => {
    for (const origin of origins) {
      if (origin.kind === "column" && !isMeant) add("", key, origin.isChecked ? "checked columns" : "columns");
      const facts = origin.kind === "class" && origin.facts();
      if (!facts) continue;
      const isKeptBack = sends ? isHidden(origin.key, facts) : isGuarded(origin.key, facts, parsedBy);
      if (isKeptBack || (!sends && !parsedBy && !isMeant && lacksRules(type, origin.key, facts))) {
        add(facts.self, origin.key);
      }
    }
  };
  // Any key fits beside those that are left of a class, so also one that was taken out.
  const noteOpen = (properties: Property[]): void => {
    for (const origin of properties.flatMap(({ origins = [] }) => origins)) {
      if (origin.kind !== "class") continue;
      for (const key of origin.facts()?.withheld ?? []) note(key, [{ ...origin, key }]);
    }
  };
  const meant = field.nesting?.().whole;
  const isPassed = sends && field.entry!.constraints.some(({ key, choice }) => key === "schema" || choice === "any");
  // Inside what is passed whole, a class's private fields go along too.
  const pending = new Map<Type, boolean>([[field.type.followed(), isPassed]]);
  const parsers = new Map<Type, ClassFacts>();
  const visit = (types: Type[], isWhole: boolean): void => {
    for (const each of types) if (!pending.has(each) && !meant?.has(each)) pending.set(each, isWhole);
  };
  const visitClass = (type: Reference, isWhole: boolean): void => {
    const { known, asObject, classTraits, variant } = type;
    const facts = known?.facts();
    if (known && known.identity !== known.selfIdentity) {
      const isSentOn = !variant && (sends ? known.role === "input" || known.role === "patch" : known.role !== "view");
      for (const key of isSentOn ? (facts?.extras ?? []) : []) add(known.name, key, "variant");
    } else if (!asObject || (classTraits?.isFromPackage && !known)) {
      visit(type.storesArguments ? type.arguments : [], true);
    } else {
      if (facts?.parses) for (const each of alternativesOf(asObject())) parsers.set(each, facts);
      visit([asObject()], isWhole || (sends && classTraits!.hasMethods));
    }
  };
  for (const [type, isWhole] of pending) {
    if (meant?.has(type) || sentAsOf(type)) continue;
    if (type.kind === "reference") {
      visitClass(type, isWhole);
    } else if (type.kind === "object") {
      const parsedBy = parsers.get(type);
      const copied = type.properties.filter(
        ({ key }) => sends || !parsedBy?.isClosed || parsedBy.fields.some((each) => each.key === key),
      );
      for (const each of copied) note(each.key, each.origins, parsedBy, each.ruledAs ? undefined : each.type);
      visit(type.signatures?.().map(({ element }) => element) ?? [], isWhole);
      for (const row of isMeant || !hasSites(copied) ? [] : rows()) {
        for (const key of keysFrom(row.type, type)) add(row.name, key, "row");
      }
      visit(
        [...copied.map((each) => each.unruled?.() ?? each.type), ...(isWhole ? (type.madeFrom ?? []) : [])],
        isWhole,
      );
    } else if (type.kind === "unseen") {
      if (type.isRow && !isMeant) add("", "", "columns");
      visit(type.baseArguments || isWhole ? [...type.parts, ...(type.baseArguments ?? [])] : [], true);
    } else {
      const keys = type.kind === "record" ? alternativesOf(type.key) : [];
      for (const key of keys) {
        if (key.kind === "literal") {
          note(String(key.value), key.origins, undefined, (type as Type & { element: Type }).element);
        }
      }
      for (const { key, origins } of type.kind === "indexed" ? type.properties : []) note(key, origins);
      if (type.kind === "indexed" && type.signatures.some(({ key }) => isPrimitive(key, "string"))) {
        noteOpen(type.properties);
      }
      visit(childrenOf(type), isWhole);
    }
  }
  return [...found.values()];
}

const sitesOf = ({ origins = [] }: Property): string[] =>
  origins.flatMap((each) => (each.kind === "site" ? each.site : []));

const hasSites = (properties: Property[]): boolean => properties.some((each) => sitesOf(each).length > 0);

/** The keys that an object has from a row. A type that is declared with only some of them is a part of the row, such as its base. */
function keysFrom(row: Type, { properties, node }: Type & { kind: "object" }): string[] {
  const shape = shapeOf(row);
  const columns = new Map(shape.kind === "object" ? shape.properties.map((each) => [each.key, sitesOf(each)]) : []);
  const keys = properties.filter((each) => sitesOf(each).some((site) => columns.get(each.key)?.includes(site)));
  const isDeclared = node.type === "TSInterfaceDeclaration" || node.type === "TSTypeLiteral";
  return isDeclared && keys.length < columns.size ? [] : keys.map(({ key }) => key);
}

/** An earlier release published only what is withheld. A subclass of an input has the fields that only a client sends. */
function isHidden(key: string, { shown, withheld, role, extras = [] }: ClassFacts): boolean {
  if (role) return role !== "view" && extras.includes(key);
  return shown ? !shown.includes(key) : withheld.includes(key);
}

/** A key that is given a type anew leaves its rules behind. */
function lacksRules(type: Type | undefined, key: string, { fields }: ClassFacts): boolean {
  const constraints = fields.find((each) => each.key === key)?.rules.flatMap((rule) => rule.constraints) ?? [];
  const isChecked = constraints.some((each) => each.key !== "type" && each.key !== "schema");
  return type !== undefined && isChecked && ![...typesWithin(type)].some(({ rules }) => rules);
}

/** A class's rules across fields run only where it, or a subclass, is the one that parses. */
function isGuarded(
  key: string,
  { taken, withheld, withheldFromInputs = [], rules, parses, converts }: ClassFacts,
  parsedBy?: ClassFacts,
): boolean {
  if (parses && !parsedBy && rules.length > 0) return true;
  // Any variant of a family may be what a client sends.
  return taken ? !taken.includes(key) : (converts && !parses ? withheld : withheldFromInputs).includes(key);
}
