const { Host } = require("./host");
const { ACCOUNT, lineOf, tsconfig } = require("./model-project");
const { recipeFor } = require("./recipes");
const { probeTest, withSpreadModel } = require("./spread-model");

const COMPANION = "src/account.boilermates.d.ts";

const TEST = `import { expect, test } from "@jest/globals";
import { Account, AccountView, view } from "./account";
import { later } from "./later";
test("converts", () => {
  expect({ ...view(Account.of({ name: "Ada" })) }).toEqual({ name: "Ada", credit: 1 });
  expect(later().spend(1)).toBe(0);
});
test("stack", () => {
  expect.assertions(1);
  try { AccountView.of({ name: "Ada" }).spend(2); } catch (error) {
    expect((error as Error).stack!.split("\\n")[1]).toMatch(/AccountView.spend .*account.ts:${lineOf("throw new")}:/);
  }
});`;

// It is checked after the model has been compiled, and must still see the companion's types.
const LATER = `import { AccountView } from "./account";
export const later = (): AccountView => AccountView.of({ name: "Ada" });
// @ts-expect-error a name is a string
export const wrong = () => AccountView.of({ name: 1 });`;

const SWC = { transformer: "@swc/jest", jsc: { parser: { syntax: "typescript", decorators: true } } };
const TS_JEST = { transformer: "ts-jest" };

let app;
beforeAll(() => {
  app = new Host("ts-jest").install(["jest@30", "ts-jest@29", "@swc/jest@0.2", "@swc/core@1", "typescript@~6.0"]);
});

function setUp(options, { esm = false, ...compilerOptions } = {}) {
  for (const stale of ["src", "cache", "coverage"]) app.remove(stale);
  app.write({
    "jest.config.json": JSON.stringify({
      cacheDirectory: "<rootDir>/cache",
      transform: { "\\.ts$": ["boilermates.macro/jest", options] },
      extensionsToTreatAsEsm: esm ? [".ts"] : [],
    }),
    "tsconfig.json": tsconfig({
      module: esm ? "esnext" : "commonjs",
      moduleResolution: "bundler",
      rootDir: ".",
      ...compilerOptions,
    }),
    "src/account.ts": ACCOUNT,
    "src/later.ts": LATER,
    "src/account.test.ts": TEST,
  });
  const flags = esm ? ["--experimental-vm-modules"] : [];
  return (...args) => app.attempt("node", ...flags, "node_modules/jest/bin/jest.js", ...args);
}

const PASSES = { status: 0, output: expect.stringMatching(/Tests: +2 passed/) };

test.each([
  ["ts-jest", TS_JEST, {}],
  ["ts-jest, isolated", TS_JEST, { isolatedModules: true, experimentalDecorators: true }],
  ["ts-jest, ES modules", { ...TS_JEST, useESM: true }, { esm: true }],
  ["ts-jest, isolated ES modules", { ...TS_JEST, useESM: true }, { esm: true, isolatedModules: true }],
  ["@swc/jest", SWC, {}],
  ["@swc/jest, ES modules", SWC, { esm: true }],
])("with %s, tests run, and stacks and coverage point at the user's lines", (_name, options, compilerOptions) => {
  const jest = setUp(options, compilerOptions);
  expect(jest("--coverage", "--coverageReporters=lcovonly", "--collectCoverageFrom=src/account.ts")).toEqual(PASSES);
  const hits = new Map([...app.read("coverage/lcov.info").matchAll(/^DA:(\d+),(\d+)/gm)].map(([, a, b]) => [+a, +b]));
  expect([...hits.keys()].filter((line) => hits.get(line) === 0)).toEqual([lineOf("return this.name")]);
  expect(["throw new", "return --", "return AccountView"].map((text) => hits.get(lineOf(text)))).toEqual([2, 1, 1]);
  expect([...app.read("coverage/lcov.info").matchAll(/^FNDA:0,/gm)]).toHaveLength(1);
});

