const { cpSync } = require("node:fs");
const { join } = require("node:path");
const { rewriteWithZod } = require("../../bench/zod/overlay");
const { inBrowser } = require("./browser");
const { Host } = require("./host");
const { devDependencies } = require("../../package.json");
const { until } = require("../support/project");

let shop;
let server;
let url;
let document;
beforeAll(async () => {
  shop = Host.fromExample("shop").install([
    "@seriousme/openapi-schema-validator@2",
    "@stoplight/spectral-cli@6",
    "openapi-typescript@7",
    "openapi-fetch",
    "@hey-api/openapi-ts",
    ...["zod", "drizzle-zod"].map((name) => `${name}@${devDependencies[name]}`),
  ]);
  cpSync(shop.path("src"), shop.path("zod"), { recursive: true });
  rewriteWithZod(shop.path("zod"));
  server = shop.start("env", "PORT=0", "npm", "start");
  await until(() => server.output.includes("token") || server.exitCode !== null, "the shop to start");
  expect(server.output).toMatch(/http:\/\/127\.0\.0\.1:\d+/);
  [url] = server.output.match(/http:\S+/);
  document = await (await fetch(`${url}/openapi.json`)).json();
});
afterAll(() => shop.stopServers());

const operations = ({ paths } = document) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ route: `${method} ${path}`, ...operation })),
  );

const ALL_PASS = /\bpass 15\b/;

test("its own tests pass", () => {
  expect(shop.run("npm", "test")).toMatch(ALL_PASS);
});

test("the shop that is written with zod passes the same tests, and documents the same routes", async () => {
  const token = `ADMIN_TOKEN=${crypto.randomUUID()}`;
  const rival = shop.start("env", "PORT=0", "DATABASE=memory://", token, "node", "--import", "tsx", "zod/main.ts");
  await until(() => /http:\S+\n/.test(rival.output) || rival.exitCode !== null, "zod's shop to start");
  expect(rival.output).toMatch(/http:\/\/127\.0\.0\.1:\d+/);
  const [address] = rival.output.match(/http:\S+/);
  expect(shop.run("env", `SHOP_URL=${address}`, token, "npm", "test")).toMatch(ALL_PASS);

  const outline = ({ route, parameters = [], requestBody }) => [
    route,
    parameters.map(({ name }) => name),
    !requestBody,
  ];
  const theirs = await (await fetch(`${address}/openapi.json`)).json();
  expect(operations(theirs).map(outline)).toEqual(operations().map(outline));
});

test("it has no warning, its companions are current, and the migrations match the tables", () => {
  shop.run("boilermates", "check", "--strict");
  expect(shop.run("npm", "run", "db:generate")).toContain("No schema changes");
});

// One run of tsc serves all three, since each would take ten seconds.
test("after an install it type-checks, as zod's does, and a mistake on either side of the API does not", () => {
  shop.remove(".boilermates");
  shop.run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund");
  expect(shop.list("src/models").filter((name) => name.includes(".d."))).toEqual([]);

  const client = (line) => `import { connect, read } from "../src/client.js";
    import { OrderAdmin } from "../src/models/order.js";
    const shop = connect("");
    ${line}`;
  const mistakes = {
    "src/models/no-column.ts": shop.read("src/models/product.ts").replace('"cost"', '"margin"'),
    "src/routes/no-hash.ts": shop.read("src/routes/customers.ts").replace(/, passwordHash: .* }/, " }"),
    "src/routes/not-loaded.ts": shop
      .read("src/routes/admin.ts")
      .replace("forDrizzle(OrderAdmin)", "forDrizzle(Shipment)"),
    "test/camel-case.ts": client(
      `shop.admin.orders[":id"].shipment.$put({ param: { id: "" }, json: { trackingCode: "" } });`,
    ),
    "test/misspelt-filter.ts": client(`shop.products.$get({ query: { tags: "tea" } });`),
    "test/wrong-view.ts": client(`read(OrderAdmin, shop.orders[":id"].$get({ param: { id: "" } }));`),
  };
  const both = JSON.stringify({ extends: "./tsconfig.json", files: ["zod/main.ts"] });
  const { output } = shop.write({ ...mistakes, "both.json": both }).attempt("tsc", "--project", "both.json");
  for (const name of Object.keys(mistakes)) shop.remove(name);
  expect([...new Set(output.match(/^\S+(?=\(\d+,\d+\): error)/gm))]).toEqual(Object.keys(mistakes));
  for (const key of ["margin", "passwordHash", "customer", "trackingCode", "tags"]) expect(output).toContain(key);
});

