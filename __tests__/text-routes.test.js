const babel = require("@babel/core");
const { AnyMap, originalPositionFor } = require("@jridgewell/trace-mapping");
const { createTransformer } = require("boilermates.macro/jest");
const loader = require("boilermates.macro/loader");
const vite = require("boilermates.macro/vite");
const { transformSync } = require("esbuild");
const { COMPANION, model } = require("./cli/model");
const { preTransform } = require("./support/compile");
const { project } = require("./support/project");

const IMPORT = 'import { annotate, boilermates, variantNames } from "boilermates.macro"';
const expand = (source, filename = "a.ts") => preTransform("loader", source, filename);

/** esbuild is stricter than Babel about what it reads. */
function run(source) {
  const module = {};
  new Function("module", transformSync(expand(source).code, { loader: "ts", format: "cjs" }).code)(module);
  return module.exports;
}

describe("a user's code keeps its meaning", () => {
  test.each([
    ["(this.n as number)++; return this.n", 2],
    ["(this.n satisfies number) += 2; return this.n", 3],
    ["(<number>this.n)--; return this.n", 0],
    ["return (<number>this.n) ** 2", 1],
    ["[(this.n as number)] = [5]; return this.n", 5],
    ["for ((this.n as number) of [7]); return this.n", 7],
    ["return ((() => this.n) as () => number)()", 1],
    ["return (Number<never>).name", "Number"],
    ["try { return (this.none?.a)!.b } catch { return 'threw' }", "threw"],
    ["return ( // why\n this.n + 1)", 2],
  ])("%s, in self and in a variant", (body, result) => {
    const { A, B } = run(`${IMPORT}; @boilermates("B") export class A { n = 1; none?: any; m() { ${body} } }`);
    expect([new A().m(), new B().m()]).toEqual([result, result]);
  });

  test("without semicolons, statements do not join where one between them goes", () => {
    const { seen } = run(`export const seen = [0]
      ${IMPORT}
      ;[1].forEach((n) => seen.push(n))
      export class A { n = 2 }
      seen.push(2)
      annotate(A, [boilermates("B")])
      ;(() => seen.push(new B().n + 1))()`);
    expect(seen).toEqual([0, 1, 2, 3]);
  });

  test("text outside the marked classes is untouched, and is there once", () => {
    const pieces = [
      "#!/usr/bin/env node\r\n/** @license */\r\n'use client'\r\n",
      "\r\n\r\nconst   odd = ( 1+2 ) // three\r\n",
      "/** The class. */\r\n",
      "\r\nenum E{a}\r\nfunction f( ){ (odd as number)++; return /* names */ ",
      " }\r\n// the end",
    ];
    const [head, before, doc, after, tail] = pieces;
    const { code } = expand(
      `${head}${IMPORT}${before}${doc}@boilermates("B") export class A { n = 1 }${after}variantNames(E)${tail}`,
    );
    for (const piece of [head, before.trim(), after, tail]) expect(code.split(piece)).toHaveLength(2);
    expect([code.startsWith(head), code.endsWith(tail), code.includes("variantNames")]).toEqual([true, true, false]);
    expect(code).toContain(`${doc}export class A`);
  });

  test("untouched text maps to itself, through an earlier loader's map too", () => {
    const source = `${model()}const   last = 1;`;
    const earlier = transformSync(`\n\n${source}`, { loader: "ts", sourcemap: true, sourcefile: "first.ts" });
    const placeOfLast = ({ code, map }) => {
      const lines = code.split("\n");
      const row = lines.findIndex((line) => line.includes("last = 1"));
      return originalPositionFor(new AnyMap(map), { line: row + 1, column: lines[row].indexOf("last") });
    };
    expect(placeOfLast(expand(source))).toMatchObject({ source: "a.ts", line: 7, column: 8 });
    let result;
    const callback = (_error, code, map) => (result = { code, map });
    loader.call(
      {
        resourcePath: "a.ts",
        addDependency() {},
        addMissingDependency() {},
        getOptions: () => ({ types: false }),
        callback,
      },
      earlier.code,
      earlier.map,
    );
    expect(placeOfLast(result)).toMatchObject({ source: "first.ts", line: 9, column: 8 });
  });
});

describe("what TypeScript parses, parses", () => {
  test.each([
    'import data from "./a.json" assert { type: "json" };',
    'export * from "./a.json" assert { type: "json" };',
    'import data from "./a.json" with { type: "json" };',
    'import defer * as later from "./later"; import.defer("./later");',
    'import source wasm from "./a.wasm";',
    'type T = typeof import("a", { assert: { "resolution-mode": "import" } });',
    'enum E { ["a-b"] = 1, [`c`] }',
    "type F = (package: string, interface: number) => void;",
    'declare module "m" { export { Elsewhere }; }',
    "await using held = open();",
  ])("%s", (statement) => {
    const { code } = expand(`${model()}${statement}`);
    expect([code.includes("class OrderView"), code.endsWith(statement)]).toEqual([true, true]);
    expect(project({ "order.ts": `${model()}${statement}` }).cli("generate")).toMatchObject({ status: 0, stderr: "" });
  });

  test("a file that only mentions the package may have any syntax", () => {
    const source = 'import "boilermates.macro/register"; // boilermates.macro\nconst a = b |> c;';
    expect(expand(source).code).toBe(source);
    expect(project({ "a.ts": source }).cli("check")).toMatchObject({ status: 0, stderr: "" });
  });
});

