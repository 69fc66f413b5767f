const { run } = require("../imports/support");
const { load } = require("../support/compile");
const { deepFreeze } = require("../properties/validation/inputs");
const { briefly, mistakeIn, refusalOf, withMoney } = require("./support");

const LINE = `@patch("LinePatch", "id", "sku", "qty", "parts", { keys: "PascalCase" })
  export class Line { id!: number; sku!: string; qty = 1; cost?: number; @nestedIn("LinePatch", () => LinePatch, { by: "id" }) parts?: Line[] }`;
const order = (options = ', { by: "id" }', variant = "LinePatch") => `import { type Line, ${variant} } from "./line";
  @patch("OrderPatch", "note", "lines") export class Order { note = ""; @nestedIn("OrderPatch", ${variant}${options}) lines!: Line[] }`;

describe("a list that is merged by key", () => {
  const { OrderPatch, exportsOf, warnings } = run({ "line.ts": LINE, "model.ts": order() });
  const { Line } = exportsOf("line.ts");
  const stored = () => ({ note: "", lines: [1, 2, 3].map((id) => ({ id, sku: `s${id}`, qty: 7, cost: id })) });
  const patch = OrderPatch.parse({ lines: [{ Id: 3, Qty: 1 }, { Sku: "new" }, { Id: 2 }] });
  const expected = [
    { id: 3, sku: "s3", qty: 1, cost: 3 },
    { sku: "new", qty: 1 },
    { id: 2, sku: "s2", qty: 7, cost: 2 },
  ];

  test("has who is sent, in that order, with what was stored", () => {
    expect(patch.changes(deepFreeze(stored()))).toEqual({ lines: expected });
    const target = stored();
    const third = target.lines[2];
    expect(patch.applyTo(target).lines).toEqual(expected);
    expect([target.lines[0] === third, target.lines[1] instanceof Line, warnings]).toEqual([true, true, []]);
  });

  test.each([
    [[{ Id: 1, Qty: 2 }, { Id: 9 }], ["lines.1.Id unknownKey"]],
    [[{ Id: 1, Qty: 2 }, { Id: 1 }], ["lines.1.Id uniqueItems"]],
    [[{ Qty: 2 }], ["lines.0.Sku required"]],
    [[{ Id: 1, Qty: 2, Parts: [{ Id: 2 }] }], ["lines.0.Parts.0.Id unknownKey"]],
  ])("%j is refused, and nothing is written", (lines, issues) => {
    const [wrong, target] = [OrderPatch.parse({ note: "changed", lines }), stored()];
    expect([refusalOf(() => wrong.applyTo(target)), refusalOf(() => wrong.changes(target))]).toEqual([issues, issues]);
    expect(target).toEqual(stored());
  });

  test("changes needs what is stored", () => expect(() => patch.changes()).toThrow("changes needs the current object"));

  test("takes 100,000 children", () => {
    const lines = Array.from({ length: 100_000 }, (_, id) => ({ id, sku: "s", qty: 7 }));
    const all = OrderPatch.parse({ lines: lines.map(({ id }) => ({ Id: id, Sku: "t" })).reverse() });
    expect(all.applyTo({ lines }).lines[0]).toEqual({ id: 99_999, sku: "t", qty: 7 });
  });

  test("its key may be readonly, or sent as something else", () => {
    const patchOf = (id) =>
      run({ "line.ts": `@patch("LinePatch", "id", "qty") export class Line { ${id}; qty = 1 }`, "model.ts": order() })
        .OrderPatch;
    const merged = (id, sent, key) =>
      patchOf(id)
        .parse({ lines: [{ id: sent }] })
        .changes({ lines: [{ id: key, qty: 7 }] });
    expect(merged("readonly id!: number", 1, 1).lines).toEqual([{ id: 1, qty: 7 }]);
    expect(merged('@rule({ sentAs: "digits" }) id!: bigint', "5", 5n).lines).toEqual([{ id: 5n, qty: 7 }]);
    expect(merged('@rule({ sentAs: "epoch-ms" }) id!: Date', 5, new Date(5)).lines).toEqual([
      { id: new Date(5), qty: 7 },
    ]);
  });

  test("without by, a list of patches that have an id draws a warning", () => {
    expect(run({ "line.ts": LINE, "model.ts": order("") }).warnings).toEqual([
      expect.stringContaining("OrderPatch replaces Order.lines"),
    ]);
  });

  test.each([
    [order(', { by: "idd" }'), 'LinePatch has no "idd" to merge by.'],
    [order().replace("Line[]", "Record<string, Line>"), "by merges an array of one class"],
    [order().replace("@patch", "@input"), "by is for a patch, and OrderPatch is none."],
    [order(', { by: "id" }', "LineInput"), "by merges patches, and LineInput is none."],
  ])("mistake %#", (source, message) => {
    expect(mistakeIn(source, { "line.ts": `@input("LineInput", "id") ${LINE}` })).toContain(message);
  });
});

