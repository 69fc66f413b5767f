const { entries, json, load } = require("../support/compile");

const { Wallet, WalletView, WalletPatch, Owner, OwnerView, built } = load(`
  export const built: string[] = [];
  @boilermates("OwnerView", "OwnerPatch", { structural: true }) @partial("OwnerPatch") @pick("OwnerView", "name")
  export class Owner { name!: string; pin!: number; }
  @boilermates("WalletView", "WalletPatch", { structural: true }) @partial("WalletPatch")
  @pick("WalletView", "card", "cents", "owner", "euros") @pick("WalletPatch", "cents", "owner")
  export class Wallet {
    @mapIn("WalletView", (card: string): string => "…" + card.slice(-4)) card!: string;
    @renameIn("WalletView", "amount") cents!: number;
    @nestedIn("WalletView", OwnerView) @nestedIn("WalletPatch", OwnerPatch, Owner) owner!: Owner | null;
    @onlyIn("WalletView") @computed((wallet: Wallet) => wallet.describe()) protected text!: string;
    get euros(): number { return this.cents / 100; }
    describe() { return this.euros + " €"; }
    constructor() { built.push("wallet"); }
  }`);

const row = () => ({ card: "4111222233334444", cents: 250, owner: { name: "o", pin: 7 }, extra: 1 });
const SHOWN = { card: "…4444", amount: 250, owner: { name: "o" }, text: "2.5 €", euros: 2.5 };

test("a plain row is mapped, renamed, nested and computed, and no constructor runs", () => {
  built.length = 0;
  const view = WalletView.from(Object.freeze(row()));
  expect([entries(json(view)), view.owner instanceof OwnerView, built]).toEqual([entries(SHOWN), true, []]);
  expect(json([row()].map(WalletView.from))).toEqual([SHOWN]);
  expect(json(WalletView.from(Wallet.of(row())))).toEqual(SHOWN);
});

test("self has its statics and no generated instance member, and no class has setters", () => {
  expect(Object.getOwnPropertyNames(Wallet.prototype)).toEqual(["constructor", "euros", "describe"]);
  expect([Wallet.from(row()) instanceof Wallet, WalletView.prototype.setCard]).toEqual([true, undefined]);
});

test("a variant is never read as a row, and what is no object is refused", () => {
  expect(WalletView.from(WalletView.from(row())).amount).toBe(250);
  expect(() => WalletView.from(new WalletPatch())).toThrow('needs "card"');
  expect(() => WalletView.from([row()])).toThrow("WalletView.from takes an object, not an array.");
  expect(() => WalletView.from(null)).toThrow("WalletView.from takes an object, not null.");
});

test("only the columns that a conversion needs are read", () => {
  const { View } = load(`@boilermates("View", { structural: true }) @pick("View", "loud")
    export class Item { name!: string; lazy!: object; get loud() { return this.name + "!"; } }`);
  const source = {
    name: "a",
    get lazy() {
      throw new Error("loaded");
    },
  };
  expect(json(View.from(source))).toEqual({ loud: "a!" });
});

test("a getter that calls a # method is asked of the row, which could not run it", () => {
  const { Item, View } = load(`@boilermates("View", { structural: true }) @pick("View", "double")
    export class Item { n = 1; #times(k: number) { return this.n * k; } get double() { return this.#times(2); } }`);
  expect([View.from(new Item()).double, View.from({ double: 6 }).double]).toEqual([2, 6]);
});

test("a row may have no prototype, or a column named constructor", () => {
  const rows = [Object.assign(Object.create(null), row()), { ...row(), constructor: WalletView }];
  expect(json(rows.map(WalletView.from))).toEqual([SHOWN, SHOWN]);
});

test("toPlain gives plain objects all the way down, with no key for an absent field", () => {
  expect(WalletView.from(row()).toPlain()).toStrictEqual(SHOWN);
  const { View } = load(`@boilermates("View") export class A { a?: number; b = 2; c?: number; d = 4; }`);
  for (const init of [{}, { a: 1 }, { c: 3 }, { a: 1, c: 3 }]) {
    expect(entries(Object.assign(View.of(init), { stray: 1 }).toPlain())).toEqual(entries(View.of(init)));
  }
});

test("toPlain and changes give way to the user's own members", () => {
  const { Patch } = load(
    `@boilermates("Patch") @partial("Patch") export class A { changes = 1; toPlain() { return "mine"; } }`,
  );
  expect([Patch.of({ changes: 2 }).changes, new Patch().changes, new Patch().toPlain()]).toEqual([
    2,
    undefined,
    "mine",
  ]);
});

test("a patch applies to a plain row, and leaves no instance in it", () => {
  expect(WalletPatch.of({ cents: 1, owner: { pin: 8 } }).applyTo(row())).toStrictEqual({
    ...row(),
    cents: 1,
    owner: { name: "o", pin: 8 },
  });
  const owner = { name: "n", pin: 1 };
  expect(WalletPatch.of({ owner }).applyTo({ owner: null })).toStrictEqual({ owner });
  expect(WalletPatch.of({ owner }).changes({ owner: null })).toStrictEqual({ owner });
});

test("changes merges into an object of the sort that is there", () => {
  const patch = WalletPatch.of({ owner: { pin: 8 } });
  expect(patch.changes(row())).toStrictEqual({ owner: { name: "o", pin: 8 } });
  expect(patch.changes(Wallet.of(row()))).toStrictEqual({ owner: Owner.of({ name: "o", pin: 8 }) });
});

test("without the option, from says what to do with a row, and names a second copy of the class", () => {
  const source = `@boilermates("NoteView") export class Note { n = 1; }`;
  const [{ NoteView }, { Note }] = [load(source), load(source)];
  expect(() => NoteView.from({ n: 1 })).toThrow("not Object. For plain rows, mark the class { structural: true }.");
  expect(() => NoteView.from(new Note())).toThrow(
    "not Note. It is from another copy of the class, as after a hot reload.",
  );
});

test("a variant's own field can take the key of a relation that it does not pick", () => {
  const { PostView, Byline } = load(`
    @boilermates("Byline", { structural: true }) @pick("Byline", "name")
    export class User { name!: string; hash!: string; @onlyIn("Byline") protected isYou!: boolean; }
    @boilermates("PostView", { structural: true }) @pick("PostView") export class Post {
      author!: User;
      @onlyIn("PostView") @renameIn("PostView", "author") @nestedIn("PostView", Byline) protected byline!: Byline;
    }`);
  const post = { author: { name: "a", hash: "h" } };
  const view = PostView.from(post, { author: Byline.from(post.author, { isYou: true }) });
  expect(view.toPlain()).toStrictEqual({ author: { name: "a", isYou: true } });
  expect(() => PostView.from(post)).toThrow('needs "author"');
});
