import assert from "node:assert/strict";
import { test } from "node:test";
import { fieldsOf, input, patch, view } from "boilermates.macro";
import { paths } from "boilermates.macro/select";
import { type ColumnType, type Generated, Kysely, PGliteDialect, type Selectable } from "kysely";
import { assertReadsNoSecret, assertRefused, BODY, database, REFUSED, SHOWN } from "./database.js";
import type { Email, MemberId, Prefs } from "./values.js";

export enum Tier {
  Basic = "basic",
  Gold = "gold",
}

export interface MemberTable {
  id: Generated<MemberId>;
  /** Where we write to. */
  email: Email;
  bio: string | null;
  tier: Generated<Tier>;
  tags: string[];
  prefs: Prefs;
  owed: Generated<string>;
  points: Generated<bigint>;
  born: ColumnType<Date, Date | string, Date | string>;
  hash: string;
}

@input("MemberCreate", "email", "bio?", "tier?", "tags", "prefs", "points", "born")
@patch("MemberPatch", "...MemberCreate", "owed")
@view("MemberView", "id", "email", "bio", "tier", "tags", "prefs", "owed", "points", "born")
export class Member extends fieldsOf<Selectable<MemberTable>>() {}

test("a row is written from a request, and only what the view sends is read", async () => {
  const sql: string[] = [];
  const dialect = new PGliteDialect({ pglite: await database() });
  const db = new Kysely<{ members: MemberTable }>({ dialect, log: ({ query }) => void sql.push(query.sql) });
  await db
    .insertInto("members")
    .values({ ...MemberCreate.parse(BODY).changes(), hash: "secret" })
    .execute();
  await db
    .updateTable("members")
    .set(MemberPatch.parse({ bio: "Hi", tier: "gold", owed: "1.50" }).changes())
    .execute();
  sql.length = 0;
  const row = await db.selectFrom("members").select(paths(MemberView)).executeTakeFirstOrThrow();
  assertReadsNoSecret(sql);
  assert.deepEqual(MemberView.from(row).toPlain(), { ...SHOWN, owed: "1.50" });
  await db.destroy();
});

test("each column is checked by its type", () => assertRefused(MemberCreate.safeParse(REFUSED).issues));

test("the columns keep the table's order", () => {
  assert.deepEqual(Object.keys(MemberView.select).slice(0, 4), ["id", "email", "bio", "tier"]);
});
