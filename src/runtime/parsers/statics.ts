/** What is behind a validated class's statics. */
import { componentOf } from "./components";
import type { Asked, Describe, ForeignResult, How, Issue, JsonSchema, OwnStandard } from "./protocol";

export function outcomeOf<Data>(
  result: Data | Issue[],
): { success: true; data: Data } | { success: false; issues: Issue[] } {
  return Array.isArray(result) ? { success: false, issues: result } : { success: true, data: result };
}

export function dataOrThrow<Data>(result: Data | Issue[], className: string): Data {
  if (!Array.isArray(result)) return result;
  const lines = result.map(({ path, message }) => `\n  ${path.join(".").slice(0, 200) || className}: ${message}`);
  throw Object.assign(new TypeError(`Invalid ${className}:${lines.join("")}`), {
    name: "ValidationError",
    issues: result,
  });
}

export function standardSchema(
  title: string,
  check: OwnStandard["check"],
  describe: Describe,
  view?: true,
): { "~standard": OwnStandard } {
  const toJsonSchema =
    (output: boolean) =>
    ({
      target = "draft-2020-12",
      libraryOptions,
      components = libraryOptions?.components,
      named = libraryOptions?.named,
    }: Asked = {}): JsonSchema => {
      if (!["draft-2020-12", "draft-07", "openapi-3.0"].includes(target)) {
        throw new TypeError(`Unknown target: ${target}`);
      }
      const how: How = { target, output: view ?? output };
      if (components) {
        return componentOf(describe, title, view, {
          ...how,
          components: (components.schemas ?? components) as How["components"],
          named,
          written: [],
        });
      }
      const schema = describe(how);
      how.last?.forEach((step) => step());
      return { ...schema, ...how.definitions };
    };
  const validate = (input: unknown): ForeignResult => {
    const result = check(input, 0);
    return Array.isArray(result) ? { issues: result } : { value: result };
  };
  const jsonSchema = { input: toJsonSchema(false), output: toJsonSchema(true) };
  return { "~standard": { version: 1, vendor: "boilermates", validate, jsonSchema, title, check, describe, view } };
}

export function jsonSchemaOf(schema: { "~standard": OwnStandard }, options?: Asked & { io?: string }): JsonSchema {
  const io = options?.io ?? "input";
  if (io !== "input" && io !== "output") throw new TypeError(`Unknown io: ${io}`);
  return schema["~standard"].jsonSchema[io](options);
}

/** A view that needs a context is no Standard Schema by itself. */
export function parserOf(
  Class: { name: string; "~standard"?: OwnStandard; "~described"?: OwnStandard },
  field: string,
): OwnStandard {
  const parser = Class["~standard"] ?? Class["~described"];
  if (parser?.vendor !== "boilermates") throw new TypeError(`${field} holds ${Class.name}, which is not validated.`);
  return parser;
}

/** The class itself is no component, unless something else has made it one. */
export function parametersOf(schema: { "~standard": OwnStandard }, place: string, options?: Asked): object[] {
  if (!["query", "path", "header"].includes(place)) throw new TypeError(`Unknown place: ${place}`);
  const components = (options?.components?.schemas ?? options?.components ?? {}) as Record<string, JsonSchema>;
  const before = Object.keys(components);
  const root = schema["~standard"].jsonSchema.input(options);
  const resolved = (each: JsonSchema): JsonSchema => components[each.$ref?.split("/")[3] ?? ""] ?? each;
  const { properties = {}, required: demanded = [], title } = resolved(root);
  const isObject = (each: JsonSchema): boolean =>
    [resolved(each).type].flat().includes("object") || (each.anyOf ?? each.allOf ?? []).some(isObject);
  const parameters = Object.entries(properties).map(([name, { description, deprecated, ...own }]) => ({
    name,
    in: place,
    ...(description! && { description }),
    ...(deprecated! && { deprecated }),
    required: place === "path" || demanded.includes(name),
    // By default a client would send an object's keys without the object's own name.
    ...(place === "query" && isObject(own) && { style: "deepObject", explode: true }),
    schema: own,
  }));
  const own = root.$ref?.split("/")[3] ?? String(title);
  if (!before.includes(own) && !JSON.stringify(components).includes(`/${own}"`)) delete components[own];
  return parameters;
}
