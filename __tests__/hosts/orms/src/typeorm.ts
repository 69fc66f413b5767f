import "reflect-metadata";
import assert from "node:assert/strict";
import { test } from "node:test";
import { input, nestedIn, patch, view } from "boilermates.macro";
import { forTypeORM } from "boilermates.macro/select";
import { Column, DataSource, Entity, ManyToOne, OneToMany, PrimaryGeneratedColumn, type Relation } from "typeorm";
import { assertReadsNoSecret, assertRefused, BODY, database, LOAN, REFUSED, served, SHOWN } from "./database.js";
import type { Email, MemberId, Prefs } from "./values.js";

@Entity("loans")
@view("LoanView", "id", "due")
export class Loan {
  @PrimaryGeneratedColumn() id!: number;
  @Column("int") memberId!: number;
  @ManyToOne(() => Member, (member) => member.loans) member?: Relation<Member>;
  @Column("timestamptz") due!: Date;
  @Column("text") note!: string;
}

const transformer = { to: (points?: bigint) => points?.toString(), from: BigInt };

@Entity("members")
@input("MemberCreate", "email", "bio?", "tier?", "tags", "prefs", "points", "born")
@patch("MemberPatch", "...MemberCreate", "owed")
@view("MemberView", "id", "email", "bio", "tier", "tags", "prefs", "owed", "points", "born", "loans")
@view("Borrower", "id", "email", "loanCount")
export class Member {
  @PrimaryGeneratedColumn() id!: MemberId;
  @Column("text") email!: Email;
  @Column("text", { nullable: true }) bio!: string | null;
  @Column("enum", { enum: ["basic", "gold"], enumName: "Tier", default: "basic" }) tier!: "basic" | "gold";
  @Column("text", { array: true }) tags!: string[];
  @Column("jsonb") prefs!: Prefs;
  @Column("numeric", { default: 0 }) owed!: string;
  @Column("bigint", { transformer }) points!: bigint;
  @Column("timestamptz") born!: Date;
  @Column("text") hash!: string;
  @OneToMany(() => Loan, (loan) => loan.member) @nestedIn("MemberView", LoanView) loans!: Loan[];
  get loanCount(): number {
    return this.loans.length;
  }
}

test("a row is written from a request, and only what the view sends is read", async () => {
  const [{ url, stop }, sql] = [await served(await database()), [] as string[]];
  const db = await new DataSource({ type: "postgres", url, poolSize: 1, entities: [Member, Loan] }).initialize();
  db.logger.logQuery = (query) => sql.push(query);
  try {
    const members = db.getRepository(Member);
    await members.insert({ ...MemberCreate.parse(BODY).changes(), hash: "secret" });
    await db.getRepository(Loan).insert({ ...LOAN });
    await members.update(1, MemberPatch.parse({ bio: "Hi", tier: "gold", owed: "1.50" }).changes());
    sql.length = 0;
    const [row] = await members.find({ ...forTypeORM(MemberView), take: 1 });
    assertReadsNoSecret(sql, "due");
    assert.deepEqual(MemberView.from(row!).toPlain(), { ...SHOWN, owed: "1.50", loans: [{ id: 1, due: LOAN.due }] });

    const [borrower] = await members.find(forTypeORM(Borrower));
    assert.deepEqual(Borrower.from(borrower!).toPlain(), { id: 1, email: SHOWN.email, loanCount: 1 });
  } finally {
    await db.destroy();
    await stop();
  }
});

test("each column is checked by its type", () => assertRefused(MemberCreate.safeParse(REFUSED).issues));
