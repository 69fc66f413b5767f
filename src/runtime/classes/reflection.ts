/** The tables of a reflected class that flattens others into itself. */

interface Tables {
  FIELDS: string[];
  Field: Readonly<Record<string, string>>;
}

/** Some of the class's own constants, or the way to another class. */
type Part = [key: string, part: Tables["Field"] | (() => Tables)];

/** Lazy, so that the files may load in any order. */
export function flattenFields(className: string, parts: Part[]): () => Tables {
  let tables: Tables | undefined;
  let reading: string | undefined;
  return () => {
    if (tables) return tables;
    if (reading !== undefined) throw new TypeError(`${className}.${reading} flattens ${className} into itself.`);
    const names: string[] = [];
    const constants: Record<string, string> = {};
    try {
      for (const [key, part] of parts) {
        reading = key;
        const inner = typeof part === "function" ? part() : { FIELDS: Object.values(part), Field: part };
        if (!Array.isArray(inner?.FIELDS) || !inner.Field) {
          throw new TypeError(`${className}.${key} cannot be flattened: its type is not a @reflect class.`);
        }
        const clash =
          inner.FIELDS.find((name) => names.includes(name)) ??
          Object.keys(inner.Field).find((name) => Object.keys(constants).includes(name));
        if (clash !== undefined) throw new TypeError(`${className}.${key} reflects "${clash}" a second time.`);
        names.push(...inner.FIELDS);
        Object.assign(constants, inner.Field);
      }
    } finally {
      reading = undefined;
    }
    return (tables = { FIELDS: Object.freeze(names) as string[], Field: Object.freeze(constants) });
  };
}
