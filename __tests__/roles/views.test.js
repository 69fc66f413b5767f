const { run } = require("../imports/support");
const { json } = require("../support/compile");

const model = (source) => run({ "model.ts": source });
const holding = (type, declarations = "", marker = "") =>
  model(`${declarations} @view("V", "x") export class A { ${marker} x!: ${type}; }`).V;
const validate = (schema, value) => schema["~standard"].validate(value);

describe("a value is rebuilt by its type", () => {
  const date = new Date(0);
  test.each([
    ["{ a: string }", { a: "a", z: 1 }, { a: "a" }],
    ["{ a?: string } | null", null, null],
    ["{ a?: string; b: { c: 1 }[] }", { z: 1, b: [{ c: 1, z: 1 }] }, { b: [{ c: 1 }] }],
    ["Record<string, { a: 1 }>", { k: { a: 1, z: 1 } }, { k: { a: 1 } }],
    ['Record<"p" | "q", number>', { p: 1, q: 2, z: 3 }, { p: 1, q: 2 }],
    ["[{ a: 1 }, { b: 1 }]", [{ a: 1, b: 1 }, { a: 1, b: 1 }, { z: 1 }], [{ a: 1 }, { b: 1 }]],
    ['{ k: "a"; a: 1 } | { k: "b"; b: 1 }', { k: "b", a: 1, b: 1 }, { k: "b", b: 1 }],
    ["{ a: 1 } | { b: 1 }", { b: 1, z: 1 }, { b: 1 }],
    ["string | { a: 1 }[]", "text", "text"],
    ["{ at: Date }", { at: date, z: 1 }, { at: date }],
    ["unknown", { z: 1 }, { z: 1 }],
    ["{ meta: unknown }", { meta: { z: 1 }, z: 1 }, { meta: { z: 1 } }],
  ])("%s", (type, given, sent) => expect(holding(type).from({ x: given }).x).toStrictEqual(sent));

  test("a type that contains itself", () => {
    const V = holding("Tree", "interface Tree { name: string; kids: Tree[] }");
    expect(V.from({ x: { name: "a", z: 1, kids: [{ name: "b", z: 1, kids: [] }] } }).x).toEqual({
      name: "a",
      kids: [{ name: "b", kids: [] }],
    });
  });

  test("a class that is only data is rebuilt, and one with methods is passed", () => {
    const given = { cents: 1, z: 1 };
    expect(holding("Money", "class Money { cents!: number }").from({ x: given }).x).toEqual({ cents: 1 });
    expect(holding("Money", "class Money { cents!: number; add(): void {} }").from({ x: given }).x).toBe(given);
  });

  test("a value that its union does not describe is refused", () => {
    expect(() => holding('{ k: "a" } | { k: "b" }').from({ x: { k: "c", z: 1 } })).toThrow(
      "A.x holds a value that its type does not describe.",
    );
  });

  test.each([
    ["string", { hash: "h" }],
    ["number | null", [{ hash: "h" }]],
    ["string[]", [{ toJSON: () => ({ hash: "h" }) }]],
    ["{ id: string }", { id: { hash: "h" } }],
  ])("%s does not carry a populated document", (type, x) => {
    expect(() => holding(type).from({ x })).toThrow(".x holds a value that its type does not describe.");
  });

  test("an object that is sent as text may stand for a string", () => {
    expect(json(holding("string").from({ x: { bytes: [1], toJSON: () => "01" } }))).toEqual({ x: "01" });
  });

  test("a record's __proto__ key stays data", () => {
    const { x } = holding("Record<string, { a: 1 }>").from(JSON.parse('{ "x": { "__proto__": { "a": 1 } } }'));
    expect(x.a).toBeUndefined();
  });

  test('a type that cannot be read is an error, which type: "any" answers', () => {
    expect(() => holding("ReturnType<typeof f>", "declare function f(): object;")).toThrow(/type: "any"/);
    const V = holding("ReturnType<typeof f>", "declare function f(): object;", '@rule({ type: "any" })');
    expect(V.from({ x: { z: 1 } }).x).toEqual({ z: 1 });
  });
});

describe("a payment", () => {
  const { CardView, Card } = model(`
    @input("CardInput", "number")
    @view("CardView", "number", "expires", "note", "label", { keys: "snake_case", fromJSON: true })
    export class Card {
      @rule({ minLength: 16 }) @mapIn("CardView", (number: string): string => number.slice(-4)) @renameIn("CardView", "lastFour") number!: string;
      expires!: Date;
      @optionalIn("CardView") note!: string;
      cvc!: string;
      get label(): string { return "Card " + this.number.length; }
      @onlyIn("CardView") @computed((card: Card) => card.cvc.length) protected cvcLength!: number;
    }`);
  const row = { number: "4242424242421234", expires: new Date(0), cvc: "999" };
  const sent = { lastFour: "1234", expires: new Date(0), label: "Card 16", cvc_length: 3 };

  test("from takes a row or an instance, and works in map", () => {
    expect([row, Object.assign(new Card(), row)].map(CardView.from).map(json)).toEqual([json(sent), json(sent)]);
  });

  test.each([[null], [undefined], ["text"], [[row]], [Promise.resolve(row)]])("from refuses %p", (value) => {
    expect(() => CardView.from(value)).toThrow(TypeError);
  });

  test("its Standard Schema is from, and keeps a view", () => {
    const view = CardView.from(row);
    for (const schema of [CardView, CardView.schema]) {
      expect(validate(schema, row).value).toEqual(view);
      expect(validate(schema, view).value).toBe(view);
      expect(validate(schema, { ...row, expires: undefined }).issues).toMatchObject([{ path: ["expires"] }]);
      expect(validate(schema, 1).issues).toMatchObject([{ path: [], code: "type" }]);
    }
  });

  test("both sides of its JSON Schema are what is sent", () => {
    const { input, output } = CardView.schema["~standard"].jsonSchema;
    const options = { target: "draft-07" };
    expect(input(options)).toEqual(output(options));
    expect(CardView.jsonSchema(options)).toEqual(output(options));
    expect(output(options).required).toEqual(["lastFour", "expires", "label", "cvc_length"]);
  });

  test("listSchema", () => {
    expect(validate(CardView.listSchema, [row]).value).toEqual([CardView.from(row)]);
    expect(validate(CardView.listSchema, [row, null]).issues).toMatchObject([{ path: [1] }]);
    expect(validate(CardView.listSchema, row).issues).toMatchObject([{ path: [] }]);
    expect(CardView.listSchema["~standard"].jsonSchema.output({ target: "draft-07" })).toMatchObject({
      type: "array",
      items: { properties: { lastFour: { type: "string" } } },
    });
  });

  test("toPlain", () => expect(CardView.from(row).toPlain()).toStrictEqual(sent));

  test("it has no parse, and fromJSON checks what was sent", () => {
    expect(CardView.parse ?? CardView.safeParse).toBeUndefined();
    expect(CardView.fromJSON(json(sent))).toEqual(CardView.from(row));
    expect(() => CardView.fromJSON({ ...json(sent), expires: "soon" })).toThrow(/expires/);
    expect(holding("string").fromJSON).toBeUndefined();
  });
});

