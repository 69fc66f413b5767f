/** Reading and building objects, with no trust in any key of them. */
import { MAX_DEPTH } from "../constants";

export type Fields = Record<string, unknown>;

export function ownFields(value: Fields): Fields {
  return Object.assign(Object.create(null) as Fields, value);
}

export function isRecord(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** A `FormData` or a `URLSearchParams`. JSON has no functions, so no body passes for one. */
export function hasGetAll(value: unknown): boolean {
  return typeof (value as Fields | undefined)?.getAll === "function";
}

export function isFile(value: unknown): value is File {
  return Object.prototype.toString.call(value) === "[object File]";
}

export function isBlob(value: unknown): value is Blob {
  return isFile(value) || Object.prototype.toString.call(value) === "[object Blob]";
}

/** An array is read by its keys too. */
export function isContainer(value: unknown): value is Fields {
  return Array.isArray(value) || isRecord(value);
}

/** A value that nothing checks could still overflow the stack of whatever reads it next. */
export function isTooDeep(value: unknown, depth: number): boolean {
  if (!isContainer(value)) return false;
  return depth >= MAX_DEPTH || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

/**
 * For a key such as 1000, V8 sets aside 12 kB, unless the object has once had a far larger one.
 * A small input could ask for that many times over.
 */
export function recordFor(keys: string[]): Fields {
  const record: Fields = {};
  if (keys.some((key) => key[0]! <= "9" && +key > 16)) {
    record[2 ** 31] = 0;
    delete record[2 ** 31];
  }
  return record;
}

/** An assignment to `__proto__` would set the prototype. */
export function setOwn(record: Fields, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(record, key, {
      __proto__: null,
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    } as PropertyDescriptor);
  } else {
    record[key] = value;
  }
}

export function recordOf(entries: [key: string, value: unknown][]): Fields {
  const record = recordFor(entries.map(([key]) => key));
  for (const [key, value] of entries) setOwn(record, key, value);
  return record;
}
