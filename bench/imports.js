const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { compare, report, time } = require("./measure");

const range = (count) => Array.from({ length: count }, (_, index) => index);

const KINDS = [
  (n) => `export enum Status${n} { Draft = "draft${n}", Open = "open", Closed = "closed" }`,
  (n) => `export interface Address${n} { street: string; city: string; floor${n}?: number; tags: string[] }`,
  (n) => `export class Audited${n} { id!: string; createdAt!: Date; revision${n} = 1; }`,
];

/** The barrel's files take turns at being an enum, an interface and a base. The models are spread over all of them. */
function arrange(folder, { models, files, isInline }) {
  const declaration = (index) => KINDS[index % 3](Math.floor(index / 3));
  const model = (index) => {
    const n = index % Math.floor(files / 3);
    const types = isInline
      ? KINDS.map((kind) => kind(n)).join("\n")
      : `import { type Address${n}, Audited${n}, Status${n} } from "../shared/index.js";`;
    return `import { rule, validated } from "boilermates.macro";
      ${types}
      @validated export class Model${index} extends Audited${n} {
        @rule({ minLength: 1 }) name!: string;
        status!: Status${n};
        address!: Address${n};
      }`;
  };
  const barrel = range(files).map((index) => `export * from "./type${index}.js";`);
  return folder.write({
    ...Object.fromEntries(range(models).map((index) => [`models/model${index}.ts`, model(index)])),
    ...Object.fromEntries(range(isInline ? 0 : files).map((index) => [`shared/type${index}.ts`, declaration(index)])),
    "shared/index.ts": isInline ? "" : barrel.join("\n"),
  });
}

/** As a bundler does it: each file by itself, with its dependencies reported. It prints how many came out whole. */
const EXPAND_ALL = `const loader = require(${JSON.stringify(require.resolve("boilermates.macro/loader"))});
  let whole = 0;
  for (const name of fs.readdirSync("models")) {
    const resourcePath = path.resolve("models", name);
    const callback = (_error, code) => (whole += [/input\\.revision\\d|"revision\\d/, /"draft\\d/, /"floor\\d/].every((part) => part.test(code)));
    const context = { resourcePath, getOptions: () => ({ types: false }), addDependency() {}, addMissingDependency() {}, callback };
    loader.call(context, fs.readFileSync(resourcePath, "utf8"));
  }
  console.log(whole);`;

/** A whole process, so nothing is cached but by the operating system. */
function expanding(folder, sizes) {
  arrange(folder, sizes);
  const run = () => execFileSync(process.execPath, ["-e", EXPAND_ALL], { cwd: folder.root, encoding: "utf8" });
  return () => time(() => assert.equal(Number(run()), sizes.models));
}

/** `generate`, where each file's view nests that of the file before. */
function chain(folder, length) {
  const link = (at) => `import { nestedIn, view } from "boilermates.macro";
    ${at > 0 ? `import { Model${at - 1}, View${at - 1} } from "./model${at - 1}.js";` : ""}
    @view("View${at}", "inner") export class Model${at} {
      ${at > 0 ? `@nestedIn("View${at}", View${at - 1}) inner!: Model${at - 1}` : "inner!: number"};
    }`;
  folder.write(Object.fromEntries(range(length).map((at) => [`model${at}.ts`, link(at)])));
  return () => time(() => assert.match(folder.spawnCli("generate").stdout, new RegExp(`^${length} companions`, "m")));
}

module.exports = function run(folder) {
  const imported = expanding(folder(), { models: 200, files: 500 });
  const inline = expanding(folder(), { models: 200, files: 500, isInline: true });
  const tenfold = expanding(folder(), { models: 2000, files: 5000 });
  report(
    "200 models through a barrel / types in each file",
    compare(imported, inline, { warmUp: 1, rounds: 11 }),
    "ms",
    1.3,
  );
  report("2,000 models and 5,000 files / 200 and 500", compare(tenfold, imported, { rounds: 3 }), "ms", 12);
  const [long, short] = [2000, 200].map((length) => chain(folder(), length));
  report("generate, a chain of 2,000 files / of 200", compare(long, short, { warmUp: 1, rounds: 3 }), "ms", 10);
};
