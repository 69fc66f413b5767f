// Uses the shop through two clients that know nothing but its OpenAPI document.
import createClient from "openapi-fetch";
import { client } from "./generated/hey/client.gen";
import { postAdminProducts, postOrders, Status } from "./generated/hey";
import type { paths } from "./generated/paths";

const [baseUrl, token] = process.argv.slice(2);
const shop = createClient<paths>({ baseUrl });
client.setConfig({ baseUrl });

const [email, password] = ["client@example.com", "a long passphrase"];
const address = { street: "1 Market Street", city: "Bath", postalCode: "BA1 1AB", country: "GB" };
await shop.POST("/customers", { body: { email, name: "Ada", address, password } });

const price = { cents: 100, currency: "EUR" } as const;
const { data: product } = await postAdminProducts({
  auth: token,
  body: { name: "Tea", price, cost: price, status: Status.LIVE },
  throwOnError: true,
});
const status: Status = product.status;
const lines = [{ productId: product.id, quantity: 1 }];

const { data: byCard } = await postOrders({
  auth: `${email}:${password}`,
  body: { lines, payment: { kind: "card", last4: "4242", token: "t" } },
  throwOnError: true,
});
const { data: byInvoice } = await shop.POST("/orders", {
  headers: { authorization: `Basic ${btoa(`${email}:${password}`)}` },
  body: { lines, payment: { kind: "invoice", company: "Acme", sendTo: email } },
});

// @ts-expect-error: only a card has it
void byCard.payment.last4;
// @ts-expect-error: only an invoice has it
void byInvoice?.payment.company;
console.log(
  status,
  byCard.payment.kind === "card" && byCard.payment.last4,
  byInvoice?.payment.kind === "invoice" && byInvoice.payment.company,
);