test("the OpenAPI document is valid, and names each route's guard and view", () => {
  shop.write({ "openapi.json": JSON.stringify(document) });
  expect(JSON.parse(shop.run("validate-api", "openapi.json"))).toEqual({ valid: true });

  const rows = operations().map(({ route, security = [], responses }) => [
    route,
    security.flatMap(Object.keys).join(),
    (responses[200] ?? responses[201]).content["application/json"].schema.$ref?.split("/").at(-1),
  ]);
  expect(rows).toEqual([
    ["post /customers", "", "CustomerAccount"],
    ["get /customers/me", "customer", "CustomerAccount"],
    ["patch /customers/me", "customer", "CustomerAccount"],
    ["get /products", "", "PageViewOfProductPublic"],
    ["post /orders", "customer", "OrderPublic"],
    ["get /orders/{id}", "customer", "OrderPublic"],
    ["patch /orders/{id}", "customer", "OrderPublic"],
    ["put /orders/{id}/payment", "customer", "OrderPublic"],
    ["post /admin/products", "admin", "ProductAdmin"],
    ["patch /admin/products/{id}", "admin", "ProductAdmin"],
    ["get /admin/orders/{id}", "admin", "OrderAdmin"],
    ["put /admin/orders/{id}/shipment", "admin", "Shipment"],
  ]);
  expect(document.paths["/products"].get.parameters.map(({ name }) => name)).toEqual([
    "page",
    "size",
    "tag",
    "maxPrice",
  ]);
  expect(document.components.schemas.OrderAdmin.properties.customer.$ref).toBe("#/components/schemas/CustomerAdmin");
  expect(JSON.stringify(document.components.schemas)).not.toMatch(/password|"token"/);
});

test("Spectral finds no error in the document, and does in a broken one", () => {
  const lint = (text) =>
    shop
      .write({ "linted.json": text, "rules.json": '{ "extends": "spectral:oas" }' })
      .attempt("spectral", "lint", "--ruleset=rules.json", "linted.json");
  expect(lint(JSON.stringify(document))).toMatchObject({ status: 0 });
  expect(lint(JSON.stringify(document).replace('"Address":', '"Place":')).status).toBe(1);
});

test("two generators make clients that type-check, narrow on the tag, and run", () => {
  shop.write({ "openapi.json": JSON.stringify(document) });
  cpSync(join(__dirname, "shop-clients"), shop.path("clients"), { recursive: true });
  shop.run("openapi-typescript", "openapi.json", "--default-non-nullable=false", "--output=clients/generated/paths.ts");
  shop.run("openapi-ts", "--file", "clients/hey.config.mjs", "--no-log-file");
  shop.run("tsc", "--project", "clients");
  const output = shop.run("tsx", "clients/main.ts", url, server.output.match(/token.* (\S+)/)[1]);
  shop.remove("clients");
  expect(output).toBe("live 4242 Acme\n");
});

test("each route that the document calls guarded refuses a visitor", async () => {
  const guarded = operations().filter(({ security }) => security);
  expect(guarded).toHaveLength(10);
  for (const { route } of guarded) {
    const [method, path] = route.replace("{id}", crypto.randomUUID()).split(" ");
    const { status } = await fetch(url + path, { method: method.toUpperCase() });
    expect([route, status]).toEqual([route, 401]);
  }
});

test("on the OpenAPI page, which loads nothing from elsewhere, the printed token adds a product", async () => {
  await inBrowser("about:blank", async (page) => {
    const origins = new Set();
    await page.route("**", (route) => {
      const { origin } = new URL(route.request().url());
      origins.add(origin);
      return origin === url ? route.continue() : route.abort();
    });
    await page.goto(url);
    await page.getByRole("button", { name: "Authorize", exact: true }).click();
    const bearer = page.locator(".auth-container", { hasText: "Bearer" });
    await bearer.getByRole("textbox").fill(server.output.match(/token.* (\S+)/)[1]);
    await bearer.getByRole("button", { name: "Apply credentials" }).click();
    await bearer.getByRole("button", { name: "Close" }).click();
    expect(await page.locator(".opblock").count()).toBe(operations().length);

    // The body is the one that the page offers, so the document's examples must pass the rules.
    await page.getByText("Add a product").click();
    const [answer] = await Promise.all([
      page.waitForResponse(`${url}/admin/products`),
      page.getByRole("button", { name: "Execute" }).click(),
    ]);
    expect(answer.status()).toBe(201);
    await page
      .locator(".live-responses-table")
      .getByText((await answer.json()).id)
      .waitFor();
    expect([...origins]).toEqual([url]);
  });
});

// Last, since only one process can have the database open.
test("a password is stored as a salted hash", async () => {
  const address = { street: "1 Market Street", city: "Bath", postalCode: "BA1 1AB", country: "GB" };
  for (const email of ["one@example.com", "two@example.com"]) {
    const body = JSON.stringify({ email, name: "Customer", address, password: "the same password" });
    await fetch(`${url}/customers`, { method: "POST", headers: { "content-type": "application/json" }, body });
  }
  await shop.stopServers();
  const script = `const db = new (require("@electric-sql/pglite").PGlite)("shop.db");
    db.query('SELECT "passwordHash" FROM customers WHERE name = $1', ["Customer"])
      .then(({ rows }) => console.log(rows.map((row) => row.passwordHash).join())).then(() => db.close())`;
  const hashes = shop.run("node", "--input-type=commonjs", "-e", script).trim().split(",");
  expect(hashes).toEqual(Array(2).fill(expect.stringMatching(/^[\da-f]{32}:[\da-f]{64}$/)));
  expect(hashes[0].slice(33)).not.toBe(hashes[1].slice(33));
});
