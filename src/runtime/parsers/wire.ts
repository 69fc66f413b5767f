/** Values on their way to JSON, and back from it. */
import { mapRecord } from "../classes/nesting";
import { plainOf } from "../classes/rows";
import type { Fields } from "./objects";

/** What has a `toJSON` is left to that. */
export function withDigits(value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null || typeof (value as Fields).toJSON === "function") return value;
  return Array.isArray(value) ? value.map(withDigits) : mapRecord(value as Fields, withDigits);
}

/** A view that maps nothing has no such method. */
export function decodedOf(view: { "~decoded"?: () => unknown; toPlain?: () => unknown }): unknown {
  return view["~decoded"] ? view["~decoded"]() : plainOf(view);
}

/** For a test on the class, which is written for the declared types. */
export function withValues(instance: object, values: object): object {
  return Object.assign(Object.create(Object.getPrototypeOf(instance) as object) as object, instance, values);
}
