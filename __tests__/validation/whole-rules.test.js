// The rules that see an array, or all of a field's value.
const { readFamilies } = require("boilermates.macro/model");
const { z } = require("zod");
const { json, load, withMarkers } = require("../support/compile");
const { project } = require("../support/project");
const { classWith, issuesOf } = require("./support");

describe("uniqueItems", () => {
  test.each([
    ["(string | number | boolean | null)[]", [1, "1", true, null, 0, ""], [0, -0]],
    [
      "unknown[]",
      [[], {}, [1], { 0: 1 }, "[", [[]], null, { a: null }],
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
    ],
    [
      "number[][]",
      [
        [1, 2],
        [2, 1],
        [1, 1],
      ],
      [[1], [1]],
    ],
    ["Date[]", ["2024-01-01", "2024-01-02"], ["2024-01-01", "2024-01-01T01:00:00+01:00"]],
    ["bigint[]", ["1", "2"], ["1", 1]],
    [
      "Item[]",
      [{ n: 1 }, { n: 2 }],
      [
        { n: 1, dropped: 1 },
        { n: 1, dropped: 2 },
      ],
    ],
  ])("on %s", (type, unique, repeated) => {
    const A = classWith(`@rule({ uniqueItems: true }) x!: ${type}`, "@validated export class Item { n!: number }");
    expect([issuesOf(A, { x: unique }), issuesOf(A, { x: repeated })]).toEqual([[], ["x uniqueItems"]]);
  });

  test("compares what the elements become, and only if they passed", () => {
    const A = classWith('@rule({ uniqueItems: true, trim: true, case: "lower" }) x!: string[]');
    expect([issuesOf(A, { x: ["A", " a"] }), issuesOf(A, { x: [1, 1] })]).toEqual([
      ["x uniqueItems"],
      ["x.0 type", "x.1 type"],
    ]);
  });

  test("asks for nothing where it is false", () => {
    expect(issuesOf(classWith("@rule({ uniqueItems: false, maxItems: 2 }) x!: number[]"), { x: [1, 1] })).toEqual([]);
  });
});

test("testAll gets the built array, once all else about it has passed", () => {
  const { A, seen } = load(`export const seen: unknown[] = [];
    @validated export class A {
      @rule({ testAll: (days: Date[]) => seen.push(days) > 0 && days[0] < days[1], message: "Out of order." })
      @rule({ minItems: 2, uniqueItems: true, test: (day: Date) => day.getTime() > 0 }) x?: Date[] | null;
    }`);
  const [one, two] = ["2024-01-01", "2024-01-02"];
  expect([null, undefined, [one], [one, 1], [one, one], [one, "1960-01-01"]].map((x) => issuesOf(A, { x }))).toEqual([
    [],
    [],
    ["x minItems"],
    ["x.1 type"],
    ["x uniqueItems"],
    ["x.1 test"],
  ]);
  expect(seen).toEqual([]);
  expect(A.safeParse({ x: [two, one] }).issues).toEqual([{ path: ["x"], code: "testAll", message: "Out of order." }]);
  expect([issuesOf(A, { x: [one, two] }), seen.at(-1)]).toEqual([[], [new Date(one), new Date(two)]]);
});

describe("transform", () => {
  test("gets the whole value once it has passed, and each gets the last one's result", () => {
    const A = classWith(`@rule({ transform: (tags: string[]) => tags.toSorted() })
      @rule({ transform: (tags: string[]) => [tags.join("")], trim: true, minItems: 2 }) x!: string[]`);
    const x = Object.freeze(["b ", "a"]);
    expect(A.parse({ x }).x).toEqual(["ab"]);
    expect([null, ["a"], ["a", 1]].flatMap((x) => issuesOf(A, { x }))).toEqual(["x type", "x minItems", "x.1 type"]);
  });

  test("passes over null, a default and a field that a patch lacks", () => {
    const { A, Patch } = load(`const shout = (text: string) => text.toUpperCase();
      @boilermates("Patch") @partial("Patch") @validated export class A {
        @rule({ transform: shout }) x: string | null = "quiet";
        @rule({ transform: shout }) free?: any;
      }`);
    expect([{}, { x: null }, { x: "a" }].map((input) => A.parse(input).x)).toEqual(["quiet", null, "A"]);
    expect([{ ...Patch.parse({}) }, Patch.parse({ x: "a" }).x, A.parse({ free: null }).free]).toEqual([{}, "A", null]);
  });

  test("sees the member of a union that was built, and a test on the class sees its result", () => {
    const { A } = load(`@validated @rule({ test: (a: A) => a.x.n === 2 }) export class A {
      @rule({ transform: (x: any) => ({ ...x, n: x.n + 1 }) }) x!: { n: number } | { n: number; more: Date };
    }`);
    expect(A.parse({ x: { n: 1, more: "2024-01-01" } }).x).toEqual({ n: 2, more: new Date("2024-01-01") });
    expect(issuesOf(A, { x: { n: 2 } })).toEqual([" test"]);
  });

  test("frees the output schema of the rules that its result need not obey", () => {
    const A = classWith('@rule({ type: "integer", minimum: 1, transform: (n: number) => n / 100 }) x!: number');
    expect(A.jsonSchema().properties.x).toMatchObject({ type: "integer", minimum: 1 });
    expect(A.jsonSchema({ io: "output" }).properties.x).toEqual({ type: "number" });
  });
});

