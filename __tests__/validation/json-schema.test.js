const { z } = require("zod");
const { load } = require("../support/compile");
const { compileSchema, TARGETS } = require("./ajv");
const { classWith } = require("./support");

const withZod = (source) => load(`import { z } from "zod"; ${source}`, { packages: { zod: { z } } });

describe("a family", () => {
  const { User, UserPatch } = load(`enum Role { Member = "member", Admin = "admin" }
    /** Someone who can log in. */
    @boilermates("UserPatch") @partial("UserPatch") @validated @validated("UserPatch", { unknownKeys: "reject" })
    export class User {
      /** As it is shown. */
      @rule({ minLength: 1 }) name!: string;
      role = Role.Member;
      @rule({ minItems: 1 }) tags: string[] = [];
      joined: Date = new Date();
      @renameIn("UserPatch", "home-town") home?: { /** Its own name. */ city: string | null };
    }`);
  const home = {
    type: "object",
    properties: { city: { type: ["string", "null"], description: "Its own name." } },
    required: ["city"],
  };

  test("has its name, doc comments and literal defaults", () => {
    expect(User.jsonSchema()).toStrictEqual({
      title: "User",
      description: "Someone who can log in.",
      type: "object",
      properties: {
        name: { type: "string", minLength: 1, description: "As it is shown." },
        role: { type: "string", enum: ["member", "admin"], default: "member" },
        tags: { type: "array", items: { type: "string" }, minItems: 1 },
        joined: { type: "string", anyOf: ["date-time", "date"].map((format) => ({ type: "string", format })) },
        home,
      },
      required: ["name"],
    });
  });

  test("in the output, a field with a default is required, and need not obey its rules", () => {
    const { required, properties } = User.jsonSchema({ io: "output" });
    expect(required).toEqual(["name", "role", "tags", "joined"]);
    expect([properties.tags.minItems, properties.joined]).toEqual([undefined, { type: "string", format: "date-time" }]);
  });

  test("a patch has its own title, keys and options, and no defaults", () => {
    const schema = UserPatch.jsonSchema();
    expect(schema).toMatchObject({
      title: "UserPatch",
      additionalProperties: false,
      properties: { "home-town": home },
    });
    expect([schema.required, schema.properties.role.default]).toEqual([undefined, undefined]);
  });

  test("the Standard JSON Schema gives the same, and refuses a target that it does not know", () => {
    for (const io of ["input", "output"]) {
      expect(User.schema["~standard"].jsonSchema[io]({ target: "draft-07" })).toEqual(
        User.jsonSchema({ io, target: "draft-07" }),
      );
    }
    expect(() => User.jsonSchema({ target: "draft-04" })).toThrow("Unknown target: draft-04");
    expect(() => User.jsonSchema({ io: "in" })).toThrow("Unknown io: in");
  });
});

test("every schema is fresh, and holds no object twice", () => {
  const { A } = withZod(`const SIZES = ["s", "m"]; const shared = z.object({ n: z.number().default(1) });
    @validated export class A {
      @rule({ enum: SIZES }) a!: string; @rule({ enum: SIZES }) b!: Imported; list: number[] = [1]; next?: A;
      @rule({ schema: shared }) c!: Imported; @rule({ schema: shared }) d!: Imported;
    }`);
  const objectsIn = (value) =>
    typeof value === "object" && value !== null ? [value, ...Object.values(value).flatMap(objectsIn)] : [];
  const objects = [A.jsonSchema(), A.jsonSchema()].flatMap(objectsIn);
  expect(new Set(objects).size).toBe(objects.length);
});

test("OpenAPI 3.0 has its own words for null and for exclusive bounds", () => {
  const A = classWith('a!: "x" | null; @rule({ exclusiveMinimum: 0 }) b!: number');
  expect(A.jsonSchema({ target: "openapi-3.0" }).properties).toEqual({
    a: { type: "string", enum: ["x", null], nullable: true },
    b: { type: "number", minimum: 0, exclusiveMinimum: true },
  });
});

