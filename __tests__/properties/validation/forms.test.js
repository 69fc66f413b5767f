const fc = require("fast-check");
const { load } = require("../../support/compile");
const { compileSchema } = require("../../validation/ajv");
const { runs } = require("../settings");
const { deepFreeze, inputsFor, toJson } = require("./inputs");
const { KEYS, models, sourceOf } = require("./models");

const READING = ["{ coerce: true }", '{ coerce: true, unknownKeys: "reject" }'];
const settings = { ...runs(1), numRuns: 150, includeErrorInReport: true };

/** The fields that a form would send for a value. */
function fieldsOf(value, name) {
  if (typeof value !== "object" || value === null) return [[name ?? "", String(value ?? "")]];
  const nameOf = (key) => (name === undefined ? key : Array.isArray(value) ? `${name}[${key}]` : `${name}.${key}`);
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, nameOf(key)));
}

const part = fc.constantFrom(
  ...KEYS,
  "depth",
  "result",
  "1",
  "4000000000",
  "",
  "__proto__",
  "constructor",
  "prototype",
);
const strayField = fc.tuple(
  fc
    .tuple(part, fc.array(fc.tuple(fc.constantFrom(".%", "[%]", "[%", "]%"), part), { maxLength: 3 }))
    .map(([first, rest]) => first + rest.map(([form, key]) => form.replace("%", key)).join("")),
  fc.oneof(
    fc.constantFrom("", " ", "0", " 1 ", "ON", "false", "0x10", "1e3", "9".repeat(400), "2024-02-29"),
    fc.string(),
  ),
);

test("any form gives issues or a result that fits the output schema, the same by each carrier, and changes no prototype", () => {
  const prototypes = () => [Object, Array, Function].map(({ prototype }) => Reflect.ownKeys(prototype));
  const before = prototypes();
  let accepted = 0;
  for (const model of fc.sample(models({ options: READING }), runs(25))) {
    const source = sourceOf(model);
    const { Root } = load(source, { route: "plugin" });
    const describes = compileSchema(Root.jsonSchema({ io: "output" }));
    const holds = (input, strays) => {
      const fields = [...fieldsOf(input), ...strays];
      const outcome = Root.safeParse(new URLSearchParams(fields));
      accepted += outcome.success;
      if (outcome.success && !describes(toJson(outcome.data))) throw new Error(`Wrong result for\n${source}`);
      const form = new FormData();
      for (const field of fields) form.append(...field);
      const others = [
        form,
        ...(new Map(fields).size === fields.length ? [Object.freeze(Object.fromEntries(fields))] : []),
      ];
      for (const other of others) {
        expect([source, toJson(Root.safeParse(other).data ?? null)]).toEqual([source, toJson(outcome.data ?? null)]);
      }
      const typed = Root.safeParse(deepFreeze(input));
      if (typed.success && !describes(toJson(typed.data))) throw new Error(`Wrong result for JSON and\n${source}`);
    };
    fc.assert(fc.property(inputsFor(model), fc.array(strayField, { maxLength: 2 }), holds), settings);
  }
  expect(prototypes()).toEqual(before);
  expect(accepted).toBeGreaterThan(300);
});

test("a value that is sent as a form comes back the same", () => {
  const { Order } = load(`
    type Line = { kind: "item"; qty: number; gift: boolean } | { kind: "note"; qty: string; below?: Line[] };
    @validated({ coerce: true, unknownKeys: "reject" }) export class Order {
      name!: string; price!: number | null; big!: bigint; at?: Date; flags!: boolean[];
      lines!: Line[]; pair!: [number, string]; counts?: Record<string, number>; options!: { news: boolean };
    }`);
  const number = fc.integer().map((cents) => cents / 100);
  const { line } = fc.letrec((tie) => ({
    line: fc.oneof(
      { maxDepth: 3 },
      fc.record({ kind: fc.constant("item"), qty: number, gift: fc.boolean() }),
      fc.record(
        { kind: fc.constant("note"), qty: fc.string(), below: fc.array(tie("line"), { minLength: 1, maxLength: 2 }) },
        { requiredKeys: ["kind", "qty"] },
      ),
    ),
  }));
  const orders = fc.record({
    name: fc.string(),
    price: fc.option(number),
    big: fc.bigInt(),
    at: fc.date({ min: new Date(0), max: new Date("9999-01-01"), noInvalidDate: true }),
    flags: fc.array(fc.boolean()),
    lines: fc.array(line, { maxLength: 12 }),
    pair: fc.tuple(number, fc.string()),
    counts: fc.array(fc.tuple(part.filter(Boolean), number), { minLength: 1 }).map(Object.fromEntries),
    options: fc.record({ news: fc.boolean() }),
  });
  const isUnticked = ([name, text]) => /gift|news/.test(name) && text === "false";
  fc.assert(
    fc.property(orders.map(toJson), fc.boolean(), (order, isReversed) => {
      const fields = fieldsOf(order).filter((field) => !isUnticked(field));
      expect(toJson(Order.parse(new URLSearchParams(isReversed ? fields.reverse() : fields)))).toEqual(order);
    }),
    runs(200),
  );
});
