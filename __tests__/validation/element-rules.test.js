// The rules for one string or number that go beyond a plain bound.
const { load } = require("../support/compile");
const { classWith, issuesOf } = require("./support");

describe("case", () => {
  test("comes after trim and before the checks, wherever it is written", () => {
    const A = classWith(
      '@rule({ enum: ["ab"], pattern: /^[a-z]+$/, case: "lower" }) @rule({ trim: true }) x!: string[]',
    );
    expect(A.parse({ x: [" AB ", "ab"] }).x).toEqual(["ab", "ab"]);
  });

  test("knows no locale, and the checks see its result", () => {
    const A = classWith('@rule({ case: "upper", maxLength: 2 }) x!: string | number | null');
    expect(["i", "ß", 1, null].map((x) => A.parse({ x }).x)).toEqual(["I", "SS", 1, null]);
    expect(issuesOf(A, { x: "aß" })).toEqual(["x maxLength"]);
  });
});

describe("multipleOf", () => {
  test.each([
    [0.01, [19.99, 0.07, -1.1, 0, 1e21, 70368744177663.99], [19.999, 0.005, 0.1 + 0.2, 1e-7]],
    [0.25, [0.75, 3], [0.3]],
    [5, [10, -5, 1e308], [7, 2.5, 2 ** 53]],
    [1e-20, [3e-20, 1], [1.5e-20]],
  ])("%d", (step, accepted, refused) => {
    const A = classWith(`@rule({ multipleOf: ${step} }) x!: number`);
    expect(accepted.flatMap((x) => issuesOf(A, { x }))).toEqual([]);
    expect(refused.map((x) => issuesOf(A, { x }))).toEqual(refused.map(() => ["x multipleOf"]));
  });

  test("says its step, and lets nothing through if that turns out to be none", () => {
    const A = classWith(
      "@rule({ multipleOf: steps.cent }) x?: number; @rule({ multipleOf: steps.none }) y?: number",
      "const steps = { cent: 0.01 };",
    );
    expect(A.safeParse({ x: 0.001 }).issues[0].message).toBe("Must be a multiple of 0.01.");
    expect(issuesOf(A, { y: 0 })).toEqual(["y multipleOf"]);
  });
});

test.each([
  [
    "web-email",
    ["a.b+c@d-e.example", "O'Neil@a.b.c", `${"a".repeat(250)}@b.c`],
    [
      "ada@localhost",
      "a.b@localhost",
      '"a"@b.org',
      "a@[10.0.0.1]",
      "a@b.",
      "a@.b",
      "a..b@c.d",
      "a@b.c\n",
      `${"a".repeat(251)}@b.c`,
    ],
  ],
  [
    "web-url",
    [
      "https://de.wikipedia.org/wiki/Köln",
      "http://a.b?a[]=1",
      "HTTPS://köln.de",
      "http://localhost:3000",
      "http://[::1]/#%",
    ],
    [
      ...[
        "javascript:alert(1)",
        "javascript://a.b/",
        "ftp://a.b",
        "a.b",
        "//a.b",
        "https://",
        "https:///a",
        "https:a.b",
      ],
      ...[
        " https://a.b",
        "https://a.b/c d",
        "https://a.b\n",
        "https://a\\b",
        "https://a.b:99999",
        "https://@",
        "https://a<b",
      ],
    ],
  ],
])("format %s", (format, accepted, refused) => {
  const A = classWith(`@rule({ format: "${format}" }) x!: string`);
  expect(accepted.map((x) => A.parse({ x }).x)).toEqual(accepted);
  expect(refused.map((x) => [x, issuesOf(A, { x })])).toEqual(refused.map((x) => [x, ["x format"]]));
});

test("web-url uses the built-in URL, whatever the file calls so", () => {
  const A = classWith('@rule({ format: "web-url" }) x!: string', 'const URL = "https://a.b";');
  expect(issuesOf(A, { x: "https://a.b" })).toEqual([]);
});

test("a test does not run on a failed value once the list of issues is full", () => {
  const { A, seen } = load(`export const seen: string[] = [];
    @validated export class A { n!: number[]; @rule({ minLength: 2, test: (text: string) => seen.push(text) > 0 }) x!: string }`);
  expect(issuesOf(A, { n: Array(100).fill(""), x: "a" })).toHaveLength(100);
  expect(seen).toEqual([]);
});

test.each([
  ["@rule({ multipleOf: 0 }) x!: number", "multipleOf takes a number above 0"],
  ["@rule({ multipleOf: 2 }) x!: string", "multipleOf is for numbers"],
  ['@rule({ case: "title" }) x!: string', 'Unknown case "title"'],
  ['@rule({ case: "lower" }) x!: number', "case is for strings"],
  ['@rule({ format: "web-mail" }) x!: string', "web-email"],
])("%s is a mistake", (field, message) => {
  expect(() => classWith(field)).toThrow(message);
});
