/** Prints a plan of `model/copies.ts`. Each way to convert has functions of its own, or V8 could not inline them. */
import type * as t from "@babel/types";
import type { Copy, KeyedCopy, RecordCopy, TaggedCopy } from "../../model/copies";
import { type Entry, type HeldClass, isComposite, type Shape, shapesWithin, valueWith } from "../../model/parser";
import { coded, formOf } from "../../rules/wire";
import { type Case, isKeyOf, isOneOf, joined, returnObject, switchOn } from "./branches";
import type { EmitContext } from "./context";
import { classOf } from "./nodes";
import { read } from "./properties";

/** Which keys and containers a value has: those of self, or those of the variant. */
type Side = "declared" | "own";

export interface Copying {
  nameOf: (copy: Copy) => string;
  from: Side;
  to: Side;
  /** The field, for errors. */
  label: string;
  /** What is made of a nested class's value. `undefined` leaves it as it is. */
  convert: (held: HeldClass, value: t.Expression, label: t.Expression) => t.Expression | undefined;
  /** What is passed on where a nested class belongs, if that is not just whatever is no object. */
  isKept?: (value: t.Expression) => t.Expression;
  /** Whether data could lead back to itself through a shape. */
  mayCycle?: (shape: Shape) => boolean;
  /** The value may have keys that its type lacks. Otherwise only what has to change is copied. */
  isUntrusted?: true;
  /** The result shares no array or object with the value. */
  isFresh?: boolean;
  /** What `sentAs` maps gets its declared type, though the keys stay. */
  decodes?: true;
  /** The variables that its functions pass on. */
  carried?: () => t.Expression[];
}

export const isNoObject = (cx: EmitContext, value: t.Expression): t.Expression =>
  cx.expression`typeof ${value} !== "object" || ${value} === null`;

export function copied(cx: EmitContext, copy: Copy, how: Copying, given: t.Expression): t.Expression {
  const copier = new Copier(cx, how);
  const call = copier.call(copy, given, cx.expression`${how.label}`);
  for (const each of copier.pending) cx.declarations.push(...copier.declare(each));
  return call;
}

const MAX_DEPTH = 32;
const MAX_FIT_DEPTH = 2;

class Copier {
  /** The functions that lay too deep to be declared where they were called. */
  readonly pending: Copy[] = [];
  #depth = 0;

  constructor(
    readonly cx: EmitContext,
    readonly how: Copying,
  ) {}

