// No rule that is written goes unapplied in silence, and the advice of an error compiles.
const { join } = require("node:path");
const { json } = require("../support/compile");
const { ROOT } = require("../support/project");
const { typeCheck } = require("../support/tsc");
const { issuesOf } = require("../validation/support");
const { errorOf, onDisk, run } = require("./support");

const family = (field, before = "") =>
  run({ "model.ts": `${before} @boilermates("In") @validated export class A { ${field} }` });

describe("a rule beside mapIn", () => {
  test.each(["string", "string | null"])("applies where %s is mapped to string", (type) => {
    const { In, warnings } = family(`@rule({ format: "email", test: (text: string) => text !== "a@b.c" })
      @mapIn("In", (text: ${type}): string => text ?? "") x!: ${type};`);
    expect(["no", "a@b.c", "a@b.d"].map((x) => issuesOf(In, { x }))).toEqual([["x format"], ["x test"], []]);
    expect(warnings).toEqual([]);
  });

  test("draws a warning where it does not fit, unless the class has its own or the rule names its classes", () => {
    const field = (rules) => `${rules} @mapIn("In", (n: number): string => String(n)) x!: number;`;
    const { In, warnings } = family(field("@rule({ minimum: 1, test: (n: number) => n.toFixed() !== '2' })"));
    expect(issuesOf(In, { x: "2" })).toEqual([]);
    expect(warnings).toEqual(["minimum and test on A.x do not fit the type that mapIn gives it, so In goes without."]);
    expect(family(field('@rule({ minimum: 1 }) @rule({ minLength: 1, in: "In" })')).warnings).toEqual([]);
    expect(family(field('@rule({ minimum: 1, in: "A" })')).warnings).toEqual([]);
  });

  test("never turns the mapped type's check off", () => {
    const { In, warnings } = family(
      '@rule({ type: "any" }) @mapIn("In", (set: Set<1>): number => set.size) x!: Set<1>;',
    );
    expect([issuesOf(In, { x: "" }), warnings]).toEqual([["x type"], []]);
  });

  test("is a mistake where only a part of it applies anywhere", () => {
    const source = `@boilermates("In") @validated("In") export class A {
      @rule({ minItems: 1, minimum: 1 }) @mapIn("In", (all: number[]): string[] => []) x!: number[]; }`;
    expect(errorOf({ "model.ts": source })).toContain("This rule applies to no validated class.");
  });
});

describe("class-validator's decorators on a validated class", () => {
  const IMPORT = 'import { IsEmail, IsEnum, IsOptional, IsString, Length } from "class-validator";';
  const warningsFor = (field, options = "") =>
    run({ "model.ts": `${IMPORT} @validated(${options}) export class A { ${field} }` }).warnings;

  test("draw a warning that gives the rule", () => {
    const folder = onDisk({
      "model.ts": `${IMPORT} @validated export class A { @IsEmail() @Length(2, 9) x!: string }`,
    });
    expect(folder.cli("generate").stderr).toMatch(
      /@IsEmail on A\.x is class-validator's, so A\.parse does not run it[^]*@rule\(\{ format: "web-email" \}\)[^]*@rule\(\{ minLength: 2, maxLength: 9 \}\)/,
    );
  });

  test("draw none where the type or a rule says the same, or both are meant", () => {
    expect(
      warningsFor(
        '@IsString() @IsOptional() @IsEmail() @rule({ format: "email" }) x?: string; @IsEnum(["a"]) y!: "a";',
      ),
    ).toEqual([]);
    expect(warningsFor("@IsEmail() x!: string", "{ classValidator: true }")).toEqual([]);
    expect(warningsFor("@IsEmail() @rule({ maxLength: 9 }) x!: string")).toHaveLength(1);
  });

  test("beside roles, the advice sends the decorator to the inputs, where the option alone would lose it", () => {
    const folder = onDisk({
      "model.ts": `${IMPORT} @input("I", "x") @patch("P", "x") export class A { @IsEmail() x!: string }`,
    });
    expect(folder.cli("generate").stderr).toContain('write @attrFor(["I", "P"], IsEmail(…)), and add the option');
  });

  test.each([
    ["@Length(1, 3) @rule({ minLength: 1 })", 1],
    ["@Length(1, 3) @rule({ minLength: 1, maxLength: 3 })", 0],
    ["@Length(0, 3) @rule({ maxLength: 3 })", 0],
    ["@Length(1) @rule({ minLength: 1 })", 0],
  ])("%s draws %i, since a decorator needs all of its rules", (markers, count) => {
    expect(warningsFor(`${markers} x!: string`)).toHaveLength(count);
  });
});

test("requiredIn takes an array, and with nullable: false takes null out and keeps the rules", () => {
  const { A, In, Other, Patch } = run({
    "model.ts": `@boilermates("In", "Other", "Patch") @validated("In") @partial("Patch") export class A {
      @requiredIn(["In", "Other"], { nullable: false }) @rule({ minLength: 2 }) x: string | null = null; }`,
  });
  expect([{}, { x: null }, { x: "a" }, { x: "ab" }].map((input) => issuesOf(In, input))).toEqual([
    ["x required"],
    ["x type"],
    ["x minLength"],
    [],
  ]);
  expect(json([Other.from(new A(), { x: "given" }), Other.from(A.of({ x: "own" }), { x: "given" })])).toEqual([
    { x: "given" },
    { x: "own" },
  ]);
  expect(() => Other.from(new A())).toThrow('needs "x"');
  expect(Patch.of({ x: null }).applyTo(Other.of({ x: "kept" })).x).toBe("kept");
});

test("each rule that an error advises compiles, here and under TypeScript", () => {
  const TYPES = [
    "Uint8Array",
    "Map<string, 1>",
    "{ at: RegExp }[]",
    "Record<symbol, 1>",
    "Made",
    "Shape",
    "1 extends 1 ? 'a' : 'b'",
  ];
  const DECLARED = "export enum Made { A = 'a'.length } export class Shape { area() { return 1; } }";
  const source = (type, rule) =>
    `import { z } from "zod"; ${DECLARED} @validated export class A { ${rule} x!: ${type} } export const unused = z;`;
  const files = {};
  for (const [at, type] of TYPES.entries()) {
    const advice = errorOf({ "model.ts": source(type, "") }).match(/@rule\(\{.*?\}\)/g) ?? [];
    expect(advice.length).toBeGreaterThan(1);
    for (const [index, rule] of advice.entries()) {
      files[`m${at}-${index}.ts`] = source(type, rule.replace("…", "z.custom<never>()"));
    }
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    lib: ["es2022"],
    types: [],
    module: "nodenext",
    paths: { zod: [join(ROOT, "node_modules/zod")] },
  };
  const folder = onDisk({ ...files, "tsconfig.json": JSON.stringify({ compilerOptions }) }).linkPackage();
  expect(folder.cli("generate")).toMatchObject({ status: 0, stderr: "" });
  expect(typeCheck("typescript-7", folder).errors).toBe("");
});
