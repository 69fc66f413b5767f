/** What is behind `rule({ enum })`. */

type EnumObject = Record<string, string | number>;

/** A numeric enum's object also maps each number back to its name, which is not one of its values. */
export function enumValues(source: EnumObject): unknown[] {
  const isReverse = (key: string): boolean =>
    typeof source[source[key]!] === "number" && typeof source[key] === "string" && String(source[source[key]]) === key;
  return Array.from(
    new Set(
      Array.isArray(source)
        ? source
        : Object.keys(source)
            .filter((key) => !isReverse(key))
            .map((key) => source[key]),
    ),
  );
}

export function oneOfMessage(values: unknown[]): string {
  return values.length > 20
    ? "Must be one of the allowed values."
    : `Must be one of ${values.map((value) => JSON.stringify(value)).join(", ")}.`;
}
