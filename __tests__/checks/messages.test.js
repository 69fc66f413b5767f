const messages = require("boilermates.macro/messages");
const { isIssueCode, RULE_KEYS } = require("../../dist/rules");
const { FORMATS } = require("../../dist/rules/formats");
const { mistakeIn, model } = require("./support");

const { byField, isValidationError, translate, translating, ...TABLES } = messages;

const FILES = {
  "sizes.ts":
    'export enum Size { S = "s", M = "m" } export const TEXT = "Imported."; export const TABLE = { required: "Give it.", minLength: "Longer." };',
};

function issuesOf(field, a) {
  const source = `import { Size, TABLE, TEXT } from "./sizes"; import { rule, type Ruled, validated } from "boilermates.macro";
    const LIMIT = [3][0], WORD = /^\\w+$/; @validated export class Inner { b!: 1 } @validated export class A { ${field} }`;
  return model(source, FILES).A.safeParse({ a }).issues;
}

const SENT = "zq7";

const PARAMS = [
  ["@rule({ minimum: 3 }) a!: number", 2, { minimum: 3 }],
  ["@rule({ maximum: LIMIT }) a!: number", 77, { maximum: 3 }],
  ["@rule({ exclusiveMinimum: 0.5 }) a!: number", -77, { exclusiveMinimum: 0.5 }],
  ["@rule({ exclusiveMaximum: 0 }) a!: number", 77, { exclusiveMaximum: 0 }],
  ["@rule({ multipleOf: 2 }) a!: number", 77, { multipleOf: 2 }],
  ["@rule({ minLength: 4 }) a!: string", SENT, { minLength: 4 }],
  ["@rule({ maxLength: 1 }) a!: string", SENT, { maxLength: 1 }],
  ["@rule({ minItems: 2 }) a!: string[]", [SENT], { minItems: 2 }],
  ["@rule({ maxItems: 0 }) a!: string[]", [SENT], { maxItems: 0 }],
  ["@rule({ pattern: /^a$/ }) a!: string", SENT, { pattern: "^a$" }],
  ["@rule({ pattern: WORD }) a!: string", `${SENT}!`, { pattern: "^\\w+$" }],
  ['@rule({ format: "uuid" }) a!: string', SENT, { format: "uuid" }],
  ['@rule({ enum: ["a", "b"] }) a!: string', SENT, { allowed: ["a", "b"] }],
  ["@rule({ enum: Size }) a!: Size", SENT, { allowed: ["s", "m"] }],
  ['a!: "a" | 2n | null', SENT, { allowed: ["a", "2", null] }],
  ['a!: "a" | number', SENT, { expected: "number", allowed: ["a"] }],
  ["a!: string", 77, { expected: "string" }],
  ["a!: boolean | string[] | null", SENT, { expected: "boolean | array | null" }],
  ['@rule({ type: "integer" }) a!: number', 77.5, { expected: "integer" }],
  ["a!: Date", SENT, { expected: "date" }],
  ['@rule({ sentAs: "instant" }) a!: Date', SENT, { expected: "date", format: "date-time" }],
  ["a!: bigint", SENT, { expected: "bigint" }],
  ["a!: Inner", SENT, { expected: "object" }],
  ["a!: [string, string]", [SENT], { minItems: 2, maxItems: 2 }],
  ['a!: { kind: "a" } | { kind: "b" }', { kind: SENT }, { allowed: ["a", "b"] }],
  ["a!: string", undefined, undefined],
  ["@rule({ test: () => false }) a!: string", SENT, undefined],
];

test.each(PARAMS)("%s, given %j, has the params %j, and each table words them", (field, value, params) => {
  const issues = issuesOf(field, value);
  expect(issues.map((each) => each.params)).toEqual([params]);
  expect("params" in issues[0]).toBe(params !== undefined);
  const limit = Object.values(params ?? {}).find((each) => Number.isInteger(each));
  for (const table of Object.values(TABLES)) {
    const [{ message }] = translate(issues, table);
    expect(message).not.toMatch(/undefined|zq7|77|Must|Is /);
    expect(message === table.test).toBe(issues[0].code === "test");
    if (limit !== undefined) expect(message).toContain(String(limit));
  }
});

