/** What a variant with a role makes of the classes and object types in its fields. */
import { decoratorsOf } from "../syntax/ast";
import type { Field, FileModel } from "./family";
import { guardedWithin } from "./holdings";
import type { Doubt, Problem } from "./problems";
import { isView, recased } from "./roles";
import { type Reference, shapeOf, type Type } from "./types";

export interface LeafReport {
  problems: Problem[];
  doubts: Doubt[];
}

/** A value that a view hands on untouched. */
const passed = new WeakSet<Type>();

/** The type that stands for a member of a union. `recasings` keeps one for each object type, which may contain itself. */
export function leafFor(
  type: Type,
  field: Field,
  file: FileModel,
  recasings: Map<Type, Type>,
  report: LeafReport,
): Type {
  const leaf =
    type.kind === "reference" || type.node.type === "ClassDeclaration" ? classLeaf(type, field, file, report) : type;
  if (leaf === type && !isMeant(type, field)) reportWholeSources(type, field, report);
  const { keyCase } = field.owner.role!;
  if (leaf.kind !== "object" || !keyCase) return leaf;
  if (!recasings.has(leaf)) {
    const properties = leaf.properties.map((each) => ({
      ...each,
      key: recased(each.key, keyCase),
      declaredKey: each.key,
    }));
    const second = properties.find(({ key }, at) => properties.findIndex((each) => each.key === key) < at);
    const first = properties.find(({ key }) => key === second?.key);
    if (first && second) {
      const text = `${first.declaredKey} and ${second.declaredKey} in its type would both be ${second.key}`;
      report.problems.push({
        field,
        kind: "role",
        why: { text, fix: "Rename one, or give the field another type with mapIn." },
      });
    }
    recasings.set(leaf, { ...leaf, properties, original: leaf });
  }
  return recasings.get(leaf)!;
}

const isMeant = (type: Type, { mapping, nesting }: Field): boolean =>
  mapping?.kind === "map" || nesting?.().whole.has(type) === true;

/** `Partial<Card>` and `Card & Extra` have every key of the class, so they are as whole as it is. */
function reportWholeSources(type: Type, field: Field, report: LeafReport): void {
  if (type.kind !== "object") return;
  const keys = new Set(type.properties.map(({ key }) => key));
  for (const source of type.madeFrom ?? []) {
    const known = source.kind === "reference" ? source.known : undefined;
    const withheld = known?.facts()?.[isView(field.owner) ? "withheld" : "withheldFromInputs"];
    if (!withheld?.length) continue;
    const shape = shapeOf(source);
    if (shape.kind === "object" && shape.properties.every(({ key }) => keys.has(key))) {
      report.problems.push({ field, kind: "whole", name: known!.name, withheld });
    }
  }
}

function classLeaf(type: Type, field: Field, file: FileModel, report: LeafReport): Type {
  const { owner } = field;
  const known = type.kind === "reference" ? type.known : undefined;
  if (known && known.identity !== known.selfIdentity) return type;
  const shape = type.kind === "reference" && !type.asObject ? undefined : shapeOf(type);
  const traits =
    type.kind === "reference" ? type.classTraits : shape?.kind === "object" ? shape.classTraits : undefined;
  if (!traits) return type;

  const facts = known?.facts();
  const isPassed = isView(owner) && (traits.hasMethods || (traits.isFromPackage && !known));
  if (!isMeant(type, field) && !(shape && isMeant(shape, field))) {
    const withheld = (isView(owner) ? facts?.withheld : facts?.withheldFromInputs) ?? [];
    // An unmarked class may extend a guarded one, and what is passed on is not looked at again.
    const guarded = known
      ? [{ name: known.name, withheld }]
      : isView(owner) && type.kind === "reference"
        ? guardedWithin(type, file)
        : [];
    for (const each of guarded.filter(({ withheld: keys }) => keys.length > 0)) {
      report.problems.push({ field, kind: "whole", ...each });
    }
    if (!known && !traits.isFromPackage && decoratorsOf(traits.node).length > 0) {
      report.doubts.push({ field, kind: "entity", name: traits.node.id!.name });
    } else if (!isView(owner) && withheld.length === 0 && facts?.withheld.length && !facts.parses) {
      report.doubts.push({ field, kind: "entity", name: known!.name, hasOnlyViews: true });
    }
  }
  if (isPassed) {
    const anything: Type = { kind: "primitive", node: type.node, name: "unknown" };
    passed.add(anything);
    return anything;
  }
  const isParsed =
    !isView(owner) &&
    (facts?.parses === true || traits.hasMethods || (!known && (type as Reference).why !== undefined));
  return isParsed ? type : shape!;
}

/** `undefined` if a value shows which of these it is, or if that makes no difference. */
export function whyUnionIsAmbiguous(leaves: Type[], mayHaveHoles: boolean): string | undefined {
  if (
    leaves.some((each) => passed.has(each)) &&
    leaves.some(({ kind }) => kind !== "primitive" && kind !== "literal")
  ) {
    return "a class that is passed on as it is cannot be told from the other objects in its union";
  }
  const objects = leaves.filter(({ kind }) => !["primitive", "literal", "array", "tuple"].includes(kind));
  if (mayHaveHoles && objects.length > 1 && objects.some(({ kind }) => kind === "parameter")) {
    return "its type parameter cannot be told from the other objects in its union";
  }
  const isRespelt = (type: Type): boolean =>
    type.kind === "object" && type.properties.some(({ key, declaredKey = key }) => key !== declaredKey);
  return leaves.some(isRespelt) && leaves.some(({ kind }) => kind === "record")
    ? "an object whose keys are respelt cannot be told from the record in its union"
    : undefined;
}
