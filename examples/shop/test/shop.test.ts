import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { after, test } from "node:test";
import { connect, read, Refused } from "../src/client.js";
import { Problem } from "../src/models/common.js";
import { CustomerAccount } from "../src/models/customer.js";
import { OrderAdmin, type OrderPatch, OrderPublic, Shipment } from "../src/models/order.js";
import { ProductAdmin, type ProductCreate, ProductPage } from "../src/models/product.js";
import { startShop } from "./server.js";

// With SHOP_URL and ADMIN_TOKEN, the tests run against an empty shop that has been started already.
const { SHOP_URL, ADMIN_TOKEN: adminToken = randomUUID() } = process.env;
const { url, stop } = SHOP_URL ? { url: SHOP_URL, stop() {} } : await startShop(adminToken);
after(stop);

const visitor = connect(url);
const admin = connect(url, { adminToken }).admin;

const password = "ein längeres Passwort";
const address = { street: "1 Market Street", city: "Bath", postalCode: "BA1 1AB", country: "GB" };
const card = { kind: "card", last4: "4242", token: "tok_secret" } as const;

async function signUp(email = `${randomUUID()}@example.com`) {
  const json = { email, name: "Customer", address, password };
  return { account: await read(CustomerAccount, visitor.customers.$post({ json })), shop: connect(url, json) };
}

function addProduct(fields: Partial<ProductCreate.Input> = {}) {
  const json = { name: "Tea", price: "4.5", cost: "2", status: "live" as const, ...fields };
  return read(ProductAdmin, admin.products.$post({ json }));
}

/** Each sign-up costs a password hash, so most tests share a customer. */
const { account, shop } = await signUp();

async function placeOrder() {
  const product = await addProduct();
  const json = { lines: [{ productId: product.id, quantity: 3, price: "0.01" }] };
  const order = await read(OrderPublic, shop.orders.$post({ json }));
  const param = { id: order.id };
  return { product, order, param, change: (json: OrderPatch.Input) => shop.orders[":id"].$patch({ param, json }) };
}

/** The body as it was sent. `fromJSON` would drop an undeclared key, and so hide a leak. */
const sent = async (request: Promise<{ json(): Promise<unknown> }>) => (await request).json();

/** The messages of a refusal, by path. */
async function issues(request: Promise<{ status: number; json(): Promise<unknown> }>) {
  assert.equal((await request).status, 400);
  const { issues = [] } = Problem.fromJSON(await sent(request));
  return Object.fromEntries(issues.map(({ path, message }) => [path, message]));
}

const faults = async (request: Parameters<typeof issues>[0]) => Object.keys(await issues(request));

test("a sign-up is tidied, and its answer has no password or hash", async () => {
  const json = { email: " New@Example.com", name: " New ", address: { ...address, country: "gb" }, password, id: "1" };
  const answer = await sent(visitor.customers.$post({ json }));
  const { id } = CustomerAccount.fromJSON(answer);
  assert.deepEqual(answer, { id, email: "new@example.com", name: "New", address });
  assert.deepEqual(await sent(connect(url, { email: "NEW@example.com", password }).customers.me.$get()), answer);
});

test("a bad sign-up gets each issue, and none of its input back", async () => {
  const json = { email: "nobody", name: "N", address: { ...address, city: " " }, password: "hunter2" };
  const answer = await issues(visitor.customers.$post({ json }));
  assert.deepEqual(Object.keys(answer), ["email", "address.city", "password"]);
  assert.match(answer.password, /\b12 characters/);
  assert.doesNotMatch(JSON.stringify(answer), /nobody|hunter2/);
});

test("a taken email is an issue beside the others, but a customer's own is not taken", async () => {
  const email = account.email.toUpperCase();
  const json = { email, name: "", address, password };
  assert.deepEqual((await faults(visitor.customers.$post({ json }))).sort(), ["email", "name"]);
  assert.equal((await read(CustomerAccount, shop.customers.me.$patch({ json: { email } }))).email, account.email);

  const other = await signUp();
  assert.deepEqual(await issues(other.shop.customers.me.$patch({ json: { email } })), {
    email: "Has an account already.",
  });
});

test("issues are in French for who asks, and else in English", async () => {
  const json = { email: account.email, name: "N", address, password: "short" };
  const signUpIn = (language: string) =>
    issues(visitor.customers.$post({ json }, { headers: { "accept-language": language } }));
  const [french, other] = await Promise.all([signUpIn("fr-CA, en;q=0.5"), signUpIn("sv")]);
  assert.deepEqual([french.email, other.email], ["A déjà un compte.", "Has an account already."]);
  assert.match(french.password, /\b12 caractères/);
  assert.match(other.password, /\b12 characters/);
});

test("a patch changes what it lists and was sent, and nothing else", async () => {
  const { account, shop } = await signUp();
  const json = { name: "Renamed", id: randomUUID(), passwordHash: "" };
  assert.deepEqual(await sent(shop.customers.me.$patch({ json })), { ...account, name: "Renamed" });
  assert.deepEqual(await sent(shop.customers.me.$patch({ json: {} })), { ...account, name: "Renamed" });

  const product = await addProduct({ tags: ["patched"] });
  const change = admin.products[":id"].$patch({ param: { id: product.id }, json: { price: "5.00" } });
  const changed = await read(ProductAdmin, change);
  assert.deepEqual({ ...changed }, { ...product, price: "5.00", updatedAt: changed.updatedAt });
});

