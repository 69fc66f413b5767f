const { errorOf, run } = require("../imports/support");
const { entries, json, load, ROUTES } = require("../support/compile");
const { installed, ORM, tables } = require("./support");

const IMPORTS =
  'import { annotate, boilermates, fieldsOf, inherited, input, nestedIn, onlyIn, patch, pick, renameIn, rule, validated, view } from "boilermates.macro";';
const ROW =
  "export interface Row { readonly id: number; name: string; bio: string | null; nick?: string; meta: unknown; hash: string; bytes: Map<1, 1> }";
const model = (text) => `${IMPORTS} ${ROW} ${text}`;
const pathsOf = ({ issues = [] }) => issues.map(({ path, code }) => `${path.join(".")} ${code}`);

describe.each(ROUTES)("on the route %s", (route) => {
  const { User, New, Edit, Strict, Shown } = load(
    model(`@input("New", "name", "bio?", "nick", "meta") @patch("Edit", "...New") @input("Strict", "...New", "bio", "name?")
      @view("Shown", "id", "name", "loud") @inherited("id", renameIn("Shown", "key"))
      export class User extends fieldsOf<Row>({ name: [{ trim: true }, { minLength: 2 }], meta: { test: (meta) => meta.n > 0 } }) {
        constructor() { super(); }
        @rule({ test: (meta) => meta.n < 9 }) override meta: { n: number } = { n: 1 };
        get loud(): string { return this.name.toUpperCase(); }
      }`),
    { route },
  );

  test("the class extends nothing", () => expect(Object.getPrototypeOf(User)).toBe(Function.prototype));

  test("a role takes the listed columns, with the table's rules", () => {
    expect(entries(New.parse({ name: " Ada ", hash: "x", id: 1 }))).toEqual([
      ["name", "Ada"],
      ["meta", { n: 1 }],
    ]);
    expect(pathsOf(New.safeParse({ name: "A", bio: 1, nick: null }))).toEqual([
      "name minLength",
      "bio type",
      "nick type",
    ]);
    expect(json(Shown.from({ id: 1, name: "Ada", hash: "x" }))).toEqual({ key: 1, name: "Ada", loud: "ADA" });
  });

  test("a field that is declared again has both its rules", () => {
    expect([0, 5, 9].map((n) => Edit.safeParse({ meta: { n } }).success)).toEqual([false, true, false]);
  });

  test("a spread keeps a ?, and listing the key again decides anew", () => {
    expect(pathsOf(Strict.safeParse({}))).toEqual(["bio required"]);
  });

  test("into asks for the other columns", () => {
    const rest = { id: 1, bio: null, hash: "x", bytes: new Map() };
    expect(New.parse({ name: "Ada" }).into(User, rest)).toEqual({ ...rest, name: "Ada", meta: { n: 1 } });
    expect(() => New.parse({ name: "Ada" }).into(User, { ...rest, hash: undefined })).toThrow("hash");
  });
});

test("a key may itself end in ?", () => {
  const { New } = load('@input("New", "ok?") export class A { "ok?"!: boolean; ok!: string }');
  expect(pathsOf(New.safeParse({}))).toEqual(["ok? required"]);
});

test.each(["Readonly<Row>", "Frozen", "{ readonly [Key in keyof Row]: Row[Key] }"])(
  "%s gives readonly fields",
  (type) => {
    const { warnings } = run({
      "model.ts": model(
        `type Frozen = Readonly<Row>; @patch("P", "name") export class A extends fieldsOf<${type}>() {}`,
      ),
    });
    expect(warnings).toEqual([expect.stringContaining("A.name, which is readonly")]);
  },
);

test("it works under validated, boilermates and annotate", () => {
  const { A, B, Out, C, In } = load(
    model(`@validated export class A extends fieldsOf<Pick<Row, "name" | "nick">>({ name: { minLength: 2 } }) {}
      @boilermates("Out") @pick("Out", "name") @inherited([]) export class B extends fieldsOf<Row>() {}
      export class C extends fieldsOf<Row>({ name: { minLength: 2 } }) {}
      annotate(C, [input("In", "name")], { name: rule({ maxLength: 3 }) });`),
  );
  expect([A.parse({ name: "Ada", hash: "x" }), A.safeParse({ name: "A" }).success]).toEqual([{ name: "Ada" }, false]);
  expect(json(Out.from(Object.assign(new B(), { name: "Ada", hash: "x" })))).toEqual({ name: "Ada" });
  expect([Object.getPrototypeOf(C), ["A", "Ada", "Adam"].map((name) => In.safeParse({ name }).success)]).toEqual([
    Function.prototype,
    [false, true, false],
  ]);
});

test("a namespace import does too", () => {
  const { V } = load(
    `import * as b from "boilermates.macro"; @b.view("V", "id") export class A extends b.fieldsOf<{ id: number }>() {}`,
    { route: "plugin" },
  );
  expect(V.select).toEqual({ id: true });
});

