// Serves the shop on a free port, and prints some requests with their answers. It needs an empty database.
import assert from "node:assert/strict";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { api } from "./api.js";
import { config } from "./config.js";
import { db } from "./db/database.js";

const server = serve({ fetch: api.fetch, hostname: "127.0.0.1", port: 0 });
await once(server, "listening");
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

/** A step fails if it gets another status than it expects. */
const caller =
  (headers: Record<string, string>) => async (story: string, status: number, route: string, json?: object) => {
    const [method, path] = route.split(" ");
    const body = JSON.stringify(json);
    const response = await fetch(url + path, {
      method,
      body,
      headers: { ...headers, "content-type": "application/json", connection: "close" },
    });
    const answer = await response.text();
    console.log(`\n# ${story}\n> ${route} ${body ?? ""}\n< ${response.status} ${answer}`);
    assert.equal(response.status, status);
    return JSON.parse(answer);
  };

const address = { street: "1 Market Street", city: "Bath", postalCode: "BA1 1AB", country: "gb" };
const signup = { email: "Ada@Example.com", name: "Ada", address, password: "a long passphrase" };
const visitor = caller({});
const inFrench = caller({ "accept-language": "fr" });
const ada = caller({ authorization: `Basic ${btoa(`${signup.email}:${signup.password}`)}` });
const admin = caller({ authorization: `Bearer ${config.ADMIN_TOKEN}` });

const tea = await admin("Money is text here, and cents in the table", 201, "POST /admin/products", {
  name: "Tea",
  price: "4.5",
  cost: "2",
  status: "live",
});
await visitor("A page of the public view, which has no cost", 200, "GET /products?maxPrice=5");
await visitor("A sign-up is tidied, and no hash comes back", 201, "POST /customers", signup);
await inFrench("A taken email and a short password, in French", 400, "POST /customers", {
  ...signup,
  password: "short",
});

const order = await ada("The price that a client sends is dropped", 201, "POST /orders", {
  lines: [{ productId: tea.id, quantity: 1, price: "0.01" }],
});
await ada("A line is changed by its id", 200, `PATCH /orders/${order.id}`, {
  lines: [{ id: order.lines[0].id, quantity: 3 }],
});
await ada("A card or an invoice, and the token stays inside", 200, `PUT /orders/${order.id}/payment`, {
  kind: "card",
  last4: "4242",
  token: "tok_secret",
});

server.close();
await db.$client.close();
