/** What a JSON Schema lets one piece of text stand for. */
import { ownValue } from "../classes/construction";
import { isFile, recordOf } from "./objects";
import type { Issue, JsonSchema, Path } from "./protocol";

/** One of the schemas that a value may fit. Where it has no type, that is `"any"`. */
export type Option = JsonSchema & { type: string };

/** A schema, or what stands in the place of one. */
export type Slot = JsonSchema | boolean | undefined;

/** One reading of one input. */
export interface Reading {
  root: JsonSchema;
  /** It outlives the reading. */
  cache: Map<JsonSchema, Option[]>;
  path: Path;
  issues: Issue[] | undefined;
  /** What is not sent is missing, and no unticked box. */
  impliesNothing?: true;
}

export function optionsOf(schema: Slot, state: Reading): Option[] {
  if (typeof schema !== "object") return [{ type: "any" }];
  if (!state.cache.has(schema)) {
    state.cache.set(schema, []);
    const inner = schema.$ref
      ? [state.root.$defs?.[schema.$ref.split("/")[2]!] ?? {}]
      : schema.type
        ? undefined
        : (schema.anyOf ?? schema.oneOf);
    const values = "const" in schema ? [schema.const] : schema.enum;
    const own = (): string[] =>
      ([] as string[]).concat(schema.type ?? values?.map((value) => (value === null ? "null" : typeof value)) ?? "any");
    state.cache.set(
      schema,
      inner
        ? inner.flatMap((each) => optionsOf(each, state))
        : own().map((type) => ({ ...schema, type, enum: values })),
    );
  }
  return state.cache.get(schema)!;
}

export function schemaAt(container: Option, key: string | number): Slot {
  return container.type === "array"
    ? (container.prefixItems?.[key as number] ?? (container.items as Slot))
    : (ownValue<JsonSchema>(container.properties, key) ?? container.additionalProperties);
}

/** `undefined` if the text stands for none of the options. */
export function scalarFrom(text: unknown, options: Option[]): unknown {
  if (isFile(text)) return options.some((option) => option.format === "binary") ? text : undefined;
  if (typeof text !== "string") return undefined;
  const has = (kind: Option["standsFor"]): boolean => options.some((option) => option.standsFor === kind);
  const takes = (type: string, value: unknown): boolean =>
    options.some((option) => option.type === type && !option.standsFor && (option.enum?.includes(value) ?? true));
  if (takes("string", text)) return text;
  const trimmed = text.trim();
  const number = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/.test(trimmed) ? Number(trimmed) : undefined;
  const isDigits = has("bigint") && /^-?\d+$/.test(trimmed);
  if (isDigits && !Number.isSafeInteger(number)) return trimmed;
  if (number !== undefined && (takes("number", number) || takes("integer", number))) return number;
  if (isDigits) return trimmed;
  if (/^(?:true|on|1|yes)$/i.test(text) && takes("boolean", true)) return true;
  if (/^(?:false|off|0|no)$/i.test(text) && takes("boolean", false)) return false;
  return has("date") && /^\d{4}-/.test(text) ? text : undefined;
}

/** A form sends nothing for an unticked box or a list with nothing chosen, nor so for a group that needs only those. */
export function unsent(schema: Slot, state: Reading, around: Slot[] = []): unknown {
  const all = optionsOf(schema, state);
  const options = all.filter((option) => option.type !== "null");
  if (options.length === 0 || around.includes(schema)) return undefined;
  if (options.every((option) => option.type === "boolean")) return false;
  if (options.every((option) => option.type === "array")) return [];
  const demanded = (all.length === 1 && all[0]!.required) || [];
  const entries = demanded.map((key): [string, unknown] => [
    key,
    unsent(schemaAt(all[0]!, key), state, [...around, schema]),
  ]);
  return entries.length > 0 && entries.every((entry) => entry[1] !== undefined) ? recordOf(entries) : undefined;
}
