const { json, load } = require("../support/compile");
const { issuesOf } = require("../validation/support");
const { errorOf, run } = require("./support");

/** The bases, and a file that extends them: as two files, and as one. */
const both = (bases, model, options) => {
  const names = [...bases.matchAll(/export (?:abstract )?(?:class|const|enum) (\w+)/g)].map(([, name]) => name);
  return [
    [
      "another file",
      () => run({ "bases.ts": bases, "model.ts": `import { ${names} } from "./bases"; ${model}` }, options),
    ],
    ["the same file", () => run({ "model.ts": `${bases}\n${model}` }, options)],
  ];
};

describe.each(
  both(
    `const MAX = 50; export enum Sort { New = "new", Old = "old" }
    const isSlug = (text: string) => !text.includes(" ");
    class Root { id?: number; private secret = 1; protected guard = 1; }
    @validated({ coerce: true }) @rule({ test: (q: Page) => q.page * q.size <= 100, path: "page", message: "Too far." })
    export class Page extends Root {
      /** Counts from 1. */
      @rule({ type: "integer", minimum: 1 }) page = 1;
      @rule({ maximum: MAX }) size = MAX / 5;
      sort = Sort.New;
      @rule({ trim: true, test: isSlug, pattern: /^\\w/ }) tag?: string;
    }
    export class Login { email!: string; }
    export class Between extends Page { extra = true; }`,
    `@validated export class Signup extends Login { name!: string; }
    @validated export class Query extends Page { text?: string; }
    @validated({ coerce: false }) export class Deep extends Between { @rule({ maximum: 2 }) size = 1; }
    @validated @inherited([]) @inherited("page", rule({ maximum: 3 })) export class Closed extends Page {}
    @validated export class Below extends Closed {}
    @validated @reflect export class Shown extends Login { name!: string; }`,
  ),
)("a base in %s", (_where, compile) => {
  const { Signup, Query, Deep, Closed, Below, Shown, warnings } = compile();

  test("has its fields checked and kept, base first", () => {
    expect(Object.entries(Signup.parse({ name: "n", email: "e", other: 1 }))).toEqual([
      ["email", "e"],
      ["name", "n"],
    ]);
    expect(issuesOf(Signup, {})).toEqual(["email required", "name required"]);
    expect(warnings).toEqual([]);
  });

  test("gives its defaults, rules and options, and nothing that is not public", () => {
    const query = Query.parse(new URLSearchParams("id=7&tag= a &secret=2&guard=2"));
    expect(json(query)).toEqual({ id: 7, secret: 1, guard: 1, page: 1, size: 10, sort: "new", tag: "a" });
    expect(issuesOf(Query, { page: 0.5, size: 51, sort: "x", tag: "a b" })).toEqual([
      "page type",
      "size maximum",
      "sort type",
      "tag test",
    ]);
    expect(Query.safeParse({ page: 11 }).issues).toEqual([{ path: ["page"], code: "test", message: "Too far." }]);
    expect(Query.jsonSchema().properties).toMatchObject({
      page: { type: "integer", minimum: 1, default: 1, description: "Counts from 1." },
      size: { maximum: 50 },
      sort: { default: "new" },
    });
  });

  test("gives way to a field that is declared again, and to options that are given", () => {
    expect(issuesOf(Deep, { size: 3, page: "2", extra: 1 })).toEqual(["page type", "extra type", "size maximum"]);
    expect(issuesOf(Deep, { page: 101 })).toEqual(["page test"]);
  });

  test("gives only what is named after inherited([]), to that class's subclasses too", () => {
    for (const Class of [Closed, Below]) {
      expect(Class.parse({ page: 2, size: 99, id: 7 })).toMatchObject({ page: 2, size: 10 });
      expect([issuesOf(Class, { page: 0 }), issuesOf(Class, { page: 4 })]).toEqual([
        ["page minimum"],
        ["page maximum"],
      ]);
    }
  });

  test("adds nothing to reflection unasked", () => expect(Shown.FIELDS).toEqual(["name"]));
});

describe.each(
  both(
    `const MOST = 2;
    @validated export class Page<T> { @rule({ maxItems: MOST }) items!: T[]; @rule({ minimum: 0 }) total!: number; }
    @validated export abstract class Named<Id = string> { id!: Id; @rule({ minLength: 2 }) name!: string; }
    export class Wrapped<T> extends Page<{ value: T }> {}`,
    `@validated export class Item extends Named<number> {}
    @validated export class Plain extends Named {}
    @validated export class Items extends Page<Item> {}
    @validated export class Flags extends Wrapped<boolean> {}
    export const hasParse = "parse" in Page;`,
  ),
)("an abstract or generic base in %s", (_where, compile) => {
  test("is filled in with its subclass's arguments", () => {
    const { Item, Plain, Items, Flags, hasParse, warnings } = compile();
    const item = { id: 1, name: "ab" };
    expect(Items.parse({ items: [item], total: 1 }).items[0]).toBeInstanceOf(Item);
    expect(issuesOf(Items, { items: [item, item, { id: "", name: "" }], total: -1 })).toEqual([
      "items maxItems",
      "items.2.id type",
      "items.2.name minLength",
      "total minimum",
    ]);
    expect([issuesOf(Plain, item), issuesOf(Flags, { items: [{ value: 1 }], total: 0 })]).toEqual([
      ["id type"],
      ["items.0.value type"],
    ]);
    expect([hasParse, warnings]).toEqual([false, []]);
  });
});