describe("markers in a component", () => {
  const script = `\n  ${IMPORT};\n  class A {}\n`;

  describe.each(["vite", "loader"])("on the %s route", (route) => {
    test.each([
      ["A.vue", `<script setup lang="ts" generic="T extends Array<1>">${script}</script>`],
      ["A.svelte", `<script>let a</script><script module>${script}</script>`],
      ["A.astro", `---${script}---\n<p />`],
    ])("%s is refused", (name, text) => {
      expect(() => preTransform(route, text, name)).toThrow(
        new RegExp(`${name}:2:3 - Markers do not work[^]*Move the class to a .ts file`),
      );
    });

    test.each([
      `<template><pre>${script}</pre></template>`,
      `<!-- <script>${script}</script> -->`,
      `<script>const sample = \`${script}\`;</script>`,
      '<script lang="ts">import type { FieldMeta } from "boilermates.macro";</script>',
    ])("%j is let through", (text) => {
      expect(preTransform(route, text, "A.vue").code).toBe(text);
    });
  });
});

describe("a file that was compiled already", () => {
  const echo = project({ "echo.js": "module.exports = { process: (code) => ({ code }) };" }).path("echo.js");
  const ROUTES = {
    vite: (code, path) => vite().transform(code, path).code,
    loader(code, resourcePath) {
      let result;
      loader.call(
        {
          resourcePath,
          addDependency() {},
          addMissingDependency() {},
          getOptions: () => ({}),
          callback: (_error, output) => (result = output),
        },
        code,
      );
      return result;
    },
    plugin: (code, filename) => withBabel(code, filename, require.resolve("boilermates.macro/plugin")),
    macro: (code, filename) =>
      withBabel(code, filename, ["macros", { require, resolvePath: () => require.resolve("boilermates.macro") }]),
    jest: async (code, path) =>
      (await (await createTransformer({ transformer: echo })).processAsync(code, path, { config: { roots: [] } })).code,
  };
  const withBabel = (code, filename, plugin) =>
    babel.transformSync(code, {
      babelrc: false,
      configFile: false,
      filename,
      plugins: [plugin, "@babel/plugin-syntax-typescript"],
    }).code;

  function setUp(members) {
    const source = `${IMPORT};\nexport class Order { ${members} }\nannotate(Order, [boilermates("OrderView")]);`;
    const folder = project({ "order.ts": source });
    folder.cli("generate");
    return { source, folder, path: folder.path("order.ts"), companion: folder.read(COMPANION) };
  }

  let warn;
  beforeEach(() => (warn = jest.spyOn(console, "warn").mockImplementation(() => {})));
  afterEach(() => warn.mockRestore());

  describe.each(Object.keys(ROUTES))("on the %s route", (route) => {
    test.each([
      ['id = 1; private token = "t";', "es2022"],
      ["id = 1; declare name: string;", "es2022"],
      ["id = 1;", "es2020"],
    ])("is refused if that changes the classes: %s for %s", async (members, target) => {
      const { source, folder, path, companion } = setUp(members);
      const tsconfigRaw = { compilerOptions: { useDefineForClassFields: target === "es2022" } };
      const { code } = transformSync(source, { loader: "ts", target, tsconfigRaw });
      await expect(async () => ROUTES[route](code, path)).rejects.toThrow(
        /order\.ts:1:1 - This file was compiled before boilermates saw it[^]*Run boilermates before/,
      );
      expect(folder.read(COMPANION)).toBe(companion);
    });

    test("is warned of if it does not, and the companion keeps the source's types", async () => {
      const { source, folder, path, companion } = setUp("id: 1 | 2 = 1; twice(): number { return this.id * 2; }");
      folder.remove(COMPANION);
      expect(await ROUTES[route](transformSync(source, { loader: "ts" }).code, path)).toContain("class OrderView");
      expect(warn.mock.calls).toEqual([[expect.stringContaining("was compiled before boilermates saw it")]]);
      expect(folder.read(COMPANION)).toBe(companion);
    });

    test("is not mistaken for one that an earlier step only edited", async () => {
      const { source, path } = setUp('version: string = "VERSION";');
      expect(await ROUTES[route](source.replace("VERSION", "1.2"), path)).toContain('"1.2"');
      expect(warn).not.toHaveBeenCalled();
    });
  });
});
