/** How a value is rebuilt by its type. A view sends, and a converter converts, what this plan names and nothing else. */
import type { LiteralValue } from "../syntax/ast";
import type { ClassReference } from "./declaration";
import type { Field } from "./family";
import type { Container } from "./field-types";
import {
  type Alternative,
  type Entry,
  type Keyed,
  type Sent,
  type Shape,
  takesAnyKey,
  type Value,
  valuesIn,
  valueWith,
} from "./parser";
import { tagOf, tupleTagOf } from "./tags";
import type { Reason } from "./types";

/** For one set of shapes. Where several may describe a value, as in a union with no tag, their parts are merged. */
export interface Copy {
  /** That of the first place that needs it. */
  name: string;
  shapes: Shape[];
  /** No object but a `Date` belongs here. */
  isScalar: boolean;
  /** Anything does, and is passed whole. */
  isOpen: boolean;
  /** Present if `sentAs` maps it, and then there is no other plan. */
  sent?: { shape: Sent; wire: Copy };
  list?: { fixed: Copy[]; rest?: Copy; isSet: boolean; required: number } | TaggedTuples;
  objects?: RecordCopy | TaggedCopy | KeyedCopy;
}

/** The literal at one position tells them apart. */
export interface TaggedTuples {
  at: number;
  branches: { values: LiteralValue[]; copy: Copy }[];
}

export interface RecordCopy {
  kind: "record";
  item: Copy;
  isMap: boolean;
  /** The keys that it keeps. Absent if it keeps all. */
  keys?: { types: Keyed[]; names: string[] };
}

export interface TaggedCopy {
  kind: "tagged";
  tag: Entry;
  branches: { values: LiteralValue[]; copy: TaggedCopy | KeyedCopy }[];
  /** For the members whose tag is optional. */
  untagged?: KeyedCopy;
}

export interface KeyedCopy {
  kind: "keyed";
  /** The entries of each member that the value may be. */
  members: Entry[][];
  /** `holders` are the positions of the members that have the key. */
  parts: { entry: Entry; copy: Copy; holders: number[]; optional: boolean; isDemanded: boolean }[];
  /** For the keys that index signatures add. */
  others: { copy: Copy; keys: Keyed; holder: number }[];
  /** Each member's own, where they disagree about what lies under a key. */
  alone?: KeyedCopy[];
}

/** A union that contains itself and has no tag can need a copy for every subset of its members. */
const MAX_MERGED_COPIES = 2000;

const NEEDS_TAG = 'Give the members a tag, such as kind: "a".';

const IS_SCALAR: Record<Shape["kind"], boolean> = {
  string: true,
  number: true,
  integer: true,
  boolean: true,
  bigint: true,
  literals: true,
  enum: true,
  date: false,
  file: false,
  sent: false,
  any: false,
  schema: false,
  class: false,
  object: false,
  array: false,
  tuple: false,
  record: false,
};

const entriesOf = ({ shape }: Alternative): Entry[] => (shape.kind === "object" ? shape.entries : []);

const signaturesOf = ({ shape }: Alternative): Keyed[] => (shape.kind === "object" && shape.signatures) || [];

const isSentAlike = (shape: Shape, { constraint }: Sent): boolean =>
  shape.kind === "sent" && (shape.constraint.choice ?? shape.constraint) === (constraint.choice ?? constraint);

/** The fields of a class share one, so a named type is planned once. */
export class CopyPlanner {
  readonly #numbers = new Map<Shape, number>();
  readonly #copies = new Map<string, Copy>();
  readonly #unfilled = new Map<Copy, Alternative[]>();
  #merged = 0;
  #isMixed = false;

  /** It works from a list, since a plan may be longer than the call stack is deep. */
  plan(value: Value, name: string): Copy | Reason {
    this.#isMixed = false;
    const copy = this.#copyOf([value], name);
    this.#merged = 0;
    for (const [each, alternatives] of this.#unfilled) {
      this.#unfilled.delete(each);
      if (this.#merged > MAX_MERGED_COPIES) continue;
      each.list = this.#list(each);
      each.objects = this.#objects(alternatives, each.name);
    }
    if (this.#isMixed) {
      return {
        text: "the members of its union send one key in different ways, and no tag tells them apart",
        fix: NEEDS_TAG,
      };
    }
    const text = `its unions have no tags, and their members can be combined in more than ${MAX_MERGED_COPIES} ways`;
    return this.#merged > MAX_MERGED_COPIES ? { text, fix: NEEDS_TAG } : copy;
  }

  #copyOf(values: Value[], name: string): Copy {
    const all = values.flatMap(({ alternatives }) => alternatives).filter(({ shape }) => !IS_SCALAR[shape.kind]);
    const alternatives = new Map(all.map((each) => [each.shape, each]));
    const shapes = [...alternatives.keys()];
    const numberOf = (shape: Shape): number =>
      this.#numbers.get(shape) ?? this.#numbers.set(shape, this.#numbers.size).size - 1;
    const key = shapes.map(numberOf).sort().join();
    const sent = shapes.find((shape) => shape.kind === "sent");
    this.#isMixed ||=
      sent !== undefined &&
      !values.every(({ alternatives }) => alternatives.every(({ shape }) => isSentAlike(shape, sent)));
    let copy = this.#copies.get(key);
    if (!copy) {
      const isOpen = shapes.some(({ kind }) => kind === "any" || kind === "schema");
      copy = { name, shapes, isScalar: shapes.every(({ kind }) => kind === "date"), isOpen };
      this.#copies.set(key, copy);
      if (sent) copy.sent = { shape: sent, wire: this.#copyOf([sent.wire], `${name}Sent`) };
      else if (!isOpen) this.#unfilled.set(copy, [...alternatives.values()]);
      if (values.length > 1) this.#merged++;
    }
    return copy;
  }

  #list({ shapes, name }: Copy): Copy["list"] {
    const lists = shapes.filter((shape) => shape.kind === "array" || shape.kind === "tuple");
    if (lists.length === 0) return undefined;
    const tag = tupleTagOf(lists);
    if (tag) {
      const copyOf = (members: Shape[]): Copy => this.#copyOf([valueWith(...members)], name);
      return {
        at: Number(tag.key),
        branches: tag.branches.map(({ values, members }) => ({ values, copy: copyOf(members) })),
      };
    }
    const length = Math.max(...lists.map((shape) => (shape.kind === "tuple" ? shape.elements.length : 0)));
    const valuesAt = (at: number): Value[] =>
      lists.flatMap((shape) => (shape.kind === "tuple" ? (shape.elements[at] ?? shape.rest ?? []) : shape.element));
    const itemAt = (at: number): Copy => this.#copyOf(valuesAt(at), `${name}Item`);
    return {
      fixed: Array.from({ length }, (_, at) => itemAt(at)),
      rest: valuesAt(length).length > 0 ? itemAt(length) : undefined,
      required: Math.min(...lists.map((shape) => (shape.kind === "tuple" ? shape.required : 0))),
      isSet: lists.some(({ declaredAs }) => declaredAs === "set"),
    };
  }

