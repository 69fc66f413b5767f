/** Rebuilds a value by its type, so that it has the keys that the type declares and no others. */
import type * as t from "@babel/types";
import type { Field } from "../../model/family";
import {
  type Entry,
  type HeldClass,
  parserEntryOf,
  type Shape,
  shapesWithin,
  type Value,
  valuesIn,
} from "../../model/parser";
import { keyThatTellsApart } from "../../model/tags";
import type { LiteralValue } from "../../syntax/ast";
import { pascalCase } from "../../syntax/names";
import type { EmitContext } from "../classes/context";
import { classOf } from "../classes/nodes";
import { read } from "../classes/properties";
import { isOneOf } from "../parsers/sorts";

/** Which keys an object has: those of self, or those of the variant. */
type Side = "declared" | "own";

export interface Copying {
  /** What its functions' names start with. */
  verb: string;
  from: Side;
  to: Side;
  /** What is made of a nested class's value. `undefined` leaves it as it is. */
  convert: (held: HeldClass, value: t.Expression, field: Field) => t.Expression | undefined;
  /** The value may have keys that its type lacks. Otherwise only what has to change is copied. */
  isUntrusted?: true;
  /** Its functions pass `context` on. */
  hasContext?: boolean;
}

export function copied(cx: EmitContext, field: Field, how: Copying, given: t.Expression): t.Expression {
  const { value } = parserEntryOf(field)!;
  return new Copier(cx, field, how).copy([value], field.member.key, given);
}

type ObjectShape = Shape & { kind: "object" };

/** What a function is kept under. It is named for the first place that needs it. */
type Owner = { name: string };

const SCALARS: Shape["kind"][] = ["string", "number", "integer", "boolean", "bigint", "literals", "enum"];

const numbers = new WeakMap<Shape, number>();
const owners = new WeakMap<Field, Map<string, Owner>>();
let shapeCount = 0;

/** Where several types may describe a value, as in a union with no tag, it keeps what any of them declares. */
class Copier {
  constructor(
    readonly cx: EmitContext,
    readonly field: Field,
    readonly how: Copying,
  ) {}

  copy(values: Value[], name: string, given: t.Expression): t.Expression {
    const { cx, how } = this;
    const shapes = [...new Set(values.flatMap(({ alternatives }) => alternatives.map(({ shape }) => shape)))];
    if (how.isUntrusted && shapes.length > 0 && shapes.every(({ kind }) => SCALARS.includes(kind))) {
      return cx.expression`onlyScalar(${given}, ${this.field.label})`;
    }
    if (shapes.some(({ kind }) => kind === "any" || kind === "schema") || !this.#changes(values)) return given;
    const context = how.hasContext && cx.expression`context`;
    const owner = this.#ownerOf(shapes, name);
    const copier = cx.helper(
      owner,
      how.verb + pascalCase(owner.name),
      (id) => cx.statements`
      function ${id}(value, ${context}) {
        if (typeof value !== "object" || value === null) return value;
        ${this.#branches(shapes, name)};
      }`,
    );
    return cx.expression`${copier}(${given}, ${context})`;
  }

  #changes(values: Value[]): boolean {
    const { how, cx, field } = this;
    const isRenamed = ({ key, declaredKey = key }: Entry): boolean => how.from !== how.to && key !== declaredKey;
    return shapesWithin(values).some((shape) => {
      if (shape.held) return how.convert(shape.held, cx.t.identifier("value"), field) !== undefined;
      return "recursive" in shape && (how.isUntrusted || (shape.kind === "object" && shape.entries.some(isRenamed)));
    });
  }

