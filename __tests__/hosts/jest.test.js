const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../support/project");
const { Host } = require("./host");
const { recipeFor } = require("./recipes");
const { probeTest, withSpreadModel } = require("./spread-model");

const source = readFileSync(join(ROOT, "examples/vite/src/order.ts"), "utf8").replace(
  /\}\n$/,
  "\n  unused(): number {\n    return this.userId;\n  }\n}\n",
);
const lineOf = (text) => source.split("\n").findIndex((line) => line.includes(text)) + 1;

let app;
beforeAll(() => {
  app = new Host("jest").install([
    "jest@30",
    "typescript@~5.9",
    "@babel/preset-typescript@7",
    "@babel/plugin-transform-modules-commonjs@7",
    "@babel/plugin-syntax-decorators@7",
  ]);
});

test.each([
  ["the plugin", ["boilermates.macro/plugin"]],
  ["the macro", ["macros", ["@babel/plugin-syntax-decorators", { version: "legacy" }]]],
])("with %s, tests run, and stacks and coverage point at the user's lines", (_route, plugins) => {
  app.write({
    "babel.config.json": JSON.stringify({
      presets: ["@babel/preset-typescript"],
      plugins: [...plugins, "@babel/plugin-transform-modules-commonjs"],
    }),
    "order.ts": source,
    "order.test.js": `const { OrderRequest } = require("./order");
      test("total", () => expect(OrderRequest.of({ amount: 2 }).total()).toBe(200));
      test("stack", () => {
        expect.assertions(1);
        try { OrderRequest.of({ amount: -1 }).total(); } catch (error) {
          expect(error.stack.split("\\n")[1]).toMatch(/OrderRequest.total .*order.ts:${lineOf("throw new")}:/);
        }
      });`,
  });
  expect(app.run("jest", "--coverage", "--no-cache", "--coverageReporters=lcovonly")).toMatch(/Tests: +2 passed/);
  const hits = [...app.read("coverage/lcov.info").matchAll(/^DA:(\d+),(\d+)/gm)].map(([, line, count]) => [
    +line,
    +count,
  ]);
  expect(hits).toEqual([
    [lineOf("throw new"), 2],
    [lineOf("return this.amount"), 1],
    [lineOf("return this.userId"), 0],
  ]);
});

describe("a model that needs other files", () => {
  const ROUTES = {
    plugin: (options) => [["boilermates.macro/plugin", options]],
    macro: (options) => [
      ["macros", { boilermates: options }],
      ["@babel/plugin-syntax-decorators", { version: "legacy" }],
    ],
  };
  const spread = (plugins, hasRecipe) => ({
    files: {
      ...probeTest(),
      "jest.config.js": hasRecipe ? recipeFor("jest.config.js, for babel-jest") : "module.exports = {};",
      "babel.config.json": JSON.stringify({
        presets: ["@babel/preset-typescript"],
        plugins: [...plugins, "@babel/plugin-transform-modules-commonjs"],
      }),
    },
  });
  const jest = (folder) => folder.attempt("jest", "--cacheDirectory", "cache");

  test.each(Object.keys(ROUTES))("is refused by the %s, which offers the option", (route) =>
    withSpreadModel(app, spread(ROUTES[route]({})), (_model, folder) => {
      expect(jest(folder)).toEqual({
        status: 1,
        output: expect.stringMatching(/imports are not followed here[^]*imports: true/),
      });
    }),
  );

  test("draws a warning where it compiles all the same", () =>
    withSpreadModel(app, spread(ROUTES.plugin({})), (_model, folder) => {
      folder.write({
        "src/signup.ts": `import { validated } from "boilermates.macro";
          import { Login } from "./shared/index";
          @validated export class Signup extends Login { name!: string; }`,
        "src/probe.test.js": 'test("loads", () => void require("./signup"));',
      });
      const output = expect.stringContaining("Signup.parse neither checks nor keeps its base's email and password");
      expect(jest(folder)).toEqual({ status: 0, output });
    }));

  test.each(Object.keys(ROUTES))(
    "has its imports followed by the %s with the option, and the recipe for the cache",
    (route) =>
      withSpreadModel(app, spread(ROUTES[route]({ imports: true }), true), (model, folder) =>
        model.expectBuildsToFollow(() => jest(folder).output, { isSlow: true }),
      ),
  );
});
