// The whole way from a table to a response, over two files.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fieldsOf, input, nestedIn, patch, view } from "boilermates.macro";
import { forDrizzle } from "boilermates.macro/select";
import { drizzle } from "drizzle-orm/pglite";
import { database, LOAN } from "./database.js";
import { type Loan, LoanView } from "./loan.js";
import * as schema from "./tables.js";

@input("MemberCreate", "email", "born", "bio?")
@patch("MemberPatch", "...MemberCreate")
@view("MemberView", "id", "born", "owed", "loans")
export class Member extends fieldsOf<typeof schema.members.$inferSelect>({
  bio: [{ trim: true }, { maxLength: 5 }],
  born: { sentAs: "day" },
}) {
  @nestedIn("MemberView", LoanView) loans!: Loan[];
}

@view("PageView", "items", "next")
export class Page<Item> {
  items!: Item[];
  next!: string | null;
}

const MemberPage = PageView.with(MemberView);

test("the table is declared once", async () => {
  const client = await database();
  const db = drizzle(client, { schema });
  const create = MemberCreate.parse({ email: "ada@example.com", born: "1990-05-01", owed: "9" });
  await db.insert(schema.members).values({ ...create.changes(), tags: [], prefs: {}, hash: "secret" });
  await db.insert(schema.loans).values(LOAN);
  const rows = await db.query.members.findMany(forDrizzle(MemberView));
  assert.equal(
    JSON.stringify(MemberPage.from({ items: rows, next: null }).items),
    '[{"id":1,"owed":"0.00","born":"1990-05-01","loans":[{"due":"2030-01-01T00:00:00.000Z"}]}]',
  );
  assert.equal(MemberPatch.safeParse({ bio: "too long" }).success, false);
  await client.close();
});
