import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Talk } from "../models/talk";

// A field with no column, or a column with no field, is a type error here.
export const talks = sqliteTable("talks", {
  id: integer().primaryKey({ autoIncrement: true }),
  title: text().notNull(),
  speaker: text().notNull(),
  email: text().notNull(),
  track: text().$type<Talk["track"]>().notNull(),
  minutes: integer().notNull(),
  firstTalk: integer({ mode: "boolean" }).notNull(),
  status: text().$type<Talk["status"]>().notNull().default("proposed"),
  ownerToken: text().notNull(),
} satisfies Record<Talk.Field, unknown>);
