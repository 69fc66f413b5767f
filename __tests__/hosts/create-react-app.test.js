const { inBrowserFromFolder, shownResponse } = require("./browser");
const { expectNoPackageCode, expectResponse, expectThrowIsMapped } = require("./expectations");
const { Host } = require("./host");
const { ON_CREATE_REACT_APP, SENT } = require("./roles-programs");
const { FIRST, probeTest, sources } = require("./spread-model");

let app;
beforeAll(() => {
  app = Host.fromExample("create-react-app").install();
  app.write({ ...ON_CREATE_REACT_APP, "src/index.tsx": `import "./roles";\n${app.read("src/index.tsx")}` });
  app.run("boilermates", "generate", "src/ticket.ts");
  app.run("npm", "run", "build");
});

test("the build holds none of the package, and maps back to the user's lines", () => {
  expectNoPackageCode(app.path("build"));
  expectThrowIsMapped(app.path("build"), app.read("src/order.ts"));
});

test("its tests pass, with coverage on too, and leave the companion as it is", () => {
  expect(app.run("npm", "test")).toMatch(/Tests: +2 passed/);
  expect(app.run("npm", "test", "--", "--coverage", "--no-cache")).toMatch(/Tests: +2 passed/);
  expect(app.run("boilermates", "check")).toContain("2 companions up to date");
});

test("editing the reflected form changes the converted response", () =>
  inBrowserFromFolder(app.path("build"), async (page) => {
    expectResponse(await shownResponse(page));
    await page.getByLabel("Also post").check();
    expectResponse(await shownResponse(page));

    await page.getByLabel("Amount").fill("10");
    await page.getByLabel("Comments").fill("Ring twice");
    await page.getByLabel("Ship it").uncheck();
    expectResponse(await shownResponse(page), { amount: 10, comments: "Ring twice", shippingRequired: false });
    expect(await page.textContent("#view [data-field=comments] .value")).toBe("Ring twice");
    expect(await page.textContent("#total")).toBe("1000");
    expect(await page.locator("#view input").count()).toBe(0);
  }));

test("the JavaScript model shows its public fields only", () =>
  inBrowserFromFolder(app.path("build"), async (page) => {
    await page.waitForSelector("#customer");
    expect(await page.locator("#customer .name").allTextContents()).toEqual(["Name", "Email"]);
  }));

test("views, inputs and patches work through the macro", () =>
  inBrowserFromFolder(app.path("build"), async (page) => {
    expect(JSON.parse(await page.getAttribute("html", "data-roles"))).toEqual({
      sent: SENT,
      year: 1970,
      refused: [["card"]],
      changes: { seat: { rowName: "A" } },
    });
  }));

test("imports are followed as init says, unless the macro's own option forbids it", () => {
  const runTest = () => app.attempt("npm", "test", "--", "--no-cache", "probe");
  app.write({ ...sources(), ...probeTest() });
  expect(runTest()).toEqual({ status: 0, output: expect.stringContaining(FIRST) });
  const manifest = { ...JSON.parse(app.read("package.json")), babelMacros: { boilermates: { imports: false } } };
  app.write({ "package.json": JSON.stringify(manifest) });
  expect(runTest()).toEqual({ status: 1, output: expect.stringContaining("imports are not followed here") });
});