describe("merge", () => {
  const { Patch, In } = withMoney(`export interface Prefs {
      theme: string; fontSize?: number; nick: string | null; tags: string[];
      quiet?: { fromDay: Day; toDay: Day }; scores: Record<string, { best: number }>; extra?: unknown;
    }
    @input("In", "prefs") @patch("Patch", "name", "prefs", "any", { keys: "snake_case" })
    export class A {
      name = "";
      @rule({ merge: true, test: (prefs: Prefs) => prefs.theme !== "dark" || prefs.nick !== null }) prefs!: Prefs;
      @rule({ merge: true }) any: unknown;
    }`);
  const prefs = {
    theme: "light",
    fontSize: 12,
    nick: "a",
    tags: ["x"],
    scores: { go: { best: 1 }, chess: { best: 2 } },
    old: 1,
  };
  const merged = (sent, current = { prefs }) => Patch.parse(sent).changes(deepFreeze(current));

  test("keeps what is not sent, removes what is null, and replaces an array", () => {
    const sent = { font_size: null, nick: null, tags: [], scores: { go: null, ski: { best: 3 }, chess: {} } };
    const { fontSize, ...kept } = prefs;
    const expected = { ...kept, nick: null, tags: [], scores: { chess: { best: 2 }, ski: { best: 3 } } };
    expect([fontSize, merged({ prefs: sent })]).toStrictEqual([12, { prefs: expected }]);
    expect(Patch.parse({ prefs: sent }).applyTo({ prefs })).toStrictEqual({ prefs: expected });
  });

  test("null cannot remove a key that the type demands, and an input still takes all of it", () => {
    expect(briefly(Patch.safeParse({ prefs: { theme: null } }).issues)).toEqual(["prefs.theme type"]);
    expect(briefly(In.safeParse({ prefs: { theme: "", nick: null, tags: [] } }).issues)).toEqual([
      "prefs.scores required",
    ]);
  });

  test("the result has to be whole and pass its test, or nothing is written", () => {
    const target = { name: "", prefs };
    const applied = (sent) => refusalOf(() => Patch.parse({ name: "changed", prefs: sent }).applyTo(target));
    expect(applied({ quiet: { from_day: "2030-01-01" } })).toEqual(["prefs.quiet.to_day required"]);
    expect(applied({ theme: "dark", nick: null })).toEqual(["prefs test"]);
    expect(target).toStrictEqual({ name: "", prefs });
    const quiet = { fromDay: new Date(0), toDay: new Date(0) };
    expect(merged({ prefs: { quiet: { to_day: "1970-01-02" } } }, { prefs: { ...prefs, quiet } }).prefs.quiet).toEqual({
      ...quiet,
      toDay: new Date(864e5),
    });
  });

  // The examples of RFC 7396's appendix A in which both sides are objects.
  test.each([
    [{ a: "b" }, { a: "c" }, { a: "c" }],
    [{ a: "b", b: "c" }, { a: null }, { b: "c" }],
    [{ a: ["b"] }, { a: "c" }, { a: "c" }],
    [{ a: { b: "c" } }, { a: { b: "d", c: null } }, { a: { b: "d" } }],
    [{ a: [{ b: "c" }] }, { a: [1] }, { a: [1] }],
    [{ e: null }, { a: 1 }, { e: null, a: 1 }],
    [[1, 2], { a: "b", c: null }, { a: "b" }],
    [{}, { a: { bb: { ccc: null } } }, { a: { bb: {} } }],
  ])("unknown: %j with %j", (stored, any, expected) =>
    expect(merged({ any }, { any: stored })).toEqual({ any: expected }),
  );

  test("__proto__ is an ordinary key, and too deep a value is an issue", () => {
    const { scores, extra } = merged(
      JSON.parse('{"prefs":{"scores":{"__proto__":{"best":9}},"extra":{"__proto__":{"x":1}}}}'),
    ).prefs;
    expect([Object.keys(scores), Object.keys(extra), scores.best, {}.x]).toEqual([
      ["go", "chess", "__proto__"],
      ["__proto__"],
      undefined,
      undefined,
    ]);
    const deep = JSON.parse(`${'{"a":'.repeat(200)}1${"}".repeat(200)}`);
    expect(briefly(Patch.safeParse({ any: deep }).issues)).toEqual(["any depth"]);
  });

  test("a type that contains itself is merged at any depth", () => {
    const { P } = load(
      `export interface Tree { n: number; next?: Tree } @patch("P", "x") export class A { @rule({ merge: true }) x!: Tree }`,
    );
    const x = { n: 1, next: { n: 2, next: { n: 3 } } };
    expect(P.parse({ x: { next: { next: { n: 4 } } } }).changes({ x })).toEqual({
      x: { n: 1, next: { n: 2, next: { n: 4 } } },
    });
  });

  test.each([
    [
      '@patch("P", "x") export class A { @rule({ merge: true }) x!: string[] }',
      "merge is for an object type or a record",
    ],
    [
      '@patch("P", "x") export class A { @rule({ merge: true }) x!: { a: 1 } | { b: 1 } }',
      "merge is for an object type or a record",
    ],
    ['@input("P", "x") export class A { @rule({ merge: true }) x!: { a: 1 } }', "No patch merges x"],
  ])("%s", (source, message) => expect(mistakeIn(source)).toContain(message));
});

