import { relations } from "drizzle-orm";
import { bigint, integer, jsonb, numeric, pgEnum, pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";
import type { Email, MemberId } from "./values.js";

export const tier = pgEnum("Tier", ["basic", "gold"]);

export const members = pgTable("members", {
  id: serial().$type<MemberId>().primaryKey(),
  /** Where we write to. */
  email: text().$type<Email>().notNull(),
  bio: text(),
  tier: tier().notNull().default("basic"),
  tags: text().array().notNull(),
  prefs: jsonb().notNull(),
  owed: numeric({ precision: 10, scale: 2 }).notNull().default("0"),
  points: bigint({ mode: "bigint" }).notNull().default(0n),
  born: timestamp({ withTimezone: true }).notNull(),
  hash: text().notNull(),
});

export const loans = pgTable("loans", {
  id: serial().primaryKey(),
  memberId: integer().notNull(),
  due: timestamp({ withTimezone: true }).notNull(),
  note: text().notNull(),
});

export const membersRelations = relations(members, ({ many }) => ({ loans: many(loans) }));
export const loansRelations = relations(loans, ({ one }) => ({
  member: one(members, { fields: [loans.memberId], references: [members.id] }),
}));
