const babel = require("@babel/core");
const { AnyMap, originalPositionFor } = require("@jridgewell/trace-mapping");
const { spawnSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const { readFamilies } = require("boilermates.macro/model");
const { withBoilermates } = require("boilermates.macro/next");
const vite = require("boilermates.macro/vite");
const { COMPANION, model } = require("./cli/model");
const { BASE, compile, preTransform, routePlugin, ROUTES, withMarkers } = require("./support/compile");
const { syntaxPlugins } = require("./support/fixtures");
const { project, ROOT } = require("./support/project");

const ORDER = readFileSync(require.resolve("../examples/order/order.ts"), "utf8");

describe.each(["macro", "plugin"])("the %s", (route) => {
  const build = (folder, name, source, options = {}) =>
    babel.transformSync(source, {
      ...BASE,
      filename: folder.path(name),
      plugins: [routePlugin(route, options), ...syntaxPlugins({ filename: name })],
    });

  test("writes no companion with types: false, for JavaScript, or inside node_modules", () => {
    const folder = project({ "node_modules/a/package.json": "{}" });
    build(folder, "order.ts", model(), { types: false });
    build(folder, "order.js", model());
    build(folder, "node_modules/a/order.ts", model());
    expect([folder.list(), folder.list("node_modules/a")]).toEqual([["node_modules"], ["package.json"]]);
  });

  test("keeps the last good companion of a broken file, and removes one that is no longer needed", () => {
    const folder = project();
    build(folder, "order.ts", model());
    const good = folder.read(COMPANION);
    expect(() => build(folder, "order.ts", model().replace("export ", ""))).toThrow("not exported");
    expect(folder.read(COMPANION)).toBe(good);
    build(folder, "order.ts", withMarkers("export class Order {}"));
    expect(folder.list()).toEqual([]);
  });

  test("refuses an unknown option", () => {
    expect(() => build(project(), "order.ts", model(), { type: false })).toThrow(
      'unknown option "type". Did you mean "types"?',
    );
  });
});

test("the macro takes its options from babel-plugin-macros' own configuration file", () => {
  const folder = project({
    "babel-plugin-macros.config.js": "module.exports = { boilermates: { types: false } };",
  }).linkPackage();
  const { code } = babel.transformSync(model(), {
    ...BASE,
    filename: folder.path("order.ts"),
    plugins: ["macros", ...syntaxPlugins({ filename: "order.ts" })],
  });
  expect([code.includes("class OrderView"), folder.exists(COMPANION)]).toEqual([true, false]);
});

test("the macro refuses to emit a decorator into a build that parses none", () => {
  const source = withMarkers('class A { n = 1; } annotate(A, [boilermates("B")], { n: attrFor("B", check()) });');
  expect(() => babel.transformSync(source, { ...BASE, filename: "a.js", plugins: [routePlugin("macro")] })).toThrow(
    /a\.js:1:70 - This becomes a decorator/,
  );
});

test.each(ROUTES)("the source map of the %s leads from each copy of a method to the user's line", (route) => {
  const { code, map } = compile(ORDER, "order.ts", { route });
  const lineOf = (text) =>
    text.split("\n").flatMap((line, index) => (line.includes("return this.amount * 100") ? [index + 1] : []));
  const lines = lineOf(code).map((line) => originalPositionFor(new AnyMap(map), { line, column: 4 }).line);
  expect(lines).toEqual(Array(3).fill(lineOf(ORDER)[0]));
});

test("the loader and the Vite plugin do not parse a file that does not name the package", () => {
  expect(preTransform("loader", "not ( code", "a.ts")).toEqual({ code: "not ( code", map: undefined });
  expect(vite().transform("not ( code", "a.ts")).toBeUndefined();
  expect(vite().transform("// boilermates.macro", "a.ts")).toBeUndefined();
  for (const id of ["order.ts?raw", "order.md"]) expect(vite().transform(model(), id)).toBeUndefined();
});

test("withBoilermates keeps the user's rules, in every form of configuration", async () => {
  const glob = "*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}";
  const own = {
    basePath: "/a",
    turbopack: { root: "/r", rules: { "*.svg": ["svg"], [glob]: { loaders: ["own"] } } },
    webpack: () => ({ module: { rules: ["own"] } }),
  };
  const extend = (config) => withBoilermates(config, { types: false });
  for (const config of [
    extend(own),
    await extend(Promise.resolve(own)),
    extend(() => own)(),
    await extend(async () => own)(),
  ]) {
    expect(config).toMatchObject({
      basePath: "/a",
      turbopack: {
        root: "/r",
        rules: { "*.svg": ["svg"], [glob]: [{ condition: expect.anything() }, { loaders: ["own"] }] },
      },
    });
    expect(config.webpack({}).module.rules).toEqual(["own", expect.objectContaining({ enforce: "pre" })]);
  }
});

test.each([
  ["-e", 'require("boilermates.macro").boilermates("A")'],
  ["--input-type=module", "-e", 'import { onlyInSelf } from "boilermates.macro"; onlyInSelf()'],
  ["--conditions=browser", "-e", 'require("boilermates.macro").annotate()'],
])("run uncompiled, it names the package and the fix: node %s", (...args) => {
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/Error: boilermates\.macro was run without being compiled\. Add "macros"/),
  ]);
});

