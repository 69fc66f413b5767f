import { type Columns, fieldsOf, input, nestedIn, patch, rule, view } from "boilermates.macro";
import type { lines, orders } from "../db/tables.js";
import { type Customer, CustomerAdmin } from "./customer.js";
import { CardPublic, type Payment } from "./payment.js";
import type { Money } from "./values.js";

@input("LineInput", "productId", "quantity")
@patch("LinePatch", "id", "...LineInput")
@view("LinePublic", "...LinePatch", "name", "price")
export class Line extends fieldsOf<Columns<typeof lines>>({
  quantity: { minimum: 1, maximum: 99 },
}) {}

@input("OrderCreate", "lines")
@patch("OrderPatch", "lines")
@view("OrderPublic", "id", "lines", "total", "payment", "shipTo", "trackingCode", "createdAt")
@view("OrderAdmin", "...OrderPublic", "customer")
@input("Dispatch", "trackingCode", { keys: "snake_case" })
@view("Shipment", "id", "shipTo", "trackingCode", "updatedAt", { keys: "snake_case" })
export class Order extends fieldsOf<Columns<typeof orders>>() {
  @nestedIn("OrderAdmin", CustomerAdmin) customer!: Customer;
  @nestedIn("OrderPublic", CardPublic, { column: true }) payment!: Payment | null;

  @rule({ minItems: 1, maxItems: 50 })
  @nestedIn("OrderCreate", LineInput)
  @nestedIn("OrderPatch", LinePatch, { by: "id" })
  @nestedIn("OrderPublic", LinePublic)
  lines!: Line[];

  get total(): Money {
    return this.lines.reduce((sum, line) => sum + line.quantity * line.price, 0);
  }
}
