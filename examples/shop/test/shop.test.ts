import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { after, test } from "node:test";
import { connect, read, Refused } from "../src/client.js";
import { CustomerAccount } from "../src/models/customer.js";
import { OrderAdmin, type OrderCreate, OrderPublic, Shipment } from "../src/models/order.js";
import { ProductAdmin, type ProductCreate, ProductPage } from "../src/models/product.js";
import { startShop } from "./server.js";

const adminToken = randomUUID();
const { url, stop } = await startShop(adminToken);
after(stop);

const visitor = connect(url);
const admin = connect(url, { adminToken }).admin;

const password = "ein längeres Passwort";
const address = { street: "1 Market Street", city: "Bath", postalCode: "BA1 1AB", country: "GB" };
const card = { kind: "card", last4: "4242", token: "tok_secret" } as const;
const euros = (cents: number) => ({ cents, currency: "EUR" as const });

async function signUp(email = `${randomUUID()}@example.com`) {
  const json = { email, name: "Customer", address, password };
  return { account: await read(CustomerAccount, visitor.customers.$post({ json })), shop: connect(url, json) };
}

function addProduct(fields: Partial<ProductCreate.Input> = {}) {
  const json = { name: "Tea", price: euros(450), cost: euros(200), status: "live" as const, ...fields };
  return read(ProductAdmin, admin.products.$post({ json }));
}

async function placeOrder(payment: OrderCreate.Input["payment"] = card) {
  const [customer, product] = await Promise.all([signUp(), addProduct()]);
  const json = { lines: [{ productId: product.id, quantity: 3, price: euros(1) }], payment };
  const order = await read(OrderPublic, customer.shop.orders.$post({ json }));
  return { ...customer, product, order, param: { id: order.id } };
}

/** The body as it was sent. `fromJSON` would drop an undeclared key, and so hide a leak. */
const sent = async (request: Promise<{ json(): Promise<unknown> }>) => (await request).json();

test("a sign-up is tidied, and its answer has no password or hash", async () => {
  const json = { email: " New@Example.com", name: " New ", address: { ...address, country: "gb" }, password, id: "1" };
  const answer = await sent(visitor.customers.$post({ json }));
  const { id } = CustomerAccount.fromJSON(answer);
  assert.deepEqual(answer, { id, email: "new@example.com", name: "New", address });
  assert.deepEqual(await sent(connect(url, { email: "NEW@example.com", password }).customers.me.$get()), answer);
  await assert.rejects(signUp("new@EXAMPLE.com"), { status: 409 });
});

test("a bad sign-up gets each issue, and none of its input back", async () => {
  const json = { email: "nobody", name: "N", address: { ...address, city: " " }, password: "short" };
  assert.deepEqual(await sent(visitor.customers.$post({ json })), {
    message: "The request is not valid.",
    issues: [
      { path: "email", message: "Must be an email address." },
      { path: "address.city", message: "Must have at least 1 character." },
      { path: "password", message: "Must have at least 12 characters." },
    ],
  });
});

test("a patch changes what it lists and was sent, and nothing else", async () => {
  const { account, shop } = await signUp();
  const json = { name: "Renamed", email: "other@example.com", passwordHash: "" };
  assert.deepEqual(await sent(shop.customers.me.$patch({ json })), { ...account, name: "Renamed" });
  assert.deepEqual(await sent(shop.customers.me.$patch({ json: {} })), { ...account, name: "Renamed" });

  const product = await addProduct({ tags: ["patched"] });
  const change = admin.products[":id"].$patch({ param: { id: product.id }, json: { price: euros(500) } });
  const changed = await read(ProductAdmin, change);
  assert.deepEqual({ ...changed }, { ...product, price: euros(500), updatedAt: changed.updatedAt });
});

test("a body that is not JSON, and a path that is no route, are refused with a Problem", async () => {
  const { id } = await addProduct();
  const patch = (type: string, body: string) => {
    const headers = { authorization: `Bearer ${adminToken}`, "content-type": type };
    return sent(fetch(`${url}/admin/products/${id}`, { method: "PATCH", headers, body }));
  };
  assert.deepEqual(await patch("text/plain", '{"name":"Coffee"}'), { message: "Send application/json." });
  assert.deepEqual(await patch("application/json", "{"), { message: "Malformed JSON in request body" });
  assert.equal(ProductAdmin.fromJSON(await patch("application/json; charset=utf-8", '{"name":"Mate"}')).name, "Mate");
  assert.deepEqual(await sent(fetch(`${url}/baskets`)), { message: "Not Found." });
});

