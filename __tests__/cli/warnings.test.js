const { symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { readFamilies } = require("boilermates.macro/model");
const { withMarkers } = require("../support/compile");
const { project, ROOT } = require("../support/project");

const MEMBER = `@boilermates("MemberView") export class Member { name = ""; @onlyInSelf pinHash = ""; }`;
const note = (type, markers = "", classMarkers = "") =>
  `@boilermates("NoteView") ${classMarkers} export class Note { ${markers} writer!: ${type}; }`;

function generate(files) {
  const sources = Object.entries(files).map(([name, text]) => [
    name,
    text.includes("@boilermates") ? withMarkers(text) : text,
  ]);
  const folder = project(Object.fromEntries(sources));
  return { folder, ...folder.cli("generate") };
}

/** The first line of each warning, by file. One run serves many cases. */
function warningsOf(files) {
  const { status, stderr } = generate(files);
  expect([status, stderr.includes("boilermates found") && stderr]).toEqual([0, false]);
  const found = {};
  for (const [, file, text] of stderr.matchAll(/^Warning: (\S+?):\d+:\d+ - (.*)/gm)) (found[file] ??= []).push(text);
  return found;
}

const LEAK = "Note.writer carries a whole Member into NoteView, with its pinHash.";

test("a relation with no nestedIn is found through every way of writing and importing it", () => {
  const types = [
    "Member",
    "Member[] | null",
    "Relation<Member>",
    "Collection<Member>",
    "Promise<Member>",
    "Record<string, { by: Member }>",
    'Omit<Member, "pinHash">',
  ];
  const imports = [
    ['import { Member } from "./models/member";', "Member"],
    ['import type { Member as M } from "./models/member.js";', "M"],
    ['import { Member } from "./models";', "Member"],
    ['import { Writer } from "@/models";', "Writer"],
    ['import * as models from "./models/index.js";', "models.Member"],
    ['import { all } from "@/models";', "all.Member"],
    ['import type { Writers, Byline, Card } from "./models";', "Writers | Byline | Card"],
  ];
  const cases = [
    ...types.map((type) => `${MEMBER} ${note(type)}`),
    ...imports.map(([line, type]) => `${line} ${note(type)}`),
  ];
  const found = warningsOf({
    ...Object.fromEntries(cases.map((source, index) => [`src/${index}.ts`, source])),
    "tsconfig.json": '{ /* comment */ "extends": "./base.json" }',
    "base.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "src/models/member.ts": MEMBER,
    "src/models/index.ts":
      'export * from "./loop"; export { Member as Writer } from "./member"; export * as all from "./member";',
    "src/models/loop.ts": `import { Member } from "./member"; export * from "./index"; export * from "./member";
      export type Writers = Member[]; export interface Byline { by: Member } export class Card { by!: Member }`,
  });
  expect(found).toEqual(Object.fromEntries(cases.map((_source, index) => [`src/${index}.ts`, [LEAK]])));
});

test("nothing is said where nothing leaks, or where the source says that it is meant", () => {
  const cases = [
    note("Member", '@nestedIn("NoteView", MemberView)'),
    note("Member", '@nestedIn("NoteView", Member, Member)'),
    note("Member", '@mapIn("NoteView", (member: Member): string => member.name)'),
    note("Member", "@onlyInSelf"),
    note("Member", "", '@pick("NoteView")'),
    note("MemberView"),
    note('Member["name"]'),
    note("() => Member"),
    `@boilermates("OpenView") export class Open { n = 1; } ${note("Open")}`,
    `import { Broken, Absent } from "./broken"; ${note("Broken | Absent")}`,
  ];
  const files = Object.fromEntries(cases.map((source, index) => [`${index}.ts`, `${MEMBER} ${source}`]));
  expect(warningsOf({ ...files, "broken.ts": "export class Broken {" })).toEqual({});
});

test("in a picked variant it is a mistake: for the build in one file, and for check across files", () => {
  const picked = note("Member", "", '@pick("NoteView", "writer")');
  expect(() => readFamilies(withMarkers(`${MEMBER} ${picked}`), "a.ts")).toThrow(LEAK);
  const { folder } = generate({ "member.ts": MEMBER, "note.ts": `import { Member } from "./member"; ${picked}` });
  expect(folder.exists("note.boilermates.d.ts")).toBe(true);
  expect(folder.cli("check")).toMatchObject({ status: 1, stderr: expect.stringContaining(LEAK) });
  expect(readFamilies(folder.read("note.ts"), "note.ts")).toHaveLength(1);
});

test("a relation is certain to be held only in an ORM's own container, and a self that cannot be built loses nothing", () => {
  const picked = (from) =>
    `import { Collection } from "${from}"; ${MEMBER} ${note("Collection<Member>", "", '@pick("NoteView", "writer")')}`;
  const inside = `import type { Id } from "./own"; ${MEMBER} class Card { by!: Member } ${note("Id<Card>", "", '@pick("NoteView", "writer")')}`;
  expect(() => readFamilies(withMarkers(picked("@mikro-orm/core")), "a.ts")).toThrow(LEAK);
  expect(
    warningsOf({
      "own.ts": "export class Collection<T> { count = 0; } export type Id<T> = string; export class Stored { id = 1; }",
      "a.ts": picked("./own"),
      "b.ts": inside,
      "c.ts": 'import { Stored } from "./own"; @boilermates("V") export abstract class Post extends Stored { n = 1; }',
    }),
  ).toEqual({ "a.ts": [LEAK], "b.ts": [LEAK] });
});

test("check and explain print a warning with its frame and fix, and go on", () => {
  const { folder } = generate({ "a.ts": `${MEMBER}\n${note("Member")}` });
  for (const args of [["check"], ["explain", "a.ts"]]) {
    expect(folder.cli(...args)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(
        /^Warning: a\.ts:2:\d+ - Note\.writer[^]*> 2 \|[^]*@nestedIn\("NoteView", Member, Member\)/,
      ),
    });
  }
});