  /** A view's functions serve all its fields, so they are told which one it is. */
  get #label(): t.Expression {
    return this.how.isUntrusted ? this.cx.expression`field` : this.cx.expression`${this.how.label}`;
  }

  get #value(): t.Expression {
    return this.cx.expression`value`;
  }

  /** Which way `sentAs` maps, if it does. */
  get #direction(): "to" | "from" | undefined {
    const { from, to, decodes } = this.how;
    return from === "declared" ? "to" : to === "declared" || decodes ? "from" : undefined;
  }

  call(copy: Copy, given: t.Expression, label = this.#label): t.Expression {
    const { cx, how } = this;
    if (copy.sent && !this.#direction) return this.call(copy.sent.wire, given, label);
    if (copy.isScalar && how.isUntrusted) return cx.expression`onlyScalar(${given}, ${label})`;
    if (copy.isOpen || !this.#changes(copy)) return given;
    const name = cx.commonHelper(copy, how.nameOf(copy), () => {
      if (this.#depth < MAX_DEPTH) return this.declare(copy);
      this.pending.push(copy);
      return [];
    });
    return cx.expression`${name}(${given}, ${how.isUntrusted && label}, ${how.carried?.()})`;
  }

  declare(copy: Copy): t.Statement[] {
    const { cx, how } = this;
    const name = cx.named(copy, how.nameOf(copy));
    this.#depth++;
    const branches = this.#branches(copy);
    this.#depth--;
    const watched =
      copy.shapes.some((shape) => how.mayCycle?.(shape)) &&
      cx.statements`
        enterNested(value, ${name}, ${this.#label});
        try { ${branches}; } finally { nesting.depth--; }`;
    return cx.statements`
      function ${name}(value, ${how.isUntrusted && this.#label}, ${how.carried?.()}) {
        if (${this.#isKept(copy, this.#value)}) return value;
        ${watched || branches};
      }`;
  }

  #isKept({ shapes, sent }: Copy, value: t.Expression): t.Expression {
    if (sent) return this.cx.expression`${value} === undefined || ${value} === null`;
    const { isKept } = this.how;
    return isKept && shapes.some(({ held }) => held) ? isKept(value) : isNoObject(this.cx, value);
  }

  #changes({ shapes }: Copy): boolean {
    const { from, to, convert, isUntrusted, isFresh } = this.how;
    const isRenamed = ({ key, declaredKey = key }: Entry): boolean => from !== to && key !== declaredKey;
    const changes = (shape: Shape): boolean => {
      if (shape.kind === "sent") return this.#direction !== undefined;
      if (shape.held) return convert(shape.held, this.#value, this.#label) !== undefined;
      if (!isComposite(shape)) return isUntrusted === true && shape.kind === "file";
      if (isUntrusted || isFresh) return true;
      return shape.kind === "object" ? shape.entries.some(isRenamed) : shape.declaredAs !== undefined;
    };
    return shapes.some(changes) || shapesWithin([valueWith(...shapes)]).some(changes);
  }

  #branches(copy: Copy): t.Statement[] {
    const { cx, how } = this;
    const { shapes, objects, sent } = copy;
    if (sent) {
      const mapped = coded(cx, sent.shape.constraint, this.#direction!, this.#value);
      // An object that a codec gives is copied by its type, as any other is.
      const isCopied = this.#direction === "to" && !formOf(sent.shape.constraint) && !sent.wire.isScalar;
      return cx.statements`return ${isCopied ? this.call(sent.wire, mapped) : mapped};`;
    }
    const result = ({ held }: Shape): t.Statement[] =>
      cx.statements`return ${(held && how.convert(held, this.#value, this.#label)) ?? this.#value};`;
    // A class with no other object beside it takes any, and says itself what is wrong with one.
    const [first, second] = shapes.filter(({ held }) => held);
    const sole = !objects && !second && !first?.held!.variant?.tag ? first : undefined;
    const tested = shapes.flatMap((shape) => {
      const test = shape !== sole && this.#isInstance(shape);
      return test ? cx.statements`if (${test}) ${result(shape)};` : [];
    });
    const last = objects ? this.#object(objects) : sole ? result(sole) : this.#misfit();
    return [...this.#list(copy, sole?.held), ...tested, ...last];
  }

  /** `undefined` for a shape that has no class. */
  #isInstance(shape: Shape): t.Expression | undefined {
    const { cx } = this;
    if (shape.kind === "date") return cx.expression`value instanceof Date`;
    if (shape.kind === "file") return shape.isBlob ? cx.expression`isBlob(value)` : cx.expression`isFile(value)`;
    if (shape.held?.hole !== undefined) return undefined;
    const { reference } = shape.held ?? (shape.kind === "class" ? shape : {});
    const isInstance = reference && cx.expression`value instanceof ${classOf(cx, reference)}`;
    const tag = this.how.from === "declared" && shape.held?.variant?.tag;
    return tag
      ? cx.expression`${isOneOf(cx, read(cx, this.#value, tag.key), tag.values)} || ${isInstance}`
      : isInstance;
  }

  #misfit(): t.Statement[] {
    const { cx, how } = this;
    return how.isUntrusted ? cx.statements`throw misshapen(${this.#label});` : cx.statements`return value;`;
  }

  #list(copy: Copy, sole: HeldClass | undefined): t.Statement[] {
    if (!copy.list) return [];
    const { cx, how } = this;
    if ("branches" in copy.list) {
      const { at, branches } = copy.list;
      const cases = branches.map((each): Case => [
        each.values,
        cx.statements`return ${this.call(each.copy, this.#value)};`,
      ]);
      return cx.statements`if (Array.isArray(value)) { ${switchOn(cx, cx.expression`value[${at}]`, cases)}; ${this.#misfit()}; }`;
    }
    const { fixed, rest, isSet, required } = copy.list;
    const item = cx.expression`item`;
    const copyItem = (): t.Expression =>
      // This way a list is watched for cycles once, and not at each item.
      rest === copy && sole && !isSet
        ? cx.expression`${this.#isKept(copy, item)} || Array.isArray(item) ? ${this.call(copy, item)} : ${how.convert(sole, item, this.#label) ?? item}`
        : this.call(rest!, item);
    const restored = (items: t.Expression): t.Expression =>
      how.to === "declared" ? cx.expression`new Set(${items})` : items;
    const fromSet =
      isSet &&
      how.from === "declared" &&
      cx.statements`if (value instanceof Set) return ${restored(cx.expression`Array.from(value, (item) => ${copyItem()})`)};`;
    const copyFixed = (each: Copy, at: number): t.Statement[] =>
      cx.statements`if (items.length > ${at}) items[${at}] = ${this.call(each, cx.expression`value[${at}]`)};`;
    const copyRest =
      rest &&
      cx.statements`
        for (let index = ${fixed.length}; index < items.length; index++) {
          const item = value[index];
          items[index] = ${copyItem()};
        }`;
    return cx.statements`
      ${fromSet};
      if (Array.isArray(value)) {
        ${how.isUntrusted && required > 0 && cx.statements`if (value.length < ${required}) ${this.#misfit()};`};
        const items = new Array(${rest ? cx.expression`value.length` : cx.expression`Math.min(value.length, ${fixed.length})`});
        ${fixed.map(copyFixed)};
        ${copyRest};
        return ${isSet && how.from === "own" ? restored(cx.expression`items`) : cx.expression`items`};
      }`;
  }

  #object(copy: RecordCopy | TaggedCopy | KeyedCopy): t.Statement[] {
    switch (copy.kind) {
      case "record":
        return this.#record(copy);
      case "keyed":
        return this.#keyed(copy);
      case "tagged": {
        const cases = copy.branches.map((branch): Case => [branch.values, this.#object(branch.copy)]);
        const otherwise = copy.untagged ? this.#keyed(copy.untagged) : this.#misfit();
        return [...switchOn(this.cx, this.#read(copy.tag), cases), ...otherwise];
      }
    }
  }

  #record({ item, isMap, keys }: RecordCopy): t.Statement[] {
    const { cx, how } = this;
    const key = cx.expression`key`;
    const copyItem = this.call(item, cx.expression`item`);
    const tests = keys && [
      ...keys.types.map((each) => isKeyOf(cx, each)),
      ...(keys.names.length > 0 ? [isOneOf(cx, key, keys.names)] : []),
    ];
    const keeps = how.isUntrusted && tests && cx.expression`(key) => ${joined(cx, "||", tests)}`;
    const asRecord = (): t.Statement[] => cx.statements`return mapRecord(value, (item) => ${copyItem}, ${keeps});`;
    const asMap = (entries: t.Expression, restored: t.Expression): t.Statement[] =>
      cx.statements`return new Map(Array.from(${entries}, ([key, item]) => [${restored}, ${copyItem}]));`;
    if (!isMap || how.to === "own") return asRecord();
    // JSON has no Map. A record in its place is converted too, so that nothing gets through whole.
    if (how.from === "declared") {
      return cx.statements`if (value instanceof Map) ${asMap(this.#value, key)}; ${asRecord()};`;
    }
    return asMap(cx.expression`Object.entries(value)`, keys?.types[0]!.numericKeys ? cx.expression`Number(key)` : key);
  }

  /** Where no tag decides, a key is kept only if the value fits a member that has it. */
  #keyed({ members, parts, others, alone }: KeyedCopy): t.Statement[] {
    const { cx, how } = this;
    const isTested =
      how.isUntrusted &&
      (alone !== undefined ||
        (others.length > 0 && members.length > 1) ||
        parts.some(({ holders }) => holders.length < members.length));
    const built = parts.map(({ entry, copy, holders, optional, isDemanded }) => {
      const isGiven = cx.expression`${this.#read(entry)} !== undefined`;
      const fits = isTested && holders.length < members.length && holders.map((at) => cx.expression`fits[${at}]`);
      const isThere = fits ? cx.expression`${joined(cx, "||", fits)} && ${isGiven}` : optional && isGiven;
      const [given, key] = [this.#read(entry), keyOn(how.from, entry)];
      const checked =
        how.isUntrusted && isDemanded ? cx.expression`demandKey(${given}, ${this.#label}, ${key}, value)` : given;
      return { key: keyOn(how.to, entry), value: this.call(copy, checked), isThere };
    });
    const declared = members.flat().map((entry) => keyOn(how.from, entry));
    const copyOther = others.reduceRight<t.Statement[]>((otherwise, { copy, keys, holder }) => {
      const test = isTested ? cx.expression`fits[${holder}] && ${isKeyOf(cx, keys)}` : isKeyOf(cx, keys);
      return cx.statements`if (${test}) setOwn(built, key, ${this.call(copy, cx.expression`item`)}); else ${otherwise};`;
    }, []);
    const isOther =
      declared.length > 0 ? cx.expression`!${isOneOf(cx, cx.expression`key`, declared)}` : cx.expression`true`;
    const more =
      others.length === 0
        ? []
        : cx.statements`for (const [key, item] of Object.entries(value)) { if (${isOther}) ${copyOther}; }`;
    const merged = returnObject(cx, cx.expression`built`, built, more);
    if (!isTested) return merged;
    const cases = alone?.map((each, at): Case => [[at], this.#keyed(each)]);
    return cx.statements`
      const fits = someFit([${members.map((entries) => this.#fits(entries))}], ${this.#label});
      ${cases && switchOn(cx, cx.expression`onlyFit(fits)`, cases)};
      ${merged};`;
  }

  /** Whether the value has the keys that a member requires, and its literals, also inside those. */
  #fits(entries: Entry[]): t.Expression {
    const tests = this.#fitTests(entries, this.#value, MAX_FIT_DEPTH);
    return tests.length > 0 ? joined(this.cx, "&&", tests) : this.cx.expression`true`;
  }

  #fitTests(entries: Entry[], holder: t.Expression, depth: number): t.Expression[] {
    const { cx } = this;
    return entries.flatMap((entry) => {
      const { alternatives, nullable } = entry.value;
      const shape = alternatives.length === 1 ? alternatives[0]!.shape : undefined;
      const given = read(cx, holder, keyOn(this.how.from, entry));
      if (!entry.requiredInOutput || shape?.kind === "any") return [];
      if (shape?.kind === "literals" && !nullable) return [isOneOf(cx, given, shape.values)];
      const inner =
        shape?.kind === "object" && !nullable && depth > 0 ? this.#fitTests(shape.entries, given, depth - 1) : [];
      return [inner.length > 0 ? given : cx.expression`${given} !== undefined`, ...inner];
    });
  }

  #read(entry: Entry): t.Expression {
    return read(this.cx, this.#value, keyOn(this.how.from, entry));
  }
}

const keyOn = (side: Side, { key, declaredKey = key }: Entry): string => (side === "own" ? key : declaredKey);
