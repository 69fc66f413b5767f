import { boilermates, notIn, onlyIn, onlyInSelf } from "boilermates.macro";

@boilermates("OrderRequest", "OrderResponse")
export class Order {
  userId!: number;
  amount!: number;
  address!: string;
  comments?: string;
  shippingRequired!: boolean;

  @notIn("OrderRequest") id!: string;
  @onlyIn("OrderRequest") protected jwtToken!: string;
  @onlyIn("Order", "OrderResponse") status: "received" | "packaging" | "shipped" = "received";
  @onlyInSelf assignedEmployeeId: number | null = null;
  @onlyIn("OrderResponse") protected responseCode: 200 | 400 | 500 = 200;

  total(): number {
    if (this.amount < 0) throw new RangeError("An order cannot have a negative amount.");
    return this.amount * 100 + (this.shippingRequired ? 50 : 0);
  }
}
