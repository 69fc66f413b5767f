// What a role must neither drop nor let through.
const { errorOf, onDisk, run } = require("../imports/support");
const { json } = require("../support/compile");

const model = (source) => run({ "model.ts": source });

describe("a union of nested patches", () => {
  const { P } =
    model(`@patch("CardPatch", "kind", "last4") export class Card { kind!: "card"; last4!: string; token = "" }
    @patch("BankPatch", "kind", "iban") export class Bank { kind!: "bank"; iban!: string }
    @patch("P", "pay") export class A { @nestedIn("P", [CardPatch, BankPatch]) pay!: Card | Bank }`);

  test.each([
    [
      { kind: "card", last4: "2" },
      { kind: "card", last4: "2", token: "tok" },
    ],
    [{ last4: "2" }, { kind: "card", last4: "2", token: "tok" }],
    [
      { kind: "bank", iban: "DE" },
      { kind: "bank", iban: "DE" },
    ],
  ])("given %j, merges unless the tag changes", (pay, expected) => {
    const stored = { pay: { kind: "card", last4: "1", token: "tok" } };
    const patch = P.parse({ pay });
    expect(json([patch.changes(stored).pay, patch.applyTo(stored).pay])).toEqual([expected, expected]);
  });
});

test("changes keeps a nested value's accessor, and its private field", () => {
  const { Address, P } = model(`@patch("AddressPatch", "city") export class Address {
      city = ""; #zip = ""; private note = "";
      get zip(): string { return this.#zip } set zip(zip: string) { this.#zip = zip }
    }
    @patch("P", "address") export class A { @nestedIn("P", AddressPatch) address!: Address }`);
  const address = Object.assign(new Address(), { city: "A", zip: "1", note: "n" });
  const changed = P.parse({ address: { city: "B" } }).changes({ address }).address;
  expect([changed.city, changed.zip, changed.note, address.city]).toEqual(["B", "1", "n", "A"]);
});

test("two targets of one patch share nothing", () => {
  const { P } = model('@patch("P", "tags", "spot") export class A { tags!: string[]; spot!: { at: number[] } }');
  const patch = P.parse({ tags: ["a"], spot: { at: [1] } });
  const [one, other] = [patch.applyTo({}), patch.applyTo({})];
  one.tags.push("b");
  one.spot.at.push(2);
  expect(other).toEqual({ tags: ["a"], spot: { at: [1] } });
});

test("a view keeps the rules of a field that has a default, and lets that default through", () => {
  const { V } = model(`@view("V", "b", "bio", "count", "tags", { fromJSON: true }) export class A {
    @rule({ pattern: /^a/ }) b: string | null = null;
    @rule({ minLength: 2 }) bio = "";
    @rule({ minimum: 0 }) count = 0;
    @rule({ minItems: 1, maxLength: 1 }) tags: string[] = [];
  }`);
  const defaults = { b: null, bio: "", count: 0, tags: [] };
  expect(json(V.fromJSON(defaults))).toEqual(defaults);
  expect(() => V.fromJSON({ b: "x", bio: "x", count: -1, tags: ["xx"] })).toThrow(
    /b: .*\n.*bio: .*\n.*count: .*\n.*tags\.0: /,
  );
  const { b, bio, count } = V.jsonSchema().properties;
  expect([JSON.stringify(b).includes("^a"), bio.minLength, count.minimum]).toEqual([true, undefined, 0]);
});

describe("a row that its type does not describe", () => {
  const { V } = model(`@view("ItemView", "n") export class Item { n!: number }
    @view("V", "spot", "when", "at", "items") export class A {
      spot?: { x: number; y?: number; any: unknown }; when?: string | Date; at?: Date;
      @nestedIn("V", ItemView) items?: Item[];
    }`);

  test.each([
    [{ spot: { y: 1 } }, "A.spot holds an object with no x."],
    [{ when: { secret: 1 } }, "A.when holds a value that its type does not describe."],
    [{ at: { secret: 1 } }, "A.at holds a value that its type does not describe."],
  ])("%j is refused", (row, message) => expect(() => V.from(row)).toThrow(message));

  test.each([
    [{ items: [{ n: 1 }, {}] }, ["items", 1, "n"]],
    [{ spot: {} }, ["spot", "x"]],
  ])("the issue for %j has its whole path", (row, path) => {
    expect(V["~standard"].validate(row).issues).toEqual([{ path, code: "required", message: "Is required." }]);
    expect(V.listSchema["~standard"].validate([row]).issues[0].path).toEqual([0, ...path]);
  });

  test("what it does describe is sent", () => {
    const row = { spot: { x: 1 }, when: new Date(0), at: new Date(NaN) };
    expect(json(V.from(row))).toEqual(json(row));
  });
});

