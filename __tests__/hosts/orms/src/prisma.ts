import assert from "node:assert/strict";
import { test } from "node:test";
import { PrismaPg } from "@prisma/adapter-pg";
import { type Codec, fieldsOf, input, nestedIn, patch, view } from "boilermates.macro";
import { assertReadsNoSecret, assertRefused, BODY, database, LOAN, REFUSED, served, SHOWN } from "./database.js";
import * as Db from "./generated/client.js";
import type { Prefs } from "./values.js";

const money: Codec<Db.Prisma.Decimal, string> = {
  to: (amount) => amount.toFixed(2),
  from: (text) => new Db.Prisma.Decimal(text),
  rule: { pattern: /^\d+\.\d\d$/ },
};

@view("LoanView", "due")
export class Loan extends fieldsOf<Db.Loan>() {}

@input("MemberCreate", "email", "bio?", "tier?", "tags", "prefs", "points", "born")
@patch("MemberPatch", "...MemberCreate", "owed")
@view("MemberView", "id", "email", "bio", "tier", "tags", "prefs", "owed", "points", "born", "loans")
@view("Borrower", "email", "loanCount")
export class Member extends fieldsOf<Db.Member>({
  email: [{ trim: true, case: "lower" }, { format: "web-email" }],
  owed: { sentAs: money },
}) {
  declare prefs: Prefs;
  @nestedIn("MemberView", LoanView) loans!: Db.Loan[];
  get loanCount(): number {
    return this.loans.length;
  }
}

@view("Debt", "due", "member")
export class Owing extends fieldsOf<Omit<Db.Prisma.LoanGetPayload<{ include: { member: true } }>, "note">>() {
  @nestedIn("Debt", () => Named) member!: Db.Member;
}

@view("Named", "email")
export class Person extends fieldsOf<Db.Member>() {}

test("a row is written from a request, and only what the view sends is read", async () => {
  const [{ url, stop }, sql] = [await served(await database()), [] as string[]];
  const adapter = new PrismaPg({ connectionString: url, max: 1 });
  const prisma = new Db.PrismaClient({ adapter, log: [{ level: "query", emit: "event" }] });
  prisma.$on("query", ({ query }) => sql.push(query));
  try {
    await prisma.member.create({ data: { ...MemberCreate.parse(BODY).changes(), hash: "secret" } });
    await prisma.loan.create({ data: LOAN });
    await prisma.member.updateMany({ data: MemberPatch.parse({ bio: "Hi", tier: "gold", owed: "1.50" }).changes() });
    sql.length = 0;
    const { owed, ...shown } = MemberView.from(
      await prisma.member.findFirstOrThrow({ select: MemberView.select }),
    ).toPlain();
    const debt = Debt.from(await prisma.loan.findFirstOrThrow({ select: Debt.select }));
    assertReadsNoSecret(sql, "due");
    assert.deepEqual(shown, { ...SHOWN, loans: [{ due: LOAN.due }] });
    assert.equal(owed, "1.50");
    assert.deepEqual(debt.toPlain(), { due: LOAN.due, member: { email: SHOWN.email } });

    const borrower = await prisma.member.findFirstOrThrow({ select: Borrower.select });
    assert.deepEqual(Borrower.from(borrower).toPlain(), { email: SHOWN.email, loanCount: 1 });
  } finally {
    await prisma.$disconnect();
    await stop();
  }
});

test("each column is checked by its type", () => assertRefused(MemberCreate.safeParse(REFUSED).issues));