describe("an input's applyTo", () => {
  const { Put } = load(`export class Base { locale = "en" }
    @input("Put", "id", "name", "bio?", "nick", "tier?", "size", "locale?") export class A extends Base {
      readonly id!: number; name!: string; bio!: string | null; nick?: string; tier = "basic"; size = 1; hash = "";
    }`);
  const stored = () => ({ id: 1, name: "A", bio: "b", nick: "n", tier: "gold", size: 5, locale: "fr", hash: "h" });

  test("writes every listed field that can be written: what is sent, a default, or nothing", () => {
    const expected = { id: 1, name: "B", bio: null, nick: undefined, tier: "basic", size: 1, locale: "en", hash: "h" };
    expect(Put.parse({ id: 2, name: "B" }).applyTo(stored())).toStrictEqual(expected);
  });

  test("writes all or none", () => {
    const target = Object.defineProperty(stored(), "size", { writable: false });
    expect(() => Put.parse({ id: 2, name: "B" }).applyTo(target)).toThrow(TypeError);
    expect(target).toEqual(stored());
  });

  test("gives way to a field of that name", () => {
    expect(
      load('@input("In", "applyTo") export class A { applyTo!: string }').In.parse({ applyTo: "all" }).applyTo,
    ).toBe("all");
  });
});

