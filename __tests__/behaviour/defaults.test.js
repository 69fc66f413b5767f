const { entries, load } = require("../support/compile");

test("a default is fresh for each instance, and not evaluated when a value is supplied", () => {
  const { Tab, TabView, calls } = load(`
    export const calls = [];
    @boilermates("TabView") export class Tab { id = calls.push("id"); tags: string[] = []; }`);
  const tab = Tab.of({ id: 5 });
  Tab.from(TabView.from(tab));
  expect(calls).toEqual([]);
  expect([new Tab().id, new TabView().id, TabView.of().id]).toEqual([1, 2, 3]);
  expect(new TabView().tags).not.toBe(new TabView().tags);
  expect(TabView.from(tab).tags).toBe(tab.tags);
});

test.each([null, 0, "", false, NaN])("%p is a value", (value) => {
  const { Cell, Blank } = load(
    `@boilermates("Blank") export class Cell { @onlyInSelf a: unknown = 1; @onlyInSelf b!: unknown; c?: unknown }`,
  );
  const expected = { a: value, b: value, c: value };
  expect({ ...Cell.of(expected) }).toStrictEqual(expected);
  expect({ ...Cell.from(Blank.of({ c: value }), expected) }).toStrictEqual(expected);
});

describe("an initialiser that reads this", () => {
  const { Post, PostJson } = load(`
    @boilermates("PostJson") export class Post {
      @renameIn("PostJson", "the-title") title!: string;
      slug = this.title.toLowerCase();
      rank = 1;
      double = this.rank * 2;
      @onlyInSelf shout = this.loud();
      #length = this.title.length;
      loud() { return this.slug + "!"; }
      get length() { return this.#length; }
    }`);

  test("sees the values already copied, under the key of its class", () => {
    const post = Post.of({ title: "Hi", rank: 4 });
    expect([{ ...post }, post.length]).toEqual([{ title: "Hi", slug: "hi", rank: 4, double: 8, shout: "hi!" }, 2]);
    expect({ ...PostJson.of({ "the-title": "Yo" }) }).toEqual({ "the-title": "Yo", slug: "yo", rank: 1, double: 2 });
  });

  test("is passed over by a bare new, where what it reads has no value", () => {
    expect(entries(new Post())).toEqual(entries({ rank: 1, double: 2 }));
    expect(entries(new PostJson())).toEqual(entries({ rank: 1, double: 2 }));
  });
});

test("private, protected, #, static and computed members stay on self", () => {
  const { Vault, Door, key } = load(`
    export const key = Symbol();
    @boilermates("Door") export class Vault {
      static opened = 0;
      label = "l";
      private pin = 1;
      protected hint = 2;
      #code = 3;
      [key] = 4;
      ["quoted"] = 5;
      code() { return this.#code; }
    }`);
  const vault = Vault.of({ pin: 9, hint: 9, quoted: 9 });
  expect([{ ...vault }, vault.code()]).toEqual([{ label: "l", pin: 1, hint: 2, [key]: 4, quoted: 5 }, 3]);
  expect(Reflect.ownKeys(Door.from(vault))).toEqual(["label"]);
  expect([Door.opened, Door.prototype.code, Vault.prototype.setPin]).toEqual([undefined, undefined, undefined]);
});

test("a static initialiser can build its own class", () => {
  expect(load(`@boilermates("B") export class A { n = 1; static two = A.of({ n: 2 }); }`).A.two.n).toBe(2);
});

test("setters: none for readonly fields, none over the user's own, and none when turned off", () => {
  const { A, B, C, D } = load(`
    @boilermates("B") export class A { readonly id = 1; n = 1; setN(n: number) { this.n = n * 2; return this; } }
    @boilermates("D", { setters: false }) export class C { id = 1; _id = 2; }`);
  expect([new A().setN(2).n, new B().setN(3).n]).toEqual([4, 6]);
  expect([A, B, C, D].map(({ prototype }) => prototype.setId)).toEqual([undefined, undefined, undefined, undefined]);
});

test("a static may use a variant in a method that runs later", () => {
  const { A, B } = load(`@boilermates("B") export class A { n = 1; static factory = { make() { return B.of(); } }; }`);
  expect(A.factory.make()).toStrictEqual(new B());
});
