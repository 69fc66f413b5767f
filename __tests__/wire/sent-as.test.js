const { errorOf, run } = require("../imports/support");
const { json, load, ROUTES } = require("../support/compile");
const { briefly, mistakeIn, withMoney } = require("./support");

const ROLES = '@input("In", "x") @patch("Patch", "x") @view("View", "x", { fromJSON: true })';
const holding = (field, before = "") => `${before} ${ROLES} export class A { ${field} }`;
const AT = new Date("2030-01-31T10:20:30.456Z");

describe.each([
  ["day", "Date", AT, "2030-01-31", new Date("2030-01-31"), ["2030-01-31T00:00:00Z", "2030-02-30", AT, 5]],
  ["epoch-ms", "Date", AT, AT.getTime(), AT, [1.5, "1", 9e15, AT]],
  ["epoch-s", "Date", AT, 1896085230, new Date("2030-01-31T10:20:30Z"), [1.5, 253402300800]],
  ["digits", "bigint", 2n ** 70n, "1180591620717411303424", 2n ** 70n, [1, "1.5", "", "0x10"]],
  ["instant", "Date", AT, AT, AT, ["2030-01-31", "2030-01-31T10:20:30", 5]],
])("%s", (form, type, stored, sent, back, refused) => {
  const { A, In, Patch, View } = load(holding(`@rule({ sentAs: "${form}" }) x!: ${type};`));

  test("goes out, and comes back", () => {
    expect(View.from({ x: stored }).toPlain()).toEqual({ x: sent });
    expect(View.decode(json(View.from({ x: stored })))).toEqual({ x: back });
    const input = In.parse(json({ x: sent }));
    expect([input.x, input.changes(), input.into(A).x]).toEqual([sent, { x: back }, back]);
    const patch = Patch.parse(json({ x: sent }));
    expect([patch.toPlain(), patch.changes(), patch.applyTo({})]).toEqual([{ x: sent }, { x: back }, { x: back }]);
  });

  test.each(refused)("refuses %p", (x) => expect(In.safeParse({ x }).issues).toHaveLength(1));

  test("a validated class holds the declared type", () => {
    const { B } = load(`@validated export class B { @rule({ sentAs: "${form}" }) x!: ${type} }`);
    expect(B.parse(json({ x: sent })).x).toEqual(back);
  });
});

describe.each(ROUTES)("a codec of another file, on the route %s", (route) => {
  const { In, Money, View } = withMoney(holding("@rule({ sentAs: money }) x!: Money;"), {}, { route, imports: true });

  test("maps both ways", () => {
    expect(View.from({ x: new Money(150) }).x).toBe("1.50");
    expect(In.parse({ x: " 2.25 " }).changes().x).toStrictEqual(new Money(225));
    expect(View.decode({ x: "3.00" }).x).toStrictEqual(new Money(300));
  });

  test("its rule and what from throws are issues, which repeat no value", () => {
    expect(In.safeParse({ x: "1.5" }).issues).toMatchObject([
      { path: ["x"], code: "pattern", message: "Give an amount." },
    ]);
    expect(In.safeParse({ x: "13.00" }).issues).toEqual([{ path: ["x"], code: "sentAs", message: "Is not valid." }]);
    expect(briefly(In.safeParse({}).issues)).toEqual(["x required"]);
    expect(In.jsonSchema().properties.x).toEqual({ type: "string", pattern: "^\\d{1,8}(\\.\\d\\d)?$" });
  });
});

test.each(["@rule({ sentAs: money }) x!: Record<string, (Money | null)[]>;", "x!: Record<string, (Price | null)[]>;"])(
  "it reaches through records, arrays and null: %s",
  (field) => {
    const { In, Money, View } = withMoney(holding(field));
    const [stored, sent] = [new Money(100), "1.00"].map((each) => ({ a: [each, null] }));
    expect(View.from({ x: stored }).x).toEqual(sent);
    expect(In.parse({ x: sent }).changes().x).toEqual(stored);
    expect(briefly(In.safeParse({ x: { a: [null, "x"] } }).issues)).toEqual(["x.a.1 pattern"]);
  },
);

test("a type brings it into an interface, where keys are respelt and other dates stay", () => {
  const { In, View } = withMoney(`export interface Stay { firstDay: Day; bookedAt: Date }
    @input("In", "x", { keys: "snake_case" }) @view("View", "x", { keys: "snake_case", fromJSON: true }) export class A { x!: Stay }`);
  const day = new Date("2030-01-31");
  expect(View.from({ x: { firstDay: AT, bookedAt: AT, secret: 1 } }).x).toEqual({
    first_day: "2030-01-31",
    booked_at: AT,
  });
  const sent = json({ x: { first_day: "2030-01-31", booked_at: AT } });
  expect(In.parse(sent).changes()).toEqual({ x: { firstDay: day, bookedAt: AT } });
  expect(View.decode(sent)).toEqual({ x: { first_day: day, booked_at: AT } });
});

test("a file that has only the type gets an import of its codec", () => {
  const files = { "other.ts": `import type { Price } from "./money"; ${holding("x!: Price;")}` };
  const { Money, exportsOf } = withMoney("", files);
  expect(exportsOf("other.ts").View.from({ x: new Money(5) }).x).toBe("0.05");
});

