const { entries, load, ROUTES } = require("../support/compile");
const { classWith, issuesOf } = require("./support");

const TYPES = `
  enum Level { Low, High = 1 << 2, Top } enum Colour { Red = "red" }
  const sizes = ["s", "m"] as const; const codes = { a: 1, b: 2 } as const;
  interface Named { name: string } interface Pet extends Named { legs?: number }
  type Maybe<T> = T | null;
  type Json = string | number | null | Json[] | { [key: string]: Json };
  type Figure = { kind: "dot" } | { kind: "line"; length: number } | { kind: "group"; parts: Figure[] };`;

test.each([
  ["x!: string", ["", "a"], [1, null, ["a"], new String("a")]],
  ["x!: number", [0, -1.5], [NaN, Infinity, "1", null]],
  ['@rule({ type: "integer" }) x!: number', [2 ** 53 - 1], [2 ** 53, 1.5]],
  ["x!: boolean | null", [false, null], [0, "true"]],
  ['x!: "a" | -1 | true', ["a", -1, true], ["b", 1, false]],
  ["x!: unknown", [null, { a: [1] }], []],
  ["x!: Level", [0, 4, 5], [1, "Low", "0"]],
  ["x!: Level.Top | Colour", [5, "red"], [4, "Red"]],
  ["x!: (typeof sizes)[number]", ["s"], ["l"]],
  ["x!: keyof typeof codes | (typeof codes)[keyof typeof codes]", ["a", 2], ["c", 3]],
  ["x!: readonly Maybe<number>[]", [[], [1, null]], [{}, { length: 0 }, "a"]],
  ["x!: [name: string, age?: number]", [["a"], ["a", 1]], [[], ["a", 1, 2]]],
  ["x!: [string, ...number[]]", [["a"], ["a", 1, 2]], [[]]],
  ["x!: Pet", [{ name: "a" }, { name: "a", legs: 1 }], [[], null, "a", new Date(), new Map()]],
  ['x!: Partial<Omit<Pet, "legs">> & { n: 1 }', [{ n: 1 }], [[]]],
  ["x!: Record<string, number>", [{}, { a: 1 }], [[], null]],
  ["x!: Json", [null, [{ a: [1, "b", null] }]], [true]],
  ["x!: string | { n: number } | number[]", ["a", { n: 1 }, [1]], [1]],
  ["x = 5", [6], ["5"]],
  ['readonly x = "fixed"', ["fixed"], ["other"]],
  ["x = Level.Low", [4], [1]],
])("%s", (field, accepted, refused) => {
  const A = classWith(field, TYPES);
  expect(accepted.map((x) => A.parse({ x }).x)).toEqual(accepted);
  expect(refused.map((x) => issuesOf(A, { x }))).toEqual(refused.map(() => ["x type"]));
});

test.each([
  ["Record<Colour, Pet>", { red: { name: 1, legs: "4" } }, ["x.red.name type", "x.red.legs type"]],
  ["Required<{ a?: string | undefined }>", {}, ["x.a required"]],
  ["Record<Colour, Pet>", {}, ["x.red required"]],
  ["Record<number, boolean>", { 1: true, a: true, 2: 0 }, ["x.2 type", "x.a type"]],
  ["Pet[][]", [[null, [], { name: "a" }, {}]], ["x.0.0 type", "x.0.1 type", "x.0.3.name required"]],
  [
    "Figure",
    { kind: "group", parts: [{ kind: "line" }, { kind: "blob" }, {}, 1] },
    ["x.parts.0.length required", "x.parts.1.kind type", "x.parts.2.kind required", "x.parts.3 type"],
  ],
  ["Json", { a: [1, { b: true }] }, ["x.a.1.b type"]],
  ["{ a: string } | { b: string }", { a: 1 }, ["x type"]],
])("%s reports where %j goes wrong", (type, x, issues) => {
  expect(issuesOf(classWith(`x!: ${type}`, TYPES), { x })).toEqual(issues);
});

test("of several objects that fit, the one that keeps the most keys is built", () => {
  const A = classWith("x!: { a?: string } | { a?: string; b: number }");
  expect(A.parse({ x: { a: "a", b: 1, c: 2 } }).x).toStrictEqual({ a: "a", b: 1 });
  const Deep = classWith("x!: { in: { a?: 1 } }[] | { in: { b?: 1 } }[]");
  expect(Deep.parse({ x: [{ in: { b: 1 } }] }).x).toStrictEqual([{ in: { b: 1 } }]);
});

