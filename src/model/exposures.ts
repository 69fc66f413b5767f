/** The keys that a role would copy, though the class that they come from keeps them back, masks them or checks them further. */
import type { ClassFacts } from "./class-facts";
import type { Field } from "./family";
import { isView } from "./roles";
import { alternativesOf, childrenOf, type Origin, type Reference, type Type } from "./types";

export interface Exposure {
  /** The class, or the variant that is held as it is. */
  name: string;
  keys: Set<string>;
  /** Those are the fields that its self lacks. */
  isVariant: boolean;
}

/** It follows each key's origin, so no way of making a type gets around it. */
export function exposuresOf(field: Field): Exposure[] {
  const sends = isView(field.owner);
  const found = new Map<string, Exposure>();
  const add = (name: string, key: string, isVariant = false): void =>
    void found
      .set(name, found.get(name) ?? { name, keys: new Set(), isVariant })
      .get(name)!
      .keys.add(key);
  const note = (key: string, origins: Origin[] = [], parsedBy?: ClassFacts): void => {
    for (const facts of origins.flatMap((origin) => origin() ?? [])) {
      if (sends ? isHidden(key, facts) : isGuarded(key, facts, parsedBy)) add(facts.self, key);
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
      for (const key of isSentOn ? (facts?.extras ?? []) : []) add(known.name, key, true);
    } else if (!asObject || (classTraits?.isFromPackage && !known)) {
      visit(type.storesArguments ? type.arguments : [], true);
    } else {
      if (facts?.parses) for (const each of alternativesOf(asObject())) parsers.set(each, facts);
      visit([asObject()], isWhole || (sends && classTraits!.hasMethods));
    }
  };
  for (const [type, isWhole] of pending) {
    if (meant?.has(type)) continue;
    if (type.kind === "reference") {
      visitClass(type, isWhole);
    } else if (type.kind === "object") {
      const parsedBy = parsers.get(type);
      const copied = type.properties.filter(
        ({ key }) => sends || !parsedBy?.isClosed || parsedBy.fields.some((each) => each.key === key),
      );
      for (const { key, origins } of copied) note(key, origins, parsedBy);
      const isClass = type.node.type === "ClassDeclaration";
      visit(
        [...copied.map((each) => each.unruled?.() ?? each.type), ...(isWhole && isClass ? (type.madeFrom ?? []) : [])],
        isWhole,
      );
    } else if (type.kind === "unseen") {
      visit(type.baseArguments ? [...type.parts, ...type.baseArguments] : [], true);
    } else {
      const keys = type.kind === "record" ? alternativesOf(type.key) : [];
      for (const key of keys) if (key.kind === "literal") note(String(key.value), key.origins);
      for (const { key, origins } of type.kind === "indexed" ? type.properties : []) note(key, origins);
      visit(childrenOf(type), isWhole);
    }
  }
  return [...found.values()];
}

/** An earlier release published only what is withheld. */
function isHidden(key: string, { shown, withheld }: ClassFacts): boolean {
  return shown ? !shown.includes(key) : withheld.includes(key);
}

/** A class's rules across fields run only where it, or a subclass, is the one that parses. */
function isGuarded(
  key: string,
  { taken, withheldFromInputs = [], rules, parses }: ClassFacts,
  parsedBy?: ClassFacts,
): boolean {
  if (parses && !parsedBy && rules.length > 0) return true;
  return taken ? !taken.includes(key) : withheldFromInputs.includes(key);
}