test("changing an issue's params changes no later answer", () => {
  const { A } = model('@validated export class A { @rule({ enum: ["a"] }) a!: string }');
  A.safeParse({ a: "b" }).issues[0].params.allowed.push("b");
  expect(A.safeParse({ a: "b" }).success).toBe(false);
});

describe("a rule's own words", () => {
  const NAME =
    '@rule({ minLength: 2, maxLength: 3, message: { required: "Give it.", type: "Text.", minLength: "Longer." } }) a!: string';

  test.each([
    [NAME, undefined, "required: Give it."],
    [NAME, 1, "type: Text."],
    [NAME, "a", "minLength: Longer."],
    [NAME, "abcd", "maxLength: Must have at most 3 characters."],
    ['@rule({ message: { required: "Give it." } }) a!: Inner', undefined, "required: Give it."],
    ['@rule({ message: { required: "Give it." } }) a!: Inner', {}, "required: Is required."],
    ['@rule({ schema: Inner, message: { required: "Give it." } }) a!: Inner', {}, "required: Is required."],
    ['@rule({ schema: Inner, message: { required: "Give it." } }) a!: Inner', undefined, "required: Give it."],
    ['@rule({ message: { type: "A day." } }) a!: Date', "x", "type: A day."],
    ['@rule({ sentAs: "day", message: { required: "When?" } }) a!: Date', undefined, "required: When?"],
    ['a!: { b: Ruled<string, { message: { required: "Give it." } }> }', {}, "required: Give it."],
    ["@rule({ minLength: 2, message: TABLE }) a!: string", undefined, "required: Give it."],
    ["@rule({ minLength: 2, message: TABLE }) a!: string", "a", "minLength: Longer."],
    ["@rule({ maxLength: 0, message: { ...TABLE } }) a!: string", "a", "maxLength: Must have at most 0 characters."],
    ["@rule({ minLength: 2, message: TEXT }) a!: string", "a", "minLength: Imported."],
    ["@rule({ minLength: 2, message: TEXT }) a!: string", undefined, "required: Is required."],
    ['@rule({ minLength: 2, code: "short" }) a!: string', "a", "short: Must have at least 2 characters."],
    ['@rule({ minLength: 2, code: "short" }) a!: string', 1, "type: Must be a string."],
    ['@rule({ minLength: 2, code: "short", message: { short: "Short." } }) a!: string', "a", "short: Short."],
    ['@rule({ minLength: 2, code: "constructor", message: TABLE }) a!: string', "a", "constructor: Longer."],
    ['a!: Ruled<string, { minLength: 2; code: "short" }>', "a", "short: Must have at least 2 characters."],
    ['@rule({ type: "integer", code: "whole" }) a!: number', 1.5, "whole: Must be a whole number."],
    ['@rule({ json: true, code: "text" }) a!: string[]', "[", "text: Must be valid JSON."],
    ['@rule({ schema: Inner, code: "inner", message: "No." }) a!: Inner', {}, "inner: No."],
    ['@rule({ sentAs: "day", code: "day", message: "A day." }) a!: Date', "x", "day: A day."],
    ['@rule({ sentAs: "instant", message: "A time." }) a!: Date', "2030-01-01", "type: A time."],
    ['@rule({ enum: ["s", "m"], message: "Pick a size." }) a!: "s" | "m"', "x", "enum: Pick a size."],
    ['@rule({ enum: ["s", "m"], message: "Pick a size." }) a!: "s" | "m"', undefined, "required: Is required."],
    ['@rule({ enum: ["s"], message: "Pick a size." }) a!: ("s" | "m" | null)[]', ["x"], "enum: Pick a size."],
    ['@rule({ enum: Size, message: { enum: "Pick a size." } }) a!: Size | number', true, "enum: Pick a size."],
    ['a!: Ruled<"s" | "m", { enum: ["s", "m"]; message: "Pick a size." }>', "x", "enum: Pick a size."],
  ])("%s, given %j", (field, value, expected) => {
    expect(issuesOf(field, value).map(({ code, message }) => `${code}: ${message}`)).toEqual([expected]);
  });

  test.each([
    [
      'minLength: 1, message: { minLenght: "x" }',
      'This rule has no "minLenght", so that message would never be shown.',
    ],
    ['minLength: 1, code: "depth"', "code takes a word"],
    ['code: "alone"', "This rule checks nothing."],
  ])("refuses %s", (rule, problem) => {
    expect(mistakeIn(`@validated export class A { @rule({ ${rule} }) a!: string }`)).toContain(problem);
  });
});

