// On TypeScript 7 the stages, the report, the cache and the watcher are ours, so each is held against tsc itself.
const { cpSync, readdirSync, statSync, symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { project, ROOT, until } = require("../support/project");
const { app, config, MAIN, node, printed, SUCCESS, tsc, user, watching, withCompiler } = require("./build-project");

const NATIVE = "typescript-7";
const QUICK = { skipLibCheck: true };
const WRONG = "export const wrong: number = '';\n";
const UNDECLARABLE = "export const Made = class { private hidden = 1; };";

/** The text of each file in the dist folders. */
const outputsOf = (folder) =>
  Object.fromEntries(
    ["dist", "a/dist", "b/dist"]
      .filter((name) => folder.exists(name))
      .flatMap((dist) => readdirSync(folder.path(dist), { recursive: true }).map((name) => join(dist, name)))
      .filter((name) => statSync(folder.path(name)).isFile())
      .map((name) => [name, folder.read(name)]),
  );

function expectAsTsc(files, flags, status) {
  const folder = withCompiler(files, NATIVE);
  const theirs = [tsc(folder, ...flags, "--pretty"), outputsOf(folder)];
  for (const name of ["dist", "a/dist", "b/dist"]) folder.remove(name);
  expect([folder.cli("build", ...flags), outputsOf(folder)]).toEqual(theirs);
  expect(theirs[0].status).toBe(status);
}

test.each([
  [
    "errors in two files, one explained",
    {},
    { "src/a.ts": `\n${WRONG}((p: { x: 1 }) => p)({ x: 2 });`, "src/b.ts": WRONG },
    2,
  ],
  ["errors in one file", {}, { "src/a.ts": `${WRONG}missing;` }, 2],
  ["no inputs", {}, {}, 2],
  ["a removed option", { baseUrl: "." }, { "src/a.ts": WRONG }, 2],
  ["a file outside rootDir", { rootDir: "src/in" }, { "src/in/a.ts": "", "src/b.ts": "" }, 2],
  ["an output that would replace its input", { allowJs: true, outDir: undefined }, { "src/a.js": "a = 1" }, 1],
  ["missing global types", { lib: undefined, noLib: true }, { "src/a.ts": WRONG }, 2],
  ["a declaration's error", { declaration: true }, { "src/a.ts": UNDECLARABLE, "src/b.ts": WRONG }, 1],
  ["that with noEmit", { declaration: true, noEmit: true }, { "src/a.ts": UNDECLARABLE }, 2],
  ["that with noEmitOnError", { declaration: true, noEmitOnError: true }, { "src/a.ts": UNDECLARABLE }, 1],
  ["noCheck", { noCheck: true }, { "src/a.ts": WRONG }, 0],
  [
    "every kind of output, listed",
    {
      composite: true,
      declarationMap: true,
      sourceMap: true,
      emitBOM: true,
      newLine: "crlf",
      listFiles: true,
      listEmittedFiles: true,
      resolveJsonModule: true,
    },
    { "src/a.ts": "export const a = 1;", "src/b.mts": "export const b = 1;" },
    0,
  ],
])("%s: the same report, exit code and output as tsc", (_what, options, files, status) => {
  expectAsTsc({ "tsconfig.json": config({ ...QUICK, pretty: true, ...options }), ...files }, [], status);
});

test.each([
  ["a missing comma", (text) => text.replace(",", " "), [], 2],
  ["a missing comma, under -b,", (text) => text.replace(",", " "), ["-b"], 2],
  ["two errors and a wrong option", (text) => text.replace(",", ' "nonsense": 1,').slice(0, -1), [], 2],
  ["a Markdown fence", (text) => `\`\`\`json\n${text}\n\`\`\`\n`, [], 2],
  ["brackets around it", (text) => `[${text}]`, [], 0],
])("a tsconfig.json with %s is taken as by tsc", (_what, spoil, flags, status) => {
  const folder = withCompiler({ "tsconfig.json": spoil(config({ ...QUICK, pretty: false })), "src/a.ts": "" }, NATIVE);
  const theirs = tsc(folder, ...flags);
  expect(theirs.status).toBe(status);
  expect(folder.cli("build", ...flags)).toEqual(theirs);
});

test.each([
  ["an error in a reference", {}, [], 2],
  ["a reference that emits nothing", { noEmitOnError: true }, [], 2],
  ["a missing reference", {}, [{ path: "../none" }], 2],
  ["a cycle", {}, [{ path: "../b" }], 4],
])("-b with %s: the same as tsc -b", (_what, options, references, status) => {
  const files = {
    "tsconfig.json": JSON.stringify({ compilerOptions: { pretty: true }, files: [], references: [{ path: "b" }] }),
    "a/tsconfig.json": config({ ...QUICK, composite: true, ...options }, { references }),
    "a/src/a.ts": WRONG,
    "b/tsconfig.json": config({ ...QUICK, composite: true }, { references: [{ path: "../a/tsconfig.json" }] }),
    "b/src/b.ts": 'export { wrong } from "../../a/src/a.js";',
  };
  expectAsTsc(files, ["-b"], status);
});

describe("6 and 7", () => {
  const onBoth = (options, files) =>
    ["typescript", NATIVE].map((compiler) => {
      const folder = app({ ...QUICK, ...options }, compiler).write(files);
      return { ...folder.cli("build"), outputs: outputsOf(folder), folder };
    });

  test("print a mistake alike, and emit the other files", () => {
    const twice = `import { boilermates } from "boilermates.macro";\r\n/* é😀 */ @boilermates("A",\r\n"A") export class B {}`;
    const [six, seven] = onBoth({ pretty: false }, { "src/twice.ts": twice });
    expect(seven.stdout).toMatch(/^src\/twice\.ts\(\d+,\d+\): error TS0: boilermates: /);
    expect([seven.status, seven.stdout, Object.keys(seven.outputs)]).toEqual([1, six.stdout, Object.keys(six.outputs)]);
  });

  test("show a mistake's line alike", () => {
    const [six, seven] = onBoth({ pretty: true }, { "src/user.ts": user().replace("export ", "") });
    expect(seven.stdout).toContain("class User {");
    expect(seven.stdout).toBe(six.stdout);
  });

  test("declare alike, and tell an imported variant from one of its types in decorator metadata", () => {
    const [six, seven] = onBoth(
      { declaration: true, emitDecoratorMetadata: true, paths: { "@/*": ["./src/*"] } },
      {
        "src/types.ts": `import { UserView } from "./user.js";
          declare const route: MethodDecorator;
          export class Controller { @route show(data: UserView.Data): void {} }`,
        "src/main.ts": `import { UserView } from "./user.js";
          import type { User } from "@/user.js";
          declare const console: { log(text: string): void };
          Object.assign(Reflect, { metadata: (key: string, types: { name: string }[]) => () => void (key === "design:paramtypes" && console.log(types[0].name)) });
          const route: MethodDecorator = () => {};
          export class Controller { @route show(view: UserView, user?: User): void {} }`,
      },
    );
    const declarations = ({ outputs }) => Object.entries(outputs).filter(([name]) => name.endsWith(".d.ts"));
    expect(declarations(seven)).toEqual(declarations(six));
    expect(declarations(seven)).toHaveLength(4);
    for (const { outputs } of [six, seven]) {
      expect(outputs[join("dist", "types.js")]).toContain('"design:paramtypes", [Object]');
    }
    expect([six, seven].map(({ folder }) => printed(folder))).toEqual(["UserView", "UserView"]);
  });
});

test("a project is passed over until its input, its output or this package changes", () => {
  const folder = app({ ...QUICK, incremental: true, tsBuildInfoFile: "cache", listEmittedFiles: true }, NATIVE);
  const copy = project();
  symlinkSync(join(ROOT, "node_modules"), copy.path("node_modules"), "junction");
  for (const name of ["dist", "package.json"]) cpSync(join(ROOT, name), copy.path(name), { recursive: true });
  const build = () => node(folder, copy.path("dist/cli/main.js"), "build").stdout.match(/\w+\.js/g);
  expect(build()).toEqual(["user.js", "main.js"]);

  // Were it compiled again, this would show.
  const emitter = "dist/hosts/typescript/native/emit.js";
  copy.write({
    [emitter]: `${copy.read(emitter)}\nexports.emit = ((emit) => (...all) => (console.log("compiled.js"), emit(...all)))(exports.emit);`,
  });
  expect([build(), build()]).toEqual([["compiled.js"], null]);
  folder.remove("dist/user.js");
  expect(build()).toEqual(["compiled.js", "user.js"]);
  folder.write({ "package.json": '{ "type": "module" }' });
  expect(build()).toEqual(["compiled.js", "user.js", "main.js"]);
  expect(printed(folder)).toBe('{"name":"a"}');
});

test("no source is overwritten, marked or not", () => {
  const marked = `import { annotate, boilermates } from "boilermates.macro"; class A {} annotate(A, [boilermates("B")]);`;
  const sources = { "src/marked.js": marked, "src/plain.js": "a = 1" };
  const folder = app({ ...QUICK, allowJs: true, outDir: undefined }, NATIVE).write(sources);
  expect(folder.cli("build")).toMatchObject({ status: 1, stdout: expect.stringContaining("would overwrite input") });
  expect(Object.keys(sources).map((name) => folder.read(name))).toEqual(Object.values(sources));
  expect(printed(folder, "src/main.js")).toBe('{"name":"a"}');
});

test("a file that cannot be written is an error", () => {
  const folder = app(QUICK, NATIVE).write({ "dist/user.js/taken": "" });
  expect(folder.cli("build")).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^error TS5033: Could not write file '.*dist\/user\.js'/),
  });
});

