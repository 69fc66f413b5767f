const { z } = require("zod");
const { load } = require("../support/compile");
const { classWith, issuesOf } = require("./support");

describe("a value is not dropped because the member that declares it refuses it", () => {
  const SCOPE = "{ org: string } | { org: string; project: string }";

  test.each([
    [SCOPE, { org: "o", project: 7 }, ["x.project type"]],
    [SCOPE, { org: "o", project: null }, ["x.project type"]],
    ["{ org: string; project: string } | { org: string }", { org: "o", project: 7 }, ["x.project type"]],
    ["{ a?: 1 } | { b: { c: string } }", { b: { c: 1 } }, ["x.b.c type"]],
    ["{ a?: 1 } | { b: { c: string } }", { b: {} }, ["x.b.c required"]],
    ["{ a?: 1 } | { b: string; c: string }", { b: 1 }, ["x.b type", "x.c required"]],
    ["{ in: { a?: 1 } }[] | { in: { b: string } }[]", [{ in: { b: 1 } }], ["x.0.in.b type"]],
    ['{ k: "a" } | { k: "a"; n: number } | { k: "b" }', { k: "a", n: "1" }, ["x.n type"]],
    ["Org | Project", { org: "o", project: "" }, ["x.project minLength"]],
  ])("%s refuses %j", (type, x, issues) => {
    const classes = `@validated export class Org { org!: string }
      @validated export class Project { org!: string; @rule({ minLength: 1 }) project!: string }`;
    expect(issuesOf(classWith(`x!: ${type}`, classes), { x })).toEqual(issues);
  });

  test.each([
    [SCOPE, { org: "o", other: 7 }, { org: "o" }],
    [`${SCOPE} | { org: string; project: number }`, { org: "o", project: 7 }, { org: "o", project: 7 }],
    ["{ a: 1 } | { a: 1; b: string; c: string }", { a: 1, b: "b" }, { a: 1 }],
    ['{ k: "a" } | { k: "b"; n: number }', { k: "a", n: "1" }, { k: "a" }],
    ['{ k: "a" } | { k: "b"; n: number } | { z: 1 }', { k: "a", n: "1" }, { k: "a" }],
    ["{ a: 1 } | Strict", { a: 1, b: 1 }, { a: 1 }],
    ["Record<string, number> | { n: string }", { n: 1 }, { n: 1 }],
  ])("%s takes %j", (type, x, expected) => {
    const A = classWith(`x!: ${type}`, '@validated({ unknownKeys: "reject" }) export class Strict { a!: 1 }');
    expect(A.parse({ x }).x).toStrictEqual(expected);
  });

  test("in a form, where an empty box is no value", () => {
    const classes = `@validated export class Org { org!: string }
      @validated export class Named { org!: string; @rule({ minLength: 1 }) name!: string }`;
    for (const field of ["x!: Org | Named", "@rule({ schema: [Org, Named] }) x!: unknown"]) {
      expect(issuesOf(classWith(field, classes, "{ coerce: true }"), new URLSearchParams("x.org=o&x.name="))).toEqual(
        [],
      );
    }
    const A = classWith("x!: { org: string } | { org: string; n: number }", "", "{ coerce: true }");
    expect(
      ["x.org=o&x.n=a", "x.org=o&x.n=", "x.org=o&x.n=1"].map((query) => issuesOf(A, new URLSearchParams(query))),
    ).toEqual([["x.n type"], [], []]);
  });

  test("among the classes of a schema, but not where another library may have renamed it", () => {
    const { A } = load(
      `import { z } from "zod";
      @validated export class Org { org!: string } @validated export class Project { org!: string; project!: string }
      @validated export class A {
        @rule({ schema: [Org, Project] }) x?: unknown;
        @rule({ schema: [z.object({ org: z.number() }).transform(({ org }) => ({ id: org })), Org] }) y?: unknown;
      }`,
      { packages: { zod: { z } } },
    );
    expect(issuesOf(A, { x: { org: "o", project: 7 }, y: { org: 1 } })).toEqual(["x.project type"]);
  });
});

describe("a second tag selects among the members that share the first", () => {
  const MEMBERS = [
    'on: "order"; is: "paid"; cents: number',
    'on: "order"; is: "made"; lines: number',
    'on: "user"; is: "made"; name: string',
    'on: "ping" | "pong"',
  ];
  const classes = MEMBERS.map((fields, at) => `@validated export class M${at} { ${fields} }`).join("");

  test.each([
    ["object types", `x!: ${MEMBERS.map((fields) => `{ ${fields} }`).join(" | ")}`],
    ["classes", "x!: M0 | M1 | M2 | M3"],
    ["schemas", "@rule({ schema: [M3, M0, M1, M2] }) x!: unknown"],
  ])("of %s", (_how, field) => {
    const A = classWith(field, classes);
    const inputs = [
      { on: "order", is: "paid" },
      { on: "order", is: "made" },
      { on: "user", is: "made" },
      { on: "pong" },
    ];
    expect(inputs.map((x) => issuesOf(A, { x }))).toEqual([
      ["x.cents required"],
      ["x.lines required"],
      ["x.name required"],
      [],
    ]);
    expect({ ...A.parse({ x: { on: "order", is: "made", lines: 1, cents: "" } }).x }).toEqual({
      on: "order",
      is: "made",
      lines: 1,
    });
  });

  test("a wrong tag is told the values that are left", () => {
    const A = classWith("x!: M0 | M1 | M2 | M3", classes);
    expect([{ on: "order", is: "lost" }, { on: "cart" }].flatMap((x) => A.safeParse({ x }).issues)).toEqual([
      { path: ["x", "is"], code: "type", message: 'Must be "paid" or "made".', params: { allowed: ["paid", "made"] } },
      {
        path: ["x", "on"],
        code: "type",
        message: 'Must be "order", "user", "ping" or "pong".',
        params: { allowed: ["order", "user", "ping", "pong"] },
      },
    ]);
  });

  test("tags may overlap, and may be left out", () => {
    const A = classWith(
      "x!: { a: 1 | 2; b?: 1; p: string } | { a: 2 | 3; b?: 2; q: string } | { a: 3; b?: 1; r: string }",
    );
    const inputs = [{ a: 1 }, { a: 2, b: 2 }, { a: 3, b: 1 }, { a: 2, q: "" }, { a: 3, r: "" }, { a: 3, p: "" }];
    expect(inputs.map((x) => issuesOf(A, { x }))).toEqual([
      ["x.p required"],
      ["x.q required"],
      ["x.r required"],
      [],
      [],
      ["x type"],
    ]);
  });
});

test("a value that a union meets twice has its issues at both places", () => {
  const A = classWith("x!: Tree", "type Tree = [number, ...Tree[]] | [];");
  const twice = [""];
  expect(issuesOf(A, { x: [1, twice, twice] })).toEqual(["x.1.0 type", "x.2.0 type"]);
});
