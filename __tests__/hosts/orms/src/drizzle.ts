import assert from "node:assert/strict";
import { test } from "node:test";
import { fieldsOf, input, nestedIn, patch, view } from "boilermates.macro";
import { forDrizzle } from "boilermates.macro/select";
import { drizzle } from "drizzle-orm/pglite";
import { assertReadsNoSecret, assertRefused, BODY, database, LOAN, REFUSED, SHOWN } from "./database.js";
import { type Loan, LoanView } from "./loan.js";
import * as schema from "./tables.js";
import type { Prefs } from "./values.js";

@input("MemberCreate", "email", "bio?", "tier?", "tags", "prefs", "points", "born")
@patch("MemberPatch", "...MemberCreate", "owed")
@view("MemberView", "id", "email", "bio", "tier", "tags", "prefs", "owed", "points", "born", "loans")
@view("Borrower", "email", "loanCount")
export class Member extends fieldsOf<typeof schema.members.$inferSelect>({ owed: { pattern: /^\d+\.\d\d$/ } }) {
  declare prefs: Prefs;
  @nestedIn("MemberView", LoanView) loans!: Loan[];
  get loanCount(): number {
    return this.loans.length;
  }
}

test("a row is written from a request, and only what the view sends is read", async () => {
  const [client, sql] = [await database(), [] as string[]];
  const db = drizzle(client, { schema, logger: { logQuery: (query) => sql.push(query) } });
  await db.insert(schema.members).values({ ...MemberCreate.parse(BODY).changes(), hash: "secret" });
  await db.insert(schema.loans).values(LOAN);
  await db.update(schema.members).set(MemberPatch.parse({ bio: "Hi", tier: "gold", owed: "1.50" }).changes());
  sql.length = 0;
  const rows = await db.query.members.findMany(forDrizzle(MemberView));
  assertReadsNoSecret(sql, "due");
  assert.deepEqual(MemberView.from(rows[0]!).toPlain(), { ...SHOWN, owed: "1.50", loans: [{ due: LOAN.due }] });
  // @ts-expect-error: it was not read
  assert.equal(rows[0]!.hash, undefined);

  const [borrower] = await db.query.members.findMany(forDrizzle(Borrower));
  assert.deepEqual(Borrower.from(borrower!).toPlain(), { email: SHOWN.email, loanCount: 1 });
  await client.close();
});

test("each column is checked by its type", () => assertRefused(MemberCreate.safeParse(REFUSED).issues));

test("the columns keep the table's order and comments", () => {
  const { properties } = MemberCreate.jsonSchema() as { properties: Record<string, { description?: string }> };
  assert.deepEqual(Object.keys(properties), ["email", "bio", "tier", "tags", "points", "born", "prefs"]);
  assert.equal(properties.email!.description, "Where we write to.");
});
