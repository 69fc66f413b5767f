const { errorOf, run } = require("../imports/support");
const { json } = require("../support/compile");

const PAYMENTS = `
  @view("CardView", "kind", "last4") @input("CardInput", "kind", "last4")
  export class Card { kind!: "card"; last4!: string; token!: string }
  @view("InvoiceView", "kind", "due") @input("InvoiceInput", "kind", "due")
  export class Invoice { kind!: "invoice"; due!: number; memo!: string }
  export interface Cash { kind: "cash"; change: number }
  @boilermates("TagView", { structural: true }) @pick("TagView", "name") @validated("TagView")
  export class Tag { name!: string; secret = "s" }
  const Entity = (): any => () => {};
  @Entity() export class Account { id!: number }`;
const files = (source) => ({
  "payments.ts": PAYMENTS,
  "model.ts": `import { Account, Card, CardInput, CardView, type Cash, Invoice, InvoiceInput, InvoiceView, Tag, TagView } from "./payments"; ${source}`,
});
const order = (field, role = "view") => files(`@${role}("V", "x") export class Order { ${field}; }`);

const card = { kind: "card", last4: "1234", token: "t" };
const invoice = { kind: "invoice", due: 1, memo: "m" };
const cash = { kind: "cash", change: 1, till: 7 };
const sent = [
  { kind: "card", last4: "1234" },
  { kind: "invoice", due: 1 },
  { kind: "cash", change: 1 },
];

test("on a tagged union, a view converts each member with its own variant", () => {
  const { V } = run(order('@nestedIn("V", [CardView, InvoiceView]) x!: (Card | Invoice | Cash)[]'));
  expect(json(V.from({ x: [card, invoice, cash] })).x).toEqual(sent);
  expect(V.from({ x: [card] }).toPlain()).toStrictEqual({ x: [sent[0]] });
});

test("so does an input", () => {
  const { V } = run(order('@nestedIn("V", [CardInput, InvoiceInput]) x!: (Card | Invoice | Cash)[]', "input"));
  expect(V.parse({ x: [card, invoice, cash] }).changes().x).toStrictEqual(sent);
});

test.each([
  "x!: Card",
  "x!: Card[] | null",
  "x!: Partial<Card>",
  "x!: Readonly<Card>[]",
  "x!: Card & { extra: 1 }",
  "x!: { inner: Record<string, Card> }",
  '@rule({ type: "any" }) x!: Card',
  '@nestedIn("V", InvoiceView) x!: Card | Invoice',
])("a view does not carry a whole guarded class: %s", (field) => {
  expect(errorOf(order(field))).toContain("Order.x carries a whole Card into V, with its token.");
});

test.each(["input", "patch"])("nor does a client send one in %s", (role) => {
  expect(errorOf(order("x!: Card", role))).toContain("lets a client of V send a whole Card, with its token.");
});

test("the error names first the field that the most variants lack", () => {
  const source = `@input("Key", "id") @view("Admin", "id", "email") export class User { id!: number; email!: string; hash!: string }
    @view("V", "x") export class Order { x!: User }`;
  expect(errorOf({ "model.ts": source })).toContain("with its hash and email.");
});

test("naming the class says that all of it is meant", () => {
  expect(json(run(order('@nestedIn("V", Card) x!: Card')).V.from({ x: { ...card, z: 1 } })).x).toEqual(card);
  expect(json(run(order('@nestedIn("V", Card) x!: Card', "input")).V.parse({ x: card })).x).toEqual(card);
});

test("a type that is made from the class takes the same advice, and a part of it needs none", () => {
  const sentBy = (field) => json(run(order(field)).V.from({ x: { ...card, z: 1 } })).x;
  expect(sentBy('@nestedIn("V", Card) x!: Partial<Card>')).toEqual(card);
  expect(sentBy('@nestedIn("V", CardView) x!: Readonly<Card>')).toEqual(sent[0]);
  expect(sentBy('x!: Pick<Card, "last4">')).toEqual({ last4: "1234" });
});

test("an input that holds a class with views alone draws a warning", () => {
  const holding = (marker) =>
    run({
      "model.ts": `@view("CV", "a") export class C { a!: 1; admin!: boolean } @input("I", "c") export class A { ${marker} c!: C }`,
    });
  expect(holding("").warnings).toEqual([expect.stringContaining("no input or patch to say what a client may send")]);
  expect(holding('@nestedIn("I", C)').warnings).toEqual([]);
});

test("an unmarked entity draws a warning, unless it is named", () => {
  expect(run(order("x!: Account")).warnings).toEqual([expect.stringContaining("Account")]);
  expect(run(order('@nestedIn("V", Account) x!: Account')).warnings).toEqual([]);
});

test("a field whose type is a view holds it, and a row in its place is stripped", () => {
  const { V, exportsOf } = run(order("x!: CardView[]"));
  const view = exportsOf("payments.ts").CardView.from(card);
  expect(V.from({ x: [view] }).x[0]).toBe(view);
  expect(V.from({ x: [view, card] }).toPlain()).toStrictEqual({ x: [sent[0], sent[0]] });
  expect(JSON.stringify(V.jsonSchema())).toContain("last4");
});

test("a role nests a family's variant", () => {
  const tag = { name: "n", secret: "sent" };
  expect(json(run(order('@nestedIn("V", TagView) x!: Tag')).V.from({ x: tag }))).toEqual({ x: { name: "n" } });
  const { V } = run(order('@nestedIn("V", TagView) x!: Tag', "input"));
  expect(json(V.parse({ x: tag }).changes())).toEqual({ x: { name: "n", secret: "s" } });
});

test("a family nests a view", () => {
  const { F } = run(
    files('@boilermates("F", { structural: true }) export class Order { @nestedIn("F", CardView) x!: Card }'),
  );
  expect(json(F.from({ x: card }))).toEqual({ x: sent[0] });
});

test.each([
  ['@view("V", "nmae") export class A { name!: string }', /nmae[^]*name/],
  ['@view("V", "...W") export class A { name!: string }', /\bW\b/],
  ['@view("V", "...W") @view("W", "...V") export class A { name!: string }', /\b[VW]\b/],
  ['@view("V", "a") @boilermates("B") export class A { a!: 1 }', /both roles and @boilermates/],
  ['@view("V", "a", { coerce: true }) export class A { a!: 1 }', /coerce/],
  ['@view("V", "aB", "a_b", { keys: "snake_case" }) export class A { aB!: 1; a_b!: 1 }', /a_b/],
  ['@view("V", "x", { keys: "snake_case" }) export class A { x!: { aB: 1; a_b: 1 } }', /would both be a_b/],
  ['@view("V", "x", { keys: "snake_case" }) export class A { x!: { aB: 1 } | Record<string, 1> }', /from the record/],
  ['@view("V", "x") export class A { @nestedIn("V", CardInput) x!: Card }', /goes the other way/],
  ['@input("V", "x") export class A { @nestedIn("V", CardView) x!: Card }', /goes the other way/],
  ['@view("V", "x") export class A { @nestedIn("V", CardView, Card) x!: Card }', /no third argument/],
  ['@view("V", "x", { fromJSON: true }) export class A { @nestedIn("V", CardView) x!: Card }', /fromJSON: true too/],
])("%s is refused", (source, message) => {
  expect(errorOf(files(source)).replace(/^.* \|.*$/gm, "")).toMatch(message);
});