test.each([
  ["9999-12-31T23:59:59-05:00", false],
  ["0000-01-01T00:00:00+05:00", false],
  ["9999-12-31T23:59:59.999Z", true],
  ["0000-01-01T00:00:00Z", true],
])("the date %s is accepted only if it comes back from its JSON", (at, isAccepted) => {
  const { A } = model("@validated export class A { at!: Date }");
  const { success, data } = A.safeParse({ at });
  expect([success, success && A.safeParse(json(data)).success]).toEqual([isAccepted, isAccepted]);
});

test.each(['string & tags.Format<"uuid">', "string[] & tags.Format<1>"])(
  "typia's tags in %s draw a warning",
  (type) => {
    const { warnings } = run({
      "node_modules/typia/package.json": "{}",
      "node_modules/typia/index.d.ts":
        'export declare namespace tags { type Format<V> = { "typia.tag"?: { value: V } } }',
      "model.ts": `import type { tags } from "typia"; @validated export class A { id!: ${type} }`,
    });
    expect(warnings).toEqual(["The type of A.id has typia's tags, which A does not check."]);
  },
);

describe("index signatures beside properties", () => {
  const TYPE = '{ t: "open"; name: string; [key: `x-${string}`]: { a: 1 }; [key: number]: boolean } | { t: "closed" }';
  const { In, V } = model(`@view("V", "x") @input("In", "x") export class A { x!: ${TYPE} }`);
  const kept = { t: "open", name: "n", "x-1": { a: 1 }, 7: true };
  const given = { ...kept, "x-1": { a: 1, z: 1 }, stray: 1 };

  test("keep the keys that fit one, and only for their own member", () => {
    expect([V.from({ x: given }).x, In.parse({ x: given }).x]).toEqual([kept, kept]);
    expect(V.from({ x: { ...given, t: "closed" } }).x).toEqual({ t: "closed" });
  });

  test("check each by its own", () => {
    expect(In.safeParse({ x: { ...kept, 7: 1, "x-1": {} } }).issues.map(({ path }) => path.join())).toEqual([
      "x,7",
      "x,x-1,a",
    ]);
  });

  test("take __proto__ as data", () => {
    const { A } = model("@validated export class A { x!: { a?: string } & Record<string, any> }");
    const { x } = A.parse(JSON.parse('{ "x": { "__proto__": { "admin": true } } }'));
    expect([x.admin, Object.keys(x)]).toEqual([undefined, ["__proto__"]]);
  });
});

test("a Blob takes a File too, and a File no Blob", () => {
  const { A } = model("@validated export class A { blob?: Blob; file?: File }");
  const [blob, file] = [new Blob([]), new File([], "a")];
  expect([{ blob }, { blob: file }, { blob: {} }, { file: blob }].map((each) => A.safeParse(each).success)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test("an array that must have a first item is not taken for a branded one", () => {
  expect(errorOf({ "model.ts": "@validated export class A { x!: string[] & { 0: string } }" })).toContain(
    "intersection",
  );
});

test("a view passes unknown, and a package's class, as they are", () => {
  const folder = onDisk({
    "node_modules/money/package.json": "{}",
    "node_modules/money/index.d.ts": "export declare class Money { cents: number }",
    "model.ts":
      'import type { Money } from "money"; @view("V", "a", "b") export class A { a!: Money; b!: { c: unknown } }',
  });
  const [a, c] = [{ cents: 1, more: 1 }, { any: 1 }];
  const view = run(folder).V.from({ a, b: { c } });
  expect([view.a === a, view.b.c === c]).toEqual([true, true]);
});

test("the message of parse's error stays short, however long the keys", () => {
  const { A } = model("@validated export class A { x!: Record<string, number[]> }");
  const x = { ["k".repeat(90_000)]: Array(100).fill("") };
  expect(() => A.parse({ x })).toThrow(/^[^]{1,30000}$/);
});

test("components may come in Standard Schema's libraryOptions", () => {
  const { A } = model("@validated export class A { x!: [1] }");
  const components = {};
  const schema = A["~standard"].jsonSchema.input({ target: "draft-2020-12", libraryOptions: { components } });
  expect([schema, components.A.properties.x]).toMatchObject([
    { $ref: "#/components/schemas/A" },
    { items: {}, maxItems: 1 },
  ]);
});
