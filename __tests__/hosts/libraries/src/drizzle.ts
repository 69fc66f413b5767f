import assert from "node:assert/strict";
import { test } from "node:test";
import { boilermates, mapIn, nestedIn, onlyIn, partial, pick, renameIn } from "boilermates.macro";
import { eq, relations, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/libsql";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";

@boilermates("OwnerSignup", "OwnerView", { structural: true })
@pick("OwnerSignup", "name")
@pick("OwnerView", "id", "name")
export class Owner {
  id!: number;
  name!: string;
  pinHash!: string;
  staff: boolean = false;
  @onlyIn("OwnerSignup") protected pin?: string;
}

@boilermates("LimitsPatch", { structural: true })
@partial("LimitsPatch")
export class Limits {
  daily!: number;
  monthly!: number;
}

@boilermates("WalletView", "WalletPatch", "WalletPage", { structural: true })
@pick("WalletView", "card", "cents", "euros")
@pick("WalletPatch", "cents", "limits")
@partial("WalletPatch")
@pick("WalletPage", "id", "owner")
export class Wallet {
  id!: number;
  ownerId!: number;
  @mapIn("WalletView", (card: string): string => `…${card.slice(-4)}`) card!: string;
  @renameIn("WalletPatch", "amount") cents!: number;
  @nestedIn("WalletPatch", LimitsPatch, Limits) limits!: Limits;
  @nestedIn("WalletPage", OwnerView) owner!: Owner;
  get euros(): number {
    return this.cents / 100;
  }
}

const owners = sqliteTable("owners", {
  id: integer().primaryKey(),
  name: text().notNull(),
  pinHash: text().notNull(),
  staff: integer({ mode: "boolean" }).notNull(),
});
const wallets = sqliteTable("wallets", {
  id: integer().primaryKey(),
  ownerId: integer().notNull(),
  card: text().notNull(),
  cents: integer().notNull(),
  limits: text({ mode: "json" }).$type<Limits>().notNull(),
});
const walletRelations = relations(wallets, ({ one }) => ({
  owner: one(owners, { fields: [wallets.ownerId], references: [owners.id] }),
}));

const WALLET = { id: 1, ownerId: 1, card: "4111222233334444", cents: 250, limits: { daily: 5, monthly: 50 } };

async function open() {
  const db = drizzle(":memory:", { schema: { owners, wallets, walletRelations } });
  await db.run(sql`create table owners (id integer primary key, name, pinHash, staff)`);
  await db.run(sql`create table wallets (id integer primary key, ownerId, card, cents, limits)`);
  const owner: Omit<Owner, "id"> = { name: "Ann", pinHash: "secret", staff: true };
  await db.insert(owners).values(owner);
  await db.insert(wallets).values(WALLET);
  return db;
}

test("a row is a self, and from masks what of would not", async () => {
  const db = await open();
  const rows: Owner[] = await db.select().from(owners);
  assert.equal(JSON.stringify(rows.map(OwnerView.from)), '[{"id":1,"name":"Ann"}]');
  const [row] = await db.select().from(wallets);
  assert.deepEqual(WalletView.from(row).toPlain(), { card: "…4444", cents: 250, euros: 2.5 });
});

test("a few selected columns will do, and too few are a type error", async () => {
  const db = await open();
  const [enough] = await db.select({ card: wallets.card, cents: wallets.cents }).from(wallets);
  assert.equal(WalletView.from(enough).euros, 2.5);
  const [few] = await db.select({ card: wallets.card }).from(wallets);
  // @ts-expect-error cents was not selected
  assert.equal(WalletView.from(few).cents, undefined);
});

test("a loaded relation is narrowed, and an unloaded one is a type error", async () => {
  const db = await open();
  const [loaded] = await db.query.wallets.findMany({ with: { owner: true } });
  assert.deepEqual(WalletPage.from(loaded).toPlain(), { id: 1, owner: { id: 1, name: "Ann" } });
  const [unloaded] = await db.query.wallets.findMany();
  // @ts-expect-error the owner was not loaded
  assert.equal(JSON.stringify(WalletPage.from(unloaded)), '{"id":1}');
});

test("a posted column that is not picked is not inserted", async () => {
  const db = await open();
  const signup = OwnerSignup.of(JSON.parse('{"name":"Bo","pin":"1","staff":true,"id":1}'));
  const [row] = await db
    .insert(owners)
    .values(Owner.from(signup, { id: 2, pinHash: `hash of ${signup.pin}` }))
    .returning();
  assert.deepEqual(row, { id: 2, name: "Bo", pinHash: "hash of 1", staff: false });
});

test("changes is the data of an update, in the table's keys, with a JSON column merged", async () => {
  const db = await open();
  const [before] = await db.select().from(wallets);
  const patch = WalletPatch.of(JSON.parse('{"amount":0,"limits":{"daily":9},"ownerId":2}'));
  const after = await db.update(wallets).set(patch.changes(before)).where(eq(wallets.id, 1)).returning();
  assert.deepEqual(after, [{ ...WALLET, cents: 0, limits: { daily: 9, monthly: 50 } }]);
  assert.deepEqual(before, WALLET);
});
