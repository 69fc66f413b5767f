// Where an import leads, what the output then depends on, and where following ends.
const { mkdirSync, symlinkSync } = require("node:fs");
const { relative } = require("node:path");
const { transform } = require("../../dist/hosts/transform");
const { issuesOf } = require("../validation/support");
const { errorOf, importing, onDisk, run } = require("./support");

const ROLE = 'export type Role = "admin";';
const model = (from, name = "Role") =>
  `import type { ${name} } from "${from}"; @validated export class A { x!: ${name} }`;
const manifest = JSON.stringify;

const expectRole = ({ A }) =>
  expect([issuesOf(A, { x: "admin" }), issuesOf(A, { x: "root" })]).toEqual([[], ["x type"]]);

test.each([
  ["a .js name for a .ts file", "./role.js", { "role.ts": ROLE, "role.js": "" }],
  ["a .mjs name", "./role.mjs", { "role.mts": ROLE }],
  ["a .ts name", "./role.ts", { "role.ts": ROLE }],
  ["a folder", "./a", { "a/index.tsx": ROLE }],
  [
    "declarations beside JavaScript",
    "./role",
    { "role.js": "", "role.d.ts": 'type Role = "admin"; export const a: 1;' },
  ],
  [
    "barrels",
    "./a",
    {
      "a.ts": 'export * from "./b"; export * from "./c";',
      "b.ts": 'export * from "./a";',
      "c.ts": 'export { R as Role } from "./d";',
      "d.ts": 'type X = "admin"; export type { X as R };',
    },
  ],
  [
    "an import that is exported again",
    "./a",
    { "a.ts": 'import Role from "./b"; export { Role };', "b.ts": 'type R = "admin"; export default R;' },
  ],
  [
    "a module as a namespace",
    "./a",
    {
      "a.ts": 'import { all } from "./b"; export type Role = all.Role;',
      "b.ts": 'export * as all from "./c";',
      "c.ts": ROLE,
    },
  ],
  ["an import type", "./a", { "a.ts": 'export type Role = import("./b").Role;', "b.ts": ROLE }],
  [
    "paths",
    "@/role",
    {
      "tsconfig.json": '{ "extends": "./base.json" }',
      "base.json": manifest({ compilerOptions: { paths: { "@/*": ["./src/*"] } } }),
      "src/role.ts": ROLE,
    },
  ],
  ["baseUrl", "src/role", { "tsconfig.json": manifest({ compilerOptions: { baseUrl: "." } }), "src/role.ts": ROLE }],
  [
    "a package's imports",
    "#shared/role",
    { "package.json": manifest({ imports: { "#shared/*": "./src/*.js" } }), "src/role.ts": ROLE },
  ],
  [
    "a package's own name",
    "me/role",
    { "package.json": manifest({ name: "me", exports: { "./role": "./role.ts" } }), "role.ts": ROLE },
  ],
  [
    "a package's types",
    "@a/b",
    { "node_modules/@a/b/package.json": manifest({ types: "t/i.d.ts" }), "node_modules/@a/b/t/i.d.ts": ROLE },
  ],
  [
    "a package's exports",
    "b/roles",
    {
      "node_modules/b/package.json": manifest({ exports: { "./roles": { import: "./r.mjs" } } }),
      "node_modules/b/r.d.mts": ROLE,
    },
  ],
  [
    "a custom condition",
    "b",
    {
      "tsconfig.json": manifest({ compilerOptions: { customConditions: ["src"] } }),
      "node_modules/b/package.json": manifest({ exports: { src: "./r.ts", types: "./o.d.ts" } }),
      "node_modules/b/r.ts": ROLE,
      "node_modules/b/o.d.ts": "export type Role = 1;",
    },
  ],
  ["@types", "b", { "node_modules/@types/b/package.json": "{}", "node_modules/@types/b/index.d.ts": ROLE }],
  ["a file with a byte-order mark and CRLF", "./role", { "role.ts": `\uFEFF// a\r\n${ROLE}\r\n` }],
])("a type is found through %s", (_how, from, files) => {
  expectRole(run({ ...files, "model.ts": model(from) }));
});