describe("dates and big integers", () => {
  const A = classWith("at?: Date; big?: bigint");

  test.each([
    ["2024-02-29", "2024-02-29T00:00:00.000Z"],
    ["0001-01-01", "0001-01-01T00:00:00.000Z"],
    ["2024-05-01t10:00:00.123999+02:00", "2024-05-01T08:00:00.123Z"],
    ["0096-02-29T00:00:00.99999999999999999999z", "0096-02-29T00:00:00.999Z"],
    ["2024-01-31T00:00:00.0123456789012Z", "2024-01-31T00:00:00.012Z"],
    ["2016-12-31T23:59:60Z", "2017-01-01T00:00:00.000Z"],
    [new Date(5), "1970-01-01T00:00:00.005Z"],
  ])("%j is a date", (at, expected) => {
    expect(A.parse({ at }).at.toISOString()).toBe(expected);
    expect(A.parse({ at }).at).not.toBe(at);
  });

  test("a day that does not exist is an issue, and a time with no offset is asked for one", () => {
    for (const at of ["2023-02-29", "May 1", 0, new Date(NaN)]) expect(issuesOf(A, { at })).toEqual(["at type"]);
    for (const at of ["2024-05-01T10:00", "2024-05-01T10:00:00"]) {
      expect(A.safeParse({ at }).issues[0].message).toMatch(/^Needs a time zone offset/);
    }
  });

  test("a bigint is read from digits or a safe integer", () => {
    expect(["-90071992547409931", 7, 8n].map((big) => String(A.parse({ big }).big))).toEqual([
      "-90071992547409931",
      "7",
      "8",
    ]);
    for (const big of ["", "0x10", " 1", "1.0", 2 ** 53, 1.5]) expect(issuesOf(A, { big })).toEqual(["big type"]);
  });
});

describe.each(ROUTES)("a family, through the %s", (route) => {
  const { User, UserCreate, UserPatch, UserJson, Home, HomeIn } = load(
    {
      "user.ts": `import { Home, HomeIn } from "./home";
        @boilermates("UserCreate", "UserPatch", "UserJson") @partial("UserPatch") @validated
        export class User {
          @notIn("UserCreate", "UserPatch") id!: number;
          @rule({ minLength: 2 }) @renameIn("UserJson", "user-name") name!: string;
          role: "member" | "admin" = "member";
          @rule({ minimum: 0 }) @mapIn("UserJson", (n: number): string => String(n)) @rule({ maxLength: 1, in: "UserJson" }) age = 0;
          @nestedIn(["UserCreate", "UserPatch", "UserJson"], HomeIn, Home) @rule({ maxItems: 1 }) homes?: Home[];
        }`,
      "home.ts": `@boilermates("HomeIn") @validated("Home") @validated("HomeIn", { unknownKeys: "reject" })
        export class Home { city!: string; @onlyInSelf key = 1; }`,
    },
    { route },
  );

  test("parse builds instances with defaults, drops other keys, and leaves a frozen input as it was", () => {
    const input = Object.freeze({ homes: Object.freeze([Object.freeze({ city: "c" })]), id: 1, name: "ab" });
    const create = UserCreate.parse(input);
    expect([create instanceof UserCreate, entries(create)]).toStrictEqual([
      true,
      entries({ name: "ab", role: "member", age: 0, homes: [HomeIn.of({ city: "c" })] }),
    ]);
    expect(User.parse(input).homes).toStrictEqual([Home.of({ city: "c" })]);
  });

  test("a patch has no defaults, and null is not a way to leave a field out", () => {
    expect([entries(UserPatch.parse({})), issuesOf(UserPatch, { name: null })]).toEqual([[], ["name type"]]);
  });

  test("keys, types and rules are each class's own, and a nested class keeps its options", () => {
    expect(issuesOf(UserJson, { id: 1, name: "ab", age: "-1" })).toEqual(["user-name required", "age maxLength"]);
    expect(issuesOf(UserCreate, { name: "a", age: -1, homes: [{ city: "c", key: 2 }, {}] })).toEqual([
      "name minLength",
      "age minimum",
      "homes maxItems",
      "homes.0.key unknownKey",
      "homes.1.city required",
    ]);
  });

  test("parse throws a ValidationError that lists its issues", () => {
    const attempt = () => [{ role: "root", name: "ab" }].map(UserCreate.parse);
    expect(attempt).toThrow(TypeError);
    expect(attempt).toThrow(
      expect.objectContaining({
        name: "ValidationError",
        message: 'Invalid UserCreate:\n  role: Must be "member" or "admin".',
        issues: [
          {
            path: ["role"],
            code: "type",
            message: 'Must be "member" or "admin".',
            params: { allowed: ["member", "admin"] },
          },
        ],
      }),
    );
  });

  test("the class and its schema are Standard Schemas", () => {
    expect([Object.getPrototypeOf(UserPatch.schema), UserPatch["~standard"]]).toEqual([
      Object.prototype,
      UserPatch.schema["~standard"],
    ]);
    expect(UserPatch["~standard"].validate({ age: 1 })).toStrictEqual({ value: UserPatch.of({ age: 1 }) });
    expect(UserPatch["~standard"].validate([])).toEqual({
      issues: [{ path: [], code: "type", message: "Must be an object.", params: { expected: "object" } }],
    });
  });
});