test("decode reaches nested views in other files", () => {
  const { Money, exportsOf } = withMoney(holding("x!: Price;"), {
    "outer.ts": `import { type A, View } from "./model";
      @view("Outer", "list", "n", { fromJSON: true }) export class B { @nestedIn("Outer", View) list!: A[]; n!: number }`,
  });
  const decoded = exportsOf("outer.ts").Outer.decode({ list: [{ x: "1.00" }], n: 1 });
  expect(decoded).toStrictEqual({ list: [{ x: new Money(100) }], n: 1 });
});

test("a base's field keeps it, with the base's default", () => {
  const { exportsOf, Money } = withMoney(
    "@validated export class Base { @rule({ sentAs: money }) x: Money = new Money(7) }",
    {
      "heir.ts": `import { Base } from "./model"; ${ROLES} export class A extends Base {}`,
    },
  );
  const { In, View } = exportsOf("heir.ts");
  expect([View.from({ x: new Money(1) }).x, In.parse({}).x, In.parse({}).changes().x]).toEqual([
    "0.01",
    "0.07",
    new Money(7),
  ]);
  expect(briefly(In.safeParse({ x: "x" }).issues)).toEqual(["x pattern"]);
});

test("a default is written in the declared type, and is not in the schema as that", () => {
  const { In } =
    load(`export const cents = { to: (n: number): string => String(n * 100), from: (s: string) => Number(s) / 100 };
    ${holding("@rule({ sentAs: cents }) x = 2;")}`);
  expect([In.parse({}).x, In.parse({}).changes(), In.jsonSchema().properties.x]).toEqual([
    "200",
    { x: 2 },
    { type: "string" },
  ]);
});

test("the field's other rules, and the class's, see the declared value", () => {
  const { In } = withMoney(`@rule({ test: (a: A) => a.to.getTime() > a.from.getTime(), path: "to" })
    @input("In", "from", "to", "days", "n") export class A {
      @rule({ sentAs: "day", test: (day: Date) => day.getUTCDay() > 0 }) from!: Date;
      to!: Day;
      @rule({ testAll: (days: Date[]) => days.every((day) => day.getTime() > 0) }) days: Day[] = [];
      @rule({ sentAs: { to: (n: number): string => String(n), from: Number }, minimum: 1 }) n = 1;
    }`);
  const issuesOf = (body) => briefly(In.safeParse({ from: "2030-01-01", to: "2030-01-02", ...body }).issues);
  expect(issuesOf({})).toBeUndefined();
  expect(issuesOf({ from: "2029-12-30" })).toEqual(["from test"]);
  expect(issuesOf({ to: "2030-01-01" })).toEqual(["to test"]);
  expect(issuesOf({ to: "2030-01-01", days: ["1960-01-01"] })).toEqual(["days testAll", "to test"]);
  expect([issuesOf({ n: "0" }), issuesOf({ n: "x" })]).toEqual([["n minimum"], ["n type"]]);
});

test("an object that a codec gives holds only what its type declares, under its own keys", () => {
  const { In, View } =
    load(`export const point = { to: (p: { latLng: string; owner: string }): { latLng: string } => p, from: (p: { latLng: string }) => ({ ...p, owner: "" }) };
    @input("In", "x", { keys: "snake_case" }) @view("View", "x", { keys: "snake_case" })
    export class A { @rule({ sentAs: point }) x!: { latLng: string; owner: string } }`);
  expect(View.from({ x: { latLng: "1,2", owner: "secret" } }).x).toEqual({ latLng: "1,2" });
  expect(In.parse({ x: { latLng: "1,2", owner: "me" } }).changes()).toEqual({ x: { latLng: "1,2", owner: "" } });
});

test("mapIn wins where it is named, with no warning, and coerce reads the wire's type", () => {
  const { In, View, warnings } = run({
    "model.ts": `@input("In", "x", { coerce: true }) @view("View", "x")
      export class A { @rule({ sentAs: "epoch-s" }) @mapIn("View", (at: Date): number => at.getUTCFullYear()) x!: Date }`,
  });
  expect([View.from({ x: AT }).x, In.parse(new URLSearchParams("x=2")).changes().x, warnings]).toEqual([
    2030,
    new Date(2000),
    [],
  ]);
});

test("it works in annotate, in JavaScript", () => {
  const source = 'export class A { x; } annotate(A, [ view("View", "x")], { x: rule({ sentAs: "day" }) });';
  expect(load(source, { filename: "a.js" }).View.from({ x: AT }).x).toBe("2030-01-31");
});