test("--watch follows a base configuration, a package that arrives, and files that go", () => {
  const folder = app(QUICK, NATIVE).write({
    "base.json": "{}",
    "tsconfig.json": config(QUICK, { extends: "./base.json" }),
    "src/late.ts": 'export type { Late } from "late";',
  });
  return watching(folder, ["--watch"], async (settle) => {
    expect(await settle({}, /Found 1 error\./)).toMatch(
      /\d\d:\d\d:\d\d [AP]M - Starting compilation in watch mode...\n\nsrc\/late.ts\(1,27\): error TS2307/,
    );
    await settle({ "node_modules/late/index.d.ts": "export type Late = 1;" }, /File change detected[^]*Found 0 errors/);
    await settle({ "base.json": '{ "compilerOptions": { "declaration": true } }' }, /Found 0 errors/);
    await until(() => folder.exists("dist/user.boilermates.d.ts"), "the declarations");

    folder.remove("src/user.boilermates.d.ts");
    await until(() => folder.exists("src/user.boilermates.d.ts"), "the companion");
    folder.remove("src/user.ts");
    await settle({}, /main.ts.*TS2307[^]*Found 1 error/);
    expect(folder.exists("src/user.boilermates.d.ts")).toBe(false);
    await settle({ "tsconfig.json": config(QUICK).replace(",", " ") }, /tsconfig.json.*TS1005/);
    folder.remove("tsconfig.json");
    await settle({}, /tsconfig.json' not found/);
    await settle({ "src/user.ts": user(""), "src/main.ts": MAIN, "tsconfig.json": config(QUICK) }, /Found 0 errors/);
    await until(() => printed(folder) === '{"name":"a","hash":"h"}', "the model");
  });
});

test("7.0, whose API cannot emit, gets advice", () => {
  const exports = { ".": "./version.cjs", "./unstable/async": "./version.cjs" };
  const folder = project({
    "tsconfig.json": "{}",
    "node_modules/typescript/package.json": JSON.stringify({ name: "typescript", exports }),
    "node_modules/typescript/version.cjs": 'exports.version = "7.0.2";',
  });
  expect(folder.cli("build")).toEqual({
    ...SUCCESS,
    status: 1,
    stderr: expect.stringMatching(/^TypeScript 7\.0\.2 has no API to emit through[^]*typescript@latest\.\n$/),
  });
});

test("beside a Rollup plugin that has a TypeScript of its own, the project's 7 gets advice", () => {
  const script = `const plugin = require("boilermates.macro/vite")();
    plugin.buildStart({ plugins: [{ name: "typescript" }] });
    plugin.load.handler.call({ addWatchFile() {}, warn() {} }, path.resolve("src/user.ts"));`;
  expect(node(app(QUICK, NATIVE), "-e", script).stderr).toMatch(/which TypeScript 7\.\S+ lacks[^]*typescript@6/);
});
