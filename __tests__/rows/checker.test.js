// Where syntax gives up, the project's own TypeScript is asked.
const { chmodSync, readdirSync, writeFileSync } = require("node:fs");
const { errorOf, run } = require("../imports/support");
const { json, ROUTES } = require("../support/compile");
const { CLI } = require("../support/project");
const { spawnSync } = require("node:child_process");
const { COMPILERS, installed, ORM, SAME, tables } = require("./support");
const { MONEY } = require("../wire/support");

const holding = (type, head = "", rule = "") => `${head}\n@validated export class A { ${rule} x!: ${type} }`;
const takes = (A, ...values) => values.map((x) => A.safeParse({ x }).success);
const schemaOf = (A) => A.jsonSchema().properties.x;

describe.each(COMPILERS)("%s", (compiler) => {
  test("reads conditional types, values, globals and augmented interfaces", () => {
    const { A } = run(
      installed(
        {
          "globals.d.ts": "type Planet = 'mars' | 'earth';",
          "plugins.ts": "export interface Plugins {} export interface Theme { dark: boolean }",
          "mail.ts": 'export {}; declare module "./plugins" { interface Plugins { mail: string } }',
          "sizes.ts": 'export {}; declare module "./plugins" { interface Theme { size: number } }',
          "model.ts": `import "./sizes"; import type { Plugins, Theme } from "./plugins";
            /* 😀 é */ const make = () => ({ when: new Date(), n: 1 });
            type Item<List> = List extends (infer Each)[] ? Each : never;
            interface Own extends Pick<ReturnType<typeof make>, "n"> { z: Item<boolean[]> }
            @validated export class A {
              item!: Item<(10 | 9)[]>; made!: ReturnType<typeof make>; planet?: Planet; own!: Own; plugins!: Plugins; theme!: Partial<Theme>;
            }`,
        },
        compiler,
      ),
    );
    const body = {
      item: 9,
      made: { when: "2030-01-01", n: 1 },
      own: { n: 1, z: true },
      plugins: { mail: "m" },
      theme: { size: 1 },
    };
    expect(A.parse({ ...body, made: { ...body.made, more: 1 } })).toEqual({
      ...body,
      made: { when: new Date("2030-01-01"), n: 1 },
    });
    expect(
      A.safeParse({ item: 8, made: {}, planet: "moon", own: {}, plugins: {}, theme: { size: "" } }).issues.map(
        ({ path, message }) => `${path.join(".")} ${message}`,
      ),
    ).toEqual([
      "item Must be 9 or 10.",
      "made.when Is required.",
      "made.n Is required.",
      'planet Must be "earth" or "mars".',
      "own.n Is required.",
      "own.z Is required.",
      "plugins.mail Is required.",
      "theme.size Must be a number.",
    ]);
  });

  test("finds a codec that a column's type names", () => {
    const files = {
      ...ORM,
      "money.ts": MONEY,
      "tables.ts": `import type { Day, Price } from "./money"; ${tables("owed: column<Price | null>(), born: column<Day>()")}`,
      "model.ts": `import { fieldsOf, view } from "boilermates.macro"; import type { UserRow } from "./tables";
        @view("View", "owed", "born") export class User extends fieldsOf<UserRow>() {}`,
    };
    const { View, exportsOf } = run(installed(files, compiler));
    const owed = new (exportsOf("money.ts").Money)(150);
    expect(View.from({ owed, born: new Date(0) }).toPlain()).toEqual({ owed: "1.50", born: "1970-01-01" });
  });

  test("gives a row its table's order, comments, rules and modifiers", () => {
    const { V, P, warnings } = run(
      installed(
        {
          ...ORM,
          "tables.ts": `import type { Ruled } from "boilermates.macro"; ${tables('/** Mail. */ email: column<Ruled<string, { format: "web-email" }> | null>()')}`,
          "model.ts": `import { fieldsOf, patch, view } from "boilermates.macro"; import type { users } from "./tables"; ${SAME}
            @view("V", "email", "name", "id") export class U extends fieldsOf<typeof users.$inferSelect>() {}
            @patch("P", "a", "b") export class R extends fieldsOf<Same<{ b?: 1; readonly a: 1 }>>() {}`,
        },
        compiler,
      ),
    );
    expect(Object.keys(V.select)).toEqual(["id", "name", "email"]);
    expect(V.jsonSchema().properties.email).toMatchObject({
      description: "Mail.",
      format: "email",
      type: ["string", "null"],
    });
    expect(P.parse({ a: 1, b: 1 }).changes()).toEqual({ b: 1 });
    expect(warnings).toEqual([expect.stringContaining("R.a, which is readonly")]);
  });

  test.each([
    ["a name that is not declared", "Same<Missing>", /comes out as any or unknown|cannot work its type out/],
    ["an error that leaves unknown", "Same<typeof made>", /made\.ts:2 has an error: Expected 1 arguments/],
    ["a type with no end", "Same<Grows<1>>", /expands without end|nested more than 200 deep/],
    ["a recursion that TypeScript gives up on", "Loops<1>", /comes out as any or unknown|cannot work its type out/],
    ["a global with methods", "RegExp", /RegExp is a global type/],
    ["a function", "Same<{ f: () => 1 }>", /in x\.f, JSON has no functions/],
  ])("refuses %s", (_name, type, message) => {
    const head = `import { made } from "./made"; ${SAME} type Grows<T> = { a: Grows<[T]>; b: Grows<T[]> };
      type Loops<T> = T extends 0 ? 0 : [Loops<[T]>][0];`;
    const made = "declare function make<T>(given: T): { value: T };\nexport const made = make();";
    const error = errorOf(installed({ "made.ts": made, "model.ts": holding(type, head) }, compiler));
    expect(error).toMatch(/model\.ts:3:\d+ - A\.x cannot be validated/);
    expect(error).toMatch(message);
  });
});

