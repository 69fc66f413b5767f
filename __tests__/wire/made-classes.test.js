const { readFamilies, readUnions } = require("boilermates.macro/model");
const { run } = require("../imports/support");
const { json, load, ROUTES, withMarkers } = require("../support/compile");
const { briefly, mistakeIn, withMoney } = require("./support");

const MEMBERS = `@input("CardInput", "payKind", "last4", { coerce: true }) @view("CardView", "payKind", "last4", { fromJSON: true, keys: "snake_case" })
  export class Card { payKind!: "card"; @rule({ minLength: 4 }) last4!: string; token!: string }
  @input("BankInput", "payKind", "since", { coerce: true }) @view("BankView", "payKind", "since", { fromJSON: true, keys: "snake_case" })
  export class Bank { payKind!: "bank" | "giro"; @rule({ sentAs: "day" }) since!: Date; iban!: string }`;

const UNIONS = `import { BankInput, BankView, CardInput, CardView } from "./members";
  /** How an order is paid. */
  export const Payment = oneOf(CardInput, BankInput);
  export const PaymentView = oneOf(CardView, BankView);`;

const CARD = { payKind: "card", last4: "4242", token: "secret" };
const BANK = { payKind: "giro", since: new Date(0), iban: "secret" };

describe.each(ROUTES)("oneOf, on the route %s", (route) => {
  const { Payment, PaymentView, exportsOf } = run(
    { "members.ts": MEMBERS, "model.ts": UNIONS },
    { route, imports: true },
  );
  const { BankInput, CardInput, CardView } = exportsOf("members.ts");

  test("the tag selects the input, whose issues are reported", () => {
    expect(Payment.parse(CARD)).toStrictEqual(CardInput.parse(CARD));
    expect(Payment.parse(new URLSearchParams("payKind=bank&since=2030-01-01"))).toBeInstanceOf(BankInput);
    expect(Payment.parse(CARD)).toBeInstanceOf(Payment);
    const issuesOf = (body) => briefly(Payment.safeParse(body).issues);
    expect([{ ...CARD, last4: "1" }, {}, [], undefined].map(issuesOf)).toEqual([
      ["last4 minLength"],
      ["payKind required"],
      [" type"],
      [" required"],
    ]);
    expect(Payment.schema["~standard"].validate({ payKind: "cash" }).issues).toEqual([
      {
        path: ["payKind"],
        code: "type",
        message: 'Must be "card", "bank" or "giro".',
        params: { allowed: ["card", "bank", "giro"] },
      },
    ]);
    expect(briefly(Payment.listSchema["~standard"].validate([CARD, {}]).issues)).toEqual(["1.payKind required"]);
  });

  test("a row's tag selects the view", () => {
    const sent = [
      { pay_kind: "card", last4: "4242" },
      { pay_kind: "giro", since: "1970-01-01" },
    ];
    expect(json([CARD, BANK].map(PaymentView.from))).toEqual(sent);
    expect(PaymentView.from(CardView.from(CARD))).toBeInstanceOf(CardView);
    expect(() => PaymentView.from({ ...CARD, payKind: "cash" })).toThrow("selects none of its views");
    expect(PaymentView.decode(sent[1])).toEqual({ pay_kind: "giro", since: new Date(0) });
    expect(PaymentView.select).toEqual({ payKind: true, last4: true, since: true });
  });

  test("its schema has a discriminator", () => {
    const components = {};
    const [card, bank] = ["Card", "Bank"].map((name) => `#/components/schemas/${name}Input`);
    expect(Payment.jsonSchema({ components })).toEqual({ $ref: "#/components/schemas/Payment" });
    expect(components.Payment).toEqual({
      title: "Payment",
      description: "How an order is paid.",
      oneOf: [{ $ref: card }, { $ref: bank }],
      discriminator: { propertyName: "payKind", mapping: { card, bank, giro: bank } },
    });
    expect(Payment.jsonSchema().oneOf.map(({ title }) => title)).toEqual(["CardInput", "BankInput"]);
  });
});

test("with no tag, the member that keeps the most is built", () => {
  const { Either, Short, Long } =
    load(`@validated export class Short { a!: number } @validated export class Long { a!: number; b!: number }
    export const Either = oneOf(Short, Long);`);
  expect([Either.parse({ a: 1 }), Either.parse({ a: 1, b: 2 })]).toStrictEqual([
    Short.parse({ a: 1 }),
    Long.parse({ a: 1, b: 2 }),
  ]);
  expect(briefly(Either.safeParse({ a: 1, b: "x" }).issues)).toEqual(["b type"]);
});

test("its name is a field's type too", () => {
  const { A } = run({
    "members.ts": MEMBERS,
    "unions.ts": UNIONS,
    "model.ts": 'import type { Payment } from "./unions"; @validated export class A { all!: Payment[] }',
  });
  expect(briefly(A.safeParse({ all: [CARD, { payKind: "bank" }] }).issues)).toEqual(["all.1.since required"]);
});

test.each([
  ["oneOf(CardInput, BankView)", "it has views, and classes that go the other way"],
  ["oneOf(CardInput, CardInput)", "CardInput is in it twice"],
  ["oneOf(CardInput, Card)", "Card is no input, patch, view or validated class"],
  ["oneOf(CardInput)", "oneOf has too few arguments"],
  ["oneOf(CardView, Untagged)", "tells their rows apart"],
  ["[oneOf(CardInput, BankInput)]; const y = oneOf(CardInput, BankInput)", "Give its result to a constant"],
])("%s is a mistake", (call, message) => {
  expect(
    mistakeIn(`${MEMBERS} @view("Untagged", "n") export class U { payKind!: "u"; n!: 1 } export const X = ${call};`),
  ).toContain(message);
});

