// A type means the same in the file that uses it and in another.
const { json, load, ROUTES } = require("../support/compile");
const { issuesOf } = require("../validation/support");
const { errorOf, importing, run } = require("./support");

const RULED = 'import type { Ruled } from "boilermates.macro";';

/** Declarations, a type, the values that it takes, and those that it refuses. */
const TYPES = [
  ["export enum E { A = 'a', B = 'b' }", "E", ["a", "b"], ["A", "c"]],
  ["export const enum E { A, B = 4, C }", "E", [0, 4, 5], [1, "A"]],
  ["export declare enum E { A = 1 }", "E", [1], [0]],
  ["const P = 'p'; enum F { X = 2 } export enum E { A = P + 'a', B = F.X << 1 }", "E", ["pa", 4], ["p", 2]],
  ["export enum E { A = 'a', B = 'b' }", "E.B", ["b"], ["a"]],
  ["export enum E { A = 'a', B = 'b' }", "keyof typeof E", ["A"], ["a"]],
  ["export enum E { A = 'a', B = 'b' }", "`${E}`", ["a"], ["A"]],
  ["export enum E { A = 'a', B = 'b' }", "Record<E, number>", [{ a: 1, b: 2 }], [{ a: 1 }]],
  ["export const L = ['a', 'b'] as const;", "(typeof L)[number]", ["b"], ["c"]],
  [
    "const K = ['a'] as const; export const L = [...K, 'b'] as const satisfies readonly string[];",
    "(typeof L)[number]",
    ["a", "b"],
    ["c"],
  ],
  [
    "export const R = { A: 'a', B: null } as const; export type R = (typeof R)[keyof typeof R];",
    "R",
    ["a", null],
    ["A"],
  ],
  ["export const R = Object.freeze({ A: 1, 2: 3 });", "keyof typeof R", ["A", 2], ["2"]],
  [
    "export interface B { a: string } export interface I extends B { b?: number } export interface I { c: 1 }",
    "I",
    [{ a: "", c: 1 }],
    [{ c: 1 }, { a: "" }],
  ],
  [
    "export type Tree<T> = { v: T; kids: Tree<T>[] };",
    "Tree<number>",
    [{ v: 1, kids: [{ v: 2, kids: [] }] }],
    [{ v: 1, kids: [{ v: "", kids: [] }] }],
  ],
  ["export interface N { v: 1; next?: Partial<N> }", "N", [{ v: 1, next: { next: {} } }], [{ v: 1, next: { v: 2 } }]],
  [
    "export namespace N { export enum E { A = 'a' } export namespace M { export type T = E[] } }",
    "N.M.T",
    [["a"]],
    [["b"]],
  ],
  ["export namespace N.M { type H = 1; export type T = H }", "N.M.T", [1], [2]],
  ["namespace N { export type T = 1 } import U = N.T; export type V = U;", "V", [1], [2]],
  ["export class D { a!: string; b? = 1 }", "D", [{ a: "" }], [{ b: 1 }]],
  [
    "class B<T> { a!: T } export class D extends B<number> { constructor(public b: string) { super(); } }",
    "Pick<D, 'a' | 'b'>",
    [{ a: 1, b: "" }],
    [{ a: "", b: "" }],
  ],
  ["export class D { a!: string; private b = 1; m() {} }", "Omit<D, 'm'>", [{ a: "" }], [{}]],
  ["export type Id = string & { readonly brand: 'id' };", "Id", ["a"], [1]],
  ["declare const tag: unique symbol; export type N = number & { [tag]: true };", "N", [1], ["1"]],
  ["export type S = 'a' | 'b' | null;", "Exclude<S, 'a' | null>", ["b"], ["a", null]],
  ["export type S = 'a' | 1 | boolean;", "Extract<S, string | true>", ["a", true], [1, false]],
  [
    "export type U = { k: 'a'; a: 1 } | { k: 'b'; b: 2 };",
    "Extract<U, { k: 'b' }>",
    [{ k: "b", b: 2 }],
    [{ k: "a", a: 1 }],
  ],
  ["export type S = string | null;", "NonNullable<S>", [""], [null]],
  ["export interface I { a: { b: [1, 2] }; c?: 'c' }", "I['a']['b'][number] | I['c']", [1, 2, "c"], [3]],
  ["export interface I { a: string; b?: 1 }", "{ [K in keyof I]: I[K][] }", [{ a: [""] }], [{ a: "" }, {}]],
  ["export interface I { a?: string }", "{ [K in keyof I]-?: I[K] | null }", [{ a: null }], [{}]],
  ["export type K = 'a' | 'b';", "{ [P in K as `is${Capitalize<P>}`]?: boolean }", [{ isA: true }], [{ isB: 1 }]],
  ["export type Some<T, K extends keyof T> = { [P in K]: T[P] };", "Some<{ a?: 1; b: 2 }, 'a'>", [{}], [{ a: 2 }]],
  [
    "export type J = { [K in string]?: J } | L | number; interface L extends Array<J> {}",
    "J",
    [{ a: [1, {}] }],
    [{ a: [""] }],
  ],
  ["export type T = `user_${string}`;", "T", ["user_", "user_\n1"], ["user", " user_1"]],
  ["export type T = `${number}px` | 'auto';", "T", ["1.5px", "-1px", "auto"], ["px", "1 px", "1e999px"]],
  ["export type T = `${string}.${string}/${bigint}`;", "T", ["a.b.c/10"], ["a/1", "a.b/1.5"]],
  ["export type B = { id: 1 }; export type U = { k: 'a' } | { k: 'b' };", "B & U", [{ id: 1, k: "b" }], [{ k: "a" }]],
  [
    "export type P = { n: 1 | 2; p?: P }; export type Q = { n: 2 | 3; p?: Q };",
    "P & Q",
    [{ n: 2, p: { n: 2 } }],
    [{ n: 1 }, { n: 2, p: { n: 3 } }],
  ],
  [
    `${RULED} export type M = Ruled<string, { format: "web-email" }>; export interface I { m: M[] }`,
    "I",
    [{ m: ["a@b.co"] }],
    [{ m: ["a"] }],
  ],
  [
    `${RULED} export type Q = Ruled<number | null, { type: "integer"; minimum: -1 }>;`,
    "NonNullable<Q>",
    [-1],
    [-2, 0.5, null],
  ],
  [
    `${RULED} export type L = Ruled<string[], { maxItems: 1; pattern: "^a/$" }>;`,
    "L[]",
    [[["a/"], []]],
    [[["a/", "a/"]], [["b"]]],
  ],
  [`${RULED} export type P = Ruled<string, { format: "uuid" }> | Ruled<string, { maxLength: 1 }>;`, "P", ["a"], ["ab"]],
];

