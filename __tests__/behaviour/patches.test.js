const { json, load } = require("../support/compile");

const { Lamp, LampPatch, LampJson, Size } = load(`
  @boilermates("SizePatch") @partial("SizePatch") export class Size { w!: number; h!: number; }
  @boilermates("LampPatch", "LampJson") @partial("LampPatch") export class Lamp {
    readonly id!: number;
    @renameIn("LampJson", "power") watts = 40;
    label = "lamp";
    lit = true;
    note: string | null = "n";
    @notIn("LampPatch") owner = "me";
    @nestedIn("LampPatch", SizePatch, Size) size: Size | null = null;
    @mapIn("LampPatch", (at: Date): number => at.getTime(), (at: number): Date => new Date(at)) at?: Date;
  }`);

const BEFORE = { id: 1, watts: 60, label: "lamp", lit: true, note: "n", owner: "me", size: { w: 1, h: 5 } };
const patched = (patch, init = BEFORE) => LampPatch.of(patch).applyTo(Lamp.of(init));

test("a patch has no defaults, so it leaves the other fields alone", () => {
  expect(Object.keys(LampPatch.of({ label: "x" }))).toEqual(["label"]);
  expect(Object.keys(new LampPatch())).toEqual([]);
  expect(json(patched({ label: "x" }))).toEqual({ ...BEFORE, label: "x" });
});

test("falsy values and null are written", () => {
  const patch = { watts: 0, label: "", lit: false, note: null, size: null };
  expect(json(patched(patch))).toEqual({ ...BEFORE, ...patch });
});

test("readonly and excluded fields are never written", () => {
  const lamp = Lamp.of(BEFORE);
  expect(Object.assign(LampPatch.of({ id: 2 }), { owner: "you" }).applyTo(lamp)).toBe(lamp);
  expect(json(lamp)).toEqual(BEFORE);
});

test("a nested patch is merged into the value that is there", () => {
  const lamp = patched({ size: { w: 2 } });
  expect(lamp.size).toStrictEqual(Size.of({ w: 2, h: 5 }));
});

test("with nothing to merge into, a nested patch must be complete", () => {
  const empty = { id: 1 };
  expect(patched({ size: { w: 2, h: 3 } }, empty).size).toStrictEqual(Size.of({ w: 2, h: 3 }));
  expect(() => patched({ size: { w: 2 } }, empty)).toThrow('Size.from needs "h"');
});

test("a mapped value is mapped back", () => {
  expect(patched({ at: 0 }).at).toEqual(new Date(0));
});

test("any class of the family can be the target, under its own keys", () => {
  expect(LampPatch.of({ watts: 5 }).applyTo(LampJson.from(Lamp.of(BEFORE))).power).toBe(5);
  const merged = LampPatch.of({ size: { w: 1 }, at: 3 }).applyTo(LampPatch.of({ size: { h: 2 }, lit: false }));
  expect(json(merged)).toEqual({ size: { w: 1, h: 2 }, at: 3, lit: false });
  expect(() => new LampPatch().applyTo({})).toThrow(/LampPatch.applyTo takes an instance of Lamp, .* not Object/);
});

test("a field with no way back is never copied as it is", () => {
  const { Task, Patch } = load(`
    @boilermates("BitPatch") @partial("BitPatch") export class Bit { n = 1; }
    @boilermates("Patch") @partial("Patch") export class Task { @mapIn("Patch", String) due = 5; @nestedIn("Patch", BitPatch) bit?: Bit; }`);
  expect(Patch.of({ due: "6" }).applyTo(new Task()).due).toBe(5);
  expect(() => Patch.of({ bit: { n: 2 } }).applyTo(new Task())).toThrow(/Task\.bit cannot be merged/);
});

test("a nested class's own applyTo is not taken for a patch's", () => {
  const { Cart, CartPatch, Discount } = load(`
    @boilermates("DiscountIn") export class Discount { off = 1; applyTo(price: number) { return price - this.off; } }
    @boilermates("CartPatch") @partial("CartPatch") export class Cart { @nestedIn("CartPatch", DiscountIn, Discount) discount = new Discount(); }`);
  expect(CartPatch.of({ discount: { off: 3 } }).applyTo(new Cart()).discount).toStrictEqual(Discount.of({ off: 3 }));
});

test("converting a patch uses an argument or a default only where it has no value", () => {
  expect(Lamp.from(LampPatch.of({ watts: 1 }), { id: 2, watts: 9, label: "given" })).toMatchObject({
    id: 2,
    watts: 1,
    label: "given",
    lit: true,
  });
  expect(() => Lamp.from(new LampPatch())).toThrow('needs "id"');
});

test("applyTo writes nothing if a later conversion fails", () => {
  const lamp = Lamp.of({ id: 1 });
  expect(() => LampPatch.of({ watts: 1, size: { w: 2 } }).applyTo(lamp)).toThrow('needs "h"');
  expect(lamp).toStrictEqual(Lamp.of({ id: 1 }));
});

test("applyTo takes its writes back if a later write fails", () => {
  const { Room, RoomPatch } = load(`
    @boilermates("DoorPatch") @partial("DoorPatch") export class Door { open = false; }
    @boilermates("RoomPatch") @partial("RoomPatch") export class Room {
      name = "r"; note?: string;
      @nestedIn("RoomPatch", DoorPatch) front = new Door();
      @nestedIn("RoomPatch", DoorPatch) back = Object.freeze(new Door());
    }`);
  const room = new Room();
  const patch = RoomPatch.of({ name: "x", note: "n", front: { open: true }, back: { open: true } });
  expect(() => patch.applyTo(room)).toThrow(/read only/);
  expect(room).toStrictEqual(new Room());
});

test("changes gives what applyTo would write, in self's keys and types, and leaves the current object alone", () => {
  const before = Lamp.of(BEFORE);
  const patch = LampPatch.of({ id: 2, watts: 0, note: null, size: { w: 9 }, at: 0 });
  expect(patch.changes(before)).toStrictEqual({ watts: 0, note: null, size: Size.of({ w: 9, h: 5 }), at: new Date(0) });
  expect(json(before)).toEqual(BEFORE);
  expect(LampPatch.of({ label: "x", size: null }).changes()).toStrictEqual({ label: "x", size: null });
  expect(() => patch.changes()).toThrow("changes needs the current object, to merge Lamp.size.");
});

test("of reads no field from an array or a string, and names its class for null", () => {
  const { Rope, RopePatch } = load(
    `@boilermates("RopePatch") @partial("RopePatch") export class Rope { length!: number; at?: string; "0"?: string; }`,
  );
  for (const body of [[{}], "text", 5, true]) {
    expect({ ...RopePatch.of(body).applyTo(Rope.of({ length: 30 })) }).toStrictEqual({ length: 30 });
  }
  expect(() => RopePatch.of(null)).toThrow(new TypeError("RopePatch.of takes an object, not null."));
  expect(() => Rope.of()).toThrow(new TypeError("Rope.of takes an object, not undefined."));
});