describe("translate", () => {
  const issue = Object.freeze({ path: ["a"], code: "minimum", message: "Too young.", params: { minimum: 18 } });

  test.each([
    [{ "Too young.": "By message.", minimum: "By code." }, "By message."],
    [{ minimum: ({ minimum }, { path }) => `${path} ${minimum}` }, "a 18"],
    [TABLES.fr, "Doit valoir au moins 18."],
    [{ maximum: "Other." }, "Too young."],
    [undefined, "Too young."],
  ])("by %j", (table, message) => {
    expect(translate([issue], table)).toEqual([{ ...issue, message }]);
  });

  test.each(["constructor", "__proto__", "toString"])("takes %s for an ordinary key, as byField does", (key) => {
    const issues = [{ path: [key], code: key, message: key }];
    expect(translate(issues, TABLES.fr)).toEqual(issues);
    expect(translate(issues, { [key]: "Own." })[0].message).toBe("Own.");
    const grouped = byField([...issues, ...issues]);
    expect([Object.entries(grouped), Object.getPrototypeOf(grouped)?.constructor.name]).toEqual([
      [[key, [key, key]]],
      "Object",
    ]);
  });

  test.each(Object.keys(TABLES))("%s has every built-in code and format", (language) => {
    const codes = ["required", "type", "unknownKey", "depth", ...RULE_KEYS.filter(isIssueCode)];
    expect(Object.keys(TABLES[language]).sort()).toEqual(codes.sort());
    const issues = [
      ...codes.map((code) => ({ code, message: "" })),
      ...Object.keys(FORMATS).map((format) => ({ code: "format", message: "", params: { format } })),
    ];
    expect(translate(issues, TABLES[language]).filter(({ message }) => /^$|undefined/.test(message))).toEqual([]);
  });
});

test("byField names fields as a form does", () => {
  const paths = [["lines", 0, "qty"], [], [{ key: "lines" }, { key: 0 }, "qty"]];
  expect(byField(paths.map((path, at) => ({ path, message: `m${at}` })))).toEqual({
    "lines.0.qty": ["m0", "m2"],
    "": ["m1"],
  });
});

test("translating words a schema's issues, at once or later, and keeps its values", async () => {
  const { A } = model("@validated export class A { @rule({ check: () => false }) a?: string; b!: 1 }");
  const validate = (schema, input) => translating(schema, TABLES.de)["~standard"].validate(input);
  expect(validate(A.withoutChecks, {}).issues).toMatchObject([{ message: "Ist erforderlich." }]);
  expect(validate(A.withoutChecks, { b: 1 }).value).toBeInstanceOf(A);
  expect((await validate(A.for(), { a: "", b: 1 })).issues).toMatchObject([{ message: "Ist ungültig." }]);
});

test("isValidationError tells bad input from the program's own faults", async () => {
  const { A, V } = model('@input("A", "a") @view("V", "a") export class B { a!: 1 }');
  const thrown = await Promise.all(
    [A.parse, V.from].map((each) =>
      Promise.resolve({})
        .then(each)
        .catch((error) => error),
    ),
  );
  expect([...thrown, null, { name: "ValidationError" }].map(isValidationError)).toEqual([true, false, false, false]);
});

test("a form that is given to a class with no coerce says so", () => {
  const { A } = model("@validated export class A { a?: string }");
  expect(
    [new FormData(), new URLSearchParams("a=1"), { getAll: 1 }, []].map(
      (each) => A.safeParse(each).issues?.[0].message,
    ),
  ).toEqual([...Array(2).fill("Must be an object. A form needs the option coerce."), undefined, "Must be an object."]);
});