describe("over several files", () => {
  const files = {
    ...ORM,
    "tables.ts": tables(),
    "user.ts": `${IMPORTS} import type { UserRow } from "./tables"; const isNice = (name: string) => name !== "rude";
      @input("New", "name") @patch("Edit", "name") @view("Pub", "id", "name")
      export class User extends fieldsOf<UserRow>({ name: { test: isNice } }) {}`,
  };
  const withUser = (text) =>
    installed({ ...files, "model.ts": `${IMPORTS} import { Edit, New, Pub, User } from "./user"; ${text}` });

  test("a subclass has the columns and their rules", () => {
    const { Hire } = run(
      withUser('@input("Hire", "name", "hash", "level") export class Admin extends User { level!: number }'),
    );
    expect(pathsOf(Hire.safeParse({ name: "rude", level: 1 }))).toEqual(["name test", "hash required"]);
  });

  test.each([
    ["view", /carries a whole User into V, with its id and hash/],
    ["input", /lets a client of V send a whole User, with its id and hash/],
  ])("it is not held whole in %s", (role, message) => {
    expect(errorOf(withUser(`@${role}("V", "owner") export class Pet { owner!: User }`))).toMatch(message);
  });

  test("a nested patch with nothing to be merged into has to have every column", () => {
    const { P } = run(withUser('@patch("P", "owner") export class Pet { @nestedIn("P", Edit) owner!: User | null }'));
    const patch = P.parse({ owner: { name: "Bo" } });
    expect(patch.changes({ owner: { id: 1, name: "Ada", hash: "x" } })).toEqual({
      owner: { id: 1, name: "Bo", hash: "x" },
    });
    expect(() => patch.changes({ owner: null })).toThrow("the patch lacks id");
  });

  test("a new column changes no companion", () => {
    const folder = withUser("");
    folder.cli("generate");
    folder.write({ "tables.ts": tables("born: column<Date>(), bytes: column<Map<1, 1>>()") });
    expect(folder.cli("check")).toMatchObject({ status: 0, stderr: "" });
  });

  test("a library's class can be extended", () => {
    const library = installed({
      ...files,
      "tsconfig.json": JSON.stringify({
        compilerOptions: { strict: true, module: "node16", declaration: true, outDir: "out", types: [] },
      }),
    });
    expect(library.cli("build")).toMatchObject({ status: 0, stdout: "" });
    const published = library.list("out").map((name) => [`node_modules/people/${name}`, library.read(`out/${name}`)]);
    const folder = installed({
      "model.ts": `${IMPORTS} import { User } from "people/user"; @input("Hire", "name", "hash") export class Admin extends User {}`,
    });
    const { Hire } = run(folder.write({ ...ORM, ...Object.fromEntries(published) }));
    expect(pathsOf(Hire.safeParse({ name: "rude" }))).toEqual(["name test", "hash required"]);
  });

  test("Babel refuses it without imports: true", () => {
    expect(errorOf(installed(files), { entry: "user.ts", route: "plugin" })).toMatch(
      /1 mistake[^]*fieldsOf cannot give User its fields[^]*imports: true/,
    );
  });
});

test.each([
  [
    '@view("V", "nam") export class A extends fieldsOf<Row>() {}',
    /A has no field "nam" to list[^]*Did you mean "name"/,
  ],
  [
    '@view("V", "id") export class A extends fieldsOf<Row>({ nam: { trim: true } }) {}',
    /has no "nam"[^]*Did you mean "name"/,
  ],
  ['@input("V", "id") export class A extends fieldsOf<Row>({ id: { trim: true } }) {}', /trim is for strings/],
  [
    '@view("V", "id") export class A extends fieldsOf<Row>({ name: { trim: true } }) {}',
    /applies to no validated class/,
  ],
  ['@view("V", "bytes") export class A extends fieldsOf<Row>() {}', /A\.bytes cannot be in V.*JSON has no map/],
  ['@view("V", "id") export class A extends fieldsOf() {}', /it is given no type/],
  ['@view("V", "id") export class A extends fieldsOf<Row | { b: 1 }>() {}', /not one object with a list of keys/],
  [
    'import type { Db } from "./generated/client"; @input("V", "id") export class A extends fieldsOf<Db>() {}',
    /fieldsOf cannot give A its fields.*does not resolve[^]*generate/,
  ],
  ["export class A extends fieldsOf<Row>() {}", /fieldsOf cannot be used here[^]*on a class that has roles/],
  [
    '@boilermates("B") @validated export class A extends fieldsOf<Row>({ hash: { trim: true } }) { a!: 1 }',
    /hash takes no part in A/,
  ],
])("%s is one mistake", (text, message) => {
  const error = errorOf({ "model.ts": model(text) });
  expect(error).toMatch("found 1 mistake");
  expect(error).toMatch(message);
});