describe.each(TARGETS)("in %s", (target) => {
  const verdicts = (Class, inputs) => {
    const accepts = compileSchema(Class.jsonSchema({ target }), target);
    expect(inputs.map((input) => accepts(input))).toEqual(inputs.map((input) => Class.safeParse(input).success));
    return inputs.map((input) => accepts(input));
  };

  test("recursion uses $ref, also across files and between classes of one name", () => {
    const { Root } = load({
      "root.ts": `import { Node } from "./one"; import { Node as Other } from "./two";
        @validated export class Root { @rule({ schema: Node }) a?: Node; @rule({ schema: Other }) b?: Other }`,
      "one.ts": `import { Root } from "./root"; @validated export class Node { n!: number; next?: Node; @rule({ schema: () => Root }) up?: Root }`,
      "two.ts": "@validated export class Node { n!: string; next?: Node | null }",
    });
    expect(JSON.stringify(Root.jsonSchema({ target }))).toContain(
      `"#/${target === "draft-2020-12" ? "$defs" : "definitions"}/Node"`,
    );
    const up = (b) => ({ a: { n: 1, next: { n: 2, up: { b } } } });
    expect(verdicts(Root, [up({ n: "", next: { n: "", next: null } }), up({ n: "", next: { n: 1 } })])).toEqual([
      true,
      false,
    ]);
  });

  test("another library's schema is embedded, with its own references", () => {
    const { A } = withZod(`const tree = z.object({ n: z.number(), get below() { return z.array(tree).optional(); } });
      const id = z.string().min(2).meta({ id: "a/b~c d${target}" });
      @validated export class A {
        @rule({ schema: tree }) tree?: Imported | null;
        @rule({ schema: z.object({ id, inner: tree }) }) held?: Imported[];
      }`);
    const deep = (n) => ({ n: 1, below: [{ n }] });
    const inputs = [
      { tree: deep(1), held: [{ id: "ab", inner: deep(1) }] },
      { tree: null },
      { tree: deep("1") },
      { held: [{ id: "a", inner: deep(1) }] },
    ];
    expect(verdicts(A, inputs)).toEqual([true, true, false, false]);
    expect(JSON.stringify(A.jsonSchema({ target }))).not.toContain("$schema");
  });
});

test("each side of another library's schema goes to the same side of ours", () => {
  const { A } = withZod(
    "@validated export class A { @rule({ schema: z.string().transform(Number).pipe(z.number()) }) x!: number }",
  );
  expect(["input", "output"].map((io) => A.jsonSchema({ io }).properties.x.type)).toEqual(["string", "number"]);
});

test.each([
  ["/^a\\/b$/gu", "^a\\/b$"],
  ["/^[a-f]x$/i", "^[a-fA-F][xX]$"],
  ["/a.b/sy", "^(?:a[\\s\\S]b)"],
  ["/^[\\w-.]+\\@$/", "^[\\w\\-.]+@$"],
])("the pattern %s is written %s", (pattern, text) => {
  expect(classWith(`@rule({ pattern: ${pattern} }) x!: string`).jsonSchema().properties.x.pattern).toBe(text);
});

describe("a doc comment's tags", () => {
  const annotated = (doc, type, options) => {
    const schema = classWith(`/** ${doc} */ x!: ${type}`).jsonSchema(options).properties.x;
    return Object.fromEntries(Object.entries(schema).filter(([key]) => /^(descr|depre|example)/.test(key)));
  };

  test.each([
    ["Its age.\n * @example 7\n * @example 8", "number", { description: "Its age.", examples: [7, 8] }],
    ['Where. @example "a @example b"', "string", { description: "Where.", examples: ["a @example b"] }],
    ["@example ada@example.com", "string | null", { examples: ["ada@example.com"] }],
    ["@example 10115\n * @example 'a'\n * @example null", "string | null", { examples: ["10115", "a", null] }],
    ["@example 2024-01-31", "Date", { examples: ["2024-01-31"] }],
    ['@example\n * ```json\n * { "n": [-1] }\n * ```', "{ n: number[] }", { examples: [{ n: [-1] }] }],
    ["@example f(1)", "number", { description: "@example f(1)" }],
    ["@example\n * ```ts\n * @deprecated\n * ```", "string", { description: "@example\n```ts\n@deprecated\n```" }],
    ["@deprecated", "string", { deprecated: true }],
    [
      "Old.\n * @deprecated Use y.\n * @see y",
      "string",
      { description: "Old.\nDeprecated: Use y.\n@see y", deprecated: true },
    ],
    ["Write `@deprecated` or a@example here.", "string", { description: "Write `@deprecated` or a@example here." }],
  ])("%j on %s", (doc, type, expected) => {
    expect(annotated(doc, type)).toStrictEqual(expected);
  });

  test("OpenAPI 3.0 takes the first example", () => {
    expect(annotated("@example 1 @example 2 @deprecated", "number", { target: "openapi-3.0" })).toStrictEqual({
      example: 1,
      deprecated: true,
    });
  });

  test.each(TARGETS)("on a class and in an object type, for %s", (target) => {
    const { A } = load(`/** @deprecated @example { "x": { "n": 1 }, "__proto__": 1 } */
      @validated export class A { x!: { /** @deprecated */ n: number } }`);
    const schema = A.jsonSchema({ target });
    expect([schema.deprecated, schema.properties.x.properties.n.deprecated]).toEqual([true, true]);
    expect(JSON.stringify(schema.example ?? schema.examples[0])).toBe('{"x":{"n":1},"__proto__":1}');
    expect(compileSchema(schema, target)({ x: { n: 1 } })).toBe(true);
  });
});

