/** From one field's type and rules to the value that it accepts. */
import { RULES } from "../rules";
import { formOf } from "../rules/wire";
import { namePath } from "../syntax/ast";
import { compositeParts } from "./composites";
import type { ClassReference, TypeParameter } from "./declaration";
import type { Field, FileModel } from "./family";
import { describesOutput } from "./field-rules";
import { mergeableShapeOf, partialOf } from "./merged-values";
import { type Alternative, anyOf, type Composite, holdsWire, type Shape, type Value, valueWith } from "./parser";
import type { Doubt, Problem, Whereabouts } from "./problems";
import { classInFile } from "./references";
import { leafFor, whyUnionIsAmbiguous } from "./role-leaves";
import { isView, type KnownClass, parses } from "./roles";
import { applyToWhole, type Constraint, fits, isAboutArrays } from "./rules";
import { isCarrier, mayHideCarrier, sentAsAmong, suits, whyNotWire, wireOfForm } from "./sent-values";
import { narrowed } from "./stand-ins";
import { anyObject, containsItself, isImpossible, isSame, isWorthAName, namedAs } from "./shape-traits";
import { tagOf } from "./tags";
import {
  type Alias,
  alternativesOf,
  isNullish,
  isOpaque,
  isPrimitive,
  type Primitive,
  type Reason,
  type Type,
  typesWithin,
  unionOf,
  unseen,
} from "./types";

export interface Surroundings {
  file: FileModel;
  /** Those that no rule reaches into, which the fields of one class share. */
  composites: Map<Type, Composite>;
  /** The rules of types that have been found to fit something. */
  fitting: Set<Constraint>;
  recasings: Map<Type, Type>;
  typeParameters: TypeParameter[];
}

const SHAPES: Partial<Record<Primitive, Shape>> = {
  string: { kind: "string" },
  number: { kind: "number" },
  boolean: { kind: "boolean" },
  bigint: { kind: "bigint" },
  Date: { kind: "date" },
  File: { kind: "file" },
  unknown: { kind: "any" },
};

const BLOB: Shape = { kind: "file", isBlob: true };
const INSTANT: Shape = { kind: "date", isInstant: true };
const PRESENT: Shape = { kind: "any", refusesNull: true };

export const MAX_NESTING = 200;

/** Babel takes more than linear time over deeply nested code. */
const MAX_INLINE_DEPTH = 16;

/** Where in a field a type stands. */
interface Position {
  /** Only arrays are around it, so the field's rules apply. */
  isReached: boolean;
  /** For the functions and definitions that are made of it. */
  name: string;
  depth: number;
  member?: Whereabouts;
  /** The rule from further out, which reaches through arrays and records. */
  sentAs?: Constraint;
}

export class FieldResolver {
  readonly problems: Problem[] = [];
  readonly doubts: Doubt[] = [];
  readonly used = new Set<Constraint>();
  readonly #reachedArrays = new Map<Type, Composite>();
  readonly #aliases = new Map<Type, Alias>();
  readonly #rulesOfTypes = new Set<Constraint>();
  readonly #schema: Constraint | undefined;
  readonly #enum: Constraint | undefined;
  readonly #type: Constraint | undefined;
  readonly #sentAs: Constraint | undefined;
  #isOverLimit = false;

