// The expansions that one build keeps for the next, and chains of files.
const { symlinkSync, truncateSync } = require("node:fs");
const { CacheFolder } = require("../../dist/project/cache-folder");
const { onDisk, run } = require("../imports/support");
const { project, ROOT } = require("../support/project");

const CACHE = "node_modules/.cache/boilermates.macro";

test("a build over a warm cache follows each file that a model is compiled from, and outlives damage", () => {
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [], outDir: "dist" };
  const folder = onDisk({
    "package.json": "{}",
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, skipLibCheck: true, lib: ["es2022"] } }),
    "tier.ts": 'export type Tier = "first";',
    "user.ts": 'import type { Tier } from "./tier"; @input("In", "ownTier") export class User { ownTier!: Tier }',
  }).linkPackage();
  symlinkSync(`${ROOT}/node_modules/typescript`, folder.path("node_modules/typescript"), "junction");
  const built = (files = {}) => {
    expect(folder.write(files).spawnCli("build")).toMatchObject({ status: 0, stderr: "" });
    return folder.read("dist/user.js");
  };
  expect(built()).toContain('"first"');
  expect(folder.list(CACHE)).not.toEqual([]);
  expect(built({ "tier.ts": 'export type Tier = "other";' })).toContain('"other"');
  const respelt = built({ "package.json": '{ "boilermates": { "roles": { "keys": "snake_case" } } }' });
  expect(respelt).toContain("own_tier");
  for (const name of folder.list(CACHE)) truncateSync(folder.path(`${CACHE}/${name}`), 100);
  expect(built()).toBe(respelt);
}, 90_000);

test("the cache keeps to its size, and removes only its own entries", () => {
  const folder = project({ "other.txt": "" });
  const cache = new CacheFolder(folder.root, 100_000);
  for (let key = 0; key < 100; key++) cache.write(String(key), "x".repeat(5000));
  expect(folder.list().length).toBeLessThan(15);
  expect([folder.exists("other.txt"), cache.read("0")]).toEqual([true, undefined]);
});

test("a cache that cannot be written is passed over", () => {
  const cache = new CacheFolder(project({ file: "" }).path("file/cache"));
  cache.write("key", 1);
  expect(cache.read("key")).toBe(undefined);
});

test("a context is needed through a chain of files, if its end takes one", () => {
  const end = (parameters) =>
    `@view("V0", "id") export class M0 { id!: 1; @onlyIn("V0") @computed((${parameters}): number => 1) protected n!: number }`;
  const link = (at) => `import { M${at - 1}, V${at - 1} } from "./m${at - 1}";
    @view("V${at}", "inner") export class M${at} { @nestedIn("V${at}", V${at - 1}) inner!: M${at - 1} }`;
  const links = Array.from({ length: 30 }, (_, at) => [`m${at + 1}.ts`, link(at + 1)]);
  const needsContext = (parameters) =>
    "for" in run({ ...Object.fromEntries(links), "m0.ts": end(parameters) }, { entry: "m30.ts" }).V30;
  expect([needsContext("m: M0, viewer: string"), needsContext("m: M0")]).toEqual([true, false]);
});