const POST = '@boilermates("Draft") export class Post';
const STORED = 'import { Stored, Masked, Goatlike } from "./stored";';
const TANK =
  "private _litres = 0; MARK get litres() { return this._litres; } set litres(n: number) { this._litres = n; }";
const SIG =
  'declare function digest(x: object): string; @boilermates("A", "B") export class Doc { @notIn("A") n = 1; MARK sig = digest(this); }';

test.each([
  [
    "a base's fields",
    `${STORED} MARK ${POST} extends Stored { own = 1; }`,
    /No inherited names id or at, which Post gets from Stored/,
    ['@inherited(["id", "at"])', "@inherited([])"],
  ],
  ["a base's toJSON", `${STORED} MARK ${POST} extends Masked {}`, /Post gets toJSON from Masked/, ["@inherited([])"]],
  [
    "a forgotten pick",
    '@boilermates("Signup", "Shown") @pick("Signup", "name") MARK export class User { name = ""; hash = ""; }',
    /Shown has no pick, so it has every field of User, with hash\./,
    ['@pick("Shown", "name")', '@pick("Shown", "name", "hash")'],
  ],
  [
    "a marked base",
    `${MEMBER} MARK ${POST} extends Member {}`,
    /Post is marked and extends Member/,
    ["@inherited([])"],
  ],
  [
    "a shared toJSON",
    `${POST} { n = 1; MARK toJSON() { return this.n; } }`,
    /It goes to Draft, where it may hide/,
    ["@onlyInSelf", '@onlyIn("Post", "Draft")'],
  ],
  [
    "a toJSON that stays",
    `${POST} { n = 1; MARK toJSON() { return { ...this, n: 0 }; } }`,
    /It does not go to Draft/,
    ["@onlyInSelf"],
  ],
  ["an accessor pair", `${POST} { ${TANK} }`, /Post\.litres keeps its value in a private field/, ["@onlyInSelf"]],
  [
    "a default that is handed this",
    SIG.replace("MARK", '@notIn("B") MARK'),
    /The default of sig relies on all of Doc, but also runs in A/,
    ['@optionalIn("A")'],
  ],
  [
    "Sequelize's setters",
    `import { Model, CreationOptional } from "sequelize"; class Keeper {}
    @boilermates("V", { MARK }) export class Goat extends Model { declare id: CreationOptional<number>; declare keeper?: Keeper; }`,
    /Goat is a Sequelize model.*setKeeper/,
    ["structural: true", "setters: false", "setters: true"],
  ],
  [
    "Sequelize, through a base",
    `${STORED} @boilermates("V", { MARK }) export class Goat extends Goatlike { name = ""; }`,
    /Goat is a Sequelize model/,
    ["structural: true"],
  ],
])("%s: one warning, and a way to mean it", (_what, source, warning, remedies) => {
  const found = warningsOf({
    "stored.ts": `import { Model } from "sequelize-typescript"; class Root { id!: number; private hidden = 1; }
      export class Stored extends Root { at = 1; own = 0; } export class Masked { toJSON() {} } export class Goatlike extends Model {}`,
    "warned.ts": source.replace("MARK", ""),
    ...Object.fromEntries(remedies.map((remedy, index) => [`${index}.ts`, source.replace("MARK", remedy)])),
  });
  expect(found).toEqual({ "warned.ts": [expect.stringMatching(warning)] });
});

test("check --strict fails on a warning, and passes once the source says what it means", () => {
  const { folder } = generate({ "a.ts": `${MEMBER} ${note("Member")}` });
  expect(folder.cli("check", "--strict")).toMatchObject({
    status: 1,
    stdout: "1 companion up to date, and 1 warning.\n",
  });
  folder.write({ "a.ts": withMarkers(`${MEMBER} ${note("Member", "@onlyInSelf")}`) }).cli("generate");
  expect(folder.cli("check", "--strict")).toMatchObject({ status: 0, stderr: "" });
});

test("build fails on a mistake that only another file shows", () => {
  const picked = note("Member", "", '@pick("NoteView", "writer")');
  const { folder } = generate({
    "tsconfig.json":
      '{ "compilerOptions": { "outDir": "dist", "types": [], "lib": ["es2022"], "skipLibCheck": true } }',
    "member.ts": MEMBER,
    "note.ts": `import { Member } from "./member"; ${picked}`,
  });
  symlinkSync(join(ROOT, "node_modules/typescript"), folder.linkPackage().path("node_modules/typescript"), "junction");
  expect(folder.cli("build")).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(LEAK) });
});