test("a workspace package's class is imported by the package's name, and must be exported from it", () => {
  const folder = (entry) => {
    const made = onDisk({
      "packages/shared/package.json": manifest({ exports: "./index.ts" }),
      "packages/shared/index.ts": entry,
      "packages/shared/card.ts": "@validated export class Card { n!: number } export interface Wallet { card: Card }",
      "model.ts": model("shared", "Wallet"),
    });
    mkdirSync(made.path("node_modules"));
    symlinkSync(made.path("packages/shared"), made.path("node_modules/shared"), "junction");
    return made;
  };
  const exporting = folder('export * from "./card";');
  const { A, exportsOf } = run(exporting);
  expect(A.parse({ x: { card: { n: 1 } } }).x.card).toBeInstanceOf(exportsOf("packages/shared/card.ts").Card);
  expect(expand(exporting).code).toContain('import { Card } from "shared";');
  expect(errorOf(folder('export type { Wallet } from "./card";'))).toContain("Export Card, from its package too.");
});

function expand(folder, name = "model.ts") {
  const names = (paths) => [...paths].map((path) => relative(folder.root, path)).sort();
  const result = {};
  const track = ({ files, missing }) => Object.assign(result, { files: names(files), missing: names(missing) });
  try {
    result.code = transform(folder.read(name), folder.path(name), { types: false, track }).code;
  } catch (error) {
    result.error = error.message;
  }
  return result;
}

test.each([
  ["./shared/index.js", "./shared/card.js"],
  ["./shared", "./shared/card"],
  ["./shared/index.ts", "./shared/card.ts"],
])("an import that is added for %s names the class's own file, as %s", (from, added) => {
  const folder = onDisk({
    "shared/index.ts": 'export * from "./card";',
    "shared/card.ts": "@validated export class Card {}",
    "model.ts": model(from, "Card"),
  });
  expect(expand(folder).code).toContain(`import { Card as Card2 } from "${added}";`);
});

describe("the output depends on", () => {
  const SHARED = {
    "index.ts": 'export * from "./other"; export * from "./role"; export * from "./big";',
    "other.ts": "export class Other {}",
    "role/index.ts": 'export enum Role { A = "admin" }',
    "big.ts": 'import type { Other } from "./other"; export interface Big { n: number; other: Other }',
  };
  const filesFor = (markers, body) =>
    expand(
      onDisk({
        ...SHARED,
        "model.ts": `import { Big, Other, Role } from "./index"; ${markers} export class A { ${body} }`,
      }),
    ).files;

  test("nothing, where it needs nothing", () => {
    expect(filesFor('@boilermates("V")', "role = Role.A; big!: Big;")).toEqual([]);
    expect(filesFor("@validated", '@rule({ enum: Role }) role!: Role[]; @rule({ type: "any" }) big!: Big;')).toEqual(
      [],
    );
    expect(filesFor('@boilermates("V")', '@nestedIn("V", Other, Other) all!: Other[];')).toEqual([]);
  });

  test("the files on the way to what it needs, and the places where it looked in vain", () => {
    expect(filesFor("@validated", 'n!: Big["n"];')).toEqual(["big.ts", "index.ts"]);
    const { files, missing } = expand(onDisk({ ...SHARED, "model.ts": model("./index") }));
    expect([files, missing]).toEqual([["index.ts", "role/index.ts"], expect.arrayContaining(["role.ts"])]);
  });

  test("all that it searched, where it failed", () => {
    const { files, error } = expand(onDisk({ ...SHARED, "model.ts": model("./index", "Gone") }));
    expect([files, error]).toEqual([
      Object.keys(SHARED).sort(),
      expect.stringContaining('"./index" does not export Gone'),
    ]);
  });
});

test("one process sees each edit at once: to a type, a barrel, a path and a file's place", () => {
  const paths = (folder) => manifest({ compilerOptions: { paths: { "@/*": [`./${folder}/*`] } } });
  const folder = onDisk({ "tsconfig.json": '{ "extends": "./base.json" }', "model.ts": model("@/index") });
  const role = (value) => `export type Role = "${value}";`;
  const edits = [
    {
      "base.json": paths("a"),
      "a/index.ts": 'export * from "./x"; export * from "./y";',
      "a/x.ts": "",
      "a/y/index.ts": role("v0"),
    },
    { "a/y/index.ts": role("v1") },
    { "a/y.ts": role("v2") },
    { "a/y.ts": "", "a/x.ts": role("v3") },
    { "a/index.ts": 'export * from "./z";', "a/z.ts": role("v4") },
    { "base.json": paths("b"), "b/index.ts": role("v5") },
  ];
  expect(edits.map((files) => /"(v\d)"/.exec(expand(folder.write(files)).code)[1])).toEqual(
    edits.map((_files, at) => `v${at}`),
  );
  folder.remove("b/index.ts");
  expect(expand(folder).error).toContain('the import of Role from "@/index" does not resolve');
});

