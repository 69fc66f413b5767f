import { boilermates, field, notIn, onlyIn, onlyInSelf, reflect } from "boilermates.macro";

@boilermates("OrderRequest", "OrderResponse")
@reflect
export class Order {
  @field({ meta: { label: "Order number" } })
  @notIn("OrderRequest")
  readonly id!: string;

  @field({ meta: { label: "Customer number" } }) userId!: number;

  /** 100 for each unit. */
  @field({ meta: { label: "Amount" } }) amount!: number;

  @field({ meta: { label: "Address" } }) address!: string;
  @field({ meta: { label: "Comments" } }) comments?: string;

  /** Adds 50 to the total. */
  @field({ meta: { label: "Ship it" } }) shippingRequired!: boolean;

  /** Only the request has this. */
  @field({ meta: { label: "Token" } })
  @onlyIn("OrderRequest")
  protected jwtToken!: string;

  @field({ meta: { label: "Status" } })
  @notIn("OrderRequest")
  status: "received" | "packaging" | "shipped" = "received";

  @onlyInSelf assignedEmployeeId: number | null = null;

  @field({ skip: true })
  @onlyIn("OrderResponse")
  protected responseCode: 200 | 400 | 500 = 200;

  total(): number {
    if (this.amount < 0) throw new RangeError("An order cannot have a negative amount.");
    return this.amount * 100 + (this.shippingRequired ? 50 : 0);
  }
}