test.each([
  ["snake_case", "user_id line1 home_address zip_code"],
  ["kebab-case", "user-id line1 home-address zip-code"],
  ["PascalCase", "UserID Line1 HomeAddress ZipCode"],
])("keys: %s reaches object types, and not records", (keys, expected) => {
  const { V } = model(`@view("V", "userID", "line1", "homeAddress", { keys: "${keys}" })
    export class A { userID!: number; line1!: Record<string, 1>; homeAddress!: { zipCode: string } }`);
  const [id, line, home, zip] = expected.split(" ");
  expect(json(V.from({ userID: 1, line1: { someKey: 1 }, homeAddress: { zipCode: "z" } }))).toEqual({
    [id]: 1,
    [line]: { someKey: 1 },
    [home]: { [zip]: "z" },
  });
});

test("a list or a record that contains itself is rebuilt to any depth", () => {
  const { V } = model(`type Nest = { n: number } | Nest[]; type Json = string | null | Json[] | { [key: string]: Json };
    @view("V", "nest", "json") export class A { nest!: Nest; json!: Json }`);
  const data = { a: [{ b: [null] }] };
  expect({ ...V.from({ nest: [[[{ n: 1, secret: 2 }]]], json: data }) }).toEqual({ nest: [[[{ n: 1 }]]], json: data });
});

test("a class with roles extends another, in another file", () => {
  const { AdminView, Admin, exportsOf } = run({
    "user.ts": `@view("UserView", "name") export class User { name!: string; hash!: string }`,
    "model.ts": `import { User } from "./user"; @view("AdminView", "name", "level") export class Admin extends User { level = 1 }`,
  });
  const admin = Object.assign(new Admin(), { name: "n", hash: "h" });
  expect(json(AdminView.from(admin))).toEqual({ name: "n", level: 1 });
  expect(json(exportsOf("user.ts").UserView.from(admin))).toEqual({ name: "n" });
});

test("other decorators and methods stay on self, and attrFor puts one on a variant", () => {
  const { V, seen } = model(`
    export const seen: string[] = [];
    const note = (label: string) => (target: any) => void seen.push(label + " " + (target.name ?? target.constructor.name));
    @view("V", "x") @note("class") @attrFor("V", note("given"))
    export class A { @note("field") x!: string; method(): void {} }`);
  expect(seen.sort()).toEqual(["class A", "field A", "given V"]);
  expect(V.prototype.method).toBeUndefined();
});

describe("a value that depends on the viewer", () => {
  const { ArticleView, exportsOf } = run({
    "user.ts": `
      export interface Viewer { follows: Set<number> }
      @view("Profile", "name")
      export class User {
        id!: number; name!: string;
        @onlyIn("Profile") @computed((user: User, viewer: Viewer) => viewer.follows.has(user.id)) protected following!: boolean;
      }`,
    "model.ts": `
      import { Profile, type User } from "./user";
      @view("ArticleView", "author", "replies")
      export class Article {
        @nestedIn("ArticleView", Profile) author!: User;
        @nestedIn("ArticleView", () => ArticleView) replies!: Article[];
      }`,
  });
  const row = { author: { id: 1, name: "a" }, replies: [{ author: { id: 2, name: "b" }, replies: [] }] };
  const sent = {
    author: { name: "a", following: false },
    replies: [{ author: { name: "b", following: true }, replies: [] }],
  };
  const viewer = { follows: new Set([2]) };

  test("for hands the context down", () => {
    expect(json([row].map(ArticleView.for(viewer).from))).toEqual([sent]);
    expect(json(validate(ArticleView.for(viewer).schema, row).value)).toEqual(sent);
    expect(json(validate(ArticleView.for(viewer).listSchema, [row]).value)).toEqual([sent]);
  });

  test("nothing converts without it", () => {
    for (const View of [ArticleView, exportsOf("user.ts").Profile]) {
      expect([View.from, View.schema, View["~standard"]]).toEqual([undefined, undefined, undefined]);
    }
  });

  test("the JSON Schema needs no viewer", () => {
    expect(JSON.stringify(ArticleView.jsonSchema())).toContain('"following":{"type":"boolean"}');
  });
});
