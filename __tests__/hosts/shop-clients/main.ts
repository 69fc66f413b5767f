// Uses the shop through two clients that know nothing but its OpenAPI document.
import createClient from "openapi-fetch";
import { client } from "./generated/hey/client.gen";
import { postAdminProducts, postOrders, putOrdersByIdPayment, Status } from "./generated/hey";
import type { paths } from "./generated/paths";

const [baseUrl, token] = process.argv.slice(2);
const shop = createClient<paths>({ baseUrl });
client.setConfig({ baseUrl });

const [email, password] = ["client@example.com", "a long passphrase"];
const address = { street: "1 Market Street", city: "Bath", postalCode: "BA1 1AB", country: "GB" };
await shop.POST("/customers", { body: { email, name: "Ada", address, password } });

const price = "1.00";
const { data: product } = await postAdminProducts({
  auth: token,
  body: { name: "Tea", price, cost: price, status: Status.LIVE },
  throwOnError: true,
});
const status: Status = product.status;
const lines = [{ productId: product.id, quantity: 1 }];

const auth = `${email}:${password}`;
const placed = async () => ({ id: (await postOrders({ auth, body: { lines }, throwOnError: true })).data.id });

const { data: byCard } = await putOrdersByIdPayment({
  auth,
  path: await placed(),
  body: { kind: "card", last4: "4242", token: "t" },
  throwOnError: true,
});
const { data: byInvoice } = await shop.PUT("/orders/{id}/payment", {
  headers: { authorization: `Basic ${btoa(auth)}` },
  params: { path: await placed() },
  body: { kind: "invoice", company: "Acme", sendTo: email },
});

// @ts-expect-error: only a card has it
void byCard.payment?.last4;
// @ts-expect-error: only an invoice has it
void byInvoice?.payment?.company;
console.log(
  status,
  byCard.payment?.kind === "card" && byCard.payment.last4,
  byInvoice?.payment?.kind === "invoice" && byInvoice.payment.company,
);
