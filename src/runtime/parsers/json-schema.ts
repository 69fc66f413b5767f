/** What differs between JSON Schema's dialects. */
import { componentName, componentOf } from "./components";
import type { Describe, How, JsonSchema, OwnStandard } from "./protocol";

/** OpenAPI 3.0 has no null type, and its `nullable` counts only beside a type. */
export function orNull(schema: JsonSchema, how: How): JsonSchema {
  const isOpenApi = how.target === "openapi-3.0";
  if (typeof schema.type !== "string" || schema.allOf || schema.anyOf || schema.oneOf || "const" in schema) {
    return { anyOf: [schema, nullSchema(how)] };
  }
  return {
    ...schema,
    ...(isOpenApi ? { nullable: true } : { type: [schema.type, "null"] }),
    ...(schema.enum && { enum: [...schema.enum, null] }),
  };
}

export function nullSchema(how: How): JsonSchema {
  return how.target === "openapi-3.0" ? { type: "string", nullable: true, enum: [null] } : { type: "null" };
}

export function enumSchema(values: unknown[], how: How): JsonSchema {
  const present = values.filter((value) => value !== null);
  const types = Array.from(new Set(present.map((value) => typeof value)));
  const schemas = types.map((type): JsonSchema => ({
    type,
    enum: Array.from(new Set(present.filter((value) => typeof value === type))),
  }));
  if (present.length < values.length) schemas.push(nullSchema(how));
  return schemas.length === 1 ? schemas[0]! : schemas.length > 0 ? { anyOf: schemas } : { not: {} };
}

export function exclusiveBound(key: string, inclusiveKey: string, limit: number, how: How): JsonSchema {
  return how.target === "openapi-3.0" ? { [inclusiveKey]: limit, [key]: true } : { [key]: limit };
}

/** OpenAPI 3.0 has room for one. */
export function exampleKeywords(examples: unknown[], how: How): JsonSchema {
  return how.target === "openapi-3.0" ? { example: examples[0] } : { examples };
}

/** OpenAPI 3.0 cannot tell one position from another. */
export function tupleSchema(
  elements: JsonSchema[],
  minItems: number,
  rest: JsonSchema | undefined,
  how: How,
): JsonSchema {
  const base = { type: "array", minItems, ...(!rest && { maxItems: elements.length }) };
  if (elements.length === 0) return { ...base, items: rest ?? {} };
  if (how.target === "openapi-3.0") return { ...base, items: { anyOf: rest ? [...elements, rest] : elements } };
  if (how.target === "draft-07") return { ...base, items: elements, additionalItems: rest ?? false };
  // `maxItems` closes it, since some linters of OpenAPI refuse `items: false`.
  return { ...base, prefixItems: elements, items: rest ?? {} };
}

export function definitionsOf(how: How): Record<string, JsonSchema> {
  how.definitions ??= { [how.target === "draft-2020-12" ? "$defs" : "definitions"]: {} };
  return Object.values(how.definitions)[0]!;
}

export function pathOfDefinition(name: string, how: How): string {
  return `#/${Object.keys(how.definitions!)[0]}/${name}`;
}

export function reserveDefinition(wanted: string, how: How): string {
  const definitions = definitionsOf(how);
  const base = componentName((how.prefix ?? "") + wanted);
  let name = base;
  for (let suffix = 2; name in definitions; suffix++) name = base + suffix;
  definitions[name] = {};
  return name;
}

export function classSchema(
  { describe, title, view }: Pick<OwnStandard, "describe" | "title" | "view">,
  how: How,
): JsonSchema {
  return how.components ? componentOf(describe, title, view, how) : defineSchema(describe, how, title);
}

/** A schema is written in place, unless it is large, or turns out to contain itself. */
export function defineSchema(describe: Describe, how: How, title: string, isLarge?: true): JsonSchema {
  const open = (how.open ??= new Map<Describe, { name?: string }>());
  let entry = open.get(describe);
  if (entry) {
    entry.name ??= reserveDefinition(title, how);
  } else {
    open.set(describe, (entry = { name: isLarge && reserveDefinition(title, how) }));
    const schema = describe(how);
    if (!entry.name) {
      open.delete(describe);
      return schema;
    }
    definitionsOf(how)[entry.name] = schema;
  }
  return { $ref: pathOfDefinition(entry.name, how) };
}

/**
 * The older dialects ignore what stands beside a `$ref`. Fastify's serialiser overflows on a recursive `allOf`, so
 * draft-07 does without the annotations' effect.
 */
export function besideAnnotations(schema: JsonSchema, how: How): JsonSchema {
  return schema.$ref && how.target === "openapi-3.0" ? { allOf: [schema] } : schema;
}

export function besideRules(schema: JsonSchema, how: How): JsonSchema {
  return schema.$ref && how.target !== "draft-2020-12" ? { anyOf: [schema] } : schema;
}