describe.each(TYPES)("%s as %s", (declarations, type, taken, refused) => {
  const inOneFile = () =>
    load(
      `${declarations.replace(RULED, "")} import { validated, type Ruled } from "boilermates.macro"; @validated export class A { x!: ${type}; }`,
    ).A;

  test("takes its values and no others, wherever it is declared", () => {
    const [imported, local] = [run(importing(declarations, type)).A, inOneFile()];
    for (const A of [imported, local]) {
      expect(taken.map((x) => json(A.parse({ x }).x))).toEqual(taken);
      expect(refused.filter((x) => A.safeParse({ x }).success)).toEqual([]);
    }
    expect(imported.jsonSchema()).toEqual(local.jsonSchema());
  });
});

test("a default's own type is followed too, and `as const` is exact", () => {
  const { A } = run({
    "types.ts": "export enum Role { Admin = 'admin', Guest = 'guest' } export const SIZE = 20;",
    "model.ts": `import { Role, SIZE } from "./types";
      @validated export class A { role = Role.Guest; size = SIZE; mode = ["a", "b"] as const; at = { x: 0 }; }`,
  });
  expect(json(A.parse({ role: "admin", size: 1 }))).toEqual({ role: "admin", size: 1, mode: ["a", "b"], at: { x: 0 } });
  expect(issuesOf(A, { role: "root", size: "", mode: ["zzz", "b"], at: {} })).toEqual([
    "role type",
    "size type",
    "mode.0 type",
    "at.x required",
  ]);
  expect(A.jsonSchema().properties.role).toEqual({ type: "string", enum: ["admin", "guest"], default: "guest" });
});

