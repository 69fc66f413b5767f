import { input, nestedIn, rule, view } from "boilermates.macro";
import { type Customer, CustomerAdmin } from "./customer.js";
import { type Card, CardInput, CardPublic, type Invoice } from "./payment.js";
import {
  type Address,
  Audited,
  type CustomerId,
  type Money,
  type OrderId,
  type ProductId,
  type Text,
} from "./shared/index.js";

@input("LineInput", "productId", "quantity")
@view("LinePublic", "...LineInput", "name", "price", { fromJSON: true })
export class Line {
  productId!: ProductId;
  @rule({ type: "integer", minimum: 1, maximum: 99 }) quantity!: number;
  name!: string;
  price!: Money;
}

@input("OrderKey", "id")
@input("OrderCreate", "lines", "payment")
@view("OrderPublic", "id", "lines", "total", "payment", "shipTo", "trackingCode", "createdAt", { fromJSON: true })
@view("OrderAdmin", "...OrderPublic", "customer", { fromJSON: true })
@input("Dispatch", "trackingCode", { keys: "snake_case" })
@view("Shipment", "id", "shipTo", "trackingCode", "updatedAt", { keys: "snake_case", fromJSON: true })
export class Order extends Audited<OrderId> {
  customerId!: CustomerId;
  @nestedIn("OrderAdmin", CustomerAdmin) customer!: Customer;

  @rule({ minItems: 1, maxItems: 50 })
  @nestedIn("OrderCreate", LineInput)
  @nestedIn(["OrderPublic", "OrderAdmin"], LinePublic)
  lines!: Line[];

  @nestedIn("OrderCreate", CardInput)
  @nestedIn(["OrderPublic", "OrderAdmin"], CardPublic)
  payment!: Card | Invoice;

  shipTo!: Address;
  trackingCode!: Text | null;

  get total(): Money {
    const cents = this.lines.reduce((sum, line) => sum + line.quantity * line.price.cents, 0);
    return { cents, currency: this.lines[0].price.currency };
  }
}