const PAGE =
  '@view("PageView", "items", "next") export class Page<Item> { items!: Item[]; next!: string | null; total!: number }';

describe("a view with a hole", () => {
  const { Money, Own, Public, Secret, Seen, exportsOf } = withMoney(
    `@view("Public", "price", { fromJSON: true }) @view("Secret", "price", "cost") export class A { price!: Price; cost!: number }
    @view("Seen") export class B { id!: number; @onlyIn("Seen") @computed((b: B, me: number) => b.id === me) protected isMe!: boolean }
    @view("Own", "left", "right") export class Pair<L, R> { left!: L | null; right!: { of: R } }`,
    { "page.ts": PAGE },
  );
  const { PageView } = exportsOf("page.ts");
  const Page = PageView.with(Public);
  const row = { items: [{ price: new Money(5), cost: 1 }], next: null, total: 1 };
  const sent = { items: [{ price: "0.05" }], next: null };

  test("sends what the view that fills it does", () => {
    const page = Page.from(row);
    expect([json(page), page.toPlain(), page instanceof Page]).toStrictEqual([sent, sent, true]);
    expect(page instanceof PageView.with(load('@view("Other", "a") export class A { a!: 1 }').Other)).toBe(false);
    expect(json(Page.schema["~standard"].validate(row).value)).toEqual(sent);
    expect(() => PageView.from(row)).toThrow("call PageView.with(view).from");
  });

  test("a page that another view filled is not passed on as it is", () => {
    const Wide = PageView.with(load('@view("Wide", "a", "b") export class A { a!: 1; b!: 1 }').Wide);
    const Narrow = PageView.with(load('@view("Narrow", "a") export class A { a!: 1; b!: 1 }').Narrow);
    expect(json(Narrow.from(Wide.from({ items: [{ a: 1, b: 1 }], next: null }))).items).toEqual([{ a: 1 }]);
  });

  test("the same views give the same class, and anything else is refused", () => {
    expect([PageView.with(Public) === Page, PageView.with(Secret) === Page, Page.name]).toEqual([
      true,
      false,
      "PageViewOfPublic",
    ]);
    for (const given of [[], [{}], [undefined], [Public, Public]]) {
      expect(() => PageView.with(...given)).toThrow("takes a view for each");
    }
  });

  test("it is read back, or takes a context, where that view is or does", () => {
    expect(Page.decode(sent)).toStrictEqual({ items: [{ price: new Money(5) }], next: null });
    expect(() => Page.fromJSON({ items: [{ price: 5 }], next: null })).toThrow("items.0.price");
    expect([PageView.with(Secret).fromJSON, PageView.with(Seen).from]).toEqual([undefined, undefined]);
    const Both = Own.with(Page, PageView.with(Seen));
    const both = Both.for(2).from({ left: row, right: { of: { items: [{ id: 2 }], next: "n" }, stray: 1 } });
    expect(json(both)).toEqual({ left: sent, right: { of: { items: [{ isMe: true }], next: "n" } } });
  });

  test("each filling is a component of its own", () => {
    const components = {};
    Own.with(Page, PageView.with(Secret)).jsonSchema({ components });
    expect(Object.keys(components).sort()).toEqual([
      "OwnOfPageViewOfPublicAndPageViewOfSecret",
      "PageViewOfPublic",
      "PageViewOfSecret",
      "Public",
      "Secret",
    ]);
    expect(components.PageViewOfSecret.properties.items.items).toEqual({ $ref: "#/components/schemas/Secret" });
    expect(Page.jsonSchema()).toMatchObject({
      title: "PageViewOfPublic",
      properties: { items: { items: { title: "Public" } } },
    });
  });

  test.each([
    [
      '@view("V", "x") export class A<T> { x!: T | { error: string } }',
      "its type parameter cannot be told from the other objects",
    ],
    ['@input("V", "x") export class A<T> { x!: T }', "nothing says what its type parameter stands for"],
    [
      `${PAGE} @view("V", "x") export class A { @nestedIn("V", PageView) x!: Page<1> }`,
      "which has a type parameter to fill",
    ],
  ])("%s", (source, message) => expect(mistakeIn(source)).toContain(message));

  test("a rule that stands in for the parameter still does", () => {
    const { V } = load('@view("V", "x") export class A<T> { @rule({ type: "any" }) x!: T }');
    expect([V.from({ x: { a: 1 } }).x, V.with]).toEqual([{ a: 1 }, undefined]);
  });
});

test("explain and /model show both", () => {
  const source = withMarkers(`${MEMBERS} ${PAGE} ${UNIONS.replace(/import.*/, "")}`);
  expect(readUnions(source, "a.ts")).toMatchObject([
    { name: "Payment", members: ["CardInput", "BankInput"] },
    { name: "PaymentView", tag: "payKind" },
  ]);
  expect(readFamilies(source, "a.ts")[2].classes[1].hasHoles).toBe(true);
  const { stdout } = run({ "model.ts": source }).folder.cli("explain", "model.ts");
  for (const text of [
    "sentAs day",
    "with fills its type parameters",
    "PaymentView is one of CardView or BankView, by a row's payKind.",
  ]) {
    expect(stdout).toContain(text);
  }
});
