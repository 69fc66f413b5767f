/** What a patch takes for a field with `merge`: RFC 7396, as far as the field's type can stay true. */
import { RULES } from "../rules";
import { type Composite, type Entry, isObjectLike, type Keyed, type Shape, type Value } from "./parser";

/** Of several objects none can be merged, since a part would not show which it is. They are replaced, as arrays are. */
export function mergeableShapeOf({ alternatives }: Value): Shape | undefined {
  const [only, other] = alternatives
    .map(({ shape }) => shape)
    .filter((each) => isObjectLike(each) || each.kind === "any");
  return only && !other && only.kind !== "class" && !only.held ? only : undefined;
}

export function partialOf(whole: Value): Value {
  const shapes = new Map<Shape, Shape>();

  function partialValue(value: Value, isRemovable: boolean): Value {
    const nullable = value.nullable || isRemovable;
    const merged = mergeableShapeOf(value);
    if (!merged || value.transforms || value.checks) return { ...value, nullable };
    const shape = partialShape(merged);
    const { constraints } = value.alternatives.find((each) => each.shape === merged)!;
    const tests = constraints.filter(({ key }) => RULES[key].step === "tests");
    return {
      ...value,
      nullable,
      alternatives: value.alternatives.map((each) => (each.shape === merged ? { shape, constraints: [] } : each)),
      merge: { shape, tests },
      named: value.named && { name: `${value.named.name}Patch` },
    };
  }

  function partialShape(shape: Shape): Shape {
    if (shape.kind !== "object" && shape.kind !== "record") return shape;
    if (shapes.has(shape)) return shapes.get(shape)!;
    // Registered before it is filled, so that it can contain itself.
    const partial = { ...shape, name: `${shape.name}Patch` } as Composite;
    shapes.set(shape, partial);
    if (partial.kind === "object") {
      partial.entries = partial.entries.map(partialEntry);
      partial.signatures = partial.signatures?.map(partialKeyed);
    } else Object.assign(partial, partialKeyed(partial as Keyed));
    return partial;
  }

  const partialKeyed = (keyed: Keyed): Keyed => ({ ...keyed, element: partialValue(keyed.element, true) });

  const partialEntry = (entry: Entry): Entry => ({
    ...entry,
    value: partialValue(entry.value, !entry.requiredInOutput),
    optional: true,
    requiredInInput: false,
    requiredInOutput: false,
    merged: { isRemovable: !entry.requiredInOutput, isDemanded: entry.requiredInOutput },
  });

  return partialValue(whole, false);
}