  #objects(alternatives: Alternative[], name: string): Copy["objects"] {
    const objects = alternatives.filter(({ shape }) => shape.kind === "object");
    const records = alternatives.flatMap(({ shape }) => (shape.kind === "record" && !shape.held ? shape : []));
    if (records.length === 0) return objects.length > 0 ? this.#choice(objects, tagOf(objects)) : undefined;
    const types = [...records, ...objects.flatMap(signaturesOf)];
    return {
      kind: "record",
      item: this.#copyOf([...records, ...objects.map(({ shape }) => shape)].flatMap(valuesIn), `${name}Value`),
      isMap: records.some(({ declaredAs }) => declaredAs === "map"),
      keys: types.some(takesAnyKey) ? undefined : { types, names: objects.flatMap(entriesOf).map(({ key }) => key) },
    };
  }

  #choice(members: Alternative[], tag: Value["tag"]): TaggedCopy | KeyedCopy {
    if (!tag) return this.#keyed(members);
    const tagIn = (member: Alternative): Entry => entriesOf(member).find(({ key }) => key === tag.key)!;
    const untagged = members.filter((member) => tagIn(member).optional);
    return {
      kind: "tagged",
      tag: tagIn(members[0]!),
      branches: tag.branches.map((each) => ({ values: each.values, copy: this.#choice(each.members, each.tag) })),
      untagged: untagged.length > 0 ? this.#keyed(untagged) : undefined,
    };
  }

  #keyed(alternatives: Alternative[]): KeyedCopy {
    const members = alternatives.map(entriesOf);
    const byKey = new Map<string, { entries: Entry[]; holders: number[] }>();
    for (const [at, entries] of members.entries()) {
      for (const entry of entries.filter(({ value }) => value.alternatives.length > 0 || value.nullable)) {
        const key = entry.declaredKey ?? entry.key;
        const group = byKey.get(key) ?? { entries: [], holders: [] };
        byKey.set(key, group);
        group.entries.push(entry);
        group.holders.push(at);
      }
    }
    const parts = [...byKey.values()].map(({ entries, holders }) => {
      const entry = entries[0]!;
      const values = entries.map(({ value }) => value);
      const copy = this.#copyOf(values, entry.key);
      const isDisputed = values.some((value) => this.#copyOf([value], entry.key) !== copy);
      const optional = holders.length < members.length || entries.some((each) => each.optional);
      const isDemanded = !optional && !copy.isOpen && entries.every((each) => each.requiredInOutput);
      return { entry, copy, holders, optional, isDemanded, isDisputed };
    });
    const alone = parts.some(({ isDisputed }) => isDisputed)
      ? alternatives.map((each) => this.#keyed([each]))
      : undefined;
    const others = alternatives.flatMap((member, holder) =>
      signaturesOf(member).map((keys) => ({ keys, holder, copy: this.#copyOf([keys.element], "value") })),
    );
    return { kind: "keyed", members, parts, others, alone };
  }
}

const nestedCopies = new WeakMap<ClassReference, Copy>();

/** For a field of a `@boilermates` family, whose nested values go to that class. */
export function nestedCopy({ containers }: Field, reference: ClassReference): Copy {
  if (!nestedCopies.has(reference)) {
    nestedCopies.set(reference, new CopyPlanner().plan(nestedValue(containers, reference), "") as Copy);
  }
  return nestedCopies.get(reference)!;
}

/** Such a field's type may be unreadable, so an array is allowed at every level, and a set may be left out. */
function nestedValue(containers: Container[], reference: ClassReference): Value {
  const keyed = containers.findIndex((each) => each !== "set");
  const common = { name: "", recursive: true };
  const value = valueWith(
    keyed < 0
      ? { kind: "class", reference, held: { reference } }
      : {
          ...common,
          kind: "record",
          numericKeys: false,
          element: nestedValue(containers.slice(keyed + 1), reference),
          declaredAs: containers[keyed] === "map" ? "map" : undefined,
        },
  );
  const declaredAs = containers[0] === "set" ? "set" : undefined;
  value.alternatives.push({ shape: { ...common, kind: "array", element: value, declaredAs }, constraints: [] });
  return value;
}
