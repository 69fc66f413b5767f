const { until } = require("../support/project");
const { inBrowser, inBrowserFromFolder, shownResponse } = require("./browser");
const { expectNoPackageCode, expectResponse, expectThrowIsMapped } = require("./expectations");
const { Host } = require("./host");

const COMPANION = "src/order.boilermates.d.ts";

let app;
beforeAll(() => {
  app = Host.fromExample("vite").install(["rollup@4"]);
});
afterEach(() => app.stopServers());

test("builds, type-checks and runs, starting with no companion", async () => {
  app.remove(COMPANION);
  app.run("npm", "run", "build");
  expectNoPackageCode(app.path("dist"));
  expectThrowIsMapped(app.path("dist"), app.read("src/order.ts"));
  await inBrowserFromFolder(app.path("dist"), async (page) => {
    expect(await page.inputValue("#request")).toContain('"status": "shipped"');
    expectResponse(await shownResponse(page));
  });
});

test("Vitest runs the models", () => {
  expect(app.run("npm", "test")).toMatch(/Tests +1 passed/);
});

test("Rollup takes the same plugin", () => {
  app.write({
    "rollup.config.js": `import boilermates from "boilermates.macro/vite";
      export default { input: "point.js", output: { file: "out/point.js" }, plugins: [boilermates()] };`,
    "point.js": `import { boilermates, onlyInSelf } from "boilermates.macro";
      @boilermates("Flat") class Point { x = 1; @onlyInSelf z = 2; }
      console.log(JSON.stringify(Flat.from(new Point())));`,
  });
  app.run("rollup", "--config");
  expect(app.run("node", "out/point.js")).toBe('{"x":1}\n');
});

test("an edit in dev updates the page and the companion", async () => {
  const url = await app.serve("vite", (port) => ["--host", "127.0.0.1", "--port", port]);
  await inBrowser(url, async (page) => {
    await page.waitForSelector("#total:has-text('250')");
    app.write({ "src/order.ts": app.read("src/order.ts").replace("  total()", '  currency = "EUR";\n\n  total()') });
    await page.waitForSelector("#response:has-text('EUR')");
    expectResponse(await shownResponse(page), { currency: "EUR" });
    expect(app.read(COMPANION)).toContain("setCurrency");
  });

  app.write({ "src/unused.ts": 'import { reflect } from "boilermates.macro"; @reflect export class Unused {}' });
  await until(() => app.exists("src/unused.boilermates.d.ts"), "the companion of a file that the page does not load");
  app.remove("src/unused.ts");
  await until(() => !app.exists("src/unused.boilermates.d.ts"), "the orphan to go");
});

test("without the plugin, a browser bundle throws the set-up advice", async () => {
  app.write({
    "vite.config.ts": "export default {};",
    "src/main.ts": `import { boilermates } from "boilermates.macro";
      try { boilermates("A"); } catch (error) { document.title = String(error); }`,
  });
  app.run("vite", "build");
  await inBrowserFromFolder(app.path("dist"), async (page) => {
    expect(await page.title()).toMatch(/boilermates\.macro was run without being compiled.*boilermates\.macro\/vite/);
  });
});
