import assert from "node:assert/strict";
import { test } from "node:test";
import { input, mapIn, nestedIn, patch, view } from "boilermates.macro";
import { eq, relations, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/libsql";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";

export interface Address {
  street: string;
  zipCode?: string;
}

@view("BuyerView", "id", "name")
export class Buyer {
  id!: number;
  name!: string;
  pinHash!: string;
}

@input("ParcelInput", "card", "shipTo", "sentAt", "weight", { keys: "snake_case" })
@patch("ParcelPatch", "shipTo", "weight", { keys: "snake_case" })
@view("ParcelView", "id", "card", "shipTo", "sentAt", { keys: "snake_case" })
@view("ParcelPage", "id", "buyer")
export class Parcel {
  id!: number;
  buyerId!: number;
  @mapIn("ParcelView", (card: string): string => card.slice(-4)) card!: string;
  shipTo!: Address;
  sentAt!: Date | null;
  weight: number = 1;
  @nestedIn("ParcelPage", BuyerView) buyer!: Buyer;
}

const buyers = sqliteTable("buyers", { id: integer().primaryKey(), name: text().notNull(), pinHash: text().notNull() });
const parcels = sqliteTable("parcels", {
  id: integer().primaryKey(),
  buyerId: integer().notNull(),
  card: text().notNull(),
  shipTo: text({ mode: "json" }).$type<Address>().notNull(),
  sentAt: integer({ mode: "timestamp" }),
  weight: integer().notNull(),
});
const parcelRelations = relations(parcels, ({ one }) => ({
  buyer: one(buyers, { fields: [parcels.buyerId], references: [buyers.id] }),
}));

const shipTo = { street: "High St", zipCode: "N1", doorCode: "secret" };
const PARCEL = { id: 1, buyerId: 1, card: "4111222233334444", shipTo, sentAt: new Date(0), weight: 5 };

async function open() {
  const db = drizzle(":memory:", { schema: { buyers, parcels, parcelRelations } });
  await db.run(sql`create table buyers (id integer primary key, name, pinHash)`);
  await db.run(sql`create table parcels (id integer primary key, buyerId, card, shipTo, sentAt, weight)`);
  await db.insert(buyers).values({ name: "Ann", pinHash: "secret" });
  await db.insert(parcels).values(PARCEL);
  return db;
}

test("a view of a row is mapped, and leaves behind what a JSON column's type does not declare", async () => {
  const rows = await (await open()).select().from(parcels);
  assert.deepEqual(JSON.parse(JSON.stringify(rows.map(ParcelView.from))), [
    { id: 1, card: "4444", ship_to: { street: "High St", zip_code: "N1" }, sent_at: "1970-01-01T00:00:00.000Z" },
  ]);
});

test("a loaded relation is narrowed, and an unloaded one is a type error that throws too", async () => {
  const db = await open();
  const [loaded] = await db.query.parcels.findMany({ columns: { id: true }, with: { buyer: true } });
  assert.deepEqual(ParcelPage.from(loaded).toPlain(), { id: 1, buyer: { id: 1, name: "Ann" } });
  const [unloaded] = await db.query.parcels.findMany();
  // @ts-expect-error the buyer was not loaded
  assert.throws(() => ParcelPage.from(unloaded), /a row with no buyer/);
});

test("an input's changes are the values of an insert", async () => {
  const body = { id: 9, buyerId: 9, card: "1", ship_to: { street: "s", zip_code: "z", admin: true }, sent_at: null };
  const values = { ...ParcelInput.parse(body).changes(), buyerId: 1 };
  assert.deepEqual(await (await open()).insert(parcels).values(values).returning(), [
    { id: 2, buyerId: 1, card: "1", shipTo: { street: "s", zipCode: "z" }, sentAt: null, weight: 1 },
  ]);
});

test("a patch's changes are those of an update, with no default among them", async () => {
  const changes = ParcelPatch.parse({ ship_to: { street: "s" }, card: "1" }).changes();
  const after = await (await open()).update(parcels).set(changes).where(eq(parcels.id, 1)).returning();
  assert.deepEqual(after, [{ ...PARCEL, shipTo: { street: "s" } }]);
});
