const v = require("valibot");
const { z } = require("zod");
const { load } = require("../support/compile");
const { classWith, issuesOf } = require("./support");

test.each([
  [
    "{ minimum: 1, maximum: LIMIT }",
    "number",
    [1, 2],
    [
      [0, "minimum"],
      [3, "maximum"],
    ],
  ],
  [
    "{ exclusiveMinimum: 0, exclusiveMaximum: 1 }",
    "number",
    [0.5],
    [
      [0, "exclusiveMinimum"],
      [1, "exclusiveMaximum"],
    ],
  ],
  [
    "{ minLength: 2, maxLength: LIMIT }",
    "string | null",
    ["😀😀", "ab", null],
    [
      ["😀", "minLength"],
      ["a😀b", "maxLength"],
    ],
  ],
  ["{ pattern: /a/g }", "string", ["a", "a"], [["b", "pattern"]]],
  ["{ pattern: GLOBAL }", "string", ["a", "a"], [["b", "pattern"]]],
  ["{ pattern: /a/y }", "string", ["ab", "ab"], [["ba", "pattern"]]],
  [
    "{ enum: Level }",
    "Imported",
    [0, 1],
    [
      ["Low", "enum"],
      [2, "enum"],
    ],
  ],
  [
    '{ enum: ["a", "b"] }',
    "string",
    ["a"],
    [
      ["c", "enum"],
      [1, "type"],
    ],
  ],
  ["{ minLength: 2 }", "string | number", [1, "ab"], [["a", "minLength"]]],
  [
    '{ type: "string", minItems: 1 }',
    "Imported",
    [["a"]],
    [
      [[], "minItems"],
      ["a", "type"],
    ],
  ],
  ['{ type: "any" }', "Imported", [null, { a: 1 }], [[undefined, "required"]]],
])("%s on %s", (rule, type, accepted, refused) => {
  const A = classWith(`@rule(${rule}) x!: ${type}`, "const LIMIT = 2, GLOBAL = /a/g; enum Level { Low, High }");
  expect(accepted.map((x) => A.parse({ x }).x)).toEqual(accepted);
  expect(refused.map(([x]) => issuesOf(A, { x }))).toEqual(refused.map(([, code]) => [`x ${code}`]));
});

test.each([
  [
    "email",
    ["a.b+c@d-e.example", '"a b"@example.org', "a@[10.0.0.1]", "a@[IPv6:fe80::1]"],
    ["a", "a..b@c.org", "a@-b.org", "a@b.org\n", "a@[10.0.0]", "é@b.org"],
  ],
  [
    "uuid",
    ["123E4567-e89b-12d3-a456-426614174000"],
    ["123e4567e89b12d3a456426614174000", "123e4567-e89b-12d3-a456-42661417400g"],
  ],
  [
    "uri",
    ["https://u:p@[::1]:80/a%20b?c=d#e", "urn:a:b"],
    ["/relative", "https://a b", "https://a/%zz", "https://[::g]", "https://a:port"],
  ],
  ["date", ["2000-02-29"], ["1900-02-29", "2024-04-31", "2024-13-01", "2024-1-01"]],
  ["time", ["10:00:00.5+02:00", "18:59:60-05:00"], ["10:00:00", "10:00Z", "12:59:60Z", "24:00:00Z"]],
  ["date-time", ["2024-05-01T10:00:00Z"], ["2024-05-01 10:00:00Z", "2024-05-01", "2024-02-30T10:00:00Z"]],
  ["ipv4", ["0.10.200.255"], ["1.2.3", "1.2.3.256", "01.2.3.4", "1.2.3.4."]],
  ["ipv6", ["::", "1:2:3:4:5:6:7:8", "a::10.0.0.1"], ["1::2::3", "1:2:3:4:5:6:7", "1:2:3:4::5:6:7:8", "10.0.0.1::"]],
])("format %s", (format, accepted, refused) => {
  const A = classWith(`@rule({ format: "${format}" }) x!: string`);
  expect(accepted.flatMap((x) => issuesOf(A, { x }))).toEqual([]);
  expect(refused.map((x) => issuesOf(A, { x }))).toEqual(refused.map(() => ["x format"]));
});

test("rules reach an array's elements, trim comes first, and a test sees only what passed", () => {
  const { A, seen } = load(`export const seen: string[] = [];
    @validated export class A {
      @rule({ test: (text: string) => seen.push(text) && text !== "no", message: "Not that." })
      @rule({ minLength: 2, trim: true, maxItems: 3 }) x!: (string | null)[];
    }`);
  expect(A.safeParse({ x: [" a ", null, " no", 1] }).issues.map(({ path, message }) => [path, message])).toEqual([
    [["x"], "Must have at most 3 items."],
    [["x", 0], "Must have at least 2 characters."],
    [["x", 2], "Not that."],
    [["x", 3], "Must be a string or null."],
  ]);
  expect(seen).toEqual(["no"]);
  expect(A.parse({ x: [" ok "] }).x).toEqual(["ok"]);
});

