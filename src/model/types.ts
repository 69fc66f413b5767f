/** A type as data. */
import type * as t from "@babel/types";
import type { LiteralValue } from "../syntax/ast";
import type { ClassFacts } from "./class-facts";
import type { ClassReference } from "./declaration";
import type { NestedVariant } from "./role-nesting";
import type { KnownClass } from "./roles";
import type { Constraint } from "./rules";

/**
 * How far a reading of a type looks.
 * - `own`: at this file, where a class or an imported name stays a reference. It opens nothing, so every field gets it.
 * - `followed`: into classes and other files, which the output then depends on.
 * - `consulted`: the same for a warning, which the output does not depend on.
 * - `checked`: as `followed`, and where syntax gives up the project's TypeScript is asked. Only then does it load.
 */
export type Sight = "own" | "followed" | "consulted" | "checked";

export type Primitive = "string" | "number" | "boolean" | "bigint" | "null" | "undefined" | "unknown" | "Date" | "File";

export interface Property {
  key: string;
  type: Type;
  optional: boolean;
  readonly?: boolean;
  /** Its key on self, where `keys` has respelt it. */
  declaredKey?: string;
  /** Its key is written as a number, which `keyof` keeps. */
  numeric?: boolean;
  /** Where it is declared, if that is another file. */
  file?: string;
  doc?: string;
  origins?: Origin[];
  /** A class's field without its rules. Reading those may add an import to the file, which a warning must not. */
  unruled?: () => Type;
  /** Gives another type the rules that a class has for this field. */
  ruledAs?: (type: Type) => Type;
  /** Present if its type is `typeof` a name: the rule `sentAs`, with that as its codec. */
  asSentAs?: () => Constraint | Reason;
}

/** Where a key comes from, however the type that has it was made. A key that the user names has none. */
export type Origin =
  /** `key` is the one that it has there, which a mapped type may have changed since. */
  | { kind: "class"; key: string; facts: () => ClassFacts | undefined }
  /** A column of an ORM's row. Syntax alone knows only Prisma's. */
  | { kind: "column"; isChecked: boolean }
  /** The same for every reading of one declaration. */
  | { kind: "site"; site: string };

interface Common {
  node: t.Node;
  /** What `Ruled` or a template literal adds. */
  rules?: Constraint[];
  /** `Exclude` and `Extract` ask of an array or a tuple, and `fieldsOf` of an alias. */
  isReadonly?: true;
  /** It has typia's tags, which are checks that nothing here makes. */
  hasForeignTags?: true;
}

export interface IndexSignature {
  key: Type;
  element: Type;
}

/** A class, or a name that was not followed. */
export interface Reference extends Common {
  kind: "reference";
  path: string[];
  nameNode: t.Node;
  arguments: Type[];
  /** Where the path is written, if that is another file. */
  file?: string;
  /** Why its values cannot be checked. */
  why?: Reason;
  /** It is an ORM's container of related entities. */
  storesArguments?: boolean;
  /** It is the type of a method that an ORM adds. */
  typesMethod?: boolean;
  /** Present if it is a marked class or a variant in another file. */
  foreign?: ForeignClass;
  /** Present if it is a marked class or a variant, in any file. */
  known?: KnownClass;
  /** Present where `nestedIn` has put it. */
  variant?: NestedVariant;
  classTraits?: ClassTraits;
  /** For a class: its members, as `Pick` and the like see them. */
  asObject?: () => Type;
}

export interface ClassTraits {
  node: t.Class;
  /** It or a base has a method or an accessor, or a base cannot be read. */
  hasMethods: boolean;
  isFromPackage: boolean;
}

export interface ForeignClass {
  facts: ClassFacts;
  /** Makes the class a name of this file, with an import of its own if need be, or says why it cannot be. */
  reach(): ClassReference | Reason;
  /** The types of its fields, by their keys. */
  typeOf(key: string): Type | undefined;
}

export interface Reason {
  /** A clause, such as `"./role" does not resolve`. */
  text: string;
  /** What is to blame, where that is not the type itself. */
  cause?: "import" | "not followed" | "limit" | "rule";
  /** What to do, where there is something better than a rule. */
  fix?: string;
}

/** A type that is read when it is first asked for. Through these a type may contain itself. */
export interface Alias extends Common {
  kind: "alias";
  /** Empty for an operation on types, such as `keyof`. */
  name: string;
  readonly target: Type;
  /** The file that declares it, if that is another. */
  file?: string;
  /** It was given type arguments, so its name is also that of other types. */
  isGeneric?: boolean;
  /** Present if it is a name from another file, with the type arguments that it is given. */
  imported?: { arguments: Type[]; isFromPackage: () => boolean };
}