test("a type's rules come before the field's, and keep what they change", () => {
  const email = `${RULED} export type Email = Ruled<string, { trim: true; case: "lower"; format: "web-email"; message: "No." }>;`;
  const { A } = run(importing(email, "Email", "@rule({ maxLength: 6 })"));
  expect(A.parse({ x: " A@B.co " }).x).toBe("a@b.co");
  expect(A.safeParse({ x: "too long" }).issues.map(({ code, message }) => [code, message])).toEqual([
    ["format", "No."],
    ["maxLength", "Must have at most 6 characters."],
  ]);
});

test.each([
  ["Ruled<string, { minLenght: 1 }>", /Unknown option "minLenght"[^]*Did you mean "minLength"/],
  ["Ruled<string, { minLength: number }>", /minLength is not a literal/],
  ["Ruled<string, { pattern: '(' }>", /valid with the u flag/],
  ["Ruled<number, { minLength: 1 }>", /minLength is for strings/],
  ["{ a: Ruled<string, { maxItems: 1 }> }", /maxItems is for arrays/],
])("%s is a mistake, and no rule is dropped", (type, message) => {
  expect(errorOf(importing(`${RULED} export type T = ${type};`, "T"))).toMatch(message);
});

describe("a rule beside an imported type", () => {
  const ROLES =
    "export enum Role { Admin = 'admin' } export type Size = 1 | 2 | 'auto'; export type Roles = Role[] | null;";
  const verdicts = (type, rule, values) => {
    const { A, warnings } = run(importing(ROLES, type, `@rule({ ${rule} })`));
    expect(warnings).toEqual([]);
    return values.map((x) => A.safeParse({ x }).data?.x ?? issuesOf(A, { x }).join());
  };

  test("type only narrows it", () => {
    expect(verdicts("Role", 'type: "string"', ["admin", "root"])).toEqual(["admin", "x type"]);
    expect(verdicts("Role", 'type: "string", trim: true', [" admin ", "root"])).toEqual(["admin", "x enum"]);
    expect(verdicts("Size", 'type: "number"', [1, 3, "auto"])).toEqual([1, "x type", "x type"]);
    expect(verdicts("Size", 'type: "integer"', [1, "auto"])).toEqual([1, "auto"]);
    expect(errorOf(importing(ROLES, "Role", '@rule({ type: "boolean" })'))).toContain("does not fit A.x");
  });

  test("enum, schema and any stand in for it, within the arrays that it hides", () => {
    expect(verdicts("Role", "enum: Role", ["admin", 1])).toEqual(["admin", "x enum"]);
    expect(verdicts("Roles", "enum: Role", [["admin"], "admin"])).toEqual([["admin"], "x type"]);
    expect(verdicts("Role", 'type: "any"', ["root"])).toEqual(["root"]);
  });

  test("type draws a warning where it stands for what cannot be read, and nothing else narrows it", () => {
    const files = (rule) => importing("export type T = 1 extends 1 ? 'a' : 'b';", "T", `@rule({ ${rule} })`);
    expect(run(files('type: "string"')).warnings).toEqual([expect.stringContaining("A.x takes any string")]);
    expect(run(files('type: "string", pattern: /a/')).warnings).toEqual([]);
  });
});

