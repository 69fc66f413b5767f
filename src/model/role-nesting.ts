/** Where in a field's type the classes that `nestedIn` names stand, in a variant with a role. */
import type { LiteralValue } from "../syntax/ast";
import type { ClassReference } from "./declaration";
import type { KnownClass, NestedClass } from "./roles";
import { exactTagOf } from "./tags";
import { alternativesOf, isNullish, isPrimitive, presentType, type Reason, shapeOf, type Type, unionOf } from "./types";

export interface Nesting {
  /** The field's type, with each variant in its place. */
  type: Type;
  /** From the outside in. */
  layers: Layer[];
  /** `null` and `undefined`, where the element may be those. */
  absences: string[];
  variants: NestedVariant[];
  /** The element has members that no variant converts. */
  hasOthers: boolean;
  /** The classes that are named themselves, and so are meant whole. */
  whole: Set<Type>;
  problems: { reference: ClassReference; why: Reason }[];
}

export interface Layer {
  kind: "array" | "record" | "set" | "map";
  absences: string[];
}

export interface NestedVariant {
  reference: ClassReference;
  known: KnownClass;
  /** In a union: the key of the declared type that tells its member from the others. */
  tag?: { key: string; values: LiteralValue[] };
}

export function resolveNesting(declared: Type, named: NestedClass[]): Nesting {
  const nesting: Nesting = {
    type: declared,
    layers: [],
    absences: [],
    variants: [],
    hasOthers: false,
    whole: new Set(),
    problems: [],
  };
  const within = (type: Type, around: Type[]): Type => {
    const nullish = alternativesOf(type).filter(isNullish);
    const absences = [...new Set(nullish.map((each) => (each.kind === "primitive" ? each.name : "")))];
    const present = presentType(type);
    const sent = present && !around.includes(present) && asSent(present);
    if (sent) {
      nesting.layers.push({ kind: sent.declaredAs ?? sent.kind, absences });
      return unionOf(type.node, [{ ...sent, element: within(sent.element, [...around, present]) }, ...nullish]);
    }
    nesting.absences = absences;
    return unionOf(type.node, [
      ...replaced(
        alternativesOf(type).filter((each) => !isNullish(each)),
        named,
        nesting,
      ),
      ...nullish,
    ]);
  };
  nesting.type = within(declared, []);
  return nesting;
}

/** A container as JSON has it. A `Map` is one only if its keys can be told from their text. */
function asSent(type: Type): (Type & { kind: "array" | "record" }) | undefined {
  if (type.kind === "array" || type.kind === "record") return type;
  if (type.kind === "set") return { ...type, kind: "array", declaredAs: "set" };
  if (type.kind !== "map") return undefined;
  const keys = alternativesOf(type.key);
  const isText = keys.every((key) => isPrimitive(key, "string")) || keys.every((key) => isPrimitive(key, "number"));
  return isText ? { ...type, kind: "record", partial: false, declaredAs: "map" } : undefined;
}

const knownOf = (type: Type): KnownClass | undefined => (type.kind === "reference" ? type.known : undefined);

const classesOf = (type: Type): KnownClass[] =>
  (type.kind === "object" ? (type.madeFrom ?? []) : [type]).flatMap((each) => knownOf(each) ?? []);

const isObjectLike = ({ kind }: Type): boolean => kind !== "primitive" && kind !== "literal";

function replaced(members: Type[], named: NestedClass[], nesting: Nesting): Type[] {
  const objects = members.filter(isObjectLike);
  const replacements = new Map<Type, Type>();
  const refuse = (reference: ClassReference, text: string, fix: string): void =>
    void nesting.problems.push({ reference, why: { text, fix } });
  const tags = exactTagOf(objects);
  for (const { reference, type } of named) {
    const known = knownOf(type);
    const name = reference.path.join(".");
    const isClassItself = known ? known.identity === known.selfIdentity : type.kind === "object" || "asObject" in type;
    const isOwn = (each: Type): boolean =>
      known ? classesOf(each).some(({ identity }) => identity === known.selfIdentity) : shapeOf(each) === shapeOf(type);
    // A type that is no marked class, such as an ORM's row, is for TypeScript to match with the variant.
    const takesAny = named.length === 1 && (objects.length === 1 || !objects.some(knownOf));
    const own = objects.some(isOwn) || !takesAny || isClassItself ? objects.filter(isOwn) : objects;
    const container = own.find(({ kind }) => ["array", "tuple", "record", "set", "map", "promise"].includes(kind));
    if (!known && !isClassItself) {
      nesting.problems.push({ reference, why: ("why" in type && type.why) || { text: `${name} is not a variant` } });
    } else if (own.length === 0 || container || own.some((each) => each.kind === "reference" && each.storesArguments)) {
      const text =
        own.length === 0
          ? `it holds nothing that ${name} belongs to`
          : "nestedIn reaches through one array, record, Set, or Map of strings or numbers at each level";
      refuse(reference, text, own.length === 0 ? "Name a variant of a class that the field holds." : "Use mapIn.");
    } else if (isClassItself) {
      for (const each of own) nesting.whole.add(each);
    } else if (own.some((each) => replacements.has(each))) {
      refuse(reference, `${name} is the second variant of its class`, "Keep one.");
    } else if (own.length < objects.length && !tags) {
      refuse(
        reference,
        "no key with literal values tells the members of its union apart",
        'Give each a tag, such as kind!: "card".',
      );
    } else {
      const branches = tags?.branches.filter(({ members }) => own.includes(members[0]!)) ?? [];
      const tag =
        own.length < objects.length ? { key: tags!.key, values: branches.flatMap(({ values }) => values) } : undefined;
      const variant = { reference, known: known!, tag };
      nesting.variants.push(variant);
      const replacement = { ...type, variant } as Type;
      for (const each of own) replacements.set(each, replacement);
    }
  }
  nesting.hasOthers = members.some((each) => !replacements.has(each));
  return [...new Set(members.map((each) => replacements.get(each) ?? each))];
}
