// Classes that take their fields from Drizzle's tables, against the same classes written out.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { appendFileSync, symlinkSync } = require("node:fs");
const { dirname } = require("node:path");
const { ROOT } = require("../__tests__/support/project");
const { compare, printRow, report, time } = require("./measure");

const range = (count) => Array.from({ length: count }, (_, index) => index);

const table = (n) => `export const table${n} = pgTable("table${n}", {
  id: serial().primaryKey(), email: text().notNull(), name: text().notNull(), bio: text(),
  tier: text({ enum: ["basic", "gold${n}"] }).notNull(), score: integer().notNull(), tags: text().array().notNull(),
  createdAt: timestamp().notNull(), hash: text().notNull(),
});`;

const roles = (n) => `import { fieldsOf, input, patch, view } from "boilermates.macro";
  import type { table${n} } from "../schema.js";
  @input("Create${n}", "email", "name", "bio?", "tier", "tags") @patch("Patch${n}", "...Create${n}", "score")
  @view("View${n}", "id", "name", "bio", "tier", "score", "createdAt")`;

const fromTable = (n) => `${roles(n)} export class Model${n} extends fieldsOf<typeof table${n}.$inferSelect>() {}`;

const writtenOut = (n) => `${roles(n).replace("fieldsOf, ", "")} export class Model${n} {
  id!: number; email!: string; name!: string; bio!: string | null; tier!: "basic" | "gold${n}"; score!: number;
  tags!: string[]; createdAt!: Date; hash!: string;
}`;

const compilerOptions = { strict: true, skipLibCheck: true, target: "es2022", module: "nodenext", types: [] };

function arrange(folder, compiler, model, count) {
  folder.linkPackage().write({
    ...Object.fromEntries(range(count).map((n) => [`models/model${n}.ts`, model(n)])),
    "schema.ts": `import { integer, pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";
      ${range(count).map(table).join("\n")}`,
    "main.ts": "export {};",
    "package.json": "{}",
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  const installed = dirname(require.resolve(`${compiler}/package.json`));
  symlinkSync(installed, folder.path("node_modules/typescript"), "junction");
  symlinkSync(`${ROOT}/node_modules/drizzle-orm`, folder.path("node_modules/drizzle-orm"), "junction");
  return folder;
}

const node = (folder, ...args) => execFileSync(process.execPath, args, { cwd: folder.root, encoding: "utf8" });

/** As a bundler's worker does it: each model through the loader, in a process that has just started. */
function expand(folder, count) {
  const { whole, hasChecker, peak } = JSON.parse(node(folder, require.resolve("./rows-worker")));
  assert.equal(whole, count);
  return { hasChecker, peak };
}

function timed(folder, needsChecker, prepare = () => {}) {
  return () => {
    prepare(folder);
    return time(() => assert.equal(expand(folder, 100).hasChecker, needsChecker));
  };
}

const forget = (folder) => folder.remove("node_modules/.cache");
const editMain = (folder) => appendFileSync(folder.path("main.ts"), "\n// An edit.");
const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;

function compareOn(compiler, version, folder) {
  const [rows, classes] = [fromTable, writtenOut].map((model) => arrange(folder(), compiler, model, 100));
  const byHand = timed(classes, false, forget);
  const withTsc = () => byHand() + time(() => node(rows, "node_modules/typescript/bin/tsc", "--noEmit"));
  const cold = compare(timed(rows, true, forget), withTsc, { warmUp: 1, rounds: 3 });
  report(`100 tables, cold, on ${version} / written out + tsc`, cold, "ms", 1);
  report("  warm / written out", compare(timed(rows, false), timed(classes, false), { rounds: 5 }), "ms", 1.15);
  const edited = compare(timed(rows, false, editMain), timed(classes, false, editMain), { rounds: 5 });
  report("  after an edit to a file with no table", edited, "ms", 1.15);
  return [rows, classes];
}

/** Each of two workers compiles half of the models, with nothing cached. */
function peakUnderJest(folder) {
  const imports = (half) => range(50).map((n) => `require("./models/model${2 * n + half}.ts");`);
  const record = 'require("node:fs").appendFileSync("peaks", `${process.resourceUsage().maxRSS * 1024} `)';
  const testFile = (half) => `${imports(half).join("")} test("loads", () => ${record});`;
  const babel = { presets: [require.resolve("@babel/preset-typescript")], configFile: false };
  babel.plugins = [
    [require.resolve("boilermates.macro/plugin"), { imports: true }],
    require.resolve("@babel/plugin-transform-modules-commonjs"),
  ];
  const transform = { "\\.ts$": [require.resolve("babel-jest"), babel] };
  folder.write({ "0.test.js": testFile(0), "1.test.js": testFile(1), peaks: "" });
  const config = JSON.stringify({ rootDir: folder.root, transform, reporters: [] });
  forget(folder);
  node(folder, require.resolve("jest/bin/jest"), "--no-cache", "--maxWorkers=2", "--config", config);
  return Math.max(...folder.read("peaks").trim().split(" ").map(Number));
}

module.exports = function run(folder) {
  const [rows, classes] = compareOn("typescript", 6, folder);
  compareOn("typescript-7", 7, folder);
  const peakOf = (each, count) => (forget(each), expand(each, count).peak);
  const tenfold = [fromTable, writtenOut].map((model) => arrange(folder(), "typescript", model, 1000));
  for (const [what, ours, theirs] of [
    ["peak memory on 6, 100 tables", peakOf(rows, 100), peakOf(classes, 100)],
    ["  1,000 tables", ...tenfold.map((each) => peakOf(each, 1000))],
    ["  a worker of Jest, 100 tables", peakUnderJest(rows), peakUnderJest(classes)],
  ]) {
    printRow(what, megabytes(ours), `written out: ${megabytes(theirs)}`);
  }
};
