import { randomUUID } from "node:crypto";
import { relations } from "drizzle-orm";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Customer } from "../models/customer.js";
import type { Order } from "../models/order.js";
import type { Product } from "../models/product.js";
import type { Address, CustomerId, Money, OrderId, ProductId, Status } from "../models/shared/index.js";

/** Drizzle passes over a key that has no column. This makes a field with none a type error. */
type Columns<Model> = Record<keyof Model, unknown>;

const json = <Value>() => text({ mode: "json" }).$type<Value>().notNull();
const now = () => new Date();
const time = () => integer({ mode: "timestamp_ms" }).notNull().$default(now);

const audited = <Id>() => ({
  id: text().primaryKey().$default(randomUUID).$type<Id>(),
  createdAt: time(),
  updatedAt: time(),
});

/** What an update sets. It is never empty, which Drizzle refuses, even for a patch of nothing. */
export const touched = <Changes>(input: { changes(): Changes }) => ({ ...input.changes(), updatedAt: now() });

export const customers = sqliteTable("customers", {
  ...audited<CustomerId>(),
  email: text().notNull().unique(),
  name: text().notNull(),
  address: json<Address>(),
  passwordHash: text().notNull(),
} satisfies Columns<Customer>);

export const products = sqliteTable("products", {
  ...audited<ProductId>(),
  name: text().notNull(),
  price: json<Money>(),
  cost: json<Money>(),
  status: text().$type<Status>().notNull(),
  tags: json<Product["tags"]>(),
} satisfies Columns<Product>);

export const orders = sqliteTable("orders", {
  ...audited<OrderId>(),
  customerId: text()
    .$type<CustomerId>()
    .notNull()
    .references(() => customers.id),
  lines: json<Order["lines"]>(),
  payment: json<Order["payment"]>(),
  shipTo: json<Address>(),
  trackingCode: text(),
} satisfies Columns<Omit<Order, "customer" | "total">>);

export const orderRelations = relations(orders, ({ one }) => ({
  customer: one(customers, { fields: [orders.customerId], references: [customers.id] }),
}));
