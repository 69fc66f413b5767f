/** A model that is spread over files, two of which import each other. */
const SHOP = {
  "shared/audited.ts": `export abstract class Audited<Id> { id!: Id; createdAt!: Date; get year(): number { return this.createdAt.getUTCFullYear(); } }`,
  "shared/types.ts": `
    import type { Ruled } from "boilermates.macro";
    export type Email = Ruled<string, { format: "web-email" }>;
    export type Tier = "basic" | "gold";
    export interface Address { street: string; zipCode?: string }`,
  "shared/index.ts": `export * from "./audited.js"; export * from "./types.js";`,
  "order.ts": `
    import type { Customer } from "./model.js";
    @view("OrderSummary", "id", "total")
    export class Order { id!: number; total!: number; margin!: number; customer!: Customer }`,
  "model.ts": `
    import { type Address, Audited, type Email, type Tier } from "./shared/index.js";
    import { type Order, OrderSummary } from "./order.js";
    @input("CustomerSignup", "email", "name", "address")
    @patch("CustomerPatch", "...CustomerSignup")
    @view("CustomerPublic", "id", "name", "year")
    @view("CustomerAdmin", "...CustomerPublic", "email", "address", "tier", "orders", "createdAt")
    export class Customer extends Audited<string> {
      email!: Email;
      @rule({ trim: true, minLength: 1 }) name!: string;
      address!: Address;
      tier: Tier = "basic";
      passwordHash!: string;
      @nestedIn("CustomerAdmin", OrderSummary) orders!: Order[];
      @onlyIn("CustomerSignup") @rule({ minLength: 12 }) protected password!: string;
    }`,
};

const ROW = {
  id: "c1",
  createdAt: new Date("2024-05-06T00:00:00Z"),
  year: 2024,
  email: "a@example.com",
  name: "Ann",
  address: { street: "High St", doorCode: "1234" },
  tier: "gold",
  passwordHash: "hash",
  orders: [{ id: 1, total: 5, margin: 2 }],
};

const SIGNUP = { email: "a@example.com", name: " Ann ", address: { street: "High St" }, password: "twelve chars" };

module.exports = { ROW, SHOP, SIGNUP };
