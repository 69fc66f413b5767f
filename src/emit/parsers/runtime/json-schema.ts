/** The helpers that build what differs between JSON Schema's dialects. `how` has the `target`, and `output` for that side. */

export const JSON_SCHEMA: Record<string, string> = {
  // OpenAPI 3.0 has no null type, and its nullable counts only beside a type.
  orNull: `function orNull(schema, how) {
    const isOpenApi = how.target === "openapi-3.0";
    if (typeof schema.type !== "string" || schema.allOf || schema.anyOf || schema.oneOf || "const" in schema) {
      return { anyOf: [schema, nullSchema(how)] };
    }
    return {
      ...schema,
      ...(isOpenApi ? { nullable: true } : { type: [schema.type, "null"] }),
      ...(schema.enum && { enum: [...schema.enum, null] }),
    };
  }`,

  nullSchema: `function nullSchema(how) {
    return how.target === "openapi-3.0" ? { type: "string", nullable: true, enum: [null] } : { type: "null" };
  }`,

  enumSchema: `function enumSchema(values, how) {
    const present = values.filter((value) => value !== null);
    const types = Array.from(new Set(present.map((value) => typeof value)));
    const schemas = types.map((type) => ({ type, enum: Array.from(new Set(present.filter((value) => typeof value === type))) }));
    if (present.length < values.length) schemas.push(nullSchema(how));
    return schemas.length === 1 ? schemas[0] : schemas.length > 0 ? { anyOf: schemas } : { not: {} };
  }`,

  exclusiveBound: `function exclusiveBound(key, inclusiveKey, limit, how) {
    return how.target === "openapi-3.0" ? { [inclusiveKey]: limit, [key]: true } : { [key]: limit };
  }`,

  // OpenAPI 3.0 cannot tell one position from another.
  tupleSchema: `function tupleSchema(elements, minItems, rest, how) {
    const base = { type: "array", minItems, ...(!rest && { maxItems: elements.length }) };
    if (elements.length === 0) return { ...base, items: rest ?? {} };
    if (how.target === "openapi-3.0") return { ...base, items: { anyOf: rest ? [...elements, rest] : elements } };
    if (how.target === "draft-07") return { ...base, items: elements, additionalItems: rest ?? false };
    return { ...base, prefixItems: elements, items: rest ?? false };
  }`,

  definitionsOf: `function definitionsOf(how) {
    how.definitions ??= { [how.target === "draft-2020-12" ? "$defs" : "definitions"]: {} };
    return Object.values(how.definitions)[0];
  }`,

  pathOfDefinition: `function pathOfDefinition(name, how) {
    return \`#/\${Object.keys(how.definitions)[0]}/\${name}\`;
  }`,

  reserveDefinition: `function reserveDefinition(wanted, how) {
    const definitions = definitionsOf(how);
    const base = wanted.replace(/[^\\w.-]/g, "_");
    let name = base;
    for (let suffix = 2; name in definitions; suffix++) name = base + suffix;
    definitions[name] = {};
    return name;
  }`,

  // A schema is written in place, unless it turns out to contain itself. The older dialects ignore what stands beside a $ref.
  defineSchema: `function defineSchema(describe, how, title) {
    const open = (how.open ??= new Map());
    let entry = open.get(describe);
    if (entry) {
      entry.name ??= reserveDefinition(title, how);
    } else {
      open.set(describe, (entry = {}));
      const schema = describe(how);
      if (!entry.name) {
        open.delete(describe);
        return schema;
      }
      definitionsOf(how)[entry.name] = schema;
    }
    const reference = { $ref: pathOfDefinition(entry.name, how) };
    return how.target === "draft-2020-12" ? reference : { allOf: [reference] };
  }`,
};
