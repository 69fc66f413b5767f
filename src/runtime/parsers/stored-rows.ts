/**
 * What a patch's rules know of the stored row. `changes` already finds the row of each nested patch, in whatever file,
 * so `against` calls that, and each patch notes what it was laid over.
 */
import { copyOfRow } from "../classes/patches";
import type { Fields } from "./objects";
import type { Pending, StoredRow } from "./protocol";

type Lay = (current: object | undefined, changes: object) => object;

const awaitedRows = new WeakMap<object, [StoredRow, Lay | undefined]>();

export function storedRowAt(pending: Pending | undefined, depth: number): StoredRow | undefined {
  return pending?.current && (depth === 0 ? { isKnown: true, current: pending.current } : { isKnown: false });
}

export function awaitRow(patch: object, row: StoredRow, lay?: Lay): void {
  awaitedRows.set(patch, [row, lay]);
}

/** A nested patch with nothing to be merged into is given an empty object. */
export function noteRow(patch: object, current: object | undefined, changes: object): void {
  const awaited = awaitedRows.get(patch);
  if (!awaited) return;
  awaitedRows.delete(patch);
  const [row, lay] = awaited;
  if (!row.isKnown && (current?.constructor !== Object || Object.keys(current).length > 0)) row.current = current;
  row.isKnown = true;
  row.merged = lay?.(row.current, changes);
}

/** `keys` are asked for by name, since an ORM's object may hold them behind accessors. */
export function laidOver(current: object, keys: string[], changes: object, prototype = Object.prototype): object {
  return Object.setPrototypeOf({ ...current, ...copyOfRow(current as Fields, keys), ...changes }, prototype) as object;
}
