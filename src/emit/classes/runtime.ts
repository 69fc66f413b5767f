/** The few fixed helpers that templates can name. Each is written into a file only if that file needs it. */

const WATCHED_DEPTH = 64;

export const RUNTIME: Record<string, string> = {
  // The first argument of a generated constructor. No caller outside the file has it, so stray arguments do nothing.
  FILL: `const FILL = {};`,

  // Lets a patch tell a nested patch, which may come from any file, from a class with an `applyTo` of its own.
  PARTIAL: `const PARTIAL = Symbol.for("partial variant");`,

  required: `function required(value, className, key) {
    if (value === undefined) throw new TypeError(\`\${className}.from needs "\${key}" in its second argument.\`);
    return value;
  }`,

  outsider: `function outsider(value, method, family) {
    const given = value === null || value === undefined ? value : (value.constructor?.name ?? "Object");
    return new TypeError(\`\${method} takes an instance of \${family}, not \${given}.\`);
  }`,

  ownValue: `function ownValue(object, key) {
    return Object.prototype.hasOwnProperty.call(object ?? {}, key) ? object[key] : undefined;
  }`,

  // A declared field is an own key from the start. One that a decorator made an accessor is left alone.
  omitIfEmpty: `function omitIfEmpty(object, key) {
    const own = Object.getOwnPropertyDescriptor(object, key);
    if (own?.configurable && own.writable && own.value === undefined) delete object[key];
  }`,

  // Ordinary data pays for a counter only: values are remembered from a depth that it rarely reaches.
  nesting: `const nesting = { depth: 0, trail: [] };`,

  enterNested: `function enterNested(value, convert, field) {
    if (nesting.depth >= ${WATCHED_DEPTH}) refuseCycle(value, convert, field);
    nesting.depth++;
  }`,

  refuseCycle: `function refuseCycle(value, convert, field) {
    const steps = nesting.trail;
    steps.length = nesting.depth - ${WATCHED_DEPTH};
    const start = steps.findIndex((step) => step.value === value && step.convert === convert);
    if (start >= 0) {
      const fields = steps.splice(0).slice(start).map((step) => step.field);
      const path = fields.filter((each, index) => fields.indexOf(each) === index).join(" and ");
      throw new TypeError(\`Cyclic data cannot be converted: a value leads back to itself through \${path}.\`);
    }
    steps.push({ value, convert, field });
  }`,

  // Lazy, so that the files may load in any order.
  flattenFields: `function flattenFields(className, parts) {
    let tables;
    let reading;
    return () => {
      if (tables) return tables;
      if (reading !== undefined) throw new TypeError(\`\${className}.\${reading} flattens \${className} into itself.\`);
      const names = [];
      const constants = {};
      try {
        for (const [key, part] of parts) {
          reading = key;
          const inner = typeof part === "function" ? part() : { FIELDS: Object.values(part), Field: part };
          if (!Array.isArray(inner?.FIELDS) || !inner.Field) {
            throw new TypeError(\`\${className}.\${key} cannot be flattened: its type is not a @reflect class.\`);
          }
          const clash =
            inner.FIELDS.find((name) => names.includes(name)) ??
            Object.keys(inner.Field).find((name) => Object.keys(constants).includes(name));
          if (clash !== undefined) throw new TypeError(\`\${className}.\${key} reflects "\${clash}" a second time.\`);
          names.push(...inner.FIELDS);
          Object.assign(constants, inner.Field);
        }
      } finally {
        reading = undefined;
      }
      return (tables = { FIELDS: Object.freeze(names), Field: Object.freeze(constants) });
    };
  }`,
};
