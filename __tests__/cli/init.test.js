// `boilermates init`, against what git and TypeScript then make of the project.
const { execFileSync, spawnSync } = require("node:child_process");
const { readdirSync, readFileSync } = require("node:fs");
const { project } = require("../support/project");
const { typeCheck } = require("../support/tsc");

const model = (name) => `import { view } from "boilermates.macro";
@view("${name}View", "id") export class ${name} { id!: number }`;

const OPTIONS = '"compilerOptions": { "strict": true, "target": "es2022", "module": "nodenext", "types": [] }';
const SOURCES = {
  "package.json": '{\n  "name": "app"\n}\n',
  "src/user.ts": model("User"),
  "src/main.ts": 'import { UserView } from "./user"; export const id: number = UserView.from({ id: 1 }).id;',
};
const app = (files) => project({ ...SOURCES, "tsconfig.json": `{ ${OPTIONS} }`, ...files }).linkPackage();

const contents = (folder) =>
  readdirSync(folder.root, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => [name, readFileSync(folder.path(name))]);

test("it sets a project up, moves its companions, and changes nothing the second time", () => {
  const folder = app({
    "tsconfig.json": `{\n  // Ours.\n  ${OPTIONS},\n  "include": [\n    "src", // the code\n  ],\n}\n`,
    ".gitignore": "node_modules",
  });
  folder.cli("generate");
  const { status, stdout } = folder.cli("init");
  expect(status).toBe(0);
  for (const name of ["package.json:", "tsconfig.json:", ".gitignore:", "Removed src/user", "Wrote .boilermates/src"]) {
    expect(stdout).toContain(name);
  }
  expect(folder.read("package.json")).toBe(`{
  "name": "app",
  "scripts": {
    "prepare": "boilermates generate || echo The companions were not generated."
  },
  "boilermates": {
    "companions": ".boilermates",
    "imports": true
  }
}
`);
  expect(folder.read("tsconfig.json")).toBe(
    `{\n  // Ours.\n  ${OPTIONS},\n  "include": [\n    "src", // the code\n    ".boilermates/src/**/*",\n  ],\n}\n`,
  );
  expect(typeCheck("typescript-5", folder).errors).toBe("");
  const git = (...args) => execFileSync("git", args, { cwd: folder.root, encoding: "utf8" });
  git("init", "--quiet");
  expect(git("status", "--short", "--untracked-files")).not.toContain("boilermates");

  const before = contents(folder);
  expect(folder.cli("init").stdout).toBe("The project is set up already.\n1 companion up to date.\n");
  expect(contents(folder)).toEqual(before);
});

test.each([
  ["no list", { "tsconfig.json": `{ ${OPTIONS} }` }],
  ["a pattern", { "tsconfig.json": `{ ${OPTIONS}, "include": ["./src/**/*.ts", "vite.config.ts"] }` }],
  ["the root", { "tsconfig.json": `{ ${OPTIONS}, "include": ["."] }` }],
  ["one level", { "tsconfig.json": `{ ${OPTIONS}, "include": ["src/*"] }` }],
  ["files", { "tsconfig.json": `{ ${OPTIONS}, "files": ["src/main.ts", "src/user.ts"] }` }],
  [
    "an inherited list",
    { "tsconfig.json": '{ "extends": "./conf/base.json" }', "conf/base.json": `{ ${OPTIONS}, "include": ["../src"] }` },
  ],
])("a tsconfig.json with %s type-checks", (_name, files) => {
  const folder = app(files);
  expect(typeCheck("typescript-5", folder).errors).toContain("UserView");
  expect(folder.cli("init").status).toBe(0);
  expect(typeCheck("typescript-5", folder).errors).toBe("");
  expect(folder.cli("init").stdout).toContain("set up already");
});

test.each([`{ ${OPTIONS}, "include": ["src"] }`, `{ ${OPTIONS}, "exclude": ["node_modules", "test", "**/*spec.ts"] }`])(
  "a config gets no model that it left out: %s",
  (config) => {
    const folder = app({ "tsconfig.json": config, "test/fake.ts": model("Fake") });
    folder.cli("init");
    expect(folder.exists(".boilermates/test/fake.boilermates.d.ts")).toBe(true);
    const { errors, files } = typeCheck("typescript-5", folder);
    expect([errors, files.filter((name) => name.includes("fake"))]).toEqual(["", []]);
  },
);

test("a config that only refers to others is left alone, and they are changed", () => {
  const root = '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }, { "path": "./src" }] }';
  const folder = app({
    "tsconfig.json": root,
    "tsconfig.app.json": '{ "include": ["src"] }',
    "src/tsconfig.json": "{}",
  });
  folder.cli("init");
  expect(["tsconfig.json", "tsconfig.app.json", "src/tsconfig.json"].map((name) => folder.read(name))).toEqual([
    root,
    '{ "include": ["src", ".boilermates/src/**/*"] }',
    '{"include": ["**/*", "../.boilermates/src/**/*"]}',
  ]);
});

