import { expect, test } from "vitest";
import { placeOrder } from "./place-order";

test("a client cannot choose the status, and gets no secrets back", () => {
  const order = { userId: 7, amount: 2, address: "1 Main St", shippingRequired: true };
  const response = placeOrder(JSON.stringify({ ...order, jwtToken: "t", status: "shipped" }));
  expect({ ...response }).toEqual({ ...order, id: "o-1", status: "received", responseCode: 200 });
});