test("a rule on the class checks the built instance, in the classes that have what it reads", () => {
  const { Stay, Arrival } = load(`@boilermates("Arrival") @validated
    @rule({ test: (stay: Stay) => stay.start < stay.end, path: "end", message: "Too early." })
    export class Stay { start = 5; @onlyInSelf end!: number; }`);
  expect(Stay.safeParse({ end: 1 }).issues).toEqual([{ path: ["end"], code: "test", message: "Too early." }]);
  expect([issuesOf(Stay, { end: "1" }), issuesOf(Stay, { end: 6 }), issuesOf(Arrival, {})]).toEqual([
    ["end type"],
    [],
    [],
  ]);
});

describe("schema", () => {
  const withSchema = (schema, type = "Imported") =>
    load(
      `import { z } from "zod"; import * as v from "valibot";
      @validated export class Point { n!: number; }
      @validated export class A { @rule({ schema: ${schema} }) x!: ${type}; }`,
      { packages: { zod: { z }, valibot: v } },
    );

  test("gives its output as the value, and its issues under the field's path", () => {
    const { A } = withSchema("z.object({ n: z.string().transform(Number) })", "Imported[] | null");
    expect([A.parse({ x: [{ n: "1" }] }).x, A.parse({ x: null }).x]).toEqual([[{ n: 1 }], null]);
    expect(A.safeParse({ x: [{ n: 1 }] }).issues).toEqual([
      { path: ["x", 0, "n"], code: "schema", message: expect.stringContaining("expected string") },
    ]);
  });

  test("may be a class, a function, or an array for a union", () => {
    for (const schema of ["Point", "() => Point", "Point.schema", "[v.string(), () => Point]"]) {
      const { A, Point } = withSchema(schema);
      expect(A.parse({ x: { n: 1, other: 2 } }).x).toStrictEqual(Point.parse({ n: 1 }));
      expect(A.safeParse({ x: {} }).success).toBe(false);
    }
  });

  test("in a union, a literal tag selects the schema whose issues are given", () => {
    const { A } = load(
      {
        "a.ts": `import { z } from "zod"; import { Cat, Dog } from "./pets";
          @validated export class A {
            @rule({ schema: [Cat, Dog, z.object({ kind: z.literal("fish"), fins: z.number() })] }) x!: Pet;
          }`,
        "pets.ts": `@validated export class Cat { kind!: "cat"; lives!: number }
          @validated({ coerce: true }) export class Dog { kind!: "dog"; tricks!: number }`,
      },
      { packages: { zod: { z } } },
    );
    expect(["cat", "dog", "fish", "bird"].flatMap((kind) => issuesOf(A, { x: { kind } }))).toEqual([
      "x.lives required",
      "x.tricks required",
      "x.fins schema",
      "x type",
    ]);
    expect(issuesOf(A, { x: null })).toHaveLength(1);
  });

  test("cannot put a value in a message after changing it", () => {
    const { A } = withSchema("v.pipe(v.string(), v.trim(), v.toUpperCase(), v.email())");
    expect(["  hunter2 ", " pin "].map((x) => A.safeParse({ x }).issues[0].message)).toEqual([
      "Is not valid.",
      "Is not valid.",
    ]);
  });

  test("must be synchronous, and must offer a JSON Schema where one is asked for", () => {
    expect(() => withSchema("z.string().refine(async () => true)").A.parse({ x: "" })).toThrow(
      "The schema of A.x is asynchronous",
    );
    expect(() => withSchema("v.string()").A.jsonSchema()).toThrow("The schema of A.x offers no JSON Schema");
  });

  test("cannot put a value in a message", () => {
    const { A } = withSchema(
      'v.object({ a: v.pipe(v.string(), v.email()), b: v.pipe(v.string(), v.email("Say where.")) })',
    );
    expect(A.safeParse({ x: { a: "hunter2", b: "hunter2" } }).issues.map(({ message }) => message)).toEqual([
      "Is not valid.",
      "Say where.",
    ]);
  });
});

test("a wrong password is in no message", () => {
  const A = classWith(
    '@rule({ minLength: 12, pattern: /\\W/, format: "uuid", enum: ["a"] }) password!: string; pin!: number; at!: Date',
  );
  const input = { password: "hunter2", pin: "hunter2", at: "hunter2" };
  expect(A.safeParse(input).issues).toHaveLength(6);
  expect(JSON.stringify(A.safeParse(input))).not.toContain("hunter2");
  expect(() => A.parse(input)).toThrow(expect.objectContaining({ message: expect.not.stringContaining("hunter2") }));
});

test("a rule that no value would reach is a mistake", () => {
  expect(() => classWith("@rule({ minLength: 3 }) x!: string | unknown")).toThrow("minLength is for strings");
});
