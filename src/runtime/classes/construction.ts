/** What constructors, `of` and `from` call. */

/** The first argument of a generated constructor. No caller outside the file has it, so stray arguments do nothing. */
export const FILL = {};

export function required<Value>(value: Value | undefined, method: string, key: string): Value {
  if (value === undefined) throw new TypeError(`${method} needs "${key}" in its second argument.`);
  return value;
}

/** The class's own name turns up where its module has been loaded twice. */
export function outsider(value: object | null | undefined, method: string, family: string): TypeError {
  const given = value === null || value === undefined ? value : (value.constructor?.name ?? "Object");
  const advice =
    given === "Object"
      ? " For plain rows, mark the class { structural: true }."
      : family.split(/,? /).includes(given!)
        ? " It is from another copy of the class, as after a hot reload."
        : "";
  return new TypeError(`${method} takes an instance of ${family}, not ${given}.${advice}`);
}

/** An array or a string has a length, and more, that must not pass for fields. A validator will refuse what is missing. */
export function fieldsOf(init: unknown, className: string): object {
  if (init === undefined || init === null) throw new TypeError(`${className}.of takes an object, not ${init}.`);
  return (typeof init === "object" ? Array.isArray(init) : typeof init !== "function") ? {} : init;
}

export function ownValue<Value = unknown>(object: unknown, key: string | number): Value | undefined {
  return Object.prototype.hasOwnProperty.call(object ?? {}, key) ? (object as Record<string, Value>)[key] : undefined;
}

/** A declared field is an own key from the start. One that a decorator made an accessor is left alone. */
export function omitIfEmpty(object: Record<string, unknown>, key: string): void {
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (own?.configurable && own.writable && own.value === undefined) delete object[key];
}