/** As Nest's do, these make a class that extends nothing, and copy the defaults. */
const copying = (classes, isKept = () => true) =>
  class {
    constructor() {
      for (const Class of classes) {
        for (const [key, value] of Object.entries(new Class())) {
          if (isKept(key) && value !== undefined) this[key] = value;
        }
      }
    }
  };
const NEST = {
  PartialType: (Class) => copying([Class]),
  PickType: (Class, keys) => copying([Class], (key) => keys.includes(key)),
  OmitType: (Class, keys) => copying([Class], (key) => !keys.includes(key)),
  IntersectionType: (...classes) => copying(classes),
};

describe.each(["@nestjs/mapped-types", "@nestjs/swagger", "@nestjs/graphql"])("the mapped types of %s", (from) => {
  const { Edit, Picked, Omitted, Both, warnings } = run(
    {
      "create.ts": `const isShort = (text: string) => text.length < 5;
        @validated @rule({ test: (stay: Create) => stay.start < stay.end, path: "end" })
        export class Create { @rule({ test: isShort }) name!: string; status = "draft"; start!: number; end!: number; }
        export class Extra { note!: string; }`,
      "parts.ts": `import { OmitType as omit } from "${from}"; import { Create } from "./create";
        const KEYS = ["start", "end"] as const; export const Bare = omit(Create, KEYS);`,
      "model.ts": `import { PartialType, PickType } from "${from}"; import * as nest from "${from}";
        import { Create, Extra } from "./create"; import { Bare } from "./parts";
        @validated export class Edit extends PartialType(Create) {}
        @validated export class Picked extends PickType(Create, ["name", "status"] as const) {}
        @validated export class Omitted extends Bare {}
        @validated export class Both extends nest.IntersectionType(PartialType(PickType(Create, ["name"])), Extra) {}`,
    },
    { packages: { [from]: NEST } },
  );

  test("PartialType makes the fields optional, keeps their rules, and fills in no default", () => {
    expect([json(Edit.parse({})), json(Edit.parse({ name: "a", end: 1, id: 1 }))]).toEqual([{}, { name: "a", end: 1 }]);
    expect([issuesOf(Edit, { name: "too long" }), issuesOf(Edit, { start: 2, end: 1 })]).toEqual([
      ["name test"],
      ["end test"],
    ]);
    expect(warnings).toEqual([]);
  });

  test("the others choose and join fields, nested at will", () => {
    for (const Class of [Picked, Omitted]) {
      expect(json(Class.parse({ name: "a", start: 2, end: 1 }))).toEqual({ name: "a", status: "draft" });
      expect(issuesOf(Class, { name: "too long" })).toEqual(["name test"]);
    }
    expect(issuesOf(Both, { name: "too long" })).toEqual(["name test", "note required"]);
  });
});

describe("a variant as a base", () => {
  test("gives its own keys, rules and defaults", () => {
    const { Admin } = run({
      "user.ts": `const NONE = ["none"];
        @boilermates("UserCreate") @pick("UserCreate", "email", "age") @validated("UserCreate")
        export class User { id!: number; @rule({ test: (text: string) => text !== NONE[0] }) @renameIn("UserCreate", "mail") email!: string; age = 1; }`,
      "model.ts":
        'import { UserCreate } from "./user"; @validated export class Admin extends UserCreate { level!: number; }',
    });
    expect(json(Admin.parse({ mail: "m", level: 1, id: 1 }))).toEqual({ mail: "m", age: 1, level: 1 });
    expect(issuesOf(Admin, { mail: "none", level: 1 })).toEqual(["mail test"]);
  });
});

