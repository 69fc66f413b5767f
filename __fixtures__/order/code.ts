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
    return this.amount * 100 + (this.shippingRequired ? 50 : 0);
  }
}

const request = OrderRequest.of({ userId: 7, amount: 2, address: "1 Main St", shippingRequired: true, jwtToken: "t" });
export const result = OrderResponse.from(Order.from(request, { id: "o-1" }));
