// The "boilermates" key of package.json.
const { spawn } = require("node:child_process");
const { cpSync, symlinkSync } = require("node:fs");
const { transformSync } = require("@babel/core");
const digestOf = require("boilermates.macro/digest");
const vite = require("boilermates.macro/vite");
const { errorOf, onDisk, run } = require("../imports/support");
const { BASE, json, routePlugin, withMarkers } = require("../support/compile");
const { CLI, project, ROOT, until } = require("../support/project");
const { typeCheck } = require("../support/tsc");

const manifest = (boilermates) => ({ "package.json": JSON.stringify({ boilermates }) });
const IN_FOLDER = manifest({ companions: ".boilermates" });
const COMPANION = ".boilermates/src/user.boilermates.d.ts";

const SYNTAX = ["@babel/plugin-transform-typescript", ["@babel/plugin-syntax-decorators", { version: "legacy" }]];

const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [], experimentalDecorators: true };
const USER = `import type { Tier } from "./shared/tier";
  @input("UserIn", "tier") @view("UserView", "id") export class User { id!: number; tier!: Tier }`;
const app = (files) =>
  onDisk({
    ...IN_FOLDER,
    ".gitignore": ".boilermates\nnode_modules",
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src", ".boilermates/**/*"] }),
    "src/shared/tier.ts": 'export type Tier = "a" | "b";',
    "src/user.ts": USER,
    "src/main.ts": 'import { UserIn } from "./user"; export const result = UserIn.safeParse({});',
    ...files,
  }).linkPackage();

describe("companions", () => {
  test("check follows them into the folder", () => {
    const folder = app();
    expect(folder.cli("check").stderr).toContain(`${COMPANION} is missing.`);
    folder.cli("generate");
    expect([folder.cli("check").status, folder.list("src")]).toEqual([0, ["main.ts", "shared", "user.ts"]]);
    for (const compiler of ["typescript-4", "typescript-7"]) expect(typeCheck(compiler, folder).errors).toBe("");
  });

  const viaBabel = (route) => (source, filename) =>
    transformSync(source, { ...BASE, filename, plugins: [routePlugin(route, {}), ...SYNTAX] });

  test.each([
    ["the macro", viaBabel("macro")],
    ["the plugin", viaBabel("plugin")],
    ["a bundler", (source, filename) => vite().transform(source, filename)],
  ])("%s writes there", (_name, compile) => {
    const folder = app(manifest({ companions: ".boilermates", imports: true }));
    compile(folder.read("src/user.ts"), folder.path("src/user.ts"));
    expect([folder.cli("check").stdout, folder.exists(COMPANION)]).toEqual(["1 companion up to date.\n", true]);
  });

  test("one whose source is gone is removed, and nothing else is", () => {
    const others = { ".boilermates/notes.md": "Ours", ".boilermates/src/own.boilermates.d.ts": "export {};" };
    const folder = app(others);
    folder.cli("generate");
    folder.remove("src");
    expect(folder.cli("check").stderr).toContain(`${COMPANION} is orphaned.`);
    folder.cli("generate");
    expect([COMPANION, ...Object.keys(others)].map((name) => folder.exists(name))).toEqual([false, true, true]);
  });

  test("each package of a workspace goes by its own settings", () => {
    const folder = app({ "packages/old/package.json": "{}", "packages/old/a.ts": "@validated export class A {}" });
    folder.cli("generate");
    expect([folder.exists("packages/old/a.boilermates.d.ts"), folder.list(".boilermates")]).toEqual([true, ["src"]]);
  });

  test("published declarations need neither the folder nor this package", () => {
    const options = { ...compilerOptions, declaration: true, rootDir: "src", outDir: "dist" };
    const folder = app({
      "tsconfig.json": JSON.stringify({ compilerOptions: options, include: ["src", ".boilermates/**/*"] }),
    });
    symlinkSync(`${ROOT}/node_modules/typescript`, folder.path("node_modules/typescript"), "junction");
    expect(folder.cli("build")).toMatchObject({ status: 0 });
    const consumer = project({
      "tsconfig.json": JSON.stringify({ compilerOptions, files: ["use.ts"] }),
      "use.ts": `import { result } from "./dist/main"; import { UserView } from "./dist/user";
        export const id: number = UserView.from({ id: 1 }).id;
        // @ts-expect-error no rule has this key
        result.issues?.some(({ code }) => code === "minlength");`,
    });
    cpSync(folder.path("dist"), consumer.path("dist"), { recursive: true });
    expect(typeCheck("typescript-5", consumer).errors).toBe("");
  });

  test("an editor sees a new variant without a restart", async () => {
    const folder = app({ "src/main.ts": 'export { Later } from "./later";' });
    const start = (...args) => spawn(process.execPath, args, { cwd: folder.root });
    const [watcher, server] = [
      start(CLI, "generate", "--watch"),
      start(require.resolve("typescript-5/lib/tsserver.js"), "--disableAutomaticTypingAcquisition"),
    ];
    let [answers, seq] = ["", 0];
    server.stdout.on("data", (data) => (answers += data));
    const send = (command) =>
      server.stdin.write(
        `${JSON.stringify({ seq: ++seq, command, arguments: { file: folder.path("src/main.ts") } })}\n`,
      );
    const errors = async () => {
      send("semanticDiagnosticsSync");
      const answer = () =>
        answers
          .split("\n")
          .slice(0, -1)
          .find((line) => line.includes(`"request_seq":${seq},`));
      await until(answer, "the editor's answer");
      return JSON.parse(answer()).body.length;
    };
    try {
      await until(() => folder.exists(COMPANION), "the watcher");
      send("open");
      expect(await errors()).toBe(1);
      folder.write({ "src/later.ts": withMarkers('@view("Later", "id") export class A { id!: 1 }') });
      await until(async () => (await errors()) === 0, "the error to go");
    } finally {
      for (const each of [watcher, server]) each.kill();
    }
  }, 90_000);
});

