import type { Ruled } from "boilermates.macro";

/** The brand keeps a product's id from being passed as an order's. */
type Id<Of> = Ruled<string & { readonly of: Of }, { format: "uuid" }>;

export type CustomerId = Id<"customer">;
export type ProductId = Id<"product">;
export type OrderId = Id<"order">;