describe("a name that an ORM also has", () => {
  const own = { "types.ts": "export type Relation<T> = { to: T }; export type Rel<T> = T[];" };
  const model = (from, type) =>
    `import type { Relation, Rel } from "${from}"; @validated export class A { x!: ${type} }`;

  test("is the user's own where it is declared in the project", () => {
    const { A } = run({ ...own, "model.ts": model("./types", "[Relation<1>, Rel<2>]") });
    expect([issuesOf(A, { x: [{ to: 1 }, [2]] }), issuesOf(A, { x: [1, 2] })]).toEqual([[], ["x.0 type", "x.1 type"]]);
  });

  test.each([
    ["typeorm", ""],
    ["./orm", 'export type { Relation } from "typeorm";'],
    ["./orm", 'export * from "typeorm";'],
  ])("is the ORM's where it comes from %s %s", (from, barrel) => {
    expect(issuesOf(run({ "orm.ts": barrel, "model.ts": model(from, "Relation<1>") }).A, { x: 1 })).toEqual([]);
  });

  test("does not make a field a Sequelize method, or a call Nest's", () => {
    const { View, B, warnings } = run(
      {
        "types.ts": "export type MyAssociationMixin = string; export const PartialType = (c: any) => c;",
        "model.ts": `import { type MyAssociationMixin, PartialType } from "./types";
        @boilermates("View") export class A { declare note: MyAssociationMixin; }
        class C { n!: number } @validated export class B extends PartialType(C) {}`,
      },
      { defineFields: true },
    );
    expect({ ...View.of({ note: "n" }) }).toEqual({ note: "n" });
    expect([B.jsonSchema().properties, warnings]).toEqual([
      {},
      [expect.stringContaining("what PartialType returns is not known")],
    ]);
  });
});

describe.each(ROUTES)("validated classes in other files, through the %s", (route) => {
  const FILES = {
    "shared/index.ts": 'export type * from "./payments"; export * from "./types";',
    "shared/payments.ts": `const LAST = 4;
      @validated export class Card { kind!: "card"; @rule({ maxLength: LAST }) last!: string; }
      @validated export class Invoice { kind!: "invoice"; days = 30; }`,
    "shared/types.ts": 'import type { Card } from "./payments"; export interface Wallet { cards: Card[] }',
    "customer.ts": 'import type { Order } from "./model"; @validated export class Customer { orders?: Order[] }',
    "model.ts": `import type { Card, Invoice, Wallet } from "./shared"; import { Customer } from "./customer";
      @validated export class Order { payment!: Card | Invoice; wallet?: Wallet; buyer?: Customer; }`,
  };
  const { Order, exportsOf } = run(FILES, { route, imports: route === "macro" || route === "plugin" || undefined });

  test("are built as instances, with import type, inside an interface, and in a cycle", () => {
    const card = { kind: "card", last: "4444" };
    const order = Order.parse({
      payment: { kind: "invoice" },
      wallet: { cards: [card] },
      buyer: { orders: [{ payment: card }] },
    });
    const { Card, Invoice } = exportsOf("shared/payments.ts");
    expect([order.payment, order.wallet.cards[0], order.buyer.orders[0]].map((each) => each.constructor)).toEqual([
      Invoice,
      Card,
      Order,
    ]);
    expect(order.payment.days).toBe(30);
  });

  test("are checked by their own rules, and selected by their tags", () => {
    expect(issuesOf(Order, { payment: { kind: "card", last: "44444" } })).toEqual(["payment.last maxLength"]);
    expect(issuesOf(Order, { payment: { kind: "cash" } })).toEqual(["payment.kind type"]);
  });
});