test("a warm cache restores the companion, follows an edit, and is not used for coverage", () => {
  const jest = setUp(TS_JEST, { isolatedModules: true });
  expect(jest()).toEqual(PASSES);
  app.remove(COMPANION);
  expect(jest()).toEqual(PASSES);
  expect(app.exists(COMPANION)).toBe(true);
  expect(jest("--coverage").output).toMatch(/account\.ts +\| +[1-9]/);
  app.write({ "src/account.ts": ACCOUNT.replace("@onlyInSelf ", "") });
  expect(jest()).toEqual({ status: 1, output: expect.stringContaining('"password": "p"') });
});

test("ts-jest reports a model's type error at its own line", () => {
  const jest = setUp({ ...TS_JEST, diagnostics: { pretty: false } });
  app.write({ "src/account.ts": ACCOUNT.replace("from(account)", "from(account).password") });
  const output = expect.stringMatching(`account.ts\\(${lineOf("from(account)")},\\d+\\): error TS2339`);
  expect(jest()).toEqual({ status: 1, output });
});

test("ts-jest's options are passed on, and its metadata still knows an imported type", () => {
  const jest = setUp({
    ...TS_JEST,
    diagnostics: false,
    tsconfig: { experimentalDecorators: true, emitDecoratorMetadata: true, target: "es2022", rootDir: "." },
  });
  app.write({
    "src/role.ts": 'export enum Role { Admin = "admin" }',
    "src/user.ts": `import { boilermates } from "boilermates.macro";
      import { Role } from "./role";
      const seen: PropertyDecorator = () => {};
      @boilermates("UserView") export class User { @seen role!: Role; wrong: string = 1; }`,
    "src/account.test.ts": `test("metadata", () => {
      const types = [];
      Reflect.metadata = (key, type) => () => void types.push(type);
      require("./user");
      expect(new Set(types)).toEqual(new Set([String]));
    });`,
  });
  expect(jest()).toEqual({ status: 0, output: expect.stringMatching(/Tests: +1 passed/) });
});

test.each([
  [{}, "name the transformer that compiles"],
  [{ transformer: "./absent" }, 'cannot find the transformer "./absent"'],
])("the options %j are refused", (options, message) => {
  expect(setUp(options)()).toEqual({ status: 1, output: expect.stringContaining(message) });
});

describe("imports are followed", () => {
  const spread = (options, settings) => ({
    compilerOptions: { module: "commonjs", moduleResolution: "bundler", isolatedModules: true },
    files: {
      ...probeTest(),
      "jest.imports.js": recipeFor("jest.imports.js"),
      "jest.config.json": JSON.stringify({
        cacheDirectory: "<rootDir>/cache",
        roots: ["src"],
        watchman: false,
        transform: { "\\.ts$": ["boilermates.macro/jest", options] },
        ...settings,
      }),
    },
  });

  test.each([TS_JEST, SWC])("by $transformer, over a warm cache", (options) =>
    withSpreadModel(app, spread(options), (model, folder) =>
      model.expectBuildsToFollow(() => folder.attempt("jest").output, { isSlow: options === TS_JEST }),
    ),
  );

  test.each([[[]], [["--runInBand"]]])("by jest --watchAll %j", (flags) =>
    withSpreadModel(app, spread(SWC), (model, folder) =>
      model.expectWatcherToFollow(folder.start("jest", "--watchAll", ...flags)),
    ),
  );

  test("to the tests that a file of types bears on, with the recipe for --watch and --onlyChanged", () =>
    withSpreadModel(app, spread(SWC), (_model, folder) => {
      const related = (...flags) =>
        folder.run("jest", ...flags, "--listTests", "--findRelatedTests", "src/shared/tier.ts");
      expect(related()).not.toContain("probe.test.js");
      folder.write(spread(SWC, { dependencyExtractor: "<rootDir>/jest.imports.js" }).files);
      expect(related()).toContain("probe.test.js");
    }));
});
