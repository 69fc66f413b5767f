/** `split` and `json`: one string that holds an array or an object. */
import type { How, JsonSchema, Outcome, Tried } from "./protocol";

/** Empty text has no parts. A list with nothing to cut is returned as it is, so that a union knows it again. */
export function splitEach(values: unknown[], separator: string): unknown[] {
  if (!separator) throw new TypeError("split needs a separator.");
  const isCut = (value: unknown): value is string =>
    typeof value === "string" && (value === "" || value.includes(separator));
  if (!values.some(isCut)) return values;
  return values.flatMap((value) => (!isCut(value) ? [value] : value === "" ? [] : value.split(separator)));
}

/** Tells the reader of text to cut what it is given for these lists. */
export function splitSchema(schema: JsonSchema, separator: string, how: How): JsonSchema {
  return how.forForm ? { ...schema, cut: (values) => splitEach(values, separator) } : schema;
}

/**
 * `undefined` if it is not JSON. The parser's own message would quote the text.
 * Each member of a union gets the same objects, or one that contains itself would be tried again at every level.
 */
export function fromJson(text: string, tried?: Tried): unknown {
  const known = tried?.get(fromJson) ?? new Map<unknown, Outcome>();
  tried?.set(fromJson, known);
  try {
    if (!known.has(text)) known.set(text, { value: JSON.parse(text) });
    return (known.get(text) as { value: unknown }).value;
  } catch {
    return undefined;
  }
}

/** Tells the reader of text to leave a string as it is, unless it is empty. */
export function orJsonText(schema: JsonSchema, how: How): JsonSchema {
  if (!how.forForm) return schema;
  return Object.keys(schema).length > 0 ? { anyOf: [{ type: "string" }, schema] } : { type: "string" };
}
