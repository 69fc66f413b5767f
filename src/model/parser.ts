/** What a field may hold. The checker, the copier, the JSON Schema and the `Input` type all come from this. */
import type { LiteralValue } from "../syntax/ast";
import type { Copy } from "./copies";
import type { ClassReference } from "./declaration";
import type { FamilyClass, Field } from "./family";
import type { Doubt, Problem } from "./problems";
import type { NestedVariant } from "./role-nesting";
import type { KnownClass } from "./roles";
import type { Constraint, Rule } from "./rules";
import type { Type } from "./types";

export interface Parser {
  /** One for each field. */
  entries: FieldEntry[];
  rules: Rule[];
  /** Of a patch: those that `against` runs, on the sent fields laid over the stored ones. */
  mergedRules: Rule[];
  /** Present if the class has index signatures. `members` are the keys that they must not reach. */
  others?: { signatures: Keyed[]; field: Field; members: string[] };
  /** What stops it from being compiled. */
  problems: Problem[];
  doubts: Doubt[];
}

/** A key of a class or of an object type. */
export interface Entry {
  key: string;
  /** Its key on self, where `keys` has respelt it. */
  declaredKey?: string;
  value: Value;
  /** In a view: self's default, which a row may hold whatever the rules say. */
  exempt?: string | number | boolean;
  /** It has no key in the result when it is absent. */
  optional: boolean;
  requiredInInput: boolean;
  requiredInOutput: boolean;
  /** In a value that a patch merges: what it is in the whole one. */
  merged?: { isRemovable: boolean; isDemanded: boolean };
  doc?: string;
}

export interface FieldEntry extends Entry {
  field: Field;
  /** `parse` fills it where it is left out. */
  hasDefault: boolean;
  /** Those of its member's rules that apply. */
  constraints: Constraint[];
  /** Present in a variant with a role. */
  copy?: Copy;
  /** In a view: `toJSON` has to turn something in it into digits. */
  hasBigInt?: boolean;
}

export interface Value {
  nullable: boolean;
  undefinable: boolean;
  /** Literals, if there are any, come first, as one. */
  alternatives: Alternative[];
  /** The key that tells the objects among the alternatives apart. */
  tag?: Tag;
  /** The rule by which a string stands for the whole value. */
  fromText?: Constraint;
  /** The rules that replace the whole value once it has passed, in order. */
  transforms?: Constraint[];
  /** The rules that are asked about the whole value after that. */
  checks?: Constraint[];
  /** The messages that may be tables, and so word its `required` and `type`. */
  messages?: Constraint[];
  /** Present if a patch merges it: the alternative that is merged, and the tests that the result has to pass. */
  merge?: { shape: Shape; tests: Constraint[] };
  /** The alias, interface or enum that it is, with an enum's names for its values. */
  named?: { name: string; members?: string[] };
}

export interface Tag<Member = Alternative> {
  key: string;
  members: Member[];
  branches: Branch<Member>[];
  /** No alternative has a default for it. */
  isRequired: boolean;
}

/** The members that some of a tag's values select. If they are several, a second tag may tell them apart. */
export interface Branch<Member = Alternative> {
  values: LiteralValue[];
  members: Member[];
  tag?: Tag<Member>;
}

export interface Alternative {
  shape: Shape;
  constraints: Constraint[];
  /** The `type` rule that stands behind the shape, for its message. */
  namedBy?: Constraint;
  /** What it was resolved from. */
  origin?: Type;
  /** In a union: the alias or interface that it is. */
  name?: string;
}

/** A class that a converter hands a value to. */
export interface HeldClass {
  reference: ClassReference;
  /** Absent in a `@boilermates` family, which opens no file to nest a class. */
  known?: KnownClass;
  /** Absent where it is the field's declared type. */
  variant?: NestedVariant;
  /** Present if it is a type parameter of a view's class, which `with` fills: its position. */
  hole?: number;
}

export type Shape = { held?: HeldClass } & ShapeKind;

type ShapeKind =
  | { kind: "string" | "number" | "integer" | "boolean" | "bigint" }
  | { kind: "date"; /** A bare day is refused. */ isInstant?: true }
  | Sent
  | { kind: "file"; isBlob?: true }
  | { kind: "any"; refusesNull?: true }
  | { kind: "literals"; values: LiteralValue[] }
  | { kind: "enum" | "schema"; constraint: Constraint }
  | {
      kind: "class";
      reference: ClassReference;
      /** Present if it is in this file. */ local?: FamilyClass;
      /** Present if it is, or if the field's type has led to it. */ known?: KnownClass;
      /** The `schema` rule that names it. */ namedBy?: Constraint;
    }
  | Composite;

/** A value that `sentAs` maps. It is alone among its alternatives. */
export interface Sent {
  kind: "sent";
  constraint: Constraint;
  wire: Value;
  /** What the wire's value must stand for, with the field's other rules. */
  declared: Value;
  /** The instance holds the wire's value, as a role's does, and not the declared one. */
  isHeld: boolean;
}

export type Composite = {
  name: string;
  /** It contains itself. */
  recursive: boolean;
  /** It is used in several places, or lies deep. What is printed of it then gets a name, so that output stays linear. */
  standsAlone?: boolean;
  /** What self has in the place of an array or a record. */
  declaredAs?: "set" | "map";
} & (
  | {
      kind: "object";
      entries: Entry[];
      /** For its other keys. The first that a key fits counts. */ signatures?: Keyed[];
    }
  | { kind: "array"; element: Value }
  | ({ kind: "record"; /** Present if its keys have rules. */ key?: Value } & Keyed)
  | { kind: "tuple"; elements: Value[]; required: number; rest?: Value }
);