test("a nested class from another file that is not validated lets nothing through", () => {
  const { BoxIn } = load({
    "box.ts": `import { ItemIn } from "./item"; @boilermates("BoxIn") @validated("BoxIn") export class Box { @nestedIn("BoxIn", ItemIn) item!: Item; }`,
    "item.ts": `@boilermates("ItemIn") export class Item { n = 1; }`,
  });
  expect(() => BoxIn.parse({ item: {} })).toThrow("Box.item holds ItemIn, which is not validated.");
});

test("in JavaScript, type says what a field is, and a base class's field takes part", () => {
  const { A } = load(
    `class Base { id; } export class A extends Base { name; tags = []; count = 0; }
    annotate(A, [validated, inherited("id", rule({ type: "integer" }))], { name: rule({ type: "string" }), tags: rule({ type: "date" }) });`,
    { filename: "a.js" },
  );
  expect(issuesOf(A, { id: 1.5, name: 1, tags: ["x"], count: "1" })).toEqual([
    "id type",
    "name type",
    "tags.0 type",
    "count type",
  ]);
  expect({ ...A.parse({ id: 1, name: "n" }) }).toEqual({ id: 1, name: "n", tags: [], count: 0 });
});

test("a class that extends Array cannot be validated", () => {
  expect(() => load("@validated export class A extends Array { n = 1 }")).toThrow(
    "parse could not build a A: it extends Array.",
  );
});

test("in an object type, an absent optional key is left out and a required one that may be undefined is kept", () => {
  const A = classWith("x!: { first?: string; second: string | undefined }");
  expect(Object.keys(A.parse({ x: {} }).x)).toEqual(["second"]);
});

test.each([
  ["any[]", [undefined]],
  ["unknown[][]", [[1, undefined]]],
  ["[unknown, ...any[]]", [undefined, undefined]],
  ["Record<string, unknown>", { a: undefined }],
])("%s may hold undefined", (type, x) => {
  expect(classWith(`x!: ${type}`).parse({ x }).x).toStrictEqual(x);
});

describe("a record whose keys have rules", () => {
  const RULED = `import { type Ruled, validated } from "boilermates.macro";
    type Code = Ruled<string, { trim: true; case: "upper"; maxLength: 2 }>;`;

  test("checks each key, as it does each value", () => {
    const A = classWith("x!: Record<`x-${string}` | `y-${number}`, { [key: `n${bigint}`]: number }>");
    const x = { "x-a": { n1: 1 }, "y-1": {} };
    expect(A.parse({ x }).x).toEqual(x);
    expect(issuesOf(A, { x: { "y-a": {}, "x-": { n: "" } } })).toEqual(["x.y-a type", "x.x-.n pattern", "x.x-.n type"]);
  });

  test("is built with the keys as the rules leave them, and loses no entry to that", () => {
    const A = classWith("x!: Record<Code, number>", RULED);
    expect(A.parse({ x: { " de": 1, fr: 2 } }).x).toEqual({ DE: 1, FR: 2 });
    expect(issuesOf(A, { x: { de: 1, DE: 2, deu: 3 } })).toEqual(["x.DE type", "x.deu maxLength"]);
    expect(A.jsonSchema().properties.x.propertyNames).toEqual({ type: "string", maxLength: 2 });
  });

  test("takes only string keys", () => {
    expect(() => classWith("x!: Record<Ruled<number, { minimum: 1 }>, 1>", RULED)).toThrow(
      "only if they are all strings",
    );
  });
});