  /** One function for each set of shapes, which is how one comes to call itself. */
  #ownerOf(shapes: Shape[], name: string): Owner {
    for (const shape of shapes) if (!numbers.has(shape)) numbers.set(shape, shapeCount++);
    const key = shapes
      .map((shape) => numbers.get(shape)!)
      .sort()
      .join();
    const known = owners.get(this.field) ?? new Map<string, Owner>();
    owners.set(this.field, known);
    return known.get(key) ?? known.set(key, { name }).get(key)!;
  }

  #branches(shapes: Shape[], name: string): t.Statement[] {
    const { cx, how, field } = this;
    const value = cx.expression`value`;
    const plain = shapes.filter(({ held }) => !held);
    const lists = plain.filter(({ kind }) => kind === "array" || kind === "tuple");
    const objects = plain.filter((shape): shape is ObjectShape => shape.kind === "object");
    const records = plain.filter(({ kind }) => kind === "record");
    const branches: [test: t.Expression | undefined, body: t.Statement[]][] = [];
    if (lists.length > 0) branches.push([cx.expression`Array.isArray(value)`, this.#list(lists, name)]);
    if (plain.some(({ kind }) => kind === "date")) {
      branches.push([cx.expression`value instanceof Date`, cx.statements`return value;`]);
    }
    if (plain.some(({ kind }) => kind === "file")) {
      branches.push([cx.expression`isFile(value)`, cx.statements`return value;`]);
    }

    const classes = shapes.flatMap(({ held }) => held ?? []);
    const isAlone = classes.length === 1 && objects.length + records.length === 0;
    const testOf = ({ reference, variant }: HeldClass): t.Expression | undefined => {
      const isInstance = cx.expression`value instanceof ${classOf(cx, reference)}`;
      if (variant?.tag && how.from === "declared") {
        return cx.expression`${isOneOf(cx, read(cx, value, variant.tag.key), variant.tag.values)} || ${isInstance}`;
      }
      return isAlone ? undefined : isInstance;
    };
    for (const held of classes) {
      branches.push([testOf(held), cx.statements`return ${how.convert(held, value, field) ?? value};`]);
    }

    const tag = records.length === 0 && objects.length > 1 ? this.#tagOf(objects) : undefined;
    if (records.length > 0) {
      const item = this.copy([...records, ...objects].flatMap(valuesIn), `${name}Value`, cx.expression`item`);
      branches.push([undefined, cx.statements`return mapRecord(value, (item) => ${item});`]);
    } else if (tag) {
      for (const [shape, values] of tag.values) {
        branches.push([isOneOf(cx, read(cx, value, tag.key), values), this.#object([shape])]);
      }
    } else if (objects.length > 0) {
      branches.push([undefined, this.#object(objects)]);
    }
    const statements = branches.flatMap(([test, body]) => (test ? cx.statements`if (${test}) ${body};` : body));
    if (branches.at(-1)![0] === undefined) return statements;
    return [
      ...statements,
      ...(how.isUntrusted ? cx.statements`throw misshapen(${field.label});` : cx.statements`return value;`),
    ];
  }

  #list(lists: Shape[], name: string): t.Statement[] {
    const { cx } = this;
    const fixed = Math.max(...lists.map((shape) => (shape.kind === "tuple" ? shape.elements.length : 0)));
    const valuesAt = (at: number): Value[] =>
      lists.flatMap((shape) => (shape.kind === "tuple" ? (shape.elements[at] ?? shape.rest ?? []) : valuesIn(shape)));
    const itemAt = (at: number): t.Expression => this.copy(valuesAt(at), `${name}Item`, cx.expression`value[index]`);
    const item = Array.from({ length: fixed }, (_, at) => at).reduceRight(
      (otherwise, at) => cx.expression`index === ${at} ? ${itemAt(at)} : ${otherwise}`,
      itemAt(fixed),
    );
    const length =
      valuesAt(fixed).length > 0 ? cx.expression`value.length` : cx.expression`Math.min(value.length, ${fixed})`;
    return cx.statements`
      const items = new Array(${length});
      for (let index = 0; index < items.length; index++) items[index] = ${item};
      return items;`;
  }

  #keyOn(side: Side, { key, declaredKey = key }: Entry): string {
    return side === "own" ? key : declaredKey;
  }

  #object(shapes: ObjectShape[]): t.Statement[] {
    const { cx, how } = this;
    const byKey = new Map<string, Entry[]>();
    for (const entry of shapes.flatMap(({ entries }) => entries)) {
      byKey.set(entry.key, [...(byKey.get(entry.key) ?? []), entry]);
    }
    const parts = [...byKey.values()].map((entries) => {
      const given = read(cx, cx.expression`value`, this.#keyOn(how.from, entries[0]!));
      return {
        given,
        key: this.#keyOn(how.to, entries[0]!),
        copy: this.copy(
          entries.map((entry) => entry.value),
          entries[0]!.key,
          given,
        ),
        optional: entries.length < shapes.length || entries.some(({ optional }) => optional),
      };
    });
    const first = parts.findIndex(({ optional }) => optional);
    const leading = cx.expression`{ ${parts.slice(0, first < 0 ? undefined : first).map(({ key, copy }) => cx.properties`${key}: ${copy}`)} }`;
    if (first < 0) return cx.statements`return ${leading};`;
    const writes = parts.slice(first).map(({ given, key, copy, optional }) => {
      const write = cx.statements`built.${key} = ${copy};`;
      return optional ? cx.statements`if (${given} !== undefined) ${write};` : write;
    });
    return cx.statements`
      const built = ${leading};
      ${writes};
      return built;`;
  }

  #tagOf(objects: ObjectShape[]): { key: string; values: Map<ObjectShape, LiteralValue[]> } | undefined {
    const { entries } = objects[0]!;
    const tag = keyThatTellsApart(objects, entries, (shape, { key }) =>
      literalsOf(shape.entries.find((each) => each.key === key)),
    );
    return tag && { ...tag, key: this.#keyOn(this.how.from, tag.key) };
  }
}

function literalsOf(entry: Entry | undefined): LiteralValue[] {
  const [only, other] = entry && entry.requiredInOutput && !entry.value.nullable ? entry.value.alternatives : [];
  return only?.shape.kind === "literals" && !other ? only.shape.values : [];
}
