/** Which of several objects or lists a form's values are meant for. */
import { ownValue } from "../classes/construction";
import { type Fields, isFile, isRecord } from "./objects";
import { type Option, optionsOf, type Reading, scalarFrom, schemaAt, unsent } from "./text-options";

/** One whose literals agree, then one that can read what is given, then one that declares most of it. */
export function closestTo(value: Fields | unknown[], containers: Option[], state: Reading): Option {
  if (containers.length === 1) return containers[0]!;
  const keys = Object.keys(value);
  const ranked = containers.map((container) => {
    const missing = (container.required ?? []).filter(
      (key) => (ownValue(value, key) ?? unsent(schemaAt(container, key), state)) === undefined,
    );
    const rank = {
      container,
      disagreeing: 0,
      unread: missing.length + +(container.minItems! > keys.length),
      declared: 0,
    };
    for (const key of keys) {
      const schema = schemaAt(container, key);
      if (schema === false) rank.unread++;
      if (!schema) continue;
      const options = optionsOf(schema, state);
      if (canRead((value as Fields)[key], options)) rank.declared++;
      else if (options.every((option) => option.enum)) rank.disagreeing++;
      else rank.unread++;
    }
    return rank;
  });
  return ranked.sort((a, b) => a.disagreeing - b.disagreeing || a.unread - b.unread || b.declared - a.declared)[0]!
    .container;
}

/** It looks one level down only: more would take exponential time in a union that contains itself. */
function canRead(value: unknown, options: Option[]): boolean {
  const has = (...types: string[]): boolean => options.some((option) => types.includes(option.type));
  if (value === "" || value === undefined || has("any", "array")) return true;
  if (typeof value === "string" || isFile(value)) return scalarFrom(value, options) !== undefined;
  if (typeof value === "object") {
    return has(value === null ? "null" : Array.isArray(value) ? "boolean" : isRecord(value) ? "object" : "string");
  }
  return options.some(
    (option) =>
      option.enum?.includes(value) ??
      (option.standsFor === "bigint" || option.type.replace("integer", "number") === typeof value),
  );
}
