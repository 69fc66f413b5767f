/** From a class's field types and rules to what it accepts. */
import { compositeParts } from "./composites";
import type { ClassReference } from "./declaration";
import type { Family, FamilyClass, Field, FileModel } from "./family";
import { withElement } from "./field-types";
import type { Alternative, Composite, Parser, Shape, Value } from "./parser";
import type { Problem } from "./problems";
import { classInFile } from "./references";
import { classRulesOn, type Constraint, constraintsOn, fits, isAboutArrays } from "./rules";
import { findTag } from "./tags";
import { alternativesOf, childrenOf, isNullish, isPrimitive, type Primitive, type Type, typesWithin } from "./types";

/** Runs when all the families of a file are resolved, since one may hold another. */
export function resolveParsers(file: FileModel): void {
  for (const family of file.families) {
    for (const owner of family.classes) if (owner.validation) owner.parser = resolveParser(owner, family, file);
  }
}

function resolveParser(owner: FamilyClass, family: Family, file: FileModel): Parser {
  const problems: Problem[] = [];
  const composites = new Map<Type, Composite>();
  const entries = [...owner.fields.values()].map((field) => {
    const value = new FieldResolver(field, constraintsOn(field, owner), { file, problems, composites }).resolve();
    const isAccessor = owner.isSelf && field.member.pickedGetter;
    return {
      field,
      key: field.key,
      value,
      hasDefault: field.hasDefault,
      optional: field.optional,
      requiredInInput: field.required && !value.undefinable,
      requiredInOutput: !field.optional && !value.undefinable && !isAccessor,
      doc: field.member.doc,
    };
  });
  return { entries, rules: classRulesOn(owner, family), problems };
}

interface Surroundings {
  file: FileModel;
  problems: Problem[];
  /** Those that no rule reaches into, which the fields of one class share. */
  composites: Map<Type, Composite>;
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

/** Where in a field a type stands. */
interface Position {
  /** Only arrays are around it, so the field's rules apply. */
  isReached: boolean;
  /** For the functions and definitions that are made of it. */
  name: string;
}

class FieldResolver {
  readonly #used = new Set<Constraint>();
  readonly #reachedArrays = new Map<Type, Composite>();
  readonly #origins = new Map<Shape, Type>();
  readonly #schema: Constraint | undefined;
  readonly #enum: Constraint | undefined;
  readonly #type: Constraint | undefined;

  constructor(
    readonly field: Field,
    readonly constraints: Constraint[],
    readonly surroundings: Surroundings,
  ) {
    const first = (key: Constraint["key"]): Constraint | undefined => constraints.find((each) => each.key === key);
    [this.#schema, this.#enum, this.#type] = [first("schema"), first("enum"), first("type")];
  }

  resolve(): Value {
    const { field, constraints, surroundings } = this;
    const lengths = constraints.filter(isAboutArrays);
    const value = this.#value(this.#fieldType(lengths.length > 0), { isReached: true, name: field.member.key });
    for (const alternative of value.alternatives) {
      if (alternative.shape.kind === "array") alternative.constraints = lengths.map((each) => this.#use(each));
    }
    // Until its type is known, nothing can be said of what fits it.
    const isKnown = !surroundings.problems.some((problem) => problem.field === field);
    for (const constraint of constraints.filter((each) => isKnown && !this.#used.has(each))) {
      surroundings.problems.push({
        field,
        kind: "misfit",
        constraint,
        bySchema: this.#schema !== undefined && !isAboutArrays(constraint),
      });
    }
    return value;
  }

  #fieldType(isCounted: boolean): Type {
    const { type, mapping, builtBy } = this.field;
    const tree = builtBy && !mapping ? withElement(type.tree, builtBy) : type.tree;
    // `minItems` is the way to say that a type which the file does not show is an array.
    const isHidden = alternativesOf(tree).every((each) => isNullish(each) || this.#isUnseen(each));
    if (!isCounted || !isHidden) return tree;
    const [nullish, present] = [true, false].map((wanted) =>
      alternativesOf(tree).filter((each) => isNullish(each) === wanted),
    );
    const { node } = tree;
    return {
      kind: "union",
      node,
      alternatives: [{ kind: "array", node, element: { kind: "union", node, alternatives: present! } }, ...nullish!],
    };
  }

  #use(constraint: Constraint): Constraint {
    this.#used.add(constraint);
    return constraint;
  }

  #isUnseen(type: Type): boolean {
    if (type.kind === "reference") {
      return !this.#isNested(type) && !classInFile({ path: type.path, node: type.nameNode }, this.surroundings.file);
    }
    return type.kind === "unseen" || type.kind === "parameter";
  }

  #isNested(type: Type): boolean {
    return type.kind === "reference" && type.nameNode === this.field.builtBy?.node;
  }

