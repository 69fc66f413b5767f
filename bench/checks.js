// What checks cost, against zod's parseAsync, and as a list grows.
const assert = require("node:assert/strict");
const { z } = require("zod");
const { compiled } = require("./compiled");
const { compareLater, report, timeLater } = require("./measure");

const MODEL = `@input("LineInput", "sku", "qty") export class Line {
    @rule({ minLength: 1, check: (sku: string, store: Store) => store.sells(sku) }) sku!: string;
    @rule({ type: "integer", minimum: 1 }) qty!: number;
  }
  @input("Signup", "name", "email", "age") export class Member {
    @rule({ minLength: 1, maxLength: 80 }) name!: string;
    @rule({ format: "email", check: (email: string, store: Store) => store.isFree(email) }) email!: string;
    @rule({ type: "integer", minimum: 13 }) age!: number;
  }
  @input("OrderInput", "note", "lines") export class Order { note?: string; @nestedIn("OrderInput", LineInput) lines!: Line[] }`;

/** zod has no context, so its schemas are made once, around one store. Ours are given it for each input. */
function zodModel(store) {
  const line = z.object({
    sku: z
      .string()
      .min(1)
      .refine((sku) => store.sells(sku)),
    qty: z.int().min(1),
  });
  return {
    Signup: z.object({
      name: z.string().min(1).max(80),
      email: z.email().refine((email) => store.isFree(email)),
      age: z.int().min(13),
    }),
    OrderInput: z.object({ note: z.string().optional(), lines: z.array(line) }),
  };
}

const orderOf = (length) => ({ lines: Array.from({ length }, (_, at) => ({ sku: `s${at}`, qty: 1 + at })) });

const STORES = {
  "true at once": { isFree: (email) => email !== "", sells: (sku) => sku !== "" },
  "a settled promise": { isFree: async (email) => email !== "", sells: async (sku) => sku !== "" },
};

const INPUTS = [
  ["Signup", "3 fields, 1 check", { name: "Ada", email: "ada@example.com", age: 36 }, 20_000],
  ["OrderInput", "10 lines, 10 checks", orderOf(10), 3000],
];

const repeated = (parse, times) => async () =>
  (await timeLater(async () => {
    for (let count = 0; count < times; count++) await parse();
  })) / times;

module.exports = async function run() {
  const model = compiled(MODEL);
  for (const [answer, store] of Object.entries(STORES)) {
    const schemas = zodModel(store);
    for (const [name, what, input, times] of INPUTS) {
      const sides = [() => model[name].for(store).parse(input), () => schemas[name].parseAsync(input)];
      assert.deepEqual(structuredClone(await sides[0]()), await sides[1]());
      const result = await compareLater(...sides.map((side) => repeated(side, times)), { warmUp: 3, rounds: 15 });
      report(`${what}, ${answer} / zod`, result, "ns", 1 / 3);
    }
  }
  const { parse } = model.OrderInput.for(STORES["a settled promise"]);
  for (const count of [100_000, 1_000_000]) {
    const [many, few] = [count, count / 10].map(orderOf).map((order) => repeated(() => parse(order), 1));
    const result = await compareLater(many, few, { warmUp: 2, rounds: 7 });
    report(`${count.toLocaleString("en")} lines with a check each / a tenth`, result, "ms");
  }
};