test("money is text with at most two decimals", async () => {
  assert.equal((await addProduct({ price: "19.99" })).price, "19.99");
  const json = { name: "Tea", price: "4.505", cost: 2 as never, tags: ["hot", "HOT"] };
  assert.deepEqual(await faults(admin.products.$post({ json })), ["price", "cost", "tags"]);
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
  const { param } = await placeOrder();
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
    addProduct({ name: "Bowl", tags, price: "12" }),
    addProduct({ name: "Cup", tags }),
    addProduct({ name: "Draft", tags, status: undefined }),
    addProduct({ name: "Elsewhere" }),
  ]);
  assert.deepEqual(await sent(visitor.products.$get({ query: { tag: "LISTED", page: "2", size: "2" } })), {
    items: [{ id: cup.id, name: "Cup", price: "4.50", tags: ["listed"] }],
    total: 3,
  });
  const cheap = await read(ProductPage, visitor.products.$get({ query: { tag: "listed", maxPrice: "4.50" } }));
  assert.deepEqual(
    cheap.items.map(({ name }) => name),
    ["Assam", "Cup"],
  );
  await assert.rejects(read(ProductPage, visitor.products.$get({ query: { size: "101" } })), { status: 400 });
});

test("an order has the shop's prices, and nobody is shown the card's token", async () => {
  const { product, order, param } = await placeOrder();
  const expected = {
    id: order.id,
    lines: [{ id: order.lines[0].id, productId: product.id, quantity: 3, name: "Tea", price: "4.50" }],
    total: "13.50",
    payment: { kind: "card", last4: "4242" },
    shipTo: address,
    trackingCode: null,
    createdAt: order.createdAt.toISOString(),
  };
  assert.deepEqual(await sent(shop.orders[":id"].payment.$put({ param, json: card })), expected);

  const answer = await sent(admin.orders[":id"].$get({ param }));
  const createdAt = OrderAdmin.fromJSON(answer).customer.createdAt.toISOString();
  assert.deepEqual(answer, { ...expected, customer: { ...account, createdAt } });
});

test("an order may be paid by invoice, and is then closed", async () => {
  const { param, change } = await placeOrder();
  const pay = shop.orders[":id"].payment.$put;
  assert.deepEqual(await faults(pay({ param, json: { kind: "cash" } as never })), ["kind"]);

  const json = { kind: "invoice", company: "Example Ltd", sendTo: "Bills@Example.com" } as const;
  assert.deepEqual((await read(OrderPublic, pay({ param, json }))).payment, { ...json, sendTo: "bills@example.com" });
  await assert.rejects(read(OrderPublic, change({})), { status: 409 });
});

test("an order needs lines that are on sale", async () => {
  const order = (...products: ProductAdmin[]) => {
    const lines = products.map(({ id }) => ({ productId: id, quantity: 1 }));
    return read(OrderPublic, shop.orders.$post({ json: { lines } }));
  };
  await assert.rejects(order(), { status: 400 });
  await assert.rejects(order(await addProduct({ status: "retired" })), { message: "A product is not on sale." });
});

test("a line is changed by its id, added without one, and removed by being left out", async () => {
  const { order, change } = await placeOrder();
  const [tea] = order.lines;
  const pot = await addProduct({ name: "Pot", price: "20" });
  const both = await read(
    OrderPublic,
    change({
      lines: [
        { id: tea.id, quantity: 1 },
        { productId: pot.id, quantity: 2 },
      ],
    }),
  );
  assert.deepEqual([{ ...both.lines[0] }, both.total], [{ ...tea, quantity: 1 }, "44.50"]);
  assert.deepEqual((await read(OrderPublic, change({ lines: [{ id: both.lines[1].id }] }))).lines, [both.lines[1]]);
});

test("a line that is another order's, sent twice, or new and not whole changes nothing", async () => {
  const [{ order, param, change }, other] = await Promise.all([placeOrder(), placeOrder()]);
  const [{ id, productId }] = order.lines;
  const refused = await Promise.all([
    faults(change({ lines: [{ id, quantity: 1 }, { id: other.order.lines[0].id }] })),
    faults(change({ lines: [{ id }, { id }] })),
    faults(change({ lines: [{ productId }] })),
  ]);
  assert.deepEqual(refused, [["lines.1.id"], ["lines.1.id"], ["lines.0.quantity"]]);
  assert.deepEqual(await read(OrderPublic, shop.orders[":id"].$get({ param })), order);
});

test("the warehouse writes and reads snake case", async () => {
  const { param } = await placeOrder();
  const answer = await sent(admin.orders[":id"].shipment.$put({ param, json: { tracking_code: "T-1" } }));
  assert.deepEqual(answer, {
    id: param.id,
    ship_to: { street: "1 Market Street", city: "Bath", postal_code: "BA1 1AB", country: "GB" },
    tracking_code: "T-1",
    updated_at: Shipment.fromJSON(answer).updated_at.toISOString(),
  });
  assert.equal((await read(OrderPublic, shop.orders[":id"].$get({ param }))).trackingCode, "T-1");
});