  constructor(
    readonly field: Field,
    readonly constraints: Constraint[],
    readonly surroundings: Surroundings,
  ) {
    // A rule that is written here comes before one that is inherited.
    const own = (key: Constraint["key"]): Constraint | undefined =>
      constraints.find((each) => each.key === key && each.value.loc) ?? constraints.find((each) => each.key === key);
    [this.#schema, this.#enum, this.#type] = [own("schema"), own("enum"), own("type")];
    this.#sentAs = constraints.findLast(({ key }) => key === "sentAs");
  }

  resolve(): Value {
    const { field, constraints, problems } = this;
    const type = this.#fieldType(constraints.some(isAboutArrays));
    const value = this.#value(type, { isReached: true, name: field.member.key, depth: 0, sentAs: this.#sentAs });
    for (const each of applyToWhole(value, constraints)) {
      this.#use(each);
      if (isAboutArrays(each)) value.named = undefined;
    }
    const merges = mergeableShapeOf(value) && !field.mapping ? constraints.filter(({ key }) => key === "merge") : [];
    for (const each of [...merges, ...constraints.filter(({ key }) => key === "sentAs" && this.#isSent)]) {
      this.#use(each);
    }
    const isMerged = merges.length > 0 && field.owner.role?.kind === "patch";
    if (value.transforms && (isMerged || holdsWire(value))) {
      const text = `its transform would get the value as it is sent, which ${isMerged ? "is only a part" : "sentAs has mapped"}`;
      this.#refuseRole({ text, fix: isMerged ? "Remove one of the two." : "Do that in the codec's from." });
    }
    if (value.checks && isMerged) {
      const text = "its check would get the value as it is sent, which is only a part";
      this.#refuseRole({ text, fix: "Put the check on the class, where against gives it the merged value." });
    }
    // Until its type is known, nothing can be said of what fits it.
    if (problems.length > 0) return value;
    const idle = [...this.#rulesOfTypes].filter((each) => !this.surroundings.fitting.has(each));
    for (const constraint of [...constraints.filter((each) => !this.used.has(each)), ...idle]) {
      problems.push({
        field,
        kind: "misfit",
        constraint,
        bySchema: this.#schema !== undefined && !isAboutArrays(constraint),
      });
    }
    return isMerged ? partialOf(value) : value;
  }

  get #isSent(): boolean {
    return this.#sentAs !== undefined && this.used.has(this.#sentAs);
  }

  #refuseRole(why: Reason): Alternative[] {
    this.problems.push({ field: this.field, kind: "role", why });
    return valueWith({ kind: "any" }).alternatives;
  }

  #fieldType(isCounted: boolean): Type {
    const tree = this.#isStoodInFor() ? this.field.type.tree : this.field.type.followed();
    // `minItems` is the way to say that a type which cannot be read is an array.
    if (!isCounted || !alternativesOf(tree).every((each) => isNullish(each) || this.#isUnseen(each))) return tree;
    const [nullish, present] = [true, false].map((wanted) =>
      alternativesOf(tree).filter((each) => isNullish(each) === wanted),
    );
    const { node } = tree;
    return unionOf(node, [{ kind: "array", node, element: unionOf(node, present!) }, ...nullish!]);
  }

  /** A rule says all that another file could. Otherwise that file may still show an array or a `null`. */
  #isStoodInFor(): boolean {
    const rule = this.#schema ?? this.#enum;
    if (this.field.builtBy || this.field.nesting) return false;
    if (!rule) return this.#type?.choice === "any";
    const named = (rule.named?.path ?? namePath(rule.value))?.join();
    return [...typesWithin(this.field.type.tree)].every(
      (each) => !isOpaque(each) || (each.kind === "reference" && each.path.join() === named),
    );
  }

  #use(constraint: Constraint): Constraint {
    this.used.add(constraint);
    return constraint;
  }

  #isUnseen(type: Type): boolean {
    if (type.kind !== "reference") return isOpaque(type);
    const isLocal = !type.file && classInFile({ path: type.path, node: type.nameNode }, this.surroundings.file);
    return !type.foreign && !isLocal && type.nameNode !== this.field.builtBy?.node;
  }