test("nestedIn reaches a record, a map and an array that an imported alias hides", () => {
  const { Team, TeamView, exportsOf } = run({
    "player.ts": `@boilermates("PlayerView") @validated export class Player { name = "Ann"; @onlyInSelf salary = 1; }
      export type ByRole = Record<string, Player[]>; export type ById = Map<number, Player>;`,
    "model.ts": `import { type ById, type ByRole, PlayerView } from "./player";
      @boilermates("TeamView") export class Team { @nestedIn("TeamView", PlayerView) byRole!: ByRole; @nestedIn("TeamView", PlayerView) byId!: ById; }`,
  });
  const player = new (exportsOf("player.ts").Player)();
  const view = TeamView.from(Team.of({ byRole: { goal: [player] }, byId: new Map([[1, player]]) }));
  expect(json([view.byRole, view.byId.get(1)])).toEqual([{ goal: [{ name: "Ann" }] }, { name: "Ann" }]);
});

test("a named function of another file gives a mapped field its type, and variantNames reads an imported enum or union", () => {
  const { Json, names } = run({
    "types.ts":
      "export enum Link { Up, Down } export type Side = 'l' | 'r'; export const show = (n: number): Side => 'l';",
    "model.ts": `import { Link, show, type Side } from "./types"; export const names = [variantNames(Link), variantNames<Side>()];
      @boilermates("Json") @validated("Json") export class A { @mapIn("Json", show) n!: number; }`,
  });
  expect([issuesOf(Json, { n: "l" }), issuesOf(Json, { n: "x" })]).toEqual([[], ["n type"]]);
  expect(names.map(({ VARIANTS }) => VARIANTS)).toEqual([
    ["Up", "Down"],
    ["l", "r"],
  ]);
});

describe("what cannot be read", () => {
  test.each([
    [
      "export interface Geo { at: Map<string, 1> } export interface I { geo: Geo }",
      "in Geo.at (./types.ts), JSON has no map",
    ],
    [
      "type Money = 1 extends 2 ? 1 : 2; export interface I { price: Money }",
      "in I.price (./types.ts), in Money (./types.ts), it takes a type checker",
    ],
    ['import type { X } from "./gone"; export type I = X[];', 'the import of X from "./gone" does not resolve'],
    ["export class I { private n = 1 }", "I is a class in ./types.ts with more than public data, such as n"],
    [
      'import { IsEmail } from "class-validator"; export class I { @IsEmail() e!: string }',
      "class-validator decorator, which would not run",
    ],
    ["export type I = { b: Uint8Array };", "Uint8Array is a global type"],
    ['@boilermates("V") export class I { n = 1 }', "holds I, which is not validated"],
  ])("%s is named, with its member and its file", (declarations, message) => {
    expect(errorOf(importing(declarations, "I"))).toContain(message);
  });

  test("a type that is made from a marked class keeps its rules", () => {
    const { A } = run(
      importing("@validated export class V { @rule({ minimum: 1 }) n!: number } export type I = Partial<V>;", "I"),
    );
    expect(A.safeParse({ x: {} }).success).toBe(true);
    expect(A.safeParse({ x: { n: 0 } }).issues).toMatchObject([{ path: ["x", "n"], code: "minimum" }]);
  });

  test("a legacy code page is refused in a string, and not in a comment", () => {
    const model = 'import type { I } from "./types"; @validated export class A { x!: I }';
    const saved = (text) => ({ "types.ts": Buffer.from(text, "latin1"), "model.ts": model });
    expect(errorOf(saved('\nexport type I = "básico";'))).toContain("line 2: it is not UTF-8");
    expect(run(saved('// básico\nexport type I = "a";')).A.parse({ x: "a" }).x).toBe("a");
  });

  test("a name that its file does not export, or a file that does not parse, is named", () => {
    const model = 'import type { I } from "./types"; @validated export class A { x!: I }';
    expect(errorOf({ "types.ts": "interface I {}", "model.ts": model })).toContain('"./types" does not export I');
    expect(errorOf({ "types.ts": "\nexport interface I {", "model.ts": model })).toContain(
      '"./types" does not parse: line 2',
    );
  });
});
