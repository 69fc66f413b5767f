const { forDrizzle, forTypeORM, paths } = require("boilermates.macro/select");
const { readFamilies } = require("boilermates.macro/model");
const { project } = require("../support/project");
const { errorOf } = require("../imports/support");
const { json, load } = require("../support/compile");

const MODEL = `import { computed, mapIn, nestedIn, onlyIn, renameIn, view } from "boilermates.macro";
  export const label = (member: Member) => member.name;
  @view("BookView", "title") export class Book { title!: string; cost!: number }
  @view("LoanView", "due", "book") export class Loan { due!: Date; @nestedIn("LoanView", BookView) book!: Book }
  @view("CardView", "last4") export class Card { kind!: "card"; last4!: string }
  @view("BankView", "iban") export class Bank { kind!: "bank"; iban!: string }
  @view("Full", "id", "initial", "loans", "liked", { keys: "snake_case" })
  @view("Count", "count") @view("Titles", "loans") @view("Paying", "payment")
  @view("Told") @view("Untold") @view("Hidden", "masked") @view("Tree", "parent") @view("Rested", "id")
  export class Member {
    @renameIn("Full", "key") id!: number;
    name!: string;
    hash!: string;
    #pin = "";
    @nestedIn("Full", LoanView) @mapIn("Titles", (loans: Loan[]): number => loans.length) loans!: Loan[];
    @nestedIn("Full", BookView, { column: true }) liked!: Book;
    @nestedIn("Paying", [CardView, BankView]) payment!: Card | Bank;
    @nestedIn("Tree", () => Tree) parent!: Member | null;
    @onlyIn("Told") @computed(label, { reads: ["name"] }) protected told!: string;
    @onlyIn("Untold") @computed(label) protected untold!: string;
    @onlyIn("Rested") protected given!: string;
    get initial(): string { return this.name[0]; }
    get count(): number { return this.loans.length; }
    get masked(): string { return this.#pin; }
  }
  @view("Outer", "member") export class Desk { @nestedIn("Outer", Untold) member!: Member }`;

const views = load(MODEL);

test.each([
  ["Full", { id: true, name: true, loans: { select: { due: true, book: { select: { title: true } } } }, liked: true }],
  ["Count", { loans: {} }],
  ["Titles", { loans: {} }],
  ["Paying", { payment: { select: { kind: true, last4: true, iban: true } } }],
  ["Told", { name: true }],
  ["Rested", { id: true }],
])("%s.select is what from reads, in self's keys", (name, select) => expect(views[name].select).toEqual(select));

test("a row with no more than that is enough", () => {
  expect(json(views.Told.from({ name: "Ada" }))).toEqual({ told: "Ada" });
});

test("each use gets an object of its own, which a query builder may change", () => {
  expect(views.Full.select.loans).not.toBe(views.Full.select.loans);
});

test.each([
  ["Untold", "Untold has no select: the function of untold does not show which columns it reads"],
  ["Hidden", "Hidden has no select: the getter masked does not show"],
  ["Tree", "Tree has no select: it contains itself, through parent"],
  ["Outer", "Untold has no select"],
])("%s.select throws, where an ORM would read every column", (name, message) =>
  expect(() => views[name].select).toThrow(message),
);

test("it is spelt for each ORM", () => {
  const { Full, Count } = views;
  const loans = { columns: { due: true }, with: { book: { columns: { title: true } } } };
  expect([Full, Count].map(forDrizzle)).toEqual([
    { columns: { id: true, name: true, liked: true }, with: { loans } },
    { columns: {}, with: { loans: true } },
  ]);
  expect(forTypeORM(Full)).toEqual({
    select: { id: true, name: true, liked: true, loans: { due: true, book: { title: true } } },
    relations: { loans: { book: true } },
  });
  expect([Full, Count].map(paths)).toEqual([["id", "name", "loans.due", "loans.book.title", "liked"], ["loans"]]);
});

test.each([forDrizzle, forTypeORM, paths])("%p takes only a view", (spell) => {
  expect(() => spell(views.Member)).toThrow(`${spell.name} takes a view`);
});

test("reads names members", () => {
  expect(errorOf({ "model.ts": MODEL.replace('["name"]', '["nam"]') })).toMatch(
    /Member has no member "nam"[^]*Did you mean "name"/,
  );
});

test("explain and /model show it", () => {
  const [, , , , { classes }] = readFamilies(MODEL, "model.ts");
  expect(classes[1].select).toEqual([
    { key: "id" },
    { key: "name" },
    { key: "loans", relation: ["LoanView"] },
    { key: "liked" },
  ]);
  expect(classes[1].fields.filter(({ column }) => column).map(({ key }) => key)).toEqual(["liked"]);
  const { stdout } = project({ "model.ts": MODEL }).cli("explain", "model.ts");
  for (const line of [
    "Full.select is: id, name, loans (LoanView), liked",
    "Count.select is: loans (every column)",
    "Tree has no select",
  ]) {
    expect(stdout).toContain(line);
  }
});

describe("a getter that reads a relation", () => {
  const viewWith = (body) =>
    load(`@view("LineView", "qty", "price", "note?", "double") export class Line {
        qty!: number; price!: number; note!: string; cost!: number; get double(): number { return 2 * this.qty; }
      }
      @view("V", "lines", "main", "value") export class Order {
        @nestedIn("V", LineView) lines!: Line[];
        @nestedIn("V", LineView) main!: Line | null;
        get value(): number { ${body} }
      }`).V;
  const wholeIn = ({ select }) => Object.keys(select).filter((key) => !select[key].select);

  test.each([
    ["return this.lines.reduce((sum, line) => sum + line.qty * line.price, 0)", 6],
    ["return this.lines.length + (this.main?.qty ?? 0)", 3],
    ["return this.lines.filter(({ qty }) => qty > 0).map((line, at) => line.price + at)[0]", 3],
    ["let sum = 0; for (const line of this.lines!) sum += line.qty; return sum", 2],
  ])("needs no more than the nested view: %s", (body, value) => {
    const V = viewWith(body);
    const line = { qty: 2, price: 3 };
    expect([wholeIn(V), V.from({ lines: [line], main: line }).value]).toEqual([[], value]);
  });

  test.each([
    ["return this.lines.reduce((sum, line) => sum + line.cost, 0)", "lines"],
    ["return this.lines.map((line) => line.double)[0]", "lines"],
    ["return this.lines.map((line) => line.note.length)[0]", "lines"],
    ["return this.lines.map((line) => line)[0].cost", "lines"],
    ["return this.lines.map((line, at, all) => all[at].cost)[0]", "lines"],
    ["return this.lines.filter((line) => line.qty > 0)[0].cost", "lines"],
    ["return this.lines.reduce((best, line) => (line.qty > 0 ? best : best)).cost", "lines"],
    ["const { lines } = this; return lines[0].cost", "lines"],
    ["return this.lines.length + this.lines[0].cost", "lines"],
    ["return this.main!.cost", "main"],
    ["return Object.keys(this.main!).length", "main"],
  ])("has all its columns where it may read more: %s", (body, key) => expect(wholeIn(viewWith(body))).toEqual([key]));
});
