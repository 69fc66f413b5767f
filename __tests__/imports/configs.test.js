// Which tsconfig says where an import leads, and what a module exports.
const { symlinkSync } = require("node:fs");
const { Disk } = require("../../dist/project/imports/disk");
const { project, ROOT } = require("../support/project");
const { errorOf, onDisk, run } = require("./support");

const MODEL = 'import type { Tier } from "@/tier"; @validated export class A { x!: Tier }';
const TIERS = { "one/tier.ts": 'export type Tier = "one";', "two/tier.ts": 'export type Tier = "two";' };
const config = (folder, more, options) =>
  JSON.stringify({ compilerOptions: { paths: { "@/*": [`./${folder}/*`] }, ...options }, ...more });

test("of two referenced configs, the one that includes the file", () => {
  const folder = onDisk({
    ...TIERS,
    "tsconfig.json":
      '{ "files": [], "references": [{ "path": "./tsconfig.one.json" }, { "path": "./tsconfig.two.json" }] }',
    "tsconfig.one.json": config("one", { include: ["one"] }),
    "tsconfig.two.json": config("two", { include: ["two"] }),
    "one/model.ts": MODEL,
    "two/model.ts": MODEL,
  });
  for (const x of ["one", "two"]) expect(run(folder, { entry: `${x}/model.ts` }).A.safeParse({ x }).success).toBe(true);
});

test("build -p goes by that config, also over the cache of another", () => {
  const options = {
    target: "es2022",
    module: "preserve",
    lib: ["es2022"],
    types: [],
    outDir: "dist",
    rootDir: ".",
    skipLibCheck: true,
  };
  const folder = onDisk({
    ...TIERS,
    "model.ts": MODEL,
    "tsconfig.json": config("one", {}, options),
    "tsconfig.build.json": config("two", {}, options),
  }).linkPackage();
  symlinkSync(`${ROOT}/node_modules/typescript`, folder.path("node_modules/typescript"), "junction");
  for (const [name, tier] of [
    ["tsconfig.json", "one"],
    ["tsconfig.build.json", "two"],
  ]) {
    expect(folder.cli("build", "-p", name).status).toBe(0);
    expect(folder.read("dist/model.js")).toContain(`"${tier}"`);
  }
});

test("a named import from export =", () => {
  const { A, V } = run({
    "node_modules/day/package.json": '{ "main": "index.js" }',
    "node_modules/day/index.js": "",
    "node_modules/@types/day/index.d.ts":
      'export = day; declare function day(): day.Day; declare namespace day { type Unit = "d" | "h"; class Day { add(): Day } }',
    "model.ts":
      'import type { Day, Unit } from "day"; @validated export class A { x!: Unit } @view("V", "at") export class B { at!: Day }',
  });
  const at = { add() {} };
  expect([A.safeParse({ x: "h" }).success, A.safeParse({ x: "y" }).success, V.from({ at }).at]).toEqual([
    true,
    false,
    at,
  ]);
});

test("export * does not pass on a default", () => {
  const files = { "inner.ts": "export default interface Inner { a: 1 }", "barrel.ts": 'export * from "./inner";' };
  expect(
    errorOf({ ...files, "model.ts": 'import type Inner from "./barrel"; @validated export class A { x!: Inner }' }),
  ).toContain("does not export default");
});

test("a file that changed just now is read again, though its stamp is the same", () => {
  const folder = project({ "a.ts": "one" });
  const path = folder.path("a.ts");
  const stamp = new Disk().stamp(path);
  // As on a file system whose clock has not ticked.
  const read = () => Object.assign(new Disk(), { stamp: () => stamp }).content(path).text;
  expect(read()).toBe("one");
  folder.write({ "a.ts": "two" });
  expect(read()).toBe("two");
});

test.each([
  ['import type { T } from "both";', "import"],
  ['import type { T } from "both" with { "resolution-mode": "require" };', "require"],
  ['import type { T } from "./barrel.js";', "require"],
  ['import type Both = require("both"); type T = Both.T;', "require"],
  ['import type { T } from "handed";', "require"],
])("%s reads the target of %s", (line, mode) => {
  const { A } = run({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": '{ "compilerOptions": { "module": "nodenext" } }',
    "node_modules/both/package.json": '{ "exports": { "import": "./a.d.mts", "require": "./b.d.cts" } }',
    "node_modules/both/a.d.mts": 'export type T = "import";',
    "node_modules/both/b.d.cts": 'export type T = "require";',
    "node_modules/handed/index.d.ts": 'import inner = require("./inner"); export = inner;',
    "node_modules/handed/inner.d.ts": 'export type T = "require";',
    "barrel.ts": 'export type { T } from "both" with { "resolution-mode": "require" };',
    "model.ts": `${line} @validated export class A { x!: T }`,
  });
  expect(A.jsonSchema().properties.x.enum).toEqual([mode]);
});