  /** The field's own text does not show it: it comes from an import, or cannot be read at all. */
  #isHidden(type: Type): boolean {
    return (
      this.#isUnseen(type) ||
      ![...typesWithin(this.field.type.tree)].some((each) => each.node === type.node && !isOpaque(each))
    );
  }

  /** As `alternativesOf`, but it notes the named type that each comes from. */
  #alternativesOf(type: Type, around?: Alias, seen = new Set<Type>()): Type[] {
    if (type.kind === "union") return type.alternatives.flatMap((each) => this.#alternativesOf(each, around, seen));
    if (type.kind === "alias") {
      return seen.has(type)
        ? []
        : this.#alternativesOf(type.target, type.name && !type.imported ? type : around, seen.add(type));
    }
    if (around) this.#aliases.set(type, around);
    return [type];
  }

  #value(type: Type, given: Position): Value {
    const isTooDeep = given.depth > MAX_NESTING;
    const why = { text: `its types are nested more than ${MAX_NESTING} deep`, cause: "limit" as const };
    const all = this.#isOverLimit ? [] : this.#alternativesOf(isTooDeep ? unseen(type.node, [], why) : type);
    const possible = all.filter((each) => !isNullish(each) && (all.length === 1 || !isImpossible(each)));
    const sentAs = possible.length > 0 ? sentAsAmong(possible, given.sentAs) : undefined;
    const name = (type.kind === "alias" && type.name) || given.name;
    const position = { ...given, name, sentAs: sentAs && "key" in sentAs ? sentAs : undefined };
    const isCarried = !sentAs || (position.sentAs && possible.every(isCarrier));
    const present = isCarried ? this.#forRole(possible) : possible;
    const isArray = (each: Type): boolean => each.kind === "array";
    const usedBefore = this.used.size;
    const alternatives = isCarried
      ? [
          ...this.#anyLeaves(
            present.filter((each) => !isArray(each)),
            position,
          ),
          ...present.filter(isArray).map((each) => this.#alternative(each, this.#shape(each, position))),
        ]
      : "key" in sentAs
        ? this.#sent(sentAs, present, position)
        : this.#refuseRole(sentAs);
    const isChanged = given.sentAs ?? [...this.used].slice(usedBefore).some(describesOutput);
    const isAny = alternatives.some(({ shape }) => shape.kind === "any");
    const value: Value = {
      nullable: all.some((each) => isPrimitive(each, "null")),
      undefinable: all.some((each) => isPrimitive(each, "undefined")),
      alternatives: isAny ? alternatives.filter(({ shape }) => shape.kind === "any").slice(0, 1) : alternatives,
      tag: isAny ? undefined : tagOf(alternatives),
      named: isChanged ? undefined : namedAs(type, present),
    };
    const ofWhole = new Set(
      present.flatMap(({ rules = [] }) => rules).filter(({ key }) => RULES[key].reach === "whole"),
    );
    for (const each of applyToWhole(value, isView(this.field.owner) ? [] : [...ofWhole])) {
      this.surroundings.fitting.add(each);
    }
    return value;
  }

  #anyLeaves(types: Type[], position: Position): Alternative[] {
    return position.isReached ? this.#ruledLeaves(types, position) : this.#leaves(types, position);
  }

  #sent(rule: Constraint, types: Type[], position: Position): Alternative[] {
    const { field, surroundings } = this;
    const form = formOf(rule);
    const hiding = types.find(form ? (type) => isOpaque(type) && !suits(rule, [type]) : mayHideCarrier);
    if (hiding && (!form || hiding.kind !== "reference" || !hiding.classTraits)) {
      return valueWith(this.#refuse(hiding, position)).alternatives;
    }
    this.#rulesOfTypes.add(rule);
    if (!suits(rule, types)) return valueWith({ kind: "any" }).alternatives;
    for (const each of [rule, ...types.flatMap(({ rules = [] }) => rules)]) {
      if (each.key === "sentAs") surroundings.fitting.add(each);
    }
    if (rule === this.#sentAs) this.#use(rule);
    // A codec's type is for TypeScript to judge, so nothing is opened that is more than a primitive.
    const isPlain = types.every(({ kind }) => kind === "primitive" || kind === "literal");
    const standIn: Type = { ...types[0]!, kind: "primitive", name: form?.declared ?? "unknown" };
    const declared = anyOf(this.#anyLeaves(isPlain ? types : [standIn], position));
    if (form && !form.wire) {
      return declared.alternatives.map((each) => ({ ...each, shape: INSTANT, namedBy: each.namedBy ?? rule }));
    }
    const wire = form ? wireOfForm(rule) : this.#wireOfCodec(rule);
    const isHeld = field.owner.role !== undefined;
    if ("text" in wire) return this.#refuseRole(wire);
    if (declared.alternatives.some(({ constraints }) => constraints.some(({ key }) => RULES[key].step === "tidies"))) {
      return this.#refuseRole({ text: "trim and case are for what is sent", fix: "Move them to the codec's rule." });
    }
    return valueWith({ kind: "sent", constraint: rule, wire, declared, isHeld }).alternatives;
  }

  /** It is read as a validated class's field would be, so no role respells its keys. */
  #wireOfCodec(rule: Constraint): Value | Reason {
    const codec = rule.codec!();
    if ("text" in codec) return codec;
    const { field, surroundings } = this;
    const owner = { ...field.owner, role: undefined };
    const type = { tree: codec.wire, followed: () => codec.wire };
    const resolver = new FieldResolver(
      { ...field, owner, type, builtBy: undefined, nesting: undefined },
      codec.constraints,
      {
        ...surroundings,
        composites: new Map(),
      },
    );
    const wire = resolver.resolve();
    const [problem] = resolver.problems;
    if (problem?.kind === "misfit") {
      const text = `${problem.constraint.key}, in the rule of its codec, does not fit what that sends`;
      return { text, fix: "Remove it." };
    }
    const why = problem?.kind === "unseen" && "why" in problem.type ? problem.type.why : undefined;
    if (why?.cause) return why;
    return whyNotWire(problem ? valueWith(BLOB) : wire) ?? wire;
  }

  #forRole(types: Type[]): Type[] {
    const { field, surroundings } = this;
    if (!field.owner.role) return types;
    const leaves = types.map((type) => {
      const leaf = leafFor(type, field, surroundings.file, surroundings.recasings, this);
      if (this.#aliases.has(type)) this.#aliases.set(leaf, this.#aliases.get(type)!);
      return leaf;
    });
    const isStoodInFor = this.#schema ?? this.#enum ?? this.#type;
    const text = whyUnionIsAmbiguous(leaves, isView(field.owner) && !isStoodInFor);
    if (text) this.problems.push({ field, kind: "role", why: { text, fix: "Use nestedIn or mapIn." } });
    return leaves;
  }

  /** A shape with the rules that its type carries. */
  #alternative(type: Pick<Type, "rules">, given: Shape): Alternative {
    const rules = (type.rules ?? []).filter((each) => !isView(this.field.owner) || describesOutput(each));
    const namedBy = given.kind === "number" ? rules.find(({ key }) => key === "type") : undefined;
    const shape: Shape = namedBy ? { kind: "integer" } : given;
    const constraints = rules.filter(({ key }) => RULES[key].reach !== "whole" && RULES[key].fits(shape));
    for (const each of rules) this.#rulesOfTypes.add(each);
    for (const each of [...constraints, ...(namedBy ? [namedBy] : [])]) this.surroundings.fitting.add(each);
    return { shape, constraints, namedBy };
  }

  #leaves(types: Type[], position: Position): Alternative[] {
    const literals = types.filter((each) => each.kind === "literal");
    const values = [...new Set(literals.map(({ value }) => value))];
    const rules = [...new Set(literals.flatMap((each) => each.rules ?? []))];
    const alternatives = values.length > 0 ? [this.#alternative({ rules }, { kind: "literals", values })] : [];
    for (const type of types.filter(({ kind }) => kind !== "literal")) {
      const alternative = this.#alternative(type, this.#shape(type, position));
      if (!alternatives.some((other) => isSame(alternative, other))) {
        const alias = this.#aliases.get(type);
        const name = alias && !alias.isGeneric && alternativesOf(alias).length === 1 ? alias.name : undefined;
        alternatives.push({ ...alternative, origin: type, name });
      }
    }
    return alternatives;
  }

  #ruledLeaves(types: Type[], position: Position): Alternative[] {
    if (types.length === 0) return [];
    const alternatives = this.#namedLeaves(types, position);
    // What takes anything leaves no value for the others' rules to see.
    const open = alternatives.filter(({ shape }) => shape.kind === "any");
    for (const { shape, constraints } of open.length > 0 ? open : alternatives) {
      constraints.push(...this.constraints.filter((each) => fits(each, shape)).map((each) => this.#use(each)));
    }
    return alternatives;
  }

  /** The alternatives once `schema`, `type` and `enum` have said what they are. */
  #namedLeaves(types: Type[], position: Position): Alternative[] {
    if (this.#schema) return [{ shape: this.#schemaShape(this.#use(this.#schema)), constraints: [] }];
    const namedBy = this.#type;
    if (namedBy?.choice === "any") return [{ shape: { kind: "any" }, constraints: [], namedBy: this.#use(namedBy) }];
    if (!namedBy && !this.#enum) return this.#leaves(types, position);

    const isOpen = (type: Type): boolean =>
      isPrimitive(type, "unknown") ||
      (this.#enum ? this.#isHidden(type) && !isNested(type, this.field) : this.#isUnseen(type));
    const open = types.filter(isOpen);
    const others = types.filter((type) => !isOpen(type));
    if (!namedBy) {
      const byEnum: Alternative[] =
        open.length > 0 ? [{ shape: { kind: "enum", constraint: this.#use(this.#enum!) }, constraints: [] }] : [];
      return [...byEnum, ...this.#leaves(others, position)];
    }
    const [hidden, shown] = [true, false].map((wanted) => others.filter((type) => this.#isHidden(type) === wanted));
    const result = narrowed(namedBy, this.constraints, {
      isOpen: open.length > 0,
      shown: this.#leaves(shown!, position),
      hidden: this.#leaves(
        hidden!.filter((type) => type.kind === "literal" || type.kind === "primitive" || namedBy.choice === "integer"),
        position,
      ),
    });
    if (result.some((each) => each.namedBy === namedBy)) this.#use(namedBy);
    const type = open.find((each) => each.kind !== "primitive");
    if (type && this.constraints.every((each) => each === namedBy || each.key === "message")) {
      this.doubts.push({ field: this.field, kind: "assumed", type, constraint: namedBy });
    }
    return result;
  }

  #schemaShape(constraint: Constraint): Shape {
    const { named } = constraint;
    return named && classInFile(named, this.surroundings.file)
      ? this.#classShape(named, { namedBy: constraint })
      : { kind: "schema", constraint };
  }

  #classShape(reference: ClassReference, more: { known?: KnownClass; namedBy?: Constraint }): Shape {
    const local = classInFile(reference, this.surroundings.file);
    if (local && !parses(local) && !isView(this.field.owner)) {
      this.problems.push({ field: this.field, kind: "not validated", reference, isOnlyBase: local.isOnlyBase });
    }
    return { kind: "class", reference, local, ...more, known: local?.known() ?? more.known };
  }

  #shape(type: Type, position: Position): Shape {
    if (type.hasForeignTags && !isView(this.field.owner)) this.doubts.push({ field: this.field, kind: "typia" });
    if (type.kind === "object" && type.unread?.length) {
      this.doubts.push({ field: this.field, kind: "merged", keys: type.unread });
    }
    if (type.kind === "primitive") {
      if (type.isBlob) return BLOB;
      return type.name === "unknown" && type.isNarrowed ? PRESENT : SHAPES[type.name]!;
    }
    const { typeParameters } = this.surroundings;
    const hole = type.kind === "parameter" ? typeParameters.findIndex(({ node }) => node === type.node) : -1;
    if (hole >= 0 && isView(this.field.owner)) {
      const reference = { path: [typeParameters[hole]!.name], node: type.node };
      return { kind: "class", reference, held: { reference, hole } };
    }
    if (type.kind !== "reference" || this.#isUnseen(type)) {
      return this.#composite(type, position) ?? this.#refuse(type, position);
    }
    const { field } = this;
    const { foreign, path, nameNode } = type;
    const isOnThisFile =
      !this.#aliases.get(type)?.file && !position.member?.file && !field.member.inheritance?.isForeign;
    const reference = { path, node: isOnThisFile || isNested(type, field) ? nameNode : field.member.keyNode };
    if (foreign && !foreign.facts.parses && !isView(field.owner)) {
      this.problems.push({ field, kind: "not validated", reference, isOnlyBase: foreign.facts.isOnlyBase === true });
      return { kind: "any" };
    }
    const reached = foreign ? foreign.reach() : reference;
    if (!("path" in reached)) return this.#refuse({ ...type, why: reached }, position);
    const { known, variant } = type;
    if (!field.owner.role || !known || known.identity === known.selfIdentity) {
      return this.#classShape(reached, { known });
    }
    const held = { reference: variant?.reference ?? reached, known, variant };
    const isDescribed = !isView(field.owner) || known.role === "view" || known.facts()?.parses;
    return { ...(isDescribed ? this.#classShape(held.reference, { known }) : anyObject(position.name)), held };
  }

  #refuse(type: Type, { isReached, member }: Position): Shape {
    this.problems.push({
      field: this.field,
      kind: "unseen",
      type,
      isInside: !isReached,
      member,
      alias: this.#aliases.get(type),
    });
    this.#isOverLimit ||= "why" in type && type.why?.cause === "limit";
    return { kind: "any" };
  }

  #composite(type: Type, position: Position): Composite | undefined {
    const { isReached, name, depth } = position;
    const known =
      (isReached && type.kind === "array") || position.sentAs ? this.#reachedArrays : this.surroundings.composites;
    const earlier = known.get(type);
    if (earlier) {
      earlier.standsAlone ||= isWorthAName(earlier);
      return earlier;
    }
    const alias = this.#aliases.get(type);
    const describe = compositeParts(type, (inner, key) => {
      const around = alias ?? position.member;
      const file = (type.kind === "object" && type.properties.find((each) => each.key === key)?.file) || around?.file;
      const member = key === undefined ? around : { name: `${around?.name ?? this.field.member.key}.${key}`, file };
      return this.#value(inner, {
        isReached: isReached && type.kind === "array",
        name: key ?? name,
        depth: depth + 1,
        member,
        sentAs: type.kind === "record" && inner === type.key ? undefined : position.sentAs,
      });
    });
    if (!describe) return undefined;
    // Registered before it is filled, so that it can contain itself.
    const recursive = containsItself(
      (type.kind === "object" && type.original) || type,
      this.field.owner.role !== undefined,
    );
    const composite = {
      kind: describe.kind,
      name: (recursive && alias?.name) || name,
      recursive,
      standsAlone:
        recursive ||
        (describe.kind === "object" && alias?.name === name) ||
        depth % MAX_INLINE_DEPTH === MAX_INLINE_DEPTH - 1,
    } as Composite;
    known.set(type, composite);
    Object.assign(composite, describe.parts());
    if (composite.kind === "object" && type.kind === "object") {
      for (const [at, entry] of composite.entries.entries()) entry.declaredKey = type.properties[at]!.declaredKey;
    }
    return composite;
  }
}

const isNested = (type: Type, { builtBy }: Field): boolean =>
  type.kind === "reference" && type.nameNode === builtBy?.node;