test("a config in a folder of its own gets its models, and a file that only names this package gets nothing", () => {
  const folder = app({
    "apps/api/tsconfig.app.json": '{ "include": ["src", "vite.config.ts", "../../libs"] }',
    "apps/api/vite.config.ts": 'import "boilermates.macro/vite";',
  });
  folder.cli("init");
  expect(JSON.parse(folder.read("apps/api/tsconfig.app.json")).include.slice(3)).toEqual([
    "../../.boilermates/apps/api/src/**/*",
    "../../.boilermates/libs/**/*",
  ]);
});

test("what the project says already is kept, and its own prepare script still runs", () => {
  const manifest = { scripts: { prepare: "echo own" }, boilermates: { companions: "types/made", imports: false } };
  const folder = app({ "package.json": JSON.stringify(manifest), ".gitignore": "types/made\n" });
  folder.cli("init");
  const { scripts, boilermates } = JSON.parse(folder.read("package.json"));
  expect([boilermates, folder.read(".gitignore")]).toEqual([manifest.boilermates, "types/made\n"]);
  expect(folder.exists("types/made/src/user.boilermates.d.ts")).toBe(true);
  // As after an install that leaves development dependencies out.
  const withoutUs = spawnSync("/bin/sh", ["-c", scripts.prepare], { env: { PATH: "" }, encoding: "utf8" });
  expect([withoutUs.status, withoutUs.stdout]).toEqual([0, "The companions were not generated.\nown\n"]);
});

test("a reference to a companion follows it", () => {
  const entry = (path) => `/// <reference path="${path}user.boilermates.d.ts" />\nexport * from "./user";`;
  const folder = app({ "src/index.ts": entry("./") });
  folder.cli("generate");
  folder.cli("init");
  expect(folder.read("src/index.ts")).toBe(entry("../.boilermates/src/"));
});

test.each([
  ["CRLF and tabs", (text) => Buffer.from(text.replaceAll("\n", "\r\n").replaceAll("  ", "\t"))],
  ["a byte-order mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["a legacy code page", (text) => Buffer.from(text, "latin1")],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
])("a file with %s keeps that", (_name, save) => {
  const config = (list) => save(`{\n  // Café\n  "include": [\n    ${list}\n  ]\n}\n`);
  const folder = app({ "tsconfig.json": config('"src"') });
  folder.cli("init");
  expect(readFileSync(folder.path("tsconfig.json"))).toEqual(config('"src",\n    ".boilermates/src/**/*"'));
});

test.each([
  [{ "tsconfig.json": '{ "include": [ }' }, "tsconfig.json:1:16 - This is not JSON."],
  [{ "tsconfig.json": '{ "include": "src" }' }, "tsconfig.json:1:14 - This must be a list."],
  [{ "tsconfig.json": '{ "extends": "./gone.json" }' }, "gone.json"],
  [{ "package.json": '{ "scripts": [] }' }, "package.json:1:14 - This must be an object."],
  [{ "package.json": '{ "boilermates": { "import": true } }' }, 'Did you mean "imports"?'],
])("with %j it says what is wrong, and changes nothing", (files, message) => {
  const folder = app(files);
  const before = contents(folder);
  expect(folder.cli("init")).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(contents(folder)).toEqual(before);
});

test("it needs a package.json", () => {
  expect(project().cli("init")).toMatchObject({ status: 2, stderr: expect.stringContaining("no package.json") });
});

test.each([
  ['"include": ["src"], "exclude": ["src/**/__tests__/**"]', false],
  ['"include": ["src\\\\**\\\\*"]', true],
])("with %s, the program has the same sources afterwards", (lists, hasTests) => {
  const folder = app({ "tsconfig.json": `{ ${OPTIONS}, ${lists} }`, "src/a/__tests__/z.ts": model("Z") });
  expect(folder.cli("init").status).toBe(0);
  const { errors, files } = typeCheck("typescript", folder);
  expect([errors, files.some((name) => name.endsWith("z.ts"))]).toEqual(["", hasTests]);
});

test.each([
  ["UTF-16", Buffer.from("\uFEFFdist\r\n", "utf16le")],
  ["carriage returns", "dist\rbuild\r"],
])("git ignores the folder, though .gitignore had %s", (_name, text) => {
  const folder = app({ ".gitignore": text });
  execFileSync("git", ["init", "--quiet"], { cwd: folder.root });
  folder.cli("init");
  expect(spawnSync("git", ["check-ignore", ".boilermates/src"], { cwd: folder.root }).status).toBe(0);
});

test.each([
  ['{ "name": "app", }', /package\.json/],
  ['{ "boilermates": { "companions": "src" } }', /src holds sources/],
])("it changes nothing for %s", (manifest, message) => {
  const folder = app({ "package.json": manifest });
  const before = contents(folder);
  expect(folder.cli("init")).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(contents(folder)).toEqual(before);
});

test("it points a reference at a companion that is yet to be written", () => {
  const folder = app({ "src/index.ts": '/// <reference path="./user.boilermates.d.ts" />\nexport * from "./user";' });
  folder.cli("init");
  expect(typeCheck("typescript", folder).errors).toBe("");
});
