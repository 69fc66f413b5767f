/** What only some views have. */
import type { FamilyClass } from "./family";
import { type FieldEntry, shapesWithin } from "./parser";
import { isPrimitive, shapeOf, type Type, typesWithin } from "./types";

const isBigInt = (type: Type): boolean =>
  isPrimitive(type, "bigint") || (type.kind === "literal" && typeof type.value === "bigint");

/** A nested view sees to its own. A family's variant does not, so its class is looked into. */
export function holdsBigInt({ value, field }: FieldEntry): boolean {
  const shapes = shapesWithin([value]);
  const isOwn = shapes.some(
    (shape) =>
      shape.kind === "bigint" || (shape.kind === "literals" && shape.values.some((each) => typeof each === "bigint")),
  );
  if (isOwn || !shapes.some(({ held }) => held?.known && held.known.role !== "view")) return isOwn;
  const classes = [...typesWithin(field.member.typeAt("followed"))].filter(({ kind }) => kind === "reference");
  const properties = classes.map(shapeOf).flatMap((each) => (each.kind === "object" ? each.properties : []));
  return properties.some((each) => [...typesWithin(each.unruled?.() ?? each.type)].some(isBigInt));
}

/** For a view that has `with` or `for` in its place. */
export const whyNoFrom = ({ name, hasHoles }: FamilyClass): string =>
  hasHoles
    ? `${name} has a type parameter to fill: call ${name}.with(view).from`
    : `${name} depends on a context: call ${name}.for(context).from`;
