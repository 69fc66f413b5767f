import assert from "node:assert/strict";
import { test } from "node:test";
import { boilermates, mapIn, nestedIn, partial, pick, renameIn } from "boilermates.macro";
import { model, Schema, Types } from "mongoose";

@boilermates("DeskView", "DeskPatch", { structural: true })
@pick("DeskView", "floor")
@pick("DeskPatch", "floor", "lockCode")
@partial("DeskPatch")
export class Desk {
  floor!: number;
  lockCode!: string;
}

@boilermates("StaffView", "StaffPatch", { structural: true })
@pick("StaffView", "_id", "name", "desk", "spares", "byCity", "greeting")
@pick("StaffPatch", "name", "desk", "home", "spares")
@partial("StaffPatch")
export class Staff {
  @renameIn("StaffView", "id")
  @mapIn("StaffView", (id: Types.ObjectId): string => id.toHexString())
  _id!: Types.ObjectId;
  name!: string;
  salary!: number;
  @nestedIn("StaffView", DeskView) @nestedIn("StaffPatch", DeskPatch, Desk) desk!: Desk;
  @nestedIn("StaffPatch", DeskPatch, Desk) home!: Desk;
  @nestedIn("StaffView", DeskView) @nestedIn("StaffPatch", DeskPatch, Desk) spares!: Desk[];
  @nestedIn("StaffView", DeskView) byCity!: Map<string, Desk>;
  get greeting(): string {
    return `Hello, ${this.name}`;
  }
}

const deskPaths = { floor: Number, lockCode: String };
const deskSchema = new Schema<Desk>(deskPaths, { _id: false });
const StaffModel = model(
  "Staff",
  new Schema<Staff>({
    name: String,
    salary: Number,
    desk: deskSchema,
    home: deskPaths,
    spares: [deskSchema],
    byCity: { type: Map, of: deskSchema },
  }),
);

const ID = "0123456789abcdef01234567";
const desk = (floor: number): Desk => ({ floor, lockCode: "secret" });

/** As a query would return it. */
const stored = () =>
  StaffModel.hydrate({
    _id: ID,
    name: "Ann",
    salary: 1,
    desk: desk(1),
    home: desk(2),
    spares: [desk(3)],
    byCity: { Oslo: desk(4) },
  });

test("a document converts through its subdocuments, arrays and maps, and so does a lean one", () => {
  const shown = {
    id: ID,
    name: "Ann",
    desk: { floor: 1 },
    spares: [{ floor: 3 }],
    byCity: new Map([["Oslo", { floor: 4 }]]),
    greeting: "Hello, Ann",
  };
  assert.deepEqual(structuredClone(StaffView.from(stored()).toPlain()), shown);
  assert.deepEqual(StaffView.from(stored()).toPlain(), shown);
  assert.deepEqual(StaffView.from(stored().toObject()).toPlain(), shown);
});

test("a patch on a document sets only its own paths", () => {
  const body = '{"name":"Bo","salary":9,"desk":{"floor":8},"home":{"floor":7},"spares":[{"floor":6,"lockCode":"x"}]}';
  const document = StaffPatch.of(JSON.parse(body)).applyTo(stored());
  assert.deepEqual(JSON.parse(JSON.stringify(document.$getChanges().$set)), {
    name: "Bo",
    "desk.floor": 8,
    "home.floor": 7,
    spares: [{ floor: 6, lockCode: "x" }],
  });
});

test("changes leaves the document alone, and feeds an update", () => {
  const document = stored();
  const changes = StaffPatch.of({ desk: { floor: 8 }, home: { floor: 7 } }).changes(document);
  assert.deepEqual(document.modifiedPaths(), []);
  assert.deepEqual(StaffModel.updateOne({ _id: ID }, { $set: changes }).getUpdate(), {
    $set: { desk: desk(8), home: desk(7) },
  });
});
