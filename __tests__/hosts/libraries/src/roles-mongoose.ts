import assert from "node:assert/strict";
import { test } from "node:test";
import { input, mapIn, nestedIn, patch, renameIn, view } from "boilermates.macro";
import { model, Schema, Types } from "mongoose";

@view("RoomView", "floor")
@patch("RoomPatch", "floor")
export class Room {
  floor!: number;
  lockCode!: string;
}

@input("GuestInput", "name", "tags", "stays", "home")
@patch("GuestPatch", "name", "tags", "room")
@view("GuestView", "_id", "name", "tags", "stays", "home", "room", "spares", "byCity")
export class Guest {
  @renameIn("GuestView", "id")
  @mapIn("GuestView", (id: Types.ObjectId): string => id.toHexString())
  _id!: Types.ObjectId;
  name!: string;
  passport!: string;
  tags!: string[];
  stays!: { from: Date }[];
  home!: { city: string };
  byCity!: Record<string, { nights: number }>;
  @nestedIn("GuestView", RoomView) @nestedIn("GuestPatch", RoomPatch) room!: Room;
  @nestedIn("GuestView", RoomView) spares!: Room[];
}

const roomSchema = new Schema<Room>({ floor: Number, lockCode: String });
// The collection has paths that the class does not declare, and Mongoose gives each subdocument an _id.
const paths: object = {
  name: String,
  passport: String,
  tags: [String],
  stays: [{ from: Date, rate: Number }],
  home: { city: String, doorCode: String },
  byCity: Schema.Types.Mixed,
  room: roomSchema,
  spares: [roomSchema],
};
const GuestModel = model("Guest", new Schema<Guest>(paths));

const ID = "0123456789abcdef01234567";

/** As a query would return it. */
const stored = () =>
  GuestModel.hydrate({
    _id: ID,
    name: "Ann",
    passport: "secret",
    tags: ["a"],
    stays: [{ _id: ID, from: new Date(0), rate: 1 }],
    home: { city: "Oslo", doorCode: "secret" },
    byCity: { Oslo: { nights: 2, rate: 1 } },
    room: { _id: ID, floor: 1, lockCode: "secret" },
    spares: [{ _id: ID, floor: 2, lockCode: "secret" }],
  });

test("a view of a document, or of a lean one, is plain data with only the declared paths", () => {
  const shown = {
    id: ID,
    name: "Ann",
    tags: ["a"],
    stays: [{ from: new Date(0) }],
    home: { city: "Oslo" },
    room: { floor: 1 },
    spares: [{ floor: 2 }],
    byCity: { Oslo: { nights: 2 } },
  };
  for (const row of [stored(), stored().toObject()]) {
    assert.deepEqual(structuredClone(GuestView.from(row).toPlain()), shown);
    assert.deepEqual(JSON.parse(JSON.stringify(GuestView.from(row))), JSON.parse(JSON.stringify(shown)));
  }
});

test("a path that was not selected is named", () => {
  assert.throws(() => GuestView.from(GuestModel.hydrate(stored().toObject(), "-name")), /a row with no name/);
});

test("an input's changes make a document", () => {
  const stays = [{ from: "1970-01-01T00:00:00Z", rate: 0 }];
  const body = { name: "Bo", passport: "x", tags: [], stays, home: { city: "Rome", doorCode: "x" } };
  const { name, passport, home, stays: saved } = new GuestModel(GuestInput.parse(body).changes()).toObject();
  assert.deepEqual([name, passport, home], ["Bo", undefined, { city: "Rome" }]);
  assert.deepEqual([saved[0].from, Object.keys(saved[0]).sort()], [new Date(0), ["_id", "from"]]);
});

test("a patch on a document sets only its own paths", () => {
  const document = GuestPatch.parse({ tags: ["b"], passport: "x", room: { floor: 8, lockCode: "x" } }).applyTo(
    stored(),
  );
  assert.deepEqual(JSON.parse(JSON.stringify(document.$getChanges().$set)), { tags: ["b"], "room.floor": 8 });
});