describe("following ends", () => {
  const chain = (count, link) => Array.from({ length: count }, (_, at) => link(at, at + 1)).join("\n");

  test.each([
    [
      "a type that grows",
      "export type T<V = 1> = { a?: T<V[]>; b?: T<[V]>; c?: T<{ v: V }> };",
      /hands itself new type arguments without end|filled in more than 20,000 times/,
    ],
    [
      "a long chain of names",
      `export type T = T0; ${chain(600, (at, next) => `type T${at} = T${next};`)} type T600 = 1;`,
      /more than 500 named types/,
    ],
    [
      "deep nesting",
      `export type T = T0; ${chain(300, (at, next) => `type T${at} = { a: T${next} };`)} type T300 = 1;`,
      /nested more than 200 deep/,
    ],
    [
      "types that double",
      `export type T = T0<1>; ${chain(40, (at, next) => `type T${at}<V> = [T${next}<[V]>, T${next}<{ v: V }>];`)} type T40<V> = V;`,
      /more than 20,000 times/,
    ],
    ["a type that is made of itself", "export type T = keyof T;", /defined in terms of itself/],
    [
      "constants that are each other",
      "const a = b as const, b = a as const; export type T = typeof a;",
      /cannot be validated|Must be absent/,
    ],
  ])("at %s", (_what, declarations, message) => {
    expect(errorOf(importing(declarations, "T"))).toMatch(message);
  });

  test("at a long chain of barrels, and in a circle of them", () => {
    const barrels = Object.fromEntries(
      Array.from({ length: 120 }, (_, at) => [`${at}.ts`, `export * from "./${at + 1}";`]),
    );
    expect(errorOf({ ...barrels, "120.ts": ROLE, "model.ts": model("./0") })).toContain(
      "passed on by more than 100 files",
    );
    expectRole(run({ ...barrels, "120.ts": ROLE, "model.ts": model("./30") }));
    const circle = { "a.ts": 'export { Role } from "./b";', "b.ts": 'export { Role } from "./a";' };
    expect(errorOf({ ...circle, "model.ts": model("./a") })).toContain('"./a" does not export Role');
  });

  test("but not within the limits, nor at types in two files that contain each other", () => {
    const deep = `export type T = T0; ${chain(190, (at, next) => `type T${at} = { a?: T${next} };`)} type T190 = 1;`;
    expect(issuesOf(run(importing(deep, "T")).A, { x: { a: { a: 1 } } })).toEqual(["x.a.a type"]);
    const { A } = run({
      "a.ts": 'import type { B } from "./b"; export interface Role { b?: B }',
      "b.ts": 'import type { Role } from "./a"; export interface B { a: Role[] }',
      "model.ts": model("./a"),
    });
    expect(issuesOf(A, { x: { b: { a: [{ b: {} }] } } })).toEqual(["x.b.a.0.b.a required"]);
  });
});

describe.each(["macro", "plugin"])("the %s, without the option imports", (route) => {
  const SHARED =
    'export enum Role { A = "admin" } export type Id = string; export class Base { id!: number; page = 1; }';
  const files = (source) => ({
    "shared.ts": SHARED,
    "model.ts": `import { Base, Id, Role } from "./shared"; ${source}`,
  });

  test.each([
    "@validated export class A { x!: Role }",
    '@boilermates("V") @pick("V", "id") export class A extends Base {}',
  ])("refuses %s, and offers the option and the other routes", (source) => {
    expect(errorOf(files(source), { route })).toMatch(
      /imports are not followed here[^]*imports: true[^]*boilermates build/,
    );
    expect(run(files(source), { route, imports: true }).warnings).toEqual([]);
  });

  test.each([
    [
      '@validated export class A { @rule({ type: "string" }) x!: Role }',
      "A.x is not checked as its type and its base say",
    ],
    [
      "@validated export class A extends Base { x!: string }",
      "A.parse neither checks nor keeps its base's id and page",
    ],
    ['@boilermates("V") @inherited("page") export class A extends Base {}', "A.page counts as required"],
  ])("compiles %s by itself, and warns", (source, warning) => {
    const { warnings } = run(files(source), { route });
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });

  test("says nothing where the other files change nothing", () => {
    const source =
      '@validated @inherited([]) export class A extends Base { @rule({ type: "string" }) id2!: Id; @rule({ enum: Role }) x!: Role }';
    expect(run(files(source), { route }).warnings).toEqual([]);
  });
});