  #value(type: Type, { isReached, name }: Position): Value {
    const all = alternativesOf(type);
    const position = { isReached, name: type.kind === "alias" ? type.name : name };
    const present = all.filter((each) => !isNullish(each));
    const isArray = (each: Type): boolean => each.kind === "array";
    const leaves = present.filter((each) => !isArray(each));
    const alternatives = [
      ...(isReached ? this.#ruledLeaves(leaves, position) : this.#leaves(leaves, position)),
      ...present.filter(isArray).map((each): Alternative => ({ shape: this.#shape(each, position), constraints: [] })),
    ];
    const isAny = alternatives.some(({ shape }) => shape.kind === "any");
    return {
      nullable: all.some((each) => isPrimitive(each, "null")),
      undefinable: all.some((each) => isPrimitive(each, "undefined")),
      alternatives: isAny ? alternatives.filter(({ shape }) => shape.kind === "any").slice(0, 1) : alternatives,
      tag: isAny ? undefined : findTag(alternatives, this.#origins),
    };
  }

  #leaves(types: Type[], position: Position): Alternative[] {
    const values = [...new Set(types.flatMap((each) => (each.kind === "literal" ? [each.value] : [])))];
    const shapes = new Set<Shape>(values.length > 0 ? [{ kind: "literals", values }] : []);
    for (const type of types.filter(({ kind }) => kind !== "literal")) {
      const shape = this.#shape(type, position);
      shapes.add(shape);
      this.#origins.set(shape, type);
    }
    return [...shapes].map((shape) => ({ shape, constraints: [] }));
  }

  #ruledLeaves(types: Type[], position: Position): Alternative[] {
    if (types.length === 0) return [];
    const alternatives = this.#namedLeaves(types, position);
    // What takes anything leaves no value for the others' rules to see.
    const open = alternatives.filter(({ shape }) => shape.kind === "any");
    for (const alternative of open.length > 0 ? open : alternatives) {
      alternative.constraints = this.constraints
        .filter((each) => fits(each, alternative.shape))
        .map((each) => this.#use(each));
    }
    return alternatives;
  }

  /** The alternatives once `schema`, `type` and `enum` have said what they are. */
  #namedLeaves(types: Type[], position: Position): Alternative[] {
    if (this.#schema) return [{ shape: this.#schemaShape(this.#use(this.#schema)), constraints: [] }];
    const namedBy = this.#type;
    if (namedBy?.choice === "any") return [{ shape: { kind: "any" }, constraints: [], namedBy: this.#use(namedBy) }];
    const isOpen = (type: Type): boolean =>
      (namedBy ?? this.#enum) !== undefined && (this.#isUnseen(type) || isPrimitive(type, "unknown"));
    const alternatives = this.#leaves(
      types.filter((type) => !isOpen(type)),
      position,
    );
    if (!namedBy) {
      return types.some(isOpen)
        ? [{ shape: { kind: "enum", constraint: this.#use(this.#enum!) }, constraints: [] }, ...alternatives]
        : alternatives;
    }
    const kind = namedBy.choice as "string" | "number" | "integer" | "boolean" | "date";
    const others = alternatives.filter(({ shape }) => shape.kind !== (kind === "integer" ? "number" : kind));
    if (others.length === alternatives.length && !types.some(isOpen)) return alternatives;
    return [...others, { shape: { kind }, constraints: [], namedBy: this.#use(namedBy) }];
  }

  #schemaShape(constraint: Constraint): Shape {
    const { named } = constraint;
    return named && classInFile(named, this.surroundings.file)
      ? this.#classShape(named, constraint.message)
      : { kind: "schema", constraint };
  }

  #classShape(reference: ClassReference, message?: Constraint["message"]): Shape {
    const local = classInFile(reference, this.surroundings.file);
    if (local && !local.validation) {
      this.surroundings.problems.push({ field: this.field, kind: "not validated", reference });
    }
    return { kind: "class", reference, local, message };
  }

  #shape(type: Type, position: Position): Shape {
    if (type.kind === "primitive") return SHAPES[type.name]!;
    if (type.kind === "reference" && !this.#isUnseen(type)) {
      return this.#classShape({ path: type.path, node: type.nameNode });
    }
    const composite = this.#composite(type, position);
    if (!composite) {
      this.surroundings.problems.push({ field: this.field, kind: "unseen", type, isInside: !position.isReached });
    }
    return composite ?? { kind: "any" };
  }

  #composite(type: Type, { isReached, name }: Position): Composite | undefined {
    const known = isReached && type.kind === "array" ? this.#reachedArrays : this.surroundings.composites;
    if (known.has(type)) return known.get(type);
    const describe = compositeParts(type, (inner, key) =>
      this.#value(inner, { isReached: isReached && type.kind === "array", name: key ?? name }),
    );
    if (!describe) return undefined;
    // Registered before it is filled, so that it can contain itself.
    const composite = {
      kind: describe.kind,
      name,
      recursive: childrenOf(type).some((child) => typesWithin(child).has(type)),
    } as Composite;
    known.set(type, composite);
    return Object.assign(composite, describe.parts());
  }
}
