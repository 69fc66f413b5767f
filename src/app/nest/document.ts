/** Puts each class's JSON Schema where Swagger left a placeholder for it. */
import type { OpenAPIObject } from "@nestjs/swagger";
import type { JsonSchema } from "../../runtime/parsers/protocol";
import { componentNameOf } from "./annotations";
import type { Side } from "./classes";
import { Components, nameIn, PREFIX, rewritten, type Subject } from "./components";
import type { Placeholders } from "./placeholders";

type Fields = Record<string, unknown>;

export function filledIn(draft: OpenAPIObject, placeholders: Placeholders, target: string): OpenAPIObject {
  const components = new Components(placeholders.subjects, target);
  const used = new Set<Subject>();

  function schemaFor(object: Fields, side: Side): JsonSchema | undefined {
    const place = placeholders.placeOf(object);
    if (!place) return undefined;
    used.add(place.subject);
    const schema = components.use(place.subject, side, place.key);
    const { $ref, ...beside } = object;
    return schema && $ref ? { ...beside, ...schema } : schema;
  }

  const withinSchema = (value: unknown, side: Side): unknown => rewritten(value, (each) => schemaFor(each, side));

  function parameterFor(parameter: Fields): unknown[] {
    const place = placeholders.placeOf(parameter.schema);
    if (!place || (place.key === undefined && parameter.in !== "query")) return [withinSchema(parameter, "input")];
    const schema = schemaFor(parameter.schema as Fields, "input");
    if (!schema) return [];
    if (place.key !== undefined) return [described(parameter, schema, components)];
    // The pipe gets only what is under the name, and Express 5 and Fastify put nothing there for `filter[page]=2`.
    const { schema: _placeholder, ...rest } = parameter;
    return [{ ...rest, content: { "application/json": { schema } } }];
  }

  const withinRoutes = (value: unknown): unknown =>
    rewritten(value, (object) => {
      if (!object.responses) return schemaFor(object, "input");
      const { parameters, responses, ...rest } = object;
      return {
        ...object,
        ...(withinRoutes(rest) as Fields),
        ...(Array.isArray(parameters) && { parameters: (parameters as Fields[]).flatMap(parameterFor) }),
        responses: withinSchema(responses, "output"),
      };
    });

  const { components: { schemas = {}, ...shared } = {}, ...routes } = draft;
  const filled = withinRoutes({ ...routes, components: shared }) as OpenAPIObject;
  for (const [name, schema] of Object.entries(schemas)) {
    if (!placeholders.named(name)) components.add(name, withinSchema(schema, "input") as object);
  }
  // An extra model is there for references that were written by hand, with `getSchemaPath`.
  const text = JSON.stringify(draft);
  for (const subject of Object.keys(schemas).flatMap((name) => placeholders.named(name) ?? [])) {
    const name = componentNameOf(subject.type!) ?? subject.type!.name;
    const isNamed = !Object.hasOwn(schemas, name) && text.includes(`"${PREFIX}${name}"`);
    if (isNamed || !used.has(subject)) components.use(subject, "input");
  }
  return { ...filled, components: { ...filled.components, schemas: Object.fromEntries(components.schemas) } };
}

function described(parameter: Fields, schema: JsonSchema, components: Components): Fields {
  const { description, deprecated } = schema;
  return {
    ...(description !== undefined && { description }),
    ...(deprecated !== undefined && { deprecated }),
    // By default a client would send an object's keys without the object's own name.
    ...(parameter.in === "query" && isObject(schema, components) && { style: "deepObject", explode: true }),
    ...parameter,
    ...(parameter.in === "path" && { required: true }),
    schema,
  };
}

function isObject({ type, $ref, allOf = [], anyOf = [] }: JsonSchema, components: Components): boolean {
  const named = $ref ? [components.schemas.get(nameIn({ $ref })) as JsonSchema] : [];
  return [type].flat().includes("object") || [...named, ...allOf, ...anyOf].some((each) => isObject(each, components));
}