/** What a record, or an index signature, holds. */
export interface Keyed {
  element: Value;
  numericKeys: boolean;
  /** Present if its keys are template literal types. */
  templates?: RegExp[];
}

export const takesAnyKey = ({ numericKeys, templates }: Keyed): boolean => !numericKeys && !templates;

export const isComposite = (shape: Shape): shape is Shape & Composite => "recursive" in shape;

export const anyOf = (alternatives: Alternative[]): Value => ({ nullable: false, undefinable: false, alternatives });

export const valueWith = (...shapes: Shape[]): Value => anyOf(shapes.map((shape) => ({ shape, constraints: [] })));

export function valuesIn(shape: Shape): Value[] {
  if (shape.kind === "object") {
    return [...shape.entries.map(({ value }) => value), ...(shape.signatures ?? []).map(({ element }) => element)];
  }
  if (shape.kind === "sent") return [shape.wire];
  if (shape.kind === "tuple") return shape.rest ? [...shape.elements, shape.rest] : shape.elements;
  return "element" in shape ? [shape.element] : [];
}

/** Every shape in these values, at any depth, short of other classes' own. */
export function shapesWithin(values: Value[]): Shape[] {
  const shapesOf = ({ alternatives }: Value): Shape[] => alternatives.map(({ shape }) => shape);
  const found = new Set(values.flatMap(shapesOf));
  for (const shape of found) for (const inner of valuesIn(shape).flatMap(shapesOf)) found.add(inner);
  return [...found];
}

/** The value as JSON has it. */
export function asSent(value: Value): Value {
  const shape = value.alternatives[0]?.shape;
  return shape?.kind === "sent" ? { ...shape.wire, nullable: value.nullable, undefinable: value.undefinable } : value;
}

/** Whether an instance holds some part of it as it is sent, and not as it is declared. */
export const holdsWire = (value: Value): boolean =>
  shapesWithin([value]).some((shape) => shape.kind === "sent" && shape.isHeld);

export const holdsClass = (value: Value): boolean => shapesWithin([value]).some(({ held }) => held);

/** Whether a variant's value is of another type than self's, for a rule's sake. */
export const isReshaped = (entry: Entry | undefined): boolean =>
  entry !== undefined && (entry.value.merge !== undefined || holdsWire(entry.value));

/** Whether input can be nested in a shape to a depth that this file's types do not bound. */
export function goesDeep(shape: Shape, around: Shape[] = []): boolean {
  if (around.includes(shape) || shape.kind === "any" || shape.kind === "schema") return true;
  if (shape.kind === "class" && !shape.local?.parser) return true;
  let verdict = verdicts.get(shape);
  if (verdict === undefined) {
    const values = shape.kind === "class" ? shape.local!.parser!.entries.map(({ value }) => value) : valuesIn(shape);
    verdict = values.some(({ alternatives }) => alternatives.some((each) => goesDeep(each.shape, [...around, shape])));
    verdicts.set(shape, verdict);
  }
  return verdict;
}

const verdicts = new WeakMap<Shape, boolean>();

const MAX_SHAPES_IN_PLACE = 1000;
const sizes = new WeakMap<Shape, number>();

/** Written out in each place, a type that is used twice at every level would double its schema each time. */
export const isDefinedOnce = (shape: Shape & Composite): boolean =>
  shape.recursive || (shape.standsAlone === true && sizeOf(shape) > MAX_SHAPES_IN_PLACE);

function sizeOf(shape: Shape): number {
  if (!sizes.has(shape)) {
    const parts = valuesIn(shape).flatMap(({ alternatives }) => alternatives.map((each) => each.shape));
    sizes.set(shape, 1);
    sizes.set(
      shape,
      parts.reduce((sum, each) => sum + (isComposite(each) && isDefinedOnce(each) ? 1 : sizeOf(each)), 1),
    );
  }
  return sizes.get(shape)!;
}

/** What stands for a literal in JSON, which has no bigint. */
export function jsonFormsOf(value: LiteralValue): (string | number | boolean)[] {
  if (typeof value !== "bigint") return [value];
  return Number.isSafeInteger(Number(value)) ? [String(value), Number(value)] : [String(value)];
}

export const isObjectLike = ({ kind }: Shape): boolean => kind === "object" || kind === "record" || kind === "class";

const CLAIMS: Record<Shape["kind"], string[]> = {
  string: ["string"],
  number: ["number"],
  integer: ["number"],
  boolean: ["boolean"],
  bigint: ["string", "number"],
  date: ["string"],
  file: [],
  sent: [],
  literals: [],
  array: ["array"],
  tuple: ["array"],
  object: ["object"],
  record: ["object"],
  class: ["object"],
  any: ["string", "number", "boolean", "array", "object"],
  schema: ["string", "number", "boolean", "array", "object"],
  // It is tried first and asks nothing more of a value that it has, as literals are.
  enum: [],
};

/** The alternatives that cannot be told from another by the sort of value alone, and so have to be tried. */
export function contested({ alternatives }: Value): Alternative[] {
  const claims = alternatives.flatMap(({ shape }) => CLAIMS[shape.kind]);
  return alternatives.filter(({ shape }) =>
    CLAIMS[shape.kind].some((sort) => claims.indexOf(sort) !== claims.lastIndexOf(sort)),
  );
}
