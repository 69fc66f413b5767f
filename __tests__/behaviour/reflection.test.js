const { load, ROUTES } = require("../support/compile");

const FILES = {
  "user.ts": `import { Address } from "./address";
    @reflect export class User {
      /** Shown to others. */
      @field({ meta: { label: "Name", range: [-1, 2], more: { on: true, off: null } } }) userName!: string;
      @field({ rename: "_id" }) readonly id: number = 0;
      @field({ skip: true }) cache?: string;
      @field({ flatten: true }) address!: Address;
      private hidden = 1;
      greet() {}
      private whisper() {}
      static make() {}
    }`,
  "address.ts": `import * as geo from "./point";
    @reflect export class Address { street = "s"; @field({ flatten: true }) point?: geo.Point; }`,
  "point.ts": `@reflect export class Point { x?: number; }`,
};

describe.each([...ROUTES.map((route) => ({ route })), { route: "macro", oursLast: true }])("through %j", (setup) => {
  const { User, Address, Point } = load(FILES, setup);
  const user = () =>
    Object.assign(new User(), { userName: "u", address: Object.assign(new Address(), { point: new Point() }) });

  test("names", () => {
    expect(User.FIELDS).toEqual(["userName", "_id", "street", "x"]);
    expect(User.Field).toEqual({ UserName: "userName", Id: "_id", Street: "street", X: "x" });
    expect([User.FIELDS, User.Field, Point.FIELDS, Point.Field].every(Object.isFrozen)).toBe(true);
    expect(["x", "_id"].map(User.fieldByName)).toEqual(["x", "_id"]);
    for (const name of ["id", "cache", "address", "constructor", "__proto__", "length"]) {
      expect(User.fieldByName(name)).toBeUndefined();
    }
  });

  test("entries and setField reach flattened fields", () => {
    expect(user().setField("x", 5).setField("userName", "v").fieldEntries()).toEqual([
      { name: "userName", value: "v" },
      { name: "_id", value: 0 },
      { name: "street", value: "s" },
      { name: "x", value: 5 },
    ]);
    expect(new User().fieldEntries().map(({ value }) => value)).toEqual([undefined, 0, undefined, undefined]);
    expect(() => new User().setField("street", "s")).toThrow(
      "User.address has no value, so there is nowhere to set street",
    );
  });

  test.each(["_id", "id", "cache", "hidden", "address", "constructor", "__proto__"])("setField refuses %s", (name) => {
    expect(() => user().setField(name, {})).toThrow(new TypeError(`User has no writable field named ${name}`));
  });

  test("describe", () => {
    const plain = { optional: false, readonly: false, hasDefault: false, doc: undefined, meta: {} };
    expect(User.describe()).toStrictEqual({
      name: "User",
      fields: [
        {
          ...plain,
          key: "userName",
          name: "userName",
          type: "string",
          doc: "Shown to others.",
          meta: { label: "Name", range: [-1, 2], more: { on: true, off: null } },
        },
        { ...plain, key: "id", name: "_id", type: "number", readonly: true, hasDefault: true },
        { ...plain, key: "street", name: "street", type: undefined, hasDefault: true },
        { ...plain, key: "x", name: "x", type: "number", optional: true },
      ],
      methods: ["greet"],
    });
    expect(User.of).toBeUndefined();
  });
});

test("each class of a family reflects its own fields, under its own keys", () => {
  const { Item, Wire } = load(`
    @reflect @boilermates("SizeWire") export class Size { w = 1; @onlyInSelf cost = 2; }
    @reflect @boilermates("Wire") export class Item {
      @renameIn("Wire", "unit_cost") @mapIn("Wire", (n: number): string => n.toFixed(2)) unitCost = 1;
      @onlyInSelf secret = 2;
      @field({ flatten: true }) @nestedIn("Wire", SizeWire) size: Size = new Size();
      leak() { return this.secret; }
    }`);
  expect([Item.FIELDS, Item.describe().methods]).toEqual([["unitCost", "secret", "w", "cost"], ["leak"]]);
  expect([Wire.Field, Wire.describe().methods]).toEqual([{ UnitCost: "unit_cost", W: "w" }, []]);
  expect(Wire.describe().fields[0]).toMatchObject({ key: "unit_cost", type: "string" });
  expect(new Wire().fieldEntries()).toEqual([
    { name: "unit_cost", value: "1.00" },
    { name: "w", value: 1 },
  ]);
});

test("in JavaScript, annotate reflects, and flatten takes its class from the default", () => {
  const { Pin } = load(
    `class Point { x = 1; } annotate(Point, [reflect]);
    export class Pin { label; at = new Point(); } annotate(Pin, [reflect], { at: field({ flatten: true }) });`,
    { filename: "pin.js" },
  );
  expect(new Pin().setField("x", 2).fieldEntries()).toEqual([
    { name: "label", value: undefined },
    { name: "x", value: 2 },
  ]);
});

test.each([
  ["export class Other {}", "Host.other cannot be flattened: its type is not a @reflect class."],
  ["export interface Other {}", "Host.other cannot be flattened: its type is not a @reflect class."],
  ["@reflect export class Other { own_id = 1; }", 'Host.other reflects "OwnId" a second time.'],
  ['@reflect export class Other { @field({ rename: "ownId" }) b = 1; }', 'Host.other reflects "ownId" a second time.'],
  [
    'import { Host } from "./host"; @reflect export class Other { @field({ flatten: true }) host?: Host; }',
    "Host.other flattens Host into itself.",
  ],
])("what only another file shows is a run-time error: %s", (other, message) => {
  const { Host } = load({
    "host.ts": `import { Other } from "./other"; @reflect export class Host { ownId = 1; @field({ flatten: true }) other?: Other; }`,
    "other.ts": other,
  });
  const uses = [
    () => Host.FIELDS,
    () => Host.Field,
    Host.describe,
    () => new Host().fieldEntries(),
    () => new Host().setField("ownId", 1),
  ];
  for (const use of uses) expect(use).toThrow(new TypeError(message));
});

test.each(ROUTES)("variantNames through the %s", (route) => {
  const names = load(
    `enum Link { Up, Down, Broken } enum Text { A = "a" } enum Text { "b-c" = "x" } const enum Fixed { One }
    type Early = "new" | \`paid\`; type Status = Early | "__proto__" | "new";
    export const link = variantNames(Link, { rename: { Down: "down_by_server" }, skip: ["Broken"] });
    export const text = variantNames(Text), fixed = variantNames<typeof Fixed>();
    export const status = variantNames<Status>({ rename: { new: "fresh" } });
    export const typed = ((Object) => variantNames<Early, { skip: ["new"]; rename: { paid: "p" } }>())(null);`,
    { route },
  );
  expect(names.link).toEqual({ Up: "Up", Down: "down_by_server", VARIANTS: ["Up", "down_by_server"] });
  expect([names.text.VARIANTS, names.fixed.VARIANTS]).toEqual([["A", "b-c"], ["One"]]);
  expect(Object.entries(names.status)).toEqual([
    ["new", "fresh"],
    ["paid", "paid"],
    ["__proto__", "__proto__"],
    ["VARIANTS", ["fresh", "paid", "__proto__"]],
  ]);
  expect(names.typed).toEqual({ paid: "p", VARIANTS: ["p"] });
  expect(Object.isFrozen(names.link) && Object.isFrozen(names.link.VARIANTS)).toBe(true);
});