export type Type =
  | Reference
  | Alias
  | (Common &
      (
        | {
            kind: "primitive";
            name: Primitive;
            /** The strings that a template literal type takes. */ template?: RegExp;
            isBranded?: true;
            /** It is intersected with `{}`: a string does not absorb literals then, and `unknown` is not `null`. */
            isNarrowed?: true;
            /** A `File` that may be any `Blob`. */
            isBlob?: true;
          }
        | {
            kind: "literal";
            value: LiteralValue;
            /** Present if `keyof` gave it. */ origins?: Origin[];
            /** Its node is the member's name then. */ isOfEnum?: true;
          }
        /** A role that nests a class in a `Set` has an array of it, and a record for a `Map`. */
        | { kind: "array"; element: Type; declaredAs?: "set" }
        | { kind: "record"; key: Type; element: Type; partial: boolean; declaredAs?: "map" }
        | { kind: "set" | "promise"; element: Type }
        | { kind: "map"; key: Type; element: Type }
        | { kind: "tuple"; elements: Type[]; required: number; rest?: Type }
        /** A value may hold all of what it is `madeFrom`, whatever keys the type has. */
        | {
            kind: "object";
            properties: Property[];
            madeFrom?: Type[];
            classTraits?: ClassTraits;
            /** The keys that an interface adds to a class, and that cannot be read. */ unread?: string[];
            /** A class's index signatures, where they can be read and reach none of its other members. */
            signatures?: () => IndexSignature[];
            /** What it was before `keys` respelt it. */ original?: Type;
          }
        /** Index signatures beside properties, or several of them. */
        | { kind: "indexed"; properties: Property[]; signatures: IndexSignature[] }
        | { kind: "union"; alternatives: Type[]; enumName?: string }
        | { kind: "parameter" }
        /** `parts` are the types inside it that a value may still hold. */
        | {
            kind: "unseen";
            parts: Type[];
            why?: Reason;
            isObject?: true;
            /** Nothing more can be learnt of it, or the checker has had its say. */ isFinal?: true;
            /** It is spelt as an ORM's row is. */ isRow?: true;
            /** For a class whose base cannot be read, such as `Array<User>`. */ baseArguments?: Type[];
          }
      ));

export const unseen = (node: t.Node, parts: Type[] = [], why?: Reason | string): Type => ({
  kind: "unseen",
  node,
  parts,
  why: typeof why === "string" ? { text: why } : why,
});

export const NO_FUNCTIONS = "JSON has no functions";

export const refused = (node: t.Node, why: Reason | string, parts: Type[] = []): Type =>
  Object.assign(unseen(node, parts, why), { isFinal: true as const });

/** Syntax cannot say what it is, and a type checker may. */
export function isUndecided(type: Type): boolean {
  if (type.kind === "record") return alternativesOf(type.key).some(isUndecided);
  if (type.kind === "unseen") return !type.isFinal && !type.why?.cause && type.node.type !== "ClassDeclaration";
  if (type.kind !== "reference" || !type.why || type.why.cause) return false;
  return !type.classTraits && !type.known && !type.storesArguments && !type.typesMethod;
}

export const unionOf = (node: t.Node, alternatives: Type[]): Type => ({ kind: "union", node, alternatives });

/** Nothing is known of its values. */
export const isOpaque = ({ kind }: Type): boolean => kind === "reference" || kind === "unseen" || kind === "parameter";

export const isPrimitive = (type: Type, name: Primitive): boolean => type.kind === "primitive" && type.name === name;

export const isNullish = (type: Type): boolean => isPrimitive(type, "null") || isPrimitive(type, "undefined");

/** The members of a union, through aliases, or the type itself. */
export function alternativesOf(type: Type, seen = new Set<Type>()): Type[] {
  if (seen.has(type)) return [];
  if (type.kind === "alias") return alternativesOf(type.target, seen.add(type));
  return type.kind === "union" ? type.alternatives.flatMap((each) => alternativesOf(each, seen)) : [type];
}

/** The only alternative, or else the type itself. */
export function soleType(type: Type): Type {
  const alternatives = alternativesOf(type);
  return alternatives.length === 1 ? alternatives[0]! : type;
}

/** A class counts as its members. */
export function shapeOf(type: Type): Type {
  const sole = soleType(type);
  return sole.kind === "reference" && sole.asObject ? soleType(sole.asObject()) : sole;
}

/** The one alternative that is neither `null` nor `undefined`. */
export function presentType(type: Type): Type | undefined {
  const present = alternativesOf(type).filter((each) => !isNullish(each));
  return present.length === 1 ? present[0] : undefined;
}

export function childrenOf(type: Type): Type[] {
  switch (type.kind) {
    case "alias":
      return [type.target];
    case "reference":
      return type.arguments;
    case "tuple":
      return type.rest ? [...type.elements, type.rest] : type.elements;
    case "object":
      return type.properties.map((property) => property.type);
    case "indexed":
      return [...type.properties.map((property) => property.type), ...type.signatures.map(({ element }) => element)];
    case "union":
      return type.alternatives;
    case "unseen":
      return type.parts;
    case "array":
    case "record":
    case "set":
    case "map":
    case "promise":
      return [type.element];
    case "primitive":
    case "literal":
    case "parameter":
      return [];
  }
}

/** The type and all that is inside it, each once. */
export function typesWithin(type: Type, descend: (type: Type) => boolean = () => true): Set<Type> {
  const found = new Set([type]);
  for (const each of found) if (descend(each)) for (const child of childrenOf(each)) found.add(child);
  return found;
}

/** It names `undefined`, or a type that might stand for it. A bare type parameter does not count. */
export function mayHoldUndefined(type: Type): boolean {
  if (type.kind === "parameter") return false;
  return alternativesOf(type).some((each) =>
    each.kind === "primitive" ? each.name === "undefined" || each.name === "unknown" : isOpaque(each),
  );
}

/** The outermost name for all of a type but `null` and `undefined`. */
export function typeNameOf(type: Type, seen = new Set<Type>()): string | undefined {
  if (seen.has(type)) return undefined;
  seen.add(type);
  if (type.kind === "alias") {
    const isOwn = type.name && !type.imported && !type.isGeneric && !alternativesOf(type).some(isNullish);
    return isOwn ? type.name : typeNameOf(type.target, seen);
  }
  if (type.kind !== "union") return undefined;
  const [only, other] = type.alternatives.filter((each) => !alternativesOf(each).every(isNullish));
  return type.enumName ?? (only && !other ? typeNameOf(only, seen) : undefined);
}

export const sentAsOf = ({ rules }: Type): Constraint | undefined => rules?.findLast(({ key }) => key === "sentAs");