describe("the input schema names a default only if it obeys the rules", () => {
  const before = `import { rule, type Ruled, validated } from "boilermates.macro";
    const LEAST = 3; const SIZES = ["s"]; enum Level { Low = "low", High = "high" }
    type Code = Ruled<string, { minLength: 2 }>;`;
  const defaultsOf = (field) => {
    const { A } = withZod(`${before} @validated({ coerce: true }) export class A { ${field} }`);
    const [input, output] = ["input", "output"].map((io) => A.jsonSchema({ io }).properties.x);
    expect(output.default).toEqual(A.parse({}).x);
    if ("default" in input) expect(compileSchema(input)(input.default)).toBe(true);
    return "default" in input;
  };

  test.each([
    ["@rule({ minLength: LEAST }) x = %s", '"abc"', '""'],
    ['@rule({ format: "email" }) x: string | null = %s', "null", '""'],
    ['@rule({ type: "integer" }) x = %s', "-1", "0.5"],
    ["@rule({ minimum: 1 }) x: number | string = %s", '""', "0"],
    ["@rule({ minItems: 1 }) x: string[] = %s", '[""]', "[]"],
    ["@rule({ pattern: /a/ }) x: string[][] = %s", '[["a"]]', '[["a", "b"]]'],
    ["@rule({ uniqueItems: true }) x: number[] = %s", "[1, 2]", "[1, 1]"],
    ["x: { a: Code; b?: Record<string, [Code]> } = %s", '{ a: "ab" }', '{ a: "ab", b: { "c": [""] } }'],
    ["@rule({ enum: SIZES }) x: string = %s", '"s"', '""'],
    ["@rule({ enum: [Level.High] }) x: Level = %s", "Level.High", "Level.Low"],
    ["@rule({ schema: z.string().min(1) }) x: string = %s", '"a"', '""'],
  ])("%s", (field, good, bad) => {
    expect([good, bad].map((value) => defaultsOf(field.replace("%s", value)))).toEqual([true, false]);
  });

  test("a rule that the schema lacks does not count", () => {
    expect(defaultsOf('@rule({ test: (text) => text !== "" }) x = ""')).toBe(true);
  });
});

describe("an untagged union's output", () => {
  const keysOf = (type, options) =>
    classWith(`x!: ${type}`)
      .jsonSchema({ io: "output", ...options })
      .properties.x.anyOf.map(({ properties, required }) => `${Object.keys(properties)} of which ${required}`);

  test("lets a member list the keys of a later one that it could be taken for", () => {
    expect(keysOf("{ a: string } | { a: string; b: number }")).toEqual(["a,b of which a", "a,b of which a,b"]);
  });

  test.each([
    ["{ a: string } | { b: number }", {}],
    ['{ a: "x" } | { a: "y"; b: number }', {}],
    ["{ a: string } | { a: string; b: number }", { io: "input" }],
  ])("leaves %s alone, with %j", (type, options) => {
    expect(keysOf(type, options)[0]).toBe("a of which a");
  });
});
