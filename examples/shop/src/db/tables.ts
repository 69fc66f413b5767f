import { relations } from "drizzle-orm";
import { index, integer, jsonb, pgEnum, pgTable, text, timestamp, uuid } from "drizzle-orm/pg-core";
import type { Payment } from "../models/payment.js";
import { type Address, type Email, type Money, Status, type Tag, type Text } from "../models/values.js";

const stored = {
  id: uuid().primaryKey().defaultRandom(),
  createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  updatedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
};

export const status = pgEnum("status", Status);

export const customers = pgTable("customers", {
  ...stored,
  email: text().$type<Email>().notNull().unique(),
  name: text().$type<Text>().notNull(),
  address: jsonb().$type<Address>().notNull(),
  passwordHash: text().notNull(),
});

export const products = pgTable("products", {
  ...stored,
  name: text().$type<Text>().notNull(),
  price: integer().$type<Money>().notNull(),
  cost: integer().$type<Money>().notNull(),
  status: status().notNull().default(Status.Draft),
  tags: text().array().$type<Tag[]>().notNull().default([]),
});

export const orders = pgTable("orders", {
  ...stored,
  customerId: uuid()
    .notNull()
    .references(() => customers.id),
  shipTo: jsonb().$type<Address>().notNull(),
  payment: jsonb().$type<Payment>(),
  trackingCode: text().$type<Text>(),
});

export const lines = pgTable(
  "lines",
  {
    id: stored.id,
    orderId: uuid()
      .notNull()
      .references(() => orders.id),
    productId: uuid()
      .notNull()
      .references(() => products.id),
    quantity: integer().notNull(),
    name: text().notNull(),
    price: integer().$type<Money>().notNull(),
  },
  (table) => [index().on(table.orderId)],
);

export const orderRelations = relations(orders, ({ one, many }) => ({
  customer: one(customers, { fields: [orders.customerId], references: [customers.id] }),
  lines: many(lines),
}));

export const lineRelations = relations(lines, ({ one }) => ({
  order: one(orders, { fields: [lines.orderId], references: [orders.id] }),
}));
