// The same models in other libraries. Each gives a function that reports issues without throwing, and a test of
// its result. Only class-validator builds instances. Those that build nothing pass their input on, unknown keys too.
const STATUSES = ["draft", "listed", "sold"];

function zodModels() {
  const { z } = require("zod");
  const [count, price, text] = [z.int().min(1), z.number().min(0), z.string().min(1)];
  return {
    Product: z.object({
      id: count,
      name: text.max(80),
      seller: z.string(),
      price,
      inStock: z.boolean(),
      status: z.enum(STATUSES),
      tags: z.array(z.string()),
      note: z.string().optional(),
    }),
    Order: z.object({
      id: count,
      customer: text,
      lines: z.array(z.object({ sku: text, quantity: count, price })).min(1),
    }),
    Cart: z.object({ items: z.array(z.object({ sku: z.string(), quantity: z.number() })) }),
  };
}

const succeeded = (result) => result.success;
const hasNoIssues = (result) => !Array.isArray(result);

// zod and ArkType put off making their issues until they are read, so they are read.
const withZod = (schema) => [
  (input) => {
    const result = schema.safeParse(input);
    return result.success ? result : result.error.issues;
  },
  hasNoIssues,
];

const PEERS = {
  zod(name) {
    const schema = zodModels()[name];
    return withZod(schema);
  },

  "zod, compiled"(name) {
    const schema = require("zod").z.compile(zodModels()[name], { strict: true });
    return withZod(schema);
  },

  valibot(name) {
    const v = require("valibot");
    const count = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
    const price = v.pipe(v.number(), v.finite(), v.minValue(0));
    const text = v.pipe(v.string(), v.minLength(1));
    const line = v.object({ sku: text, quantity: count, price });
    const schema = {
      Product: v.object({
        id: count,
        name: v.pipe(v.string(), v.minLength(1), v.maxLength(80)),
        seller: v.string(),
        price,
        inStock: v.boolean(),
        status: v.picklist(STATUSES),
        tags: v.array(v.string()),
        note: v.optional(v.string()),
      }),
      Order: v.object({ id: count, customer: text, lines: v.pipe(v.array(line), v.minLength(1)) }),
      Cart: v.object({ items: v.array(v.object({ sku: v.string(), quantity: v.pipe(v.number(), v.finite()) })) }),
    }[name];
    return [(input) => v.safeParse(schema, input), succeeded];
  },

  async "ArkType (builds nothing)"(name) {
    const { type } = await import("arktype");
    const [count, price, text] = ["number.integer >= 1", "number >= 0", "string >= 1"];
    const schema = {
      Product: type({
        id: count,
        name: "1 <= string <= 80",
        seller: "string",
        price,
        inStock: "boolean",
        status: type.enumerated(...STATUSES),
        tags: "string[]",
        "note?": "string",
      }),
      Order: type({
        id: count,
        customer: text,
        lines: type({ sku: text, quantity: count, price }).array().atLeastLength(1),
      }),
      Cart: type({ items: type({ sku: "string", quantity: "number" }).array() }),
    }[name];
    return [
      (input) => {
        const result = schema(input);
        return result instanceof type.errors ? result.issues : result;
      },
      hasNoIssues,
    ];
  },

  "Ajv (builds nothing)"(_name, Class) {
    const Ajv = require("ajv");
    const validate = new Ajv({ allErrors: true }).compile(Class.jsonSchema({ target: "draft-07" }));
    return [(input) => (validate(input) ? input : validate.errors), hasNoIssues];
  },

  async "Sury (first issue only)"(name) {
    const S = await import("sury");
    const [count, price, text] = [S.gte(S.integer, 1), S.gte(S.number, 0), S.minLength(S.string, 1)];
    const line = S.schema({ sku: text, quantity: count, price });
    const schema = {
      Product: S.schema({
        id: count,
        name: S.maxLength(text, 80),
        seller: S.string,
        price,
        inStock: S.boolean,
        status: S.union(STATUSES),
        tags: S.array(S.string),
        note: S.optional(S.string),
      }),
      Order: S.schema({ id: count, customer: text, lines: S.minLength(S.array(line), 1) }),
      Cart: S.schema({ items: S.array(S.schema({ sku: S.string, quantity: S.number })) }),
    }[name];
    return [S.parseAsResult(schema), succeeded];
  },

  "class-validator"(name) {
    require("reflect-metadata");
    const { plainToInstance, Type } = require("class-transformer");
    const is = require("class-validator");
    const classWith = (fields) => {
      class Model {}
      for (const [key, decorators] of Object.entries(fields)) decorators.forEach((each) => each(Model.prototype, key));
      return Model;
    };
    const count = [is.IsInt(), is.Min(1)];
    const price = [is.IsNumber(), is.Min(0)];
    const text = [is.IsString(), is.MinLength(1)];
    const Line = classWith({ sku: text, quantity: count, price });
    const Item = classWith({ sku: [is.IsString()], quantity: [is.IsNumber()] });
    const Class = {
      Product: classWith({
        id: count,
        name: [...text, is.MaxLength(80)],
        seller: [is.IsString()],
        price,
        inStock: [is.IsBoolean()],
        status: [is.IsIn(STATUSES)],
        tags: [is.IsArray(), is.IsString({ each: true })],
        note: [is.IsOptional(), is.IsString()],
      }),
      Order: classWith({
        id: count,
        customer: text,
        lines: [is.ArrayMinSize(1), is.ValidateNested({ each: true }), Type(() => Line)],
      }),
      Cart: classWith({ items: [is.IsArray(), is.ValidateNested({ each: true }), Type(() => Item)] }),
    }[name];
    return [
      (input) => is.validateSync(plainToInstance(Class, input), { whitelist: true }),
      (errors) => errors.length === 0,
    ];
  },
};

module.exports = { PEERS };