test.each([
  ['@rule({ sentAs: "day" }) x!: string;', 'sentAs: "day" is for a Date, so it does not fit A.x'],
  ['@rule({ sentAs: "day" }) x!: { at: Date };', "is for a Date"],
  ['@rule({ sentAs: "dya" }) x!: Date;', 'Did you mean "day"?'],
  ['@rule({ format: "date" }) x!: Date;', 'Write sentAs: "day" in its place.'],
  ["x!: Day | string;", "sentAs maps only a part of its union"],
  ["x!: { a: Day; b: 1 } | { a: Date; c: 1 };", "send one key in different ways"],
  ["@rule({ sentAs: money, maxLength: 3 }) x!: Money;", "goes in the codec's rule"],
  [
    "@rule({ sentAs: money, transform: (m: Money) => m }) x!: Money;",
    "its transform would get the value as it is sent",
  ],
  ["@rule({ sentAs: Money }) x!: Money;", "its codec cannot be read: Money is not a constant"],
  ["@rule({ sentAs: made }) x!: Money;", "made does not show its keys"],
  ["@rule({ sentAs: { to: (m) => m, from: (m) => m } }) x!: Money;", "nothing says what it sends"],
  ["@rule({ sentAs: { to: (m: Money): Date => new Date(), from: (m) => m } }) x!: Money;", "is not plain JSON"],
  ["@rule({ sentAs: { to: (m: Money): string | null => null, from: (m) => m } }) x!: Money;", "may send null"],
  [
    "@rule({ sentAs: { to: (m: Money): number => 1, from: (m) => m, rule: { minLength: 1 } } }) x!: Money;",
    "minLength, in the rule",
  ],
  ['@rule({ sentAs: money }) x!: import("./absent").Amounts;', "does not resolve"],
])("%s is a mistake", (field, message) => {
  expect(mistakeIn(holding(field, "export const made = Object.freeze(money);"))).toContain(message);
});

test("a family has no sentAs, and Babel follows a codec only when it may", () => {
  expect(mistakeIn('@boilermates("B") @validated export class A { @rule({ sentAs: "day" }) x!: Date }')).toContain(
    "sentAs is not for a @boilermates family",
  );
  const files = {
    "c.ts": "export const c = { to: (n: number): string => String(n), from: Number };",
    "model.ts": `import { c } from "./c"; ${holding("@rule({ sentAs: c }) x!: number;")}`,
  };
  expect(errorOf(files, { route: "macro" })).toContain("imports are not followed here");
});

test("a library's codec is read from its declaration, unless that hides its rule", () => {
  const files = (type) => ({
    "node_modules/lib/package.json": '{ "name": "lib", "types": "index.d.ts" }',
    "node_modules/lib/index.d.ts": `import type { Codec } from "boilermates.macro"; export declare const hex: ${type};`,
    "model.ts": `import { hex } from "lib"; ${holding("@rule({ sentAs: hex }) x!: number;")}`,
  });
  const hex = { to: (n) => n.toString(16), from: (text) => parseInt(text, 16), rule: { maxLength: 2 } };
  const shown = "{ to: (n: number) => string; from: (text: string) => number; rule: { maxLength: number } }";
  const { In } = run(files(shown), { packages: { lib: { hex } } });
  expect([In.parse({ x: "ff" }).changes().x, briefly(In.safeParse({ x: "fff" }).issues)]).toEqual([
    255,
    ["x maxLength"],
  ]);
  expect(errorOf(files("Codec<number, string>"))).toContain("A library declares it with satisfies");
});

test("a view's bigint is digits in JSON at any depth, and stays a bigint before that", () => {
  const { C, View } = load(`@view("Inner", "n") export class B { n!: bigint }
    @boilermates("Kin") export class C { n!: bigint }
    @view("View", "n", "deep", "inner", "kin", "at") export class A {
      n!: bigint | null; deep!: Record<string, { list: (1n | string)[] }>; at!: Date;
      @nestedIn("View", Inner) inner!: B; @nestedIn("View", Kin) kin!: C;
    }`);
  const view = View.from({ n: 2n, deep: { a: { list: [1n, "x"] } }, at: AT, inner: { n: 3n }, kin: C.of({ n: 4n }) });
  expect(json(view)).toEqual({
    n: "2",
    deep: { a: { list: ["1", "x"] } },
    at: AT.toJSON(),
    inner: { n: "3" },
    kin: { n: "4" },
  });
  expect([view.n, view.toPlain().n]).toEqual([2n, 2n]);
});

describe("mapIn with a viewer", () => {
  const mask =
    "export const mask = (email: string, viewer: { isAdmin: boolean }): string | null => (viewer.isAdmin ? email : null);";

  test("makes the view, and those that nest it, take a context", () => {
    const { Outer } = run({
      "mask.ts": mask,
      "inner.ts":
        'import { mask } from "./mask"; @view("View", "email") export class A { @mapIn("View", mask) email!: string }',
      "model.ts": `import { type A, View } from "./inner"; @view("Outer", "a") export class B { @nestedIn("Outer", View) a!: A }`,
    });
    const emailFor = (isAdmin) => Outer.for({ isAdmin }).from({ a: { email: "a@b.c" } }).a.email;
    expect([emailFor(true), emailFor(false), Outer.from]).toEqual(["a@b.c", null, undefined]);
  });

  test("a second parameter that may be left out is none", () => {
    const { View } = load(
      '@view("View", "n") export class A { @mapIn("View", (n: number, digits = 1): string => n.toFixed(digits)) n!: number }',
    );
    expect(View.from({ n: 1 }).n).toBe("1.0");
  });
});
