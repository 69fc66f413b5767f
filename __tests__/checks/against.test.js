const { briefly, model, store } = require("./support");

const frozen = (row) => Object.freeze({ ...row });

describe("a rule on the class", () => {
  const { Whole, EndPatch, NamePatch } =
    model(`@patch("Whole", "start", "end", "name") @patch("EndPatch", "end") @patch("NamePatch", "name")
    @rule({ test: (e: Event) => e.start < e.end, path: "end", code: "early" })
    export class Event { name!: string; @rule({ sentAs: "day" }) start!: Date; @rule({ sentAs: "day" }) end!: Date }`);
  const row = frozen({ start: new Date("2030-01-10"), end: new Date("2030-01-20") });

  test.each([
    [{ end: "2030-01-05" }, ["end early"]],
    [{ end: "2030-01-15" }, undefined],
    [{ start: "2030-01-25" }, ["end early"]],
    [{ start: "2030-01-01", end: "2030-01-05" }, undefined],
    [{ start: "2030-01-06", end: "2030-01-05" }, ["end early"]],
    [{ end: 5 }, ["end type"]],
  ])("sees %j laid over the stored row", (body, issues) => {
    expect(briefly(Whole.against(row).safeParse(body))).toEqual(issues);
    expect(briefly(Whole.against(row).schema["~standard"].validate(body))).toEqual(issues);
  });

  test("runs for a patch that lists only a part of what it reads", () => {
    expect(EndPatch.parse({ end: "2030-01-05" })).toEqual({ end: "2030-01-05" });
    expect(() => EndPatch.against(row).parse({ end: "2030-01-05" })).toThrow("end: Is not valid.");
    expect(EndPatch.against(row).parse({ end: "2030-01-15" })).toBeInstanceOf(EndPatch);
  });

  test("has no say in a patch that lists none of it", () => {
    expect(NamePatch.against({}).parse({ name: "A" })).toEqual({ name: "A" });
  });

  test.each([undefined, null, Promise.resolve({})])("is not run against %s", (current) => {
    expect(() => Whole.against(current)).toThrow("Whole.against takes the stored row");
  });
});

describe.each([
  ["a role", '@patch("P", "name", "email", "phone")'],
  ["a family", '@boilermates("P") @partial("P") @validated("P")'],
])("optional fields, in %s", (_kind, markers) => {
  test.each([
    "(c) => c.email !== undefined || c.phone !== undefined",
    "(c) => c.isReachable",
    "(c) => { const all = c; return all.email !== undefined || all.phone !== undefined; }",
  ])("%s passes alone, and is decided by against", (test) => {
    const { P } = model(`${markers} @rule({ test: ${test} })
      export class Contact { name!: string; email?: string; phone?: string; get isReachable() { return Boolean(this.email ?? this.phone); } }`);
    expect(P.safeParse({ name: "A" }).success).toBe(true);
    expect(P.against({ phone: "1" }).safeParse({ name: "A" }).success).toBe(true);
    expect(P.against({}).safeParse({ email: "a" }).success).toBe(true);
    expect(briefly(P.against({}).safeParse({ name: "A" }))).toEqual([" test"]);
  });
});

test("a key that is never stored is really absent", () => {
  const { P } = model(`@patch("P", "pin") @rule({ test: (a) => a.pin === a.again })
    export class A { pin!: string; @onlyIn("P") protected again?: string }`);
  for (const parser of [P, P.against({ pin: "1" })]) {
    expect(briefly(parser.safeParse({ pin: "2" }))).toEqual([" test"]);
    expect(parser.safeParse({ pin: "2", again: "2" }).success).toBe(true);
  }
});

test("a rule that is written for the patch sees the patch alone", () => {
  const { P } = model('@patch("P", "a") @rule({ test: (p) => p.a !== undefined, in: "P" }) export class A { a!: 1 }');
  expect(briefly(P.against({ a: 1 }).safeParse({}))).toEqual([" test"]);
});

test("null is laid over the stored value, and an ORM's accessors are read", () => {
  const { P } = model(
    '@patch("P", "a") @rule({ test: (r) => r.a !== null || r.b !== null }) export class A { a!: 1 | null; b!: 1 | null }',
  );
  class Row {
    #b;
    constructor(b) {
      this.#b = b;
    }
    get b() {
      return this.#b;
    }
  }
  expect([1, null].map((b) => P.against(new Row(b)).safeParse({ a: null }).success)).toEqual([true, false]);
});

test("a rule that reads a merged field gets the merged value", () => {
  const { P } = model(`@patch("P", "range") @rule({ test: ({ range }) => range.min <= range.max })
    export class A { @rule({ merge: true }) range!: { min: number; max: number } }`);
  const row = frozen({ range: frozen({ min: 1, max: 5 }) });
  expect(P.safeParse({ range: { min: 9 } }).success).toBe(true);
  expect([3, 9].map((min) => P.against(row).safeParse({ range: { min } }).success)).toEqual([true, false]);
  expect(briefly(P.against({}).safeParse({ range: { min: 1 } }))).toEqual(["range.max required"]);
});

