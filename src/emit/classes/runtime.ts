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

  // The class's own name turns up where its module has been loaded twice.
  outsider: `function outsider(value, method, family) {
    const given = value === null || value === undefined ? value : (value.constructor?.name ?? "Object");
    const advice = given === "Object"
      ? " For plain rows, mark the class { structural: true }."
      : family.split(/,? /).includes(given) ? " It is from another copy of the class, as after a hot reload." : "";
    return new TypeError(\`\${method} takes an instance of \${family}, not \${given}.\${advice}\`);
  }`,

  // An array or a string has a length, and more, that must not pass for fields. A validator will refuse what is missing.
  fieldsOf: `function fieldsOf(init, className) {
    if (init === undefined || init === null) throw new TypeError(\`\${className}.of takes an object, not \${init}.\`);
    return (typeof init === "object" ? Array.isArray(init) : typeof init !== "function") ? {} : init;
  }`,

  isRow: `function isRow(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
  }`,

  notRow: `function notRow(value, method) {
    const given = value === null ? value : Array.isArray(value) ? "an array" : typeof value;
    return new TypeError(\`\${method} takes an object, not \${given}.\`);
  }`,

  // Unlike an assignment, this takes the key __proto__ as data. A Mongoose document has a Map where its lean form has a record.
  mapRecord: `function mapRecord(record, convert) {
    return Object.fromEntries(Array.from(record instanceof Map ? record : Object.entries(record), ([key, value]) => [key, convert(value)]));
  }`,

  plainOf: `function plainOf(value) {
    return typeof value.toPlain === "function" ? value.toPlain() : value;
  }`,

  // A structural class that is only data offers this, so that a patch puts no instance in a store of plain objects.
  ROW: `const ROW = Symbol.for("plain row");`,

  rowOf: `function rowOf(Class, value) {
    return Class[ROW] && value instanceof Class ? Class[ROW](value) : value;
  }`,

  isPatch: `function isPatch(Nested, value) {
    return value instanceof Nested && Nested[PARTIAL] !== undefined;
  }`,

  // A subclass's own applyTo, or that of a class from an earlier release, cannot be planned. It runs with the writes.
  planNested: `function planNested(Nested, patch, target, writes, field) {
    if (target === undefined || target === null || !isPatch(Nested, patch)) return false;
    enterNested(patch, planNested, field);
    try {
      const { plan } = Nested[PARTIAL];
      if (plan && patch.applyTo === Nested.prototype.applyTo) plan(patch, target, writes);
      else writes.push(() => patch.applyTo(target));
      return true;
    } finally {
      nesting.depth--;
    }
  }`,

  mergeNested: `function mergeNested(Nested, patch, current, key, field) {
    if (!isPatch(Nested, patch)) return undefined;
    if (current === undefined || current === null) throw new TypeError(\`changes needs the current object, to merge \${field}.\`);
    if (current[key] === undefined || current[key] === null) return undefined;
    const { merge } = Nested[PARTIAL];
    if (!merge) throw new TypeError(\`\${Nested.name} was compiled by an earlier release, so changes cannot merge \${field}.\`);
    enterNested(patch, mergeNested, field);
    try {
      return merge(patch, current[key]);
    } finally {
      nesting.depth--;
    }
  }`,

  // A write can still fail, in a setter or on a frozen object. Those before it are then taken back.
  commit: `function commit(writes) {
    const done = [];
    try {
      for (const write of writes) {
        if (typeof write === "function") {
          write();
          continue;
        }
        const [object, key, value] = write;
        const before = [object, key, object[key], key in object];
        object[key] = value;
        done.unshift(before);
      }
    } catch (error) {
      for (const [object, key, value, existed] of done) {
        if (existed) object[key] = value;
        else delete object[key];
      }
      throw error;
    }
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
