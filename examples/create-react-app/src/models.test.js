import { Customer, PublicCustomer } from "./customer";
import { placeOrder } from "./place-order";

test("a client cannot choose the status, and gets no secrets back", () => {
  const order = { userId: 7, amount: 2, address: "1 Main St", shippingRequired: true };
  const response = placeOrder(JSON.stringify({ ...order, jwtToken: "t", status: "shipped" }));
  expect({ ...response }).toStrictEqual({ ...order, id: "o-1", status: "received", responseCode: 200 });
  expect(response.total()).toBe(250);
});

test("the public form of a customer has no password hash", () => {
  const customer = Customer.of({ name: "N", email: "n@example.com", passwordHash: "h" });
  expect({ ...PublicCustomer.from(customer) }).toStrictEqual({ name: "N", email: "n@example.com" });
});