describe("readFamilies", () => {
  test("returns plain data with locations and needs", () => {
    const [family] = readFamilies(ORDER, "order.ts");
    expect(JSON.parse(JSON.stringify(family))).toStrictEqual(family);
    expect(family.classes.map(({ name, isSelf, methods }) => [name, isSelf, methods])).toEqual([
      ["Order", true, ["total"]],
      ["OrderRequest", false, ["total"]],
      ["OrderResponse", false, ["total"]],
    ]);
    expect(family.classes[1].fields.at(-1)).toEqual({
      key: "jwtToken",
      declaredKey: "jwtToken",
      type: "string",
      optional: false,
      readonly: false,
      hasDefault: false,
      meta: {},
      location: { filename: "order.ts", line: 12, column: 37 },
    });
    expect(family.conversions.find(({ from, to }) => from === "OrderRequest" && to === "Order").needs).toEqual([
      { key: "id", required: true },
      { key: "status", required: false },
      { key: "assignedEmployeeId", required: false },
    ]);
  });

  test("throws located errors", () => {
    expect(() => readFamilies(ORDER.replace("protected jwt", "jwt"), "order.ts")).toThrow(
      /order\.ts:12:27 - jwtToken[^]*protected jwtToken!: string;/,
    );
    expect(readFamilies("export class A {}", "a.ts")).toEqual([]);
  });

  test("the recipe in the docs prints its table", () => {
    const page = readFileSync(require.resolve("../docs/reflection.md"), "utf8");
    const [, script, table] = /```js\n(\/\/ shapes\.mjs[^]*?)```[^]*?\n(\| field [^]*?\n)\n/.exec(`${page}\n`);
    const folder = project({ "shapes.mjs": script, "order.ts": ORDER }).linkPackage();
    expect(spawnSync(process.execPath, ["shapes.mjs", "order.ts"], { cwd: folder.root, encoding: "utf8" }).stdout).toBe(
      table,
    );
  });
});

describe("limits", () => {
  const family = (classes, fields) => {
    const names = Array.from({ length: classes - 1 }, (_, index) => `"V${index}"`);
    const body = Array.from({ length: fields }, (_, index) => `f${index} = 0;`);
    return () => readFamilies(withMarkers(`@boilermates(${names}) export class A { ${body.join("")} }`), "a.ts");
  };

  test("32 classes, and 100,000 for classes² × fields", () => {
    expect(family(32, 97)()[0].classes).toHaveLength(32);
    expect(family(10, 1000)()[0].classes).toHaveLength(10);
    expect(family(33, 1)).toThrow(/a\.ts:1:2 - A's family has 33 classes, and the limit is 32[^]*classes² × fields/);
    expect(family(10, 1001)).toThrow("10² classes × 1,001 fields is 100,100, and the limit is 100,000");
  });
});
