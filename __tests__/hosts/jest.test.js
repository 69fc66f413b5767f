const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../support/project");
const { Host } = require("./host");

const source = readFileSync(join(ROOT, "examples/vite/src/order.ts"), "utf8").replace(
  /\}\n$/,
  "\n  unused(): number {\n    return this.userId;\n  }\n}\n",
);
const lineOf = (text) => source.split("\n").findIndex((line) => line.includes(text)) + 1;

let app;
beforeAll(() => {
  app = new Host("jest").install([
    "jest@30",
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
