/**
 * What is behind `coerce`. It turns text into the values that it stands for, and leaves judging those to the checker.
 * It follows the class's JSON Schema, and so reaches into nested classes from other files, which need no code for it.
 */
import { ownValue } from "../classes/construction";
import { MAX_DEPTH } from "../constants";
import { addIssue } from "./issues";
import { type Fields, isFile, isRecord, recordOf } from "./objects";
import type { Describe, How, JsonSchema, Outcome } from "./protocol";
import { nestNames } from "./text-names";
import { type Option, optionsOf, type Reading, scalarFrom, schemaAt, type Slot, unsent } from "./text-options";
import { closestTo } from "./text-unions";

export function textReader(describe: Describe, impliesNothing?: true): (input: unknown) => Outcome {
  let schema: JsonSchema | undefined;
  const cache: Reading["cache"] = new Map();
  return (input) => {
    if (!schema) {
      const how: How = { target: "draft-2020-12", output: false, forForm: true };
      schema = { ...describe(how), ...how.definitions };
    }
    const state: Reading = { root: schema, cache, path: [], issues: undefined, impliesNothing };
    const value = convertText(nestNames(input, schema.properties, state), schema, false, state);
    return state.issues ?? { value };
  };
}

function convertText(value: unknown, schema: Slot, keepsEmpty: boolean, state: Reading): unknown {
  if (value === undefined || value === null || state.path.length > MAX_DEPTH) return value;
  const options = optionsOf(schema, state);
  const optionFor = (type: string): Option | undefined => options.find((option) => option.type === type);
  if (optionFor("any")) return value;
  if (isLeftEmpty(value, options)) {
    if (optionFor("null")) return null;
    if (!keepsEmpty || value !== "") return undefined;
    const isString = (option: Option): boolean =>
      option.type === "string" && !option.standsFor && (option.enum?.includes("") ?? true);
    return options.some(isString) ? value : (schema as JsonSchema).keepsEmpty ? [] : undefined;
  }
  const lists = options.filter((option) => option.type === "array");
  const listFrom = (given: unknown[], values = lists[0]!.cut?.(given) ?? given): unknown[] =>
    convertList(values, closestTo(values, lists, state), state);
  if (Array.isArray(value)) {
    if (lists.length > 0) return listFrom(value);
    // A hidden field before a checkbox sends one value, and the ticked box another.
    const last: unknown = value[value.length - 1];
    if (!optionFor("boolean") || value.length < 2 || typeof last !== "string") return value;
    const converted = convertText(last, schema, false, state);
    return typeof (converted ?? false) === "boolean" ? converted : value;
  }
  if (isRecord(value)) {
    const objects = options.filter((option) => option.type === "object");
    const keys = Object.keys(value);
    const isIndexed = lists.length > 0 && keys.length > 0 && keys.every((key) => /^\d+$/.test(key));
    if (objects.length > 0 && !(isIndexed && objects.every((option) => option.properties))) {
      return convertObject(value, closestTo(value, objects, state), state);
    }
    if (!isIndexed) return value;
    if (keys.every((key, index) => key === String(index))) return listFrom(Object.values(value));
    state.issues = addIssue(
      state.issues,
      state.path.slice(),
      "type",
      "Must have indexes that count from 0, with no gap.",
    );
    return value;
  }
  const scalar = scalarFrom(value, options);
  return scalar ?? (lists.length > 0 && (typeof value === "string" || isFile(value)) ? listFrom([value]) : value);
}

/** For an empty box, react-hook-form sends `NaN` or an invalid date, if it is asked for a number or a date. */
function isLeftEmpty(value: unknown, options: Option[]): boolean {
  if (value === "" || isNoFile(value)) return true;
  const asDate = value instanceof Date;
  return (
    Number.isNaN(asDate ? value.getTime() : value) &&
    options.some((option) =>
      asDate ? option.standsFor === "date" : /number|integer|bigint/.test(option.standsFor ?? option.type),
    )
  );
}

/** What a file input with nothing chosen sends. It has no name, unless it was given one on its way to a server action. */
function isNoFile(value: unknown): boolean {
  return isFile(value) && value.size === 0 && /^(?:|undefined|blob)$/.test(value.name);
}

/** Like `convertObject`, it returns what it was given if there was no text to read, so that a union knows it again. */
function convertList(values: unknown[], list: Option, state: Reading): unknown[] {
  const given = list.prefixItems ? values : values.filter((value) => !isNoFile(value));
  const result = given.map((value, index) => convertAt(index, value, schemaAt(list, index), true, state));
  while (list.prefixItems && result.length > (list.minItems ?? 0) && result[result.length - 1] === undefined) {
    result.pop();
  }
  return result.length === values.length && result.every((value, index) => value === values[index]) ? values : result;
}

function convertObject(value: Fields, object: Option, state: Reading): Fields {
  const demanded = object.required ?? [];
  const entries = new Map<string, unknown>();
  for (const key of Object.keys(value)) {
    const own = ownValue<JsonSchema>(object.properties, key);
    const converted = convertAt(
      key,
      value[key],
      schemaAt(object, key),
      !own || own.keepsEmpty || demanded.includes(key),
      state,
    );
    if (converted !== undefined) entries.set(key, converted);
  }
  for (const key of state.impliesNothing ? [] : demanded) {
    const implied = entries.has(key) ? undefined : unsent(schemaAt(object, key), state);
    if (implied !== undefined) entries.set(key, implied);
  }
  const result = Array.from(entries);
  const isSame =
    result.length === Object.keys(value).length && result.every(([key, inner]) => inner === ownValue(value, key));
  return isSame ? value : recordOf(result);
}

function convertAt(key: string | number, value: unknown, schema: Slot, keepsEmpty: boolean, state: Reading): unknown {
  state.path.push(key);
  const converted = convertText(value, schema, keepsEmpty, state);
  state.path.pop();
  return converted;
}
