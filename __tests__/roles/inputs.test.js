const { run } = require("../imports/support");
const { json } = require("../support/compile");

const model = (source) => run({ "model.ts": source });

describe("an event", () => {
  const { Event, EventInput, EventPatch } = model(`
    @input("EventInput", "startsAt", "venueInfo", "seats", "price", "note", { keys: "snake_case", unknownKeys: "reject" })
    @patch("EventPatch", "...EventInput", { keys: "snake_case" })
    export class Event {
      id!: number;
      startsAt!: Date;
      venueInfo!: { zipCode: string }[];
      seats = 10;
      @mapIn(["EventInput", "EventPatch"], (cents: number): number => cents / 100, (euros: number): number => euros * 100) price!: number;
      note?: string | null;
    }`);
  const body = { starts_at: "1970-01-01T00:00:00Z", venue_info: [{ zip_code: "z" }], price: 2 };
  const changes = { startsAt: new Date(0), venueInfo: [{ zipCode: "z" }], seats: 10, price: 200 };

  test("changes are in self's keys and types", () => expect(EventInput.parse(body).changes()).toStrictEqual(changes));

  test("into", () => {
    expect(EventInput.parse(body).into(Event, { id: 1 })).toEqual(Object.assign(new Event(), changes, { id: 1 }));
  });

  test("the rest does not replace what was sent", () => {
    expect(EventInput.parse(body).into(Event, { id: 1, price: 1 }).price).toBe(200);
  });

  test("unknownKeys", () => {
    expect(EventInput.safeParse({ ...body, id: 1 }).issues).toMatchObject([{ path: ["id"], code: "unknownKey" }]);
  });

  test("a patch has no default, and keeps null", () => {
    expect(EventPatch.parse({}).changes()).toStrictEqual({});
    const patch = EventPatch.parse({ note: null, price: 3, venue_info: [{ zip_code: "y" }] });
    const changed = { venueInfo: [{ zipCode: "y" }], price: 300, note: null };
    expect(patch.changes()).toStrictEqual(changed);
    expect(patch.applyTo({ ...changes, seats: 2 })).toEqual({ ...changes, seats: 2, ...changed });
    expect(patch.into).toBeUndefined();
  });

  test("toPlain and listSchema", () => {
    expect(EventPatch.parse({ seats: 1 }).toPlain()).toStrictEqual({ seats: 1 });
    const { validate } = EventInput.listSchema["~standard"];
    expect(validate([body]).value[0]).toBeInstanceOf(EventInput);
    expect(validate([body, { ...body, price: "2" }]).issues).toMatchObject([{ path: [1, "price"], code: "type" }]);
  });
});

test("coerce", () => {
  const { Query } = model(`@input("Query", "page", { coerce: true }) export class A { page!: number }`);
  expect(Query.parse(new URLSearchParams("page=2")).changes()).toEqual({ page: 2 });
});

test("requiredIn makes a patch's field required", () => {
  const { P } = model(`@patch("P", "version", "x") export class A { @requiredIn("P") version!: number; x!: 1 }`);
  expect(P.safeParse({}).issues).toMatchObject([{ path: ["version"], code: "required" }]);
});

test("@validated is for self alone", () => {
  const { A, I } = model(`@validated @input("I", "x") export class A { x!: number; y!: number }`);
  expect(json(A.parse({ x: 1, y: 2 }))).toEqual({ x: 1, y: 2 });
  expect(json(I.parse({ x: 1, y: 2 }))).toEqual({ x: 1 });
});

test("a test on the class runs in the inputs that have what it reads", () => {
  const { I, P } = model(`
    @input("I", "from", "to") @patch("P", "...I")
    @rule({ test: (a: A) => a.from <= a.to, message: "Backwards." })
    export class A { id!: number; from!: number; to!: number }`);
  expect(I.safeParse({ from: 2, to: 1 }).issues).toMatchObject([{ message: "Backwards." }]);
  expect(P.safeParse({ from: 2 }).success).toBe(true);
});

test("annotate gives roles to a class", () => {
  const { V } = model(`export class A { x!: number; y!: number } annotate(A, [view("V", "x")]);`);
  expect(json(V.from({ x: 1, y: 2 }))).toEqual({ x: 1 });
});

describe("nested in another file", () => {
  const { Order, OrderInput, OrderPatch, exportsOf } = run({
    "parts.ts": `
      @input("AddressInput", "street", "city") @patch("AddressPatch", "...AddressInput")
      export class Address { street!: string; city!: string; verified = false }
      @input("LineInput", "sku")
      export class Line { sku!: string; price!: number }`,
    "model.ts": `
      import { type Address, AddressInput, AddressPatch, type Line, LineInput } from "./parts";
      @input("OrderInput", "address", "lines") @patch("OrderPatch", "address")
      export class Order {
        @nestedIn("OrderInput", AddressInput) @nestedIn("OrderPatch", AddressPatch) address!: Address;
        @nestedIn("OrderInput", LineInput) lines!: Line[];
      }`,
  });
  const body = { address: { street: "s", city: "c", verified: true }, lines: [{ sku: "k", price: 0 }] };

  test("changes are plain, and hold only what the nested inputs list", () => {
    expect(OrderInput.parse(body).changes()).toStrictEqual({
      address: { street: "s", city: "c" },
      lines: [{ sku: "k" }],
    });
  });

  test("into builds the nested class where the input is enough, and takes the rest where it is not", () => {
    const order = OrderInput.parse(body).into(Order, { lines: [{ sku: "k", price: 5 }] });
    expect(order.address).toBeInstanceOf(exportsOf("parts.ts").Address);
    expect(json(order)).toEqual({
      address: { street: "s", city: "c", verified: false },
      lines: [{ sku: "k", price: 5 }],
    });
  });

  test("a nested patch is merged, and what is stored beside it stays", () => {
    const patch = OrderPatch.parse({ address: { city: "d", verified: false } });
    const current = () => ({ address: { street: "s", city: "c", verified: true, doorCode: 1 } });
    const merged = { address: { street: "s", city: "d", verified: true, doorCode: 1 } };
    expect(patch.applyTo(current())).toEqual(merged);
    expect(patch.changes(current())).toEqual(merged);
  });

  test("a nested patch with nothing to merge into has to be whole", () => {
    expect(() => OrderPatch.parse({ address: { city: "d" } }).applyTo({})).toThrow(/street/);
    const whole = { street: "s", city: "c", verified: false };
    expect(OrderPatch.parse(body).applyTo({}).address).toStrictEqual(
      Object.assign(new (exportsOf("parts.ts").Address)(), whole),
    );
    expect(OrderPatch.parse(body).changes({}).address).toStrictEqual(whole);
  });
});
