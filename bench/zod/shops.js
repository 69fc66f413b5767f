const assert = require("node:assert/strict");
const { execFileSync, fork } = require("node:child_process");
const { randomUUID } = require("node:crypto");
const { Agent, request } = require("node:http");
const { join } = require("node:path");
const { text } = require("node:stream/consumers");
const { Project } = require("../../__tests__/support/project");
const { copyShop } = require("../../scripts/shop-copy");
const { time } = require("../measure");
const { rewriteWithZod } = require("./overlay");

const ADMIN_TOKEN = randomUUID();
const ENTRY = 'export { api } from "./src/api.js";\nexport { db } from "./src/db/database.js";\n';

/** Ours, then zod's. */
function copyShops(newFolder) {
  const [ours, zod] = [newFolder(), newFolder()].map(({ root }) =>
    new Project(copyShop(root)).write({ "entry.ts": ENTRY }),
  );
  rewriteWithZod(zod.path("src"));
  zod.remove("node_modules/boilermates.macro");
  return [ours, zod];
}

/** Builds in a new process, and returns how long that took. */
const build = (shop) => time(() => execFileSync(process.execPath, [join(__dirname, "build.js")], { cwd: shop.root }));

async function start(root) {
  const child = fork(join(__dirname, "server.js"), {
    cwd: root,
    env: { ...process.env, ADMIN_TOKEN, DATABASE: "memory://" },
  });
  const reply = () =>
    new Promise((resolve, reject) => {
      const fail = () => reject(new Error("The shop stopped."));
      child.once("exit", fail).once("message", (message) => (child.off("exit", fail), resolve(message)));
    });
  const ask = (message) => (child.send(message), reply());
  const port = await reply();
  const agent = new Agent({ keepAlive: true });

  async function send({ method = "GET", path, json, status = 200, authorization = `Bearer ${ADMIN_TOKEN}` }) {
    const headers = { authorization, "content-type": "application/json", "accept-language": "fr" };
    const response = await new Promise((resolve, reject) =>
      request({ host: "127.0.0.1", port, method, path, headers, agent }, resolve)
        .on("error", reject)
        .end(JSON.stringify(json)),
    );
    const body = await text(response);
    assert.equal(response.statusCode, status, body);
    return body;
  }

  /** The answer, with the statements that it took. */
  async function trace(call) {
    await ask("trace");
    return { body: await send(call), statements: await ask("statements") };
  }

  return { send, trace, stop: () => child.kill() };
}

const SIGNUP = {
  email: "ada@example.com",
  name: "Ada",
  address: { street: "1 Market Street", city: "Bath", postalCode: "BA1 1AB", country: "GB" },
  password: "a long passphrase",
};
const PRODUCT = { name: "Tea", price: "4.50", cost: "2.00", status: "live", tags: ["green", "loose"] };

/** Fills a shop with 100 products, a customer and an order. Returns the requests to measure, by name. */
async function stock({ send }) {
  const post = async (path, json, authorization) =>
    JSON.parse(await send({ method: "POST", path, json, status: 201, authorization }));
  const products = await Promise.all(Array.from({ length: 100 }, () => post("/admin/products", PRODUCT)));
  await post("/customers", SIGNUP);
  const lines = products.slice(0, 10).map(({ id }) => ({ productId: id, quantity: 2 }));
  const order = await post("/orders", { lines }, `Basic ${btoa(`${SIGNUP.email}:${SIGNUP.password}`)}`);
  const product = { path: "/admin/products", method: "POST" };
  return {
    "a page of 20 products": { path: "/products" },
    "a page of 100 products": { path: "/products?size=100" },
    "an order with 10 lines and its customer": { path: `/admin/orders/${order.id}` },
    "a taken email, in French": { method: "POST", path: "/customers", json: SIGNUP, status: 400 },
    "a bad product, in French": { ...product, json: { name: " ", price: "4.505", tags: [1] }, status: 400 },
    // Last, since it makes the table grow.
    "a new product": { ...product, json: PRODUCT, status: 201 },
  };
}

/** Starts each shop in a process of its own, and stocks it. */
async function withServers(roots, use) {
  const servers = await Promise.all(roots.map(start));
  try {
    return await use(await Promise.all(servers.map(async (server) => ({ ...server, calls: await stock(server) }))));
  } finally {
    for (const server of servers) server.stop();
  }
}

module.exports = { build, copyShops, withServers };