describe("a nested input", () => {
  const files = (options, role = "patch") => ({
    "line.ts": '@input("LineInput", "sku") export class Line { id!: number; sku!: string; qty = 1 }',
    "model.ts": order(options, "LineInput").replace("@patch", `@${role}`),
  });

  test("that cannot build its class draws a warning in a patch, unless only changes is meant", () => {
    const warningsOf = (options) => run(files(options)).folder.cli("generate").stderr;
    expect(warningsOf("")).toContain("OrderPatch.applyTo throws where Order.lines is sent, since LineInput lacks id.");
    expect(warningsOf(", { applyTo: false }")).toBe("");
  });

  test("has its class's defaults in the changes of a JSON column, and leaves them to a table", () => {
    const linesOf = (options) =>
      run(files(options, "input"))
        .OrderPatch.parse({ lines: [{ sku: "a" }] })
        .changes().lines;
    expect([linesOf(", { column: true }"), linesOf("")]).toEqual([[{ sku: "a", qty: 1 }], [{ sku: "a" }]]);
  });
});

describe("a class's index signature", () => {
  test("keeps and checks the other keys, also for a subclass", () => {
    const { Meta, Heir } =
      load(`@validated({ unknownKeys: "reject" }) export class Meta { [key: string]: string; name!: string }
      @validated export class Heir extends Meta {}`);
    for (const Class of [Meta, Heir]) {
      const meta = Class.parse(JSON.parse('{"name":"a","x":"b","__proto__":"c"}'));
      expect([Object.entries(meta), meta instanceof Class]).toEqual([
        [
          ["name", "a"],
          ["x", "b"],
          ["__proto__", "c"],
        ],
        true,
      ]);
      expect(briefly(Class.safeParse({ name: "a", x: 1 }).issues)).toEqual(["x type"]);
      expect(Class.jsonSchema().additionalProperties).toEqual({ type: "string" });
    }
  });

  test("reaches no other member", () => {
    const { A } = load(
      "@validated export class A { [key: string]: unknown; private isAdmin = false; check() { return this.isAdmin; } }",
    );
    expect({ ...A.parse({ isAdmin: true, check: 1, x: 1 }) }).toEqual({ isAdmin: false, x: 1 });
  });

  test("is that of a record where the class is a field's type", () => {
    const { In, View } = load(
      'export class Meta { [key: string]: number } @input("In", "x") @view("View", "x") export class A { x!: Meta }',
    );
    expect([In.parse({ x: { a: 1 } }).x, View.from({ x: { a: 1 } }).x]).toEqual([{ a: 1 }, { a: 1 }]);
    expect(briefly(In.safeParse({ x: { a: "" } }).issues)).toEqual(["x.a type"]);
  });

  test.each(["Partial<User>", 'Omit<User, "id">', "User"])("lets no key out of %s in silence", (type) => {
    const { View, warnings } = run({
      "model.ts": `@view("Public", "id") export class User { id!: number; hash!: string } export class Bag { [key: string]: ${type} }
        @view("View", "bag") export class A { bag!: Bag }`,
    });
    const isSent = JSON.stringify(View.from({ bag: { a: { id: 1, hash: "secret" } } })).includes("secret");
    expect(isSent && warnings.length === 0).toBe(false);
  });

  test("draws a warning where it cannot be checked", () => {
    const { A, warnings } = run({ "model.ts": "@validated export class A { [key: string]: () => void }" });
    expect([{ ...A.parse({ x: 1 }) }, warnings]).toEqual([
      {},
      [expect.stringContaining("The index signature of A cannot be checked")],
    ]);
  });
});

test('with missing: "reject", settings have to be given', () => {
  const settings = (options) =>
    load(`@validated({ coerce: true${options} }) export class S { TEST_DEBUG!: boolean; TEST_HOSTS!: string[] }`).S;
  const Strict = settings(', missing: "reject"');
  expect({ ...settings("").parse(process.env) }).toEqual({ TEST_DEBUG: false, TEST_HOSTS: [] });
  expect(briefly(Strict.safeParse(process.env).issues)).toEqual(["TEST_DEBUG required", "TEST_HOSTS required"]);
  expect({ ...Strict.parse({ ...process.env, TEST_DEBUG: "0", TEST_HOSTS: "a" }) }).toEqual({
    TEST_DEBUG: false,
    TEST_HOSTS: ["a"],
  });
});