test("the guards refuse a wrong password, a wrong token and a customer as admin", async () => {
  const { account, shop, param } = await placeOrder();
  const guesser = connect(url, { email: account.email, password: "not the password" });
  for (const client of [visitor, guesser]) {
    await assert.rejects(read(CustomerAccount, client.customers.me.$get()), { status: 401 });
  }
  for (const client of [visitor, connect(url, { adminToken: randomUUID() })]) {
    await assert.rejects(read(OrderAdmin, client.admin.orders[":id"].$get({ param })), { status: 401 });
  }
  await assert.rejects(read(OrderAdmin, shop.admin.orders[":id"].$get({ param })), Refused);

  const other = await signUp();
  await assert.rejects(read(OrderPublic, other.shop.orders[":id"].$get({ param })), { status: 404 });
});

test("the list is filtered and paged, and shows no draft and no cost", async () => {
  const tags = ["Listed"];
  const [, , cup] = await Promise.all([
    addProduct({ name: "Assam", tags }),
    addProduct({ name: "Bowl", tags, price: euros(1200) }),
    addProduct({ name: "Cup", tags }),
    addProduct({ name: "Draft", tags, status: undefined }),
    addProduct({ name: "Elsewhere" }),
  ]);
  assert.deepEqual(await sent(visitor.products.$get({ query: { tag: "LISTED", page: "2", size: "2" } })), {
    items: [{ id: cup.id, name: "Cup", price: euros(450), tags: ["listed"] }],
    total: 3,
  });
  const cheap = await read(ProductPage, visitor.products.$get({ query: { tag: "listed", maxCents: "450" } }));
  assert.deepEqual(
    cheap.items.map(({ name }) => name),
    ["Assam", "Cup"],
  );
  await assert.rejects(read(ProductPage, visitor.products.$get({ query: { size: "101" } })), { status: 400 });
});

test("an order has the shop's prices, and nobody is shown the card's token", async () => {
  const { account, shop, product, order, param } = await placeOrder();
  const expected = {
    id: order.id,
    lines: [{ productId: product.id, quantity: 3, name: "Tea", price: euros(450) }],
    total: euros(1350),
    payment: { kind: "card", last4: "4242" },
    shipTo: address,
    trackingCode: null,
    createdAt: order.createdAt.toISOString(),
  };
  assert.deepEqual(await sent(shop.orders[":id"].$get({ param })), expected);

  const answer = await sent(admin.orders[":id"].$get({ param }));
  const createdAt = OrderAdmin.fromJSON(answer).customer.createdAt.toISOString();
  assert.deepEqual(answer, { ...expected, customer: { ...account, createdAt } });
});

test("an order may be paid by invoice", async () => {
  const { order } = await placeOrder({ kind: "invoice", company: "Example Ltd", sendTo: "Bills@Example.com" });
  assert.deepEqual(order.payment, { kind: "invoice", company: "Example Ltd", sendTo: "bills@example.com" });
});

test("an order needs lines that are on sale, in one currency", async () => {
  const { shop } = await signUp();
  const order = (...products: ProductAdmin[]) => {
    const lines = products.map(({ id }) => ({ productId: id, quantity: 1 }));
    return read(OrderPublic, shop.orders.$post({ json: { lines, payment: card } }));
  };
  const inPounds = await addProduct({ price: { cents: 400, currency: "GBP" } });
  await assert.rejects(order(), { status: 400 });
  await assert.rejects(order(await addProduct({ status: "retired" })), { message: "A product is not on sale." });
  await assert.rejects(order(await addProduct(), inPounds), { message: "An order has one currency." });
});

test("the warehouse writes and reads snake case", async () => {
  const { shop, param } = await placeOrder();
  const answer = await sent(admin.orders[":id"].shipment.$put({ param, json: { tracking_code: "T-1" } }));
  assert.deepEqual(answer, {
    id: param.id,
    ship_to: { street: "1 Market Street", city: "Bath", postal_code: "BA1 1AB", country: "GB" },
    tracking_code: "T-1",
    updated_at: Shipment.fromJSON(answer).updated_at.toISOString(),
  });
  assert.equal((await read(OrderPublic, shop.orders[":id"].$get({ param }))).trackingCode, "T-1");
});
