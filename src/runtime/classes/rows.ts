/** Plain objects that stand for instances. */

/** A structural class that is only data offers this, so that a patch puts no instance in a store of plain objects. */
export const ROW = Symbol.for("plain row");

type Structural = (abstract new () => object) & { [ROW]?: (instance: object) => object };

export function isRow(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function demandRow(value: unknown, method: string): void {
  if (isRow(value)) return;
  const given = value === null ? value : Array.isArray(value) ? "an array" : typeof value;
  throw new TypeError(`${method} takes an object, not ${given}.`);
}

export function plainOf(value: { toPlain?: () => unknown }): unknown {
  return typeof value.toPlain === "function" ? value.toPlain() : value;
}

export function rowOf(Class: Structural, value: unknown): unknown {
  return Class[ROW] && value instanceof Class ? Class[ROW](value) : value;
}