test.each(ROUTES)("z.infer is read on the route %s", (route) => {
  const model = holding(
    "z.infer<typeof shape>",
    'import { z } from "zod"; const shape = z.object({ n: z.number(), s: z.enum(["a"]).optional() });',
  );
  const { A } = run(installed({ "model.ts": model }), { route, imports: true, packages: { zod: require("zod") } });
  expect(takes(A, { n: 1 }, { n: 1, s: "a" }, { n: 1, s: "b" }, {})).toEqual([true, true, false, false]);
});

test("under Babel it needs imports: true", () => {
  const folder = installed({ "model.ts": holding("Same<1>", SAME) });
  expect(errorOf(folder, { route: "plugin" })).toMatch(/A\.x cannot be validated[^]*sets imports: true/);
});

test("a marked class stays that class, and one that is taken apart keeps its rules", () => {
  const folder = installed({
    "tag.ts": "@validated export class Tag { @rule({ minLength: 2 }) text!: string }",
    "kinds.ts": `import type { Tag } from "./tag"; ${SAME} export type Tags = Same<Tag[]>;
      export type Loose = Deep<{ tag: Tag }>; type Deep<T> = T extends object ? { [Key in keyof T]?: Deep<T[Key]> } : T;`,
    "model.ts": holding("{ tags: Tags; loose: Loose }", 'import type { Loose, Tags } from "./kinds";'),
  });
  const { A, exportsOf } = run(folder);
  expect(A.parse({ x: { tags: [{ text: "ab" }], loose: {} } }).x.tags[0]).toBeInstanceOf(exportsOf("tag.ts").Tag);
  expect(takes(A, { tags: [], loose: { tag: {} } }, { tags: [], loose: { tag: { text: "a" } } })).toEqual([
    true,
    false,
  ]);
});

test.each(["Same<Omit<User, 'name'>>", "Same<{ [Key in keyof User as `${Key}`]: 1 }>", "Same<Partial<User>>[]"])(
  "%s does not get a secret past the guard",
  (type) => {
    const folder = installed({
      "user.ts": '@view("Pub", "name") export class User { name!: string; hash!: string }',
      "model.ts": `import type { User } from "./user"; ${SAME} @view("V", "x") export class A { x!: ${type} }`,
    });
    expect(run(folder).warnings).toEqual([expect.stringContaining("A.x carries User's hash into V")]);
  },
);

test("an unmarked class's field, a mapped type and a hidden array are read too", () => {
  const model = `${SAME} class Data { n!: Same<number> }
    @view("Tiny", "id") export class Inner { id!: number; hash!: string }
    @view("V", "data", "mapped", "list") export class A {
      data!: Data;
      @mapIn("V", (n: number): Same<{ n: number }> => ({ n, more: 1 })) mapped!: number;
      @nestedIn("V", Tiny) list!: Same<Inner[] | null>;
    }`;
  const { V } = run(installed({ "model.ts": model }));
  const sent = V.from({ data: { n: 1, more: 1 }, mapped: 2, list: [{ id: 3, hash: "" }] });
  expect(json(sent)).toEqual({ data: { n: 1 }, mapped: { n: 2 }, list: [{ id: 3 }] });
});