describe.each(["", "{ coerce: true }"])("with the options (%s)", (options) => {
  const parsed = (field, x, before) => classWith(field, before, options).parse({ x }).x;

  test.each([
    ["string[]", "a, b,,c", ["a", " b", "", "c"]],
    ["string[]", "", []],
    ["number[]", "1, 2.5", [1, 2.5]],
    ["number[]", [1, 2], [1, 2]],
    ["(number | null)[]", "1,", [1, null]],
    ["(string | null)[]", "a,", ["a", null]],
    ["boolean[] | null", "on,0", [true, false]],
    ["boolean[] | null", null, null],
    ['("a" | 2)[]', "2,a", [2, "a"]],
    ["Date[]", "2024-01-01", [new Date("2024-01-01")]],
    ["[string, number]", "1,2", ["1", 2]],
    ["number[] | boolean[]", "1,off", [true, false]],
  ])("split reads %s from %j", (type, x, expected) => {
    expect(parsed(`@rule({ split: "," }) x!: ${type}`, x)).toEqual(expected);
  });

  test("split reads a list that may hold itself", () => {
    expect(parsed('@rule({ split: "," }) x!: Nest', "a,b", "type Nest = (string | Nest)[];")).toEqual(["a", "b"]);
  });

  test("the parts obey the other rules", () => {
    const field = "@rule({ split: BAR, trim: true, minLength: 1, maxItems: 2, uniqueItems: true }) x!: string[]";
    const A = classWith(field, 'const BAR = "|";', options);
    expect(A.parse({ x: "a | b,c" }).x).toEqual(["a", "b,c"]);
    expect(["a|b|c", "a| ", "a|a ", 1].flatMap((x) => issuesOf(A, { x }))).toEqual([
      "x maxItems",
      "x.1 minLength",
      "x uniqueItems",
      "x type",
    ]);
    expect(issuesOf(classWith('@rule({ split: "," }) x!: number[]', "", options), { x: "1,x,0x1" })).toEqual([
      "x.1 type",
      "x.2 type",
    ]);
  });

  test.each([
    ["{ n: number; at?: Date }", '{"n":1,"at":"2024-01-01","other":1}', { n: 1, at: new Date("2024-01-01") }],
    ["{ n: number }", { n: 1 }, { n: 1 }],
    ["string[]", '["a",""]', ["a", ""]],
    ["string[]", ["[1]"], ["[1]"]],
    ["{ n: number }[] | null", "null", null],
    ['{ kind: "a" } | { kind: "b"; n: number }', '{"kind":"b","n":1}', { kind: "b", n: 1 }],
    ["unknown", '"a"', "a"],
  ])("json reads %s from %j", (type, x, expected) => {
    expect(parsed(`@rule({ json: true }) x!: ${type}`, x)).toEqual(expected);
  });

  test("what JSON holds is checked as it is, and text that is not JSON is not repeated", () => {
    const A = classWith("@rule({ json: true, minItems: 1 }) x?: { n: number }[]", "", options);
    expect(['[{"n":"1"}]', "[]", "null", '"[]"', '["{\\"n\\":1}"]'].flatMap((x) => issuesOf(A, { x }))).toEqual([
      "x.0.n type",
      "x minItems",
      "x type",
      "x type",
      "x.0 type",
    ]);
    expect(A.safeParse({ x: "hunter2" }).issues).toEqual([
      { path: ["x"], code: "json", message: "Must be valid JSON." },
    ]);
    const Free = classWith("@rule({ json: true }) x!: unknown", "", options);
    expect(issuesOf(Free, { x: "[".repeat(1e5) + "]".repeat(1e5) })).toEqual(["x depth"]);
  });

  test("json comes before a schema", () => {
    const { A } = load(
      `import { z } from "zod"; const point = z.object({ n: z.number() });
      @validated(${options}) export class A { @rule({ json: true, schema: point }) x!: z.infer<typeof point> }`,
      { packages: { zod: { z } } },
    );
    expect([A.parse({ x: '{"n":1}' }).x, issuesOf(A, { x: "{}" })]).toEqual([{ n: 1 }, ["x.n schema"]]);
  });
});

