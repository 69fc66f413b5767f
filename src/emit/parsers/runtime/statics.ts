/** The helpers behind a validated class's statics. */

export const STATICS: Record<string, string> = {
  outcomeOf: `function outcomeOf(result) {
    return Array.isArray(result) ? { success: false, issues: result } : { success: true, data: result };
  }`,

  dataOrThrow: `function dataOrThrow(result, className) {
    if (!Array.isArray(result)) return result;
    const lines = result.map(({ path, message }) => \`\\n  \${path.join(".") || className}: \${message}\`);
    throw Object.assign(new TypeError(\`Invalid \${className}:\${lines.join("")}\`), { name: "ValidationError", issues: result });
  }`,

  // title, check and describe are how one validated class uses another, in whatever file.
  standardSchema: `function standardSchema(title, check, describe) {
    const toJsonSchema = (output) => ({ target = "draft-2020-12" } = {}) => {
      if (!["draft-2020-12", "draft-07", "openapi-3.0"].includes(target)) throw new TypeError(\`Unknown target: \${target}\`);
      const how = { target, output };
      return { ...describe(how), ...how.definitions };
    };
    const validate = (input) => {
      const result = check(input, 0);
      return Array.isArray(result) ? { issues: result } : { value: result };
    };
    const jsonSchema = { input: toJsonSchema(false), output: toJsonSchema(true) };
    return { "~standard": { version: 1, vendor: "boilermates", validate, jsonSchema, title, check, describe } };
  }`,

  jsonSchemaOf: `function jsonSchemaOf(schema, options) {
    const io = options?.io ?? "input";
    if (io !== "input" && io !== "output") throw new TypeError(\`Unknown io: \${io}\`);
    return schema["~standard"].jsonSchema[io](options);
  }`,

  parserOf: `function parserOf(Class, field) {
    const parser = Class["~standard"];
    if (parser?.vendor !== "boilermates") throw new TypeError(\`\${field} holds \${Class.name}, which is not validated.\`);
    return parser;
  }`,
};