describe("what cannot be inherited", () => {
  const warningsFor = (base, markers = "") =>
    run({
      "bases.ts": base,
      "model.ts": `import { Base } from "./bases"; @validated ${markers} export class A extends Base { n = 1; }`,
    }).warnings;

  test.each([
    ["const mix = (c: any) => c; export class Base extends mix(Object) {}", "what mix returns is not known"],
    ["export class Base extends Error {}", "Error is not a class that any file declares"],
    ["export class Base { tags!: Set<string> }", "JSON has no set. So parse neither checks nor keeps tags."],
    [
      'import { IsEmail } from "class-validator"; export class Base { @IsEmail() e!: string }',
      "@IsEmail on A.e is class-validator's",
    ],
  ])("%s draws a warning that inherited([]) answers", (base, warning) => {
    expect(warningsFor(base)).toEqual([expect.stringContaining(warning)]);
    expect(warningsFor(base, "@inherited([])")).toEqual([]);
  });

  test("the rule that such a warning advises compiles, and keeps the field", () => {
    const model =
      'import { Base } from "./bases"; @validated @inherited("tags", rule({ type: "any" })) export class A extends Base {}';
    const { A, warnings } = run({ "bases.ts": "export class Base { tags!: Set<string> }", "model.ts": model });
    expect([A.parse({ tags: 1 }).tags, warnings]).toEqual([1, []]);
  });

  test("a type that contradicts the base's is a mistake", () => {
    const model = `import { Base } from "./bases"; @validated @inherited("createdAt", rule({ type: "string" })) export class A extends Base {}`;
    expect(errorOf({ "bases.ts": "export class Base { createdAt!: Date }", "model.ts": model })).toContain(
      "does not fit A.createdAt",
    );
  });

  test("a subclass that its base would have to import is a mistake, and not a crash at start-up", () => {
    const files = {
      "sub.ts": 'import { A } from "./model"; @validated export class Sub extends A {}',
      "model.ts": 'import type { Sub } from "./sub"; @validated export class A { kids?: Sub[] }',
    };
    expect(errorOf(files)).toContain("Sub in ./sub.ts extends A of this file");
  });
});

describe("in a family", () => {
  const BASE = `@validated export abstract class Stored<Id> {
    readonly id!: Id; @rule({ minimum: 1 }) page = 1; at = new Date(0); note?: string; settings() { return { token: "t" }; } }`;
  const family = (markers, body = "title!: string;") =>
    run({
      "bases.ts": BASE,
      "model.ts": `import { Stored } from "./bases"; ${markers} export class Post extends Stored<number> { ${body} }`,
    });

  test("pick names a base's field for self and that variant, with its type, optionality and readonly", () => {
    const { Post, In, Patch, Other } = family(`@boilermates("In", "Patch", "Other") @validated("In") @partial("Patch")
      @pick(["In", "Patch"], "id", "note", "title")`);
    expect([issuesOf(In, { id: "1", title: "" }), issuesOf(In, { id: 1, title: "" })]).toEqual([["id type"], []]);
    const post = Post.from(In.of({ id: 1, note: "n", title: "t" }));
    expect([json(Other.from(post)), Patch.of({ id: 2, note: "m" }).changes()]).toEqual([{ title: "t" }, { note: "m" }]);
  });

  test("a field that has a default in the base may be left out, and has the base's rules", () => {
    const { Post, In } = family('@boilermates("In") @validated @inherited(["page", "at"])');
    for (const Class of [Post, In]) {
      expect(Class.parse({ title: "" })).toMatchObject({ page: 1, at: new Date(0) });
      expect(issuesOf(Class, { title: "", page: 0 })).toEqual(["page minimum"]);
    }
    expect(Post.of({ title: "" }).page).toBe(1);
  });

  test("the arguments of intoYDefaults stay where they were", () => {
    const { Draft } = family(
      '@boilermates("Draft") @inherited(["page", "note"], notIn("Draft"))',
      '@notIn("Draft") title!: string;',
    );
    expect(new Draft().intoPostDefaults(5, "n", "t")).toMatchObject({ page: 5, note: "n", title: "t" });
  });

  test("a base's method whose name starts with set is no setter", () => {
    const { Post } = family(
      '@boilermates("V")',
      '@onlyIn("V") protected token = ""; read() { return this.settings().token; }',
    );
    expect(new Post().read()).toBe("t");
  });

  test("a misspelt key is met with the base's", () => {
    expect(() => family('@boilermates("V") @pick("V", "nte")')).toThrow('Did you mean "note"?');
  });

  test("a picked field that holds a guarded class is a mistake", () => {
    const files = {
      "bases.ts": '@boilermates("V") export class User { @onlyInSelf hash = ""; } export class Owned { owner!: User; }',
      "model.ts":
        'import { Owned } from "./bases"; @boilermates("W") @pick("W", "owner") export class A extends Owned {}',
    };
    expect(errorOf(files)).toContain("A.owner carries a whole User into W, with its hash.");
  });
});

test("one generic alias may be used any number of times", () => {
  const fields = Array.from({ length: 300 }, (_, at) => `f${at}?: Box<{ n: ${at} }>;`);
  const { A } = load(`type Box<T> = { v: T }; @validated export class A { ${fields.join(" ")} }`);
  expect(issuesOf(A, { f299: { v: { n: 0 } } })).toEqual(["f299.v.n type"]);
});
