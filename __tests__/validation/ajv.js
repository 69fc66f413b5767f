// Ajv as a second opinion. Its formats share nothing with ours, and need be right only for the strings that tests use.
const { isIPv4, isIPv6 } = require("node:net");
const Ajv = require("ajv");
const Ajv2020 = require("ajv/dist/2020");

const date = (text) => text.length === 10 && new Date(`${text}T00:00:00Z`).toJSON()?.startsWith(text) === true;
const time = (text) =>
  /^\d\d:\d\d:\d\d[.\d]*(Z|[+-]\d\d:\d\d)$/.test(text) && text < "24" && Date.parse(`2000-01-01T${text}`) > 0;
const formats = {
  date,
  time,
  "date-time": (text) => date(text.slice(0, 10)) && /t/i.test(text.charAt(10)) && time(text.slice(11)),
  email: /^(\w+|"\w+")@\w+(\.\w+)?$/,
  uuid: (text) =>
    text
      .split("-")
      .map((group) => /^[\da-f]*$/.test(group) && group.length)
      .join() === "8,4,4,4,12",
  uri: (text) => URL.canParse(text),
  ipv4: isIPv4,
  ipv6: isIPv6,
};

// Strict mode refuses a keyword that the dialect lacks. Its other parts are matters of taste.
const OPTIONS = { formats, ownProperties: true, strictTypes: false, strictTuples: false, code: { optimize: false } };
const [draft07, draft2020] = [new Ajv(OPTIONS), new Ajv2020(OPTIONS)];

const NOT_IN_OPENAPI = ["const", "prefixItems", "additionalItems", "propertyNames", "$defs", "examples"];

/** Ajv knows OpenAPI 3.0's `nullable`, but not its exclusive bounds. */
function fromOpenApi(_key, schema) {
  if (typeof schema !== "object" || schema === null || Array.isArray(schema)) return schema;
  if (
    NOT_IN_OPENAPI.some((key) => key in schema) ||
    [schema.type, schema.items].some(Array.isArray) ||
    schema.type === "null"
  ) {
    throw new Error(`Not OpenAPI 3.0: ${JSON.stringify(schema)}`);
  }
  const { example: _, ...copy } = schema;
  for (const [flag, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ]) {
    if (flag in schema) copy[flag] = schema[flag] === true ? schema[bound] : "must be a boolean";
  }
  return copy;
}

/** Throws unless the schema is valid in its dialect. */
function compileSchema(schema, target = "draft-2020-12") {
  const ajv = target === "draft-2020-12" ? draft2020 : draft07;
  return ajv.compile(target === "openapi-3.0" ? JSON.parse(JSON.stringify(schema), fromOpenApi) : schema);
}

module.exports = { compileSchema, TARGETS: ["draft-2020-12", "draft-07", "openapi-3.0"] };