test("with no TypeScript, the error says to install it", () => {
  expect(errorOf(installed({ "model.ts": holding("Same<1>", SAME) }, null))).toMatch(
    /A\.x cannot be validated: it takes a type checker[^]*npm install --save-dev typescript/,
  );
});

describe("what is kept on disk", () => {
  const MODEL = `import { fieldsOf, view } from "boilermates.macro"; import type { users } from "./tables";
    @view("V", "id", "name") export class U extends fieldsOf<typeof users.$inferSelect>() {}`;
  const SPY =
    "process.on('exit', () => console.error('checker:', Object.keys(require.cache).some((each) => /lib.typescript.js$/.test(each))));";
  const start = (files = {}) =>
    installed({ ...ORM, "spy.js": SPY, "tables.ts": tables(), "model.ts": MODEL, ...files });

  function expand(folder) {
    const { stdout, stderr } = spawnSync(process.execPath, ["-r", "./spy.js", CLI, "expand", "model.ts"], {
      cwd: folder.root,
      encoding: "utf8",
    });
    return { code: stdout, errors: stderr, starts: stderr.includes("checker: true") };
  }

  test("serves until a file that gave it changes", () => {
    const folder = start({ "names.ts": "export type Name = string;" });
    folder.write({
      "tables.ts": `import type { Name } from "./names"; ${tables().replace("name: column<string>", "name: column<Name>")}`,
    });
    const cold = expand(folder);
    expect([cold.starts, expand(folder)]).toEqual([true, { ...cold, starts: false, errors: "checker: false\n" }]);
    folder.write({
      "other.ts": "export const other = 1;",
      "model.ts": `// Moved.\n${MODEL.replace('"name"', '"name", "hash"')}`,
    });
    expect(expand(folder)).toMatchObject({ starts: false, code: expect.stringContaining("source.hash") });
    folder.write({ "names.ts": 'export type Name = "ada";' });
    expect(expand(folder)).toMatchObject({ starts: true, code: expect.stringContaining('"ada"') });
    folder.write({ "node_modules/drizzle-orm/package.json": '{ "version": "2.0.0", "types": "index.d.ts" }' });
    expect(expand(folder).starts).toBe(true);
  });

  test("may be damaged, or impossible to write", () => {
    const folder = start();
    const { code } = expand(folder);
    const cache = folder.path("node_modules/.cache/boilermates.macro");
    for (const name of readdirSync(cache)) writeFileSync(`${cache}/${name}`, "x\n{");
    expect(expand(folder)).toMatchObject({ code, starts: true });
    folder.remove("node_modules/.cache");
    chmodSync(
      folder.write({ "node_modules/.cache": "A file, where no folder can be made." }).path("node_modules/.cache"),
      0o444,
    );
    expect(expand(folder)).toMatchObject({ code, starts: true });
  });

  test.each([
    ["a row that syntax can read", "export class U extends fieldsOf<{ id: number; other: Same<1> }>() {}"],
    ["a rule that stands in", 'export class U { @rule({ type: "any" }) id!: Same<1> }'],
    [
      "a nested row",
      'export class U { @nestedIn("V", () => W) id!: (typeof users.$inferSelect)[] } @view("W", "id") export class X { id!: number }',
    ],
  ])("%s starts no checker", (_name, declaration) => {
    const model = `import { fieldsOf, nestedIn, rule, view } from "boilermates.macro"; import type { users } from "./tables";
      ${SAME} @view("V", "id") ${declaration}`;
    expect(expand(start({ "model.ts": model }))).toMatchObject({
      errors: "checker: false\n",
      code: expect.stringContaining("class V"),
    });
  });
});

test.each(["typescript", "typescript-7"])("a running %s follows edits, and a file that appears", (compiler) => {
  const folder = installed(
    {
      "kinds.ts": `export type { Kind } from "./late"; ${SAME}`,
      "wrap.ts": 'import type { Kind, Same } from "./kinds"; export type X = Same<Kind>;',
    },
    compiler,
  );
  folder.write({
    "model.ts": `import { validated } from "boilermates.macro"; ${holding("X", 'import type { X } from "./wrap";')}`,
  });
  expect(errorOf(folder)).toMatch(/A\.x cannot be validated/);
  expect(schemaOf(run(folder.write({ "late.ts": "export type Kind = string;" })).A)).toEqual({ type: "string" });
  expect(schemaOf(run(folder.write({ "late.ts": "export type Kind = number;" })).A)).toEqual({ type: "number" });
});
