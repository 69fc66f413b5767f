/** Which classes have checks, themselves or in what they hold, and which patches have rules for the stored row. */
import { ruleFactsOf } from "./class-facts";
import { needsStored } from "./conversions";
import type { ClassReference } from "./declaration";
import type { Family, FamilyClass, FileModel } from "./family";
import { type Shape, shapesWithin, type Value, valuesIn } from "./parser";
import { type KnownClass, needsContext, parses } from "./roles";
import type { Constraint, Rule } from "./rules";
import { alternativesOf, type Type } from "./types";

export const isCheck = ({ constraints }: Rule): boolean => constraints[0]!.key === "check";

function valuesOf({ parser }: FamilyClass): Value[] {
  const { entries, others } = parser!;
  return [...entries.map(({ value }) => value), ...(others?.signatures ?? []).map(({ element }) => element)];
}

/** Those that its own checker puts off. An object type has them where it is made of a class's fields. */
export function ownChecksOf(owner: FamilyClass): Constraint[] {
  const values = valuesOf(owner);
  const { rules, mergedRules } = owner.parser!;
  return [
    ...[...values, ...shapesWithin(values).flatMap(valuesIn)].flatMap(({ checks = [] }) => checks),
    ...[...new Set([...rules, ...mergedRules])].filter(isCheck).map(({ constraints }) => constraints[0]!),
  ];
}

/** Those that a family's own source gives, each with the id by which another class asks for it. */
export function declaredChecksOf(family: Family): { id: string; check: Constraint }[] {
  return [...ruleFactsOf(family).byRule].flatMap(([{ constraints }, facts]) =>
    constraints.flatMap((check, at) => {
      const { value } = facts.constraints[at]!;
      return check.key === "check" && "id" in value ? [{ id: value.id, check }] : [];
    }),
  );
}

export const parsersAmong = (types: Type[]): KnownClass[] =>
  types.flatMap((each) => (each.kind === "reference" && each.known?.facts()?.parses ? [each.known] : []));

export interface NestedParser {
  reference: ClassReference;
  /** Several, if it names a `oneOf`. */
  classes: KnownClass[];
}

/** The classes whose checkers its own calls. */
export function nestedParsersOf(owner: FamilyClass, { declaration }: Family): NestedParser[] {
  const followed = (reference: ClassReference): NestedParser => ({
    reference,
    classes: parsersAmong(alternativesOf(declaration.follow(reference))),
  });
  const parsersIn = (shape: Shape): NestedParser[] => {
    if (shape.kind === "schema") return (shape.constraint.allNamed ?? []).map(followed);
    if (shape.kind !== "class") return [];
    const { reference, known } = shape;
    return [known ? { reference, classes: [known] } : followed(reference)];
  };
  return shapesWithin(valuesOf(owner)).flatMap(parsersIn);
}

/** Runs when the parsers are resolved. */
export function resolveChecks({ families }: FileModel): void {
  for (const family of families) {
    for (const owner of family.classes.filter(parses)) {
      const steps = owner.partial ? owner.patches.get(family.self)! : [];
      owner.hasChecks = needsContext(owner.known());
      owner.readsRow = owner.partial && owner.parser!.mergedRules.length + ownChecksOf(owner).length > 0;
      owner.defers =
        owner.hasChecks || owner.readsRow || steps.some((step) => needsStored(step) || step.back?.kind === "nested");
    }
  }
}
