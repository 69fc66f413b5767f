// A view sends the keys of the members that a value fits, and nothing of a value that fits none.
const { run } = require("../imports/support");
const { json, load } = require("../support/compile");

const viewOf = (type) => load(`@view("V", "x", { fromJSON: true }) export class A { x!: ${type} }`).V;

test.each([
  ['["a", { x: 1 }] | ["b", { secret: string }]', ["a", { x: 1, secret: "s" }], ["a", { x: 1 }]],
  ['["a", { x: 1 }] | ["b", { secret: string }]', ["b", { x: 1, secret: "s" }], ["b", { secret: "s" }]],
  ['{ m: { t: "a" } } | { m: { t: "b" }; secret: string }', { m: { t: "a" }, secret: "s" }, { m: { t: "a" } }],
])("from and fromJSON keep the same of %s, case %#", (type, x, kept) => {
  const V = viewOf(type);
  expect([V.from({ x }), V.fromJSON({ x })].map(json)).toEqual([{ x: kept }, { x: kept }]);
});

test.each([
  ['{ t: "a"; x: 1 } | { t: "b"; secret: string } | { z: 1 }', { t: "a", secret: "s" }],
  ["{ a: 1; b: 1 } | { c: 1; secret: string }", { a: 1, secret: "s" }],
  ['["a", 1] | ["b", { secret: string }]', ["c", { secret: "s" }]],
  ["[string, number]", ["a"]],
])("%s does not fit %j", (type, x) =>
  expect(() => viewOf(type).from({ x })).toThrow("A.x holds a value that its type does not describe"),
);

test.each(["patch", "input"])("two targets of one patch share nothing of a nested %s", (role) => {
  const { P } = load(`@${role}("Inner", "list") export class Q { list!: string[] }
    @patch("P", "q") export class A { @nestedIn("P", Inner) q!: Q }`);
  const patch = P.parse({ q: { list: ["a"] } });
  const [one, other] = [patch.applyTo({}), patch.applyTo({})];
  one.q.list.push("b");
  expect([other.q.list, patch.q.list]).toEqual([["a"], ["a"]]);
});

test("a type that is used twice at every level has a schema of a bounded size", () => {
  const types = Array.from({ length: 30 }, (_, at) => `interface T${at} { a?: T${at + 1}; b?: T${at + 1} }`);
  const { A } = load(
    `${types.join("\n")} interface T30 { n: number } @validated({ coerce: true }) export class A { x!: T0 }`,
  );
  const nested = (leaf) => Array.from({ length: 30 }).reduce((inner) => ({ b: inner }), leaf);
  expect(JSON.stringify(A.jsonSchema()).length).toBeLessThan(300_000);
  expect(A.parse({ x: nested({ n: "1" }) })).toEqual({ x: nested({ n: 1 }) });
});

describe("an interface that is merged with a class", () => {
  const MERGED = "class X { a!: number } interface X { b: string }";

  test("is inherited", () => {
    const { A, V } = load(
      `${MERGED} class Y extends X {} @validated export class A { y!: Y } @view("V", "b") export class B extends X {}`,
    );
    expect([A.safeParse({ y: { a: 1 } }).success, json(V.from({ a: 1, b: "b" }))]).toEqual([false, { b: "b" }]);
  });

  test.each([
    [
      "@validated export class A { x!: X } class X { a!: number } interface X { m: Map<1, 1>; run(): void }",
      /^A leaves m out of A\.x/,
    ],
    [
      "@validated export class A { a!: number } export interface A { b: string; run(): void }",
      /^Only an interface gives A its b/,
    ],
    [`${MERGED} @validated export class A extends X {}`, /^Only an interface gives its base b/],
  ])("draws a warning for what is dropped, case %#", (model, warning) => {
    expect(run({ "model.ts": model }).warnings).toEqual([expect.stringMatching(warning)]);
  });
});

test("a view that is held beside an object type is told from that", () => {
  const { Inner, Outer } = load(`@view("Inner", "name") export class User { name!: string }
    @view("Outer", "x") export class A { x!: Inner | { other: number } }`);
  const inner = Inner.from({ name: "Ada" });
  expect(Outer.from({ x: inner }).x).toBe(inner);
  expect(Outer.from({ x: { other: 1, secret: 2 } }).x).toEqual({ other: 1 });
});