describe("a check", () => {
  const { P } = model(`@patch("P", "email", "start", "end")
    @rule({ check: ({ start, end }: A, { asked }: Store) => asked.push([start, end]) > 0 })
    export class A { @rule({ check: isFree }) email!: string; start!: number; end!: number }`);
  const row = frozen({ email: "mine", start: 1, end: 2 });

  test("gets the row, so that its own email is not taken", async () => {
    const parser = P.for(store("mine", "yours"));
    expect(briefly(await parser.safeParse({ email: "mine" }))).toEqual(["email check"]);
    expect(briefly(await parser.against(row).safeParse({ email: "mine" }))).toBeUndefined();
    expect(briefly(await parser.against(row).safeParse({ email: "yours", end: "" }))).toEqual([
      "email check",
      "end type",
    ]);
    expect(briefly(await parser.against(row).safeParse({ email: "mine", end: "" }))).toEqual(["end type"]);
  });

  test("on the class is asked once, about the merged row, and never about a part", async () => {
    const context = store();
    await P.for(context).parse({ end: 5 });
    await P.for(context).against(row).parse({ end: 6 });
    await P.for(context).against(row).parse({ start: 3, end: 7 });
    expect(context.asked).toEqual([
      [1, 6],
      [3, 7],
    ]);
  });

  test("whose reads are not known is stopped at a key that the patch lacks", async () => {
    const { Q } = model(
      'import { isOpen } from "./open"; @patch("Q", "a", "b") @rule({ check: isOpen }) export class A { a!: 1; b!: 1 }',
      {
        "open.ts": "export async function isOpen(row, { asked }) { await null; asked.push(row.a); return false; }",
      },
    );
    const context = store();
    expect((await Q.for(context).safeParse({ b: 1 })).success).toBe(true);
    expect(context.asked).toEqual([]);
    expect((await Q.for(context).safeParse({ a: 1 })).success).toBe(false);
    expect((await Q.for(context).against({ a: 1 }).safeParse({ b: 1 })).success).toBe(false);
  });

  test("is not skipped by the plain against", () => {
    expect(() => P.against(row)).toThrow("P has checks");
    expect(P.withoutChecks.against(row).parse({ email: "yours" })).toEqual({ email: "yours" });
  });
});

describe("nested patches, in other files", () => {
  const files = (rule) => ({
    "line.ts": `@patch("LinePatch", "id", "email", "min", "max") @rule({ test: (l: Line) => l.min <= l.max, path: "max" })
      export class Line { id!: number; ${rule} email = ""; min = 0; max = 10 }`,
    "order.ts": `import { Line, LinePatch } from "./line"; @patch("OrderPatch", "main", "lines")
      export class Order { @nestedIn("OrderPatch", LinePatch) main!: Line; @nestedIn("OrderPatch", LinePatch, { by: "id" }) lines!: Line[] }`,
  });
  const SOURCE = `import { Order, OrderPatch } from "./order";
    @patch("P", "order") export class Cart { @nestedIn("P", OrderPatch) order!: Order }`;
  const line = (id) => frozen({ id, email: `e${id}`, min: id, max: 10 * id });
  const row = frozen({ order: frozen({ main: line(3), lines: Object.freeze([line(1), line(2)]) }) });

  test.each([
    [{ main: { min: 20 } }, undefined],
    [{ main: { max: 2 } }, ["order.main.max test"]],
    [
      {
        lines: [
          { id: 2, min: 15 },
          { id: 1, min: 15 },
        ],
      },
      ["order.lines.1.max test"],
    ],
    [{ lines: [{ min: 5 }, { min: 11 }] }, ["order.lines.1.max test"]],
    [{ lines: [{ id: 9 }] }, ["order.lines.0.id unknownKey"]],
  ])("each meet their own row: %j", (order, issues) => {
    expect(briefly(model(SOURCE, files("")).P.against(row).safeParse({ order }))).toEqual(issues);
  });

  test("each check gets its own row, and a new element none", async () => {
    const parser = model(SOURCE, files("@rule({ check: isFree })"))
      .P.for(store("e1", "e2", "e3"))
      .against(row);
    const lines = [{ id: 2, email: "e2" }, { id: 1, email: "e2" }, { email: "e1" }];
    expect(briefly(await parser.safeParse({ order: { main: { email: "e3" }, lines } }))).toEqual([
      "order.lines.1.email check",
      "order.lines.2.email check",
    ]);
    // No row is known before the whole has passed, so a row's own email is not called taken.
    expect(briefly(await parser.safeParse({ order: { main: { email: "e3", min: "" } } }))).toEqual([
      "order.main.min type",
    ]);
  });

  test("applyTo says where a list's key is wrong", () => {
    const patch = model(SOURCE, files("")).P.parse({ order: { lines: [{ id: 9 }] } });
    const issues = [expect.objectContaining({ path: ["order", "lines", 0, "id"] })];
    expect(() => patch.applyTo(row)).toThrow(expect.objectContaining({ issues }));
    expect(() => patch.changes(row)).toThrow(expect.objectContaining({ issues }));
  });
});

test("a nested patch with no row to merge into has to be whole", () => {
  const { P } =
    model(`@patch("DeskPatch", "floorNo", "seat", { keys: "snake_case" }) export class Desk { floorNo!: number; seat = 1 }
    @patch("P", "desk") export class Staff { @nestedIn("P", DeskPatch) desk!: Desk | null }`);
  const { safeParse } = P.against({ desk: null });
  expect(briefly(safeParse({ desk: { seat: 2 } }))).toEqual(["desk.floor_no required"]);
  expect(safeParse({ desk: { floor_no: 2 } }).success).toBe(true);
});

test("a nested value that is sent whole needs no row", () => {
  const { P } = model(`@boilermates("SpotInput") @validated("SpotInput") export class Spot { x!: number }
    function isNear(pin: Pin) { return pin.spot.x < 5; }
    @boilermates("P") @partial("P") @validated("P") @rule({ test: isNear })
    export class Pin { @nestedIn("P", SpotInput, Spot) spot!: Spot }`);
  expect([1, 9].map((x) => P.safeParse({ spot: { x } }).success)).toEqual([true, false]);
});
