// What TypeScript makes of classes that are spread over files, and of a library's.
const { mkdirSync, renameSync, symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../support/project");
const { typeCheck } = require("../support/tsc");
const { issuesOf } = require("../validation/support");
const { onDisk, run } = require("./support");

const compilerOptions = {
  strict: true,
  target: "es2022",
  lib: ["es2022"],
  types: [],
  module: "nodenext",
  noEmit: true,
};

const FILES = {
  "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, experimentalDecorators: true } }),
  "shared.ts": `import { rule, type Ruled, validated } from "boilermates.macro";
    export enum Role { Admin = "admin" }
    export type Email = Ruled<string, { trim: true; format: "web-email" }>;
    // @ts-expect-error a misspelt key
    export type Wrong = Ruled<string, { trim: true; minLenght: 1 }>;
    @validated export class Card { at!: Date; }
    export interface Wallet { cards: Card[] }
    @validated export class PageQuery { @rule({ minimum: 1 }) page = 1; size!: number; }
    @validated export abstract class Page<T> { items!: T[]; }
    export class Stored { readonly id!: number; note?: string; version = 1; }`,
  "model.ts": `import { boilermates, inherited, pick, requiredIn, validated } from "boilermates.macro";
    import { type Email, Page, PageQuery, type Role, Stored, type Wallet } from "./shared.js";
    @validated export class Query extends PageQuery { role!: Role; email?: Email; wallet?: Wallet; }
    @validated({ coerce: true }) export class Form extends PageQuery { override size = 10; }
    @validated @inherited([]) export class Closed extends PageQuery {}
    @validated export class Queries extends Page<Query> {}
    @boilermates("PostIn") @pick("PostIn", "id", "note", "title") @inherited("version")
    export class Post extends Stored { @requiredIn(["PostIn"], { nullable: false }) title?: string | null; }

    export const input: Query.Input = { size: 1, role: "admin", wallet: { cards: [{ at: "2030-01-01" }] } };
    export const page: number = Queries.parse({}).items[0]!.page;
    // @ts-expect-error the base's field is required
    export const lacking: Query.Input = { role: "admin" };
    // @ts-expect-error an abstract class has no parse
    void Page.parse;
    export const title: string = PostIn.of({ id: 1, title: "" }).title;
    // @ts-expect-error null is taken out
    PostIn.of({ id: 1, title: null });
    // @ts-expect-error so it may be missing
    PostIn.from(Post.of({ id: 1 }));
    // @ts-expect-error the base's readonly holds
    PostIn.of({ id: 1, title: "" }).id = 2;`,
};

describe("a model over two files", () => {
  const folder = onDisk(FILES).linkPackage();

  test("draws no warning, and explain shows what is inherited", () => {
    expect(folder.cli("generate")).toMatchObject({ status: 0, stderr: "" });
    expect(folder.cli("explain", "model.ts").stdout).toMatch(/page +\| ✓ default, inherited from PageQuery, minimum 1/);
  });

  test.each(["typescript-4", "typescript-5", "typescript-7"])("type-checks on %s", (name) =>
    expect(typeCheck(name, folder).errors).toBe(""),
  );
});

describe("a library that was built", () => {
  const library = onDisk({
    "package.json": JSON.stringify({ types: "dist/index.d.ts" }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        ...compilerOptions,
        noEmit: false,
        declaration: true,
        skipLibCheck: true,
        rootDir: "src",
        outDir: "dist",
      },
    }),
    "src/index.ts": 'export * from "./page.js";',
    "src/page.ts": `const MAX = 50;
      @validated({ unknownKeys: "reject" }) export class PageQuery { @rule({ minimum: 1, maximum: MAX }) size = 10; }
      @boilermates("TagIn") @validated("TagIn") export class Tag { @rule({ minLength: 1 }) text!: string; }`,
  }).linkPackage();
  symlinkSync(join(ROOT, "node_modules/typescript"), library.path("node_modules/typescript"), "junction");
  const built = library.cli("build");
  const consume = () => {
    const folder = onDisk({
      "model.ts":
        'import { PageQuery, type TagIn } from "shared"; @validated export class Query extends PageQuery { tag?: TagIn }',
    });
    mkdirSync(folder.path("node_modules"));
    symlinkSync(library.root, folder.path("node_modules/shared"), "junction");
    return run(folder, { packages: { shared: require(library.path("dist/index.js")) } });
  };

  test("gives a subclass its rules, defaults and options, and checks its own classes", () => {
    expect(built).toMatchObject({ status: 0, stdout: "" });
    const { Query, warnings } = consume();
    expect([{ ...Query.parse({}) }, warnings]).toEqual([{ size: 10 }, []]);
    expect(issuesOf(Query, { size: 51, tag: { text: "" }, other: 1 })).toEqual([
      "size maximum",
      "tag.text minLength",
      "other unknownKey",
    ]);
  });

  test("draws a warning where its declarations do not give the rules", () => {
    const companion = "dist/page.boilermates.d.ts";
    renameSync(library.path("src/page.boilermates.d.ts"), library.path(companion));
    const { Query, warnings } = consume();
    expect(warnings).toEqual([expect.stringContaining("PageQuery was built by an earlier release")]);
    expect(issuesOf(Query, { size: 1, tag: { text: "" } })).toEqual(["tag.text minLength"]);
  });
});