test("a form's values are cut and parsed in a class of another file too, and only once", () => {
  const { Search } = load({
    "search.ts": `import { Filter } from "./filter";
      @validated({ coerce: true }) export class Search { @rule({ schema: Filter }) filter!: Filter }`,
    "filter.ts": `@validated export class Filter {
      @rule({ split: "," }) ids!: number[]; @rule({ split: "," }) tags!: string[]; @rule({ json: true }) sort?: string[];
      @rule({ json: true }) free?: unknown;
    }`,
  });
  const filterFrom = (query) => json(Search.parse(new URLSearchParams(query)).filter);
  expect(filterFrom('filter.ids=1,2&filter.ids=3&filter.tags=a,b&filter.sort=["a,b"]')).toEqual({
    ids: [1, 2, 3],
    tags: ["a", "b"],
    sort: ["a,b"],
  });
  expect(filterFrom("filter.ids=&filter.sort=&filter.free=")).toEqual({ ids: [], tags: [] });
});

test("what is about the array follows it into a variant that nests its elements", () => {
  const { BoxIn, ItemIn } = load(`@boilermates("ItemIn") @validated("ItemIn") export class Item { n!: number }
    @boilermates("BoxIn") @validated("BoxIn") export class Box {
      @nestedIn("BoxIn", ItemIn, Item) @rule({ json: true, uniqueItems: true }) items!: Item[];
    }`);
  expect(BoxIn.parse({ items: '[{"n":1}]' }).items).toStrictEqual([ItemIn.of({ n: 1 })]);
  expect(issuesOf(BoxIn, { items: '[{"n":1},{"n":1}]' })).toEqual(["items uniqueItems"]);
});

test.each([
  ["@rule({ uniqueItems: true }) x!: string", "uniqueItems is for arrays"],
  ["@rule({ testAll: () => true }) x!: string", "testAll is for arrays"],
  ['@rule({ split: "," }) x!: string | string[]', "split is for arrays alone"],
  ['@rule({ split: "" }) x!: string[]', "split takes the text between two elements"],
  ["@rule({ json: true }) x!: string", "json is for objects and arrays alone"],
  ['@rule({ json: true, split: "," }) x!: string[]', "split and json cannot both read the text of A.x"],
  [
    "@rule({ transform: async (text) => text }) x!: string",
    "transform cannot wait, so its promise would become the value",
  ],
  ["@rule({ testAll: later }) x!: string[]", "testAll cannot wait"],
])("%s is a mistake", (field, message) => {
  expect(() => classWith(field, "async function later() {}")).toThrow(message);
});

test("explain and the model show each key", () => {
  const source = withMarkers(`export class A { tags!: string[]; steps!: number[] }
    annotate(A, [validated], {
      tags: rule({ split: ",", case: "lower", format: "web-url", uniqueItems: true }),
      steps: rule({ json: true, multipleOf: 5, testAll: Boolean, transform: Array.from }),
    });`);
  const { stdout } = project({ "a.ts": source }).cli("explain", "a.ts");
  expect(stdout).toMatch(/tags.*split.*case lower, format web-url, uniqueItems/);
  expect(stdout).toMatch(/steps.*json.*multipleOf 5, testAll, transform/);
  const { fields } = readFamilies(source, "a.ts")[0].classes[0];
  expect(fields.map(({ rules }) => rules.map(({ key, source, value }) => [key, value ?? source]))).toEqual([
    [
      ["split", ","],
      ["case", "lower"],
      ["format", "web-url"],
      ["uniqueItems", true],
    ],
    [
      ["json", true],
      ["multipleOf", 5],
      ["testAll", "Boolean"],
      ["transform", "Array.from"],
    ],
  ]);
});