describe("roles", () => {
  const SNAKE = manifest({ roles: { keys: "snake_case", fromJSON: true, unknownKeys: "reject" } });

  test("each role has the options that suit it, unless it says otherwise", () => {
    const { In, Own, V } = run({
      ...SNAKE,
      "model.ts": `@input("In", "zipCode") @view("V", "zipCode") @view("Own", "zipCode", { keys: "as-declared", fromJSON: false })
        export class A { zipCode!: string }`,
    });
    expect(json([V.fromJSON({ zip_code: "1" }), Own.from({ zipCode: "1" })])).toEqual([
      { zip_code: "1" },
      { zipCode: "1" },
    ]);
    expect([In.safeParse({ zip_code: "1", more: 1 }).issues[0].code, Own.fromJSON]).toEqual(["unknownKey", undefined]);
  });

  test("a class of another package keeps that package's", () => {
    const { V } = run({
      ...SNAKE,
      "other/package.json": "{}",
      "other/card.ts": '@view("CardView", "lastFour", { fromJSON: true }) export class Card { lastFour!: string }',
      "model.ts": `import { Card, CardView } from "./other/card";
        @view("V", "ownCard") export class A { @nestedIn("V", CardView) ownCard!: Card }`,
    });
    expect(json(V.from({ ownCard: { lastFour: "1" } }))).toEqual({ own_card: { lastFour: "1" } });
  });

  test("a host is told that the output depends on package.json", () => {
    const [folder, watched] = [app(), []];
    const context = { addWatchFile: (path) => watched.push(path) };
    vite({ types: false }).transform.call(
      context,
      withMarkers("@validated export class A {}"),
      folder.path("src/a.ts"),
    );
    expect(watched).toContain(folder.path("package.json"));
  });
});

test.each(["macro", "plugin"])("imports is the default of the %s's option", (route) => {
  const compile = (files, options) => run(app(files), { entry: "src/user.ts", route, ...options });
  expect(() => compile({})).toThrow("boilermates init");
  expect(compile(manifest({ imports: true })).UserIn.safeParse({ tier: "c" }).success).toBe(false);
  expect(() => compile(manifest({ imports: true }), { imports: false })).toThrow("boilermates init");
});

test.each([
  [{ companion: "x" }, 'boilermates has no key "companion"', 'Did you mean "companions"?'],
  [{ roles: { fromJson: true } }, 'boilermates.roles has no key "fromJson"', 'Did you mean "fromJSON"?'],
  [{ roles: { keys: "snake-case" } }, 'boilermates.roles.keys cannot be "snake-case"', 'Did you mean "snake_case"?'],
  [{ imports: "true" }, 'boilermates.imports cannot be "true"', "Use true or false."],
  [{ companions: "../out" }, 'boilermates.companions cannot be "../out"', "inside the package"],
  [[], "boilermates is not an object", '"companions"'],
])("%j is an error that names the file and what is valid", (settings, problem, fix) => {
  const folder = app(manifest(settings));
  const { status, stderr } = folder.cli("generate");
  expect(status).toBe(1);
  for (const text of [stderr, errorOf(folder, { entry: "src/user.ts" })]) {
    for (const part of [folder.path("package.json"), problem, fix]) expect(text).toContain(part);
  }
});

test("the digest changes with what a model is compiled from, and with nothing else", () => {
  const folder = app();
  const changes = (files) => {
    const before = digestOf(folder.root);
    return digestOf(folder.write(files).root) !== before;
  };
  expect(changes({ "src/main.ts": "export {};" })).toBe(false);
  expect(
    changes({ "src/shared/tier.ts": 'export type { Tier } from "tiers";', "node_modules/tiers/package.json": "{}" }),
  ).toBe(true);
  for (const tier of ["1", "2"]) {
    expect(changes({ "node_modules/tiers/index.d.ts": `export type Tier = ${tier};` })).toBe(true);
  }
  expect(changes(manifest({ roles: { keys: "snake_case" } }))).toBe(true);
});
