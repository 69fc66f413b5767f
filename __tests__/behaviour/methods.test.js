const { load } = require("../support/compile");

/** Which of self, `Full` (every field) and `Bare` (no `secret`) get the method `m`. */
function holders(members, options) {
  const classes = load(
    `const helper = (x: unknown) => x;
     @boilermates("Full", "Bare") export class Self { open = 1; @notIn("Bare") secret = 2; ${members} }`,
    options,
  );
  return ["Self", "Full", "Bare"].filter((name) => "m" in new classes[name]()).join(" ");
}

const ALL = "Self Full Bare";

test.each([
  ["m() { return 1; }", ALL],
  ["m() { return this.open; }", ALL],
  ["m() { return this.secret; }", "Self Full"],
  ["m() { return this?.['secret']; }", "Self Full"],
  ["m() { return (this as any)!.secret; }", "Self Full"],
  ["m() { const { open } = this; return open; }", ALL],
  ["m() { const { secret: s } = this; return s; }", "Self Full"],
  ["m() { return [1].map(() => this.secret); }", "Self Full"],
  ["m() { return function (this: any) { return this.secret; }; }", ALL],
  ["m() { return class { x = this; }; }", ALL],
  ["m() { return this.a(); } a() { return this.b; } get b() { return this.secret; }", "Self Full"],
  ["m(n: number): number { return n && this.a(n - 1); } a(n: number) { return this.m(n) + this.open; }", ALL],
  ["m() { this.setSecret(1); }", "Self Full"],
  ["m() { return this.setOpen(1).secret; }", "Self Full"],
  ["m() { return this.me().secret; } me() { return this; }", "Self Full"],
  ["m() { return this.me.secret; } get me() { return this; }", "Self Full"],
  ["m() { return this; }", ALL],
  ["m(c: boolean) { return c ? this : null; }", ALL],
  ["m() { return this.toString(); }", ALL],
  ["m = () => this.secret;", "Self Full"],
  ["get m() { return 1; } set m(value) { this.secret = value; }", "Self Full"],
  ["m(a: string): void; m(a: number): void; m(a: unknown) { this.open++; }", ALL],
  ["m() { return helper(this); }", "Self"],
  ["m() { return helper(this.me()); } me() { return this; }", "Self"],
  ["m(key: 'open') { return this[key]; }", "Self"],
  ["m() { return { ...this }; }", "Self"],
  ["m() { const { open, ...others } = this; return others; }", "Self"],
  ["m() { const self = this; return self.open; }", "Self"],
  ["m() { return () => this; }", "Self"],
  ["m() { return super.toString(); }", "Self"],
  ["m() { return this.constructor.name; }", "Self"],
  ["m() { return this.intoBareDefaults(); }", "Self"],
  ["m() { return this.a(); } a() { return helper(this); }", "Self"],
  ["#p = 1; m() { return this.#p; }", "Self"],
  ["static #p = 1; m() { return Self.#p; }", "Self"],
  ["@onlyIn('Self', 'Bare') m() { return helper(this); }", "Self Bare"],
  ["@onlyIn('Self', 'Full') get m() { return 1; } @onlyIn('Full', 'Self') set m(_value) {}", "Self Full"],
  ["@onlyInSelf m() { return 1; }", "Self"],
  ["@onlyIn('Bare') protected m() { return this.open; }", "Bare"],
  ["@onlyIn('Bare') protected only = 1; protected m() { return this.only; }", "Bare"],
  ["@renameIn('Full', 'x') r = 1; m() { return this.r; }", "Self Bare"],
  ["@optionalIn('Full') r = 1; m() { return this.r; }", "Self Bare"],
  ["@mapIn('Full', String) r = 1; m() { return this.r; }", "Self Bare"],
  ["@requiredIn('Full') r?: number; m() { return this.r; }", ALL],
])("%s is on %s", (members, expected) => {
  expect(holders(members)).toBe(expected);
});

test("private helpers go with the methods that call them, and no further", () => {
  const { Copy } = load(`
    @boilermates("Copy") export class Sum {
      n = 2;
      all() { return this.#twice() + this.thrice() + this.#arrow(); }
      #twice() { return this.n * 2; }
      #arrow = () => this.n;
      private thrice() { return this.n * 3; }
      private unused() { return this.n; }
    }`);
  expect([new Copy().all(), Copy.prototype.unused]).toEqual([12, undefined]);
});

test("an arrow function is bound to the new instance, not copied from the source", () => {
  const { Counter, Copy } = load(`@boilermates("Copy") export class Counter { n = 1; read = () => this.n; }`);
  const { read } = Copy.from(new Counter()).setN(5);
  expect(read()).toBe(5);
});

test("an annotated function field that ignores this is data, so its value is copied", () => {
  const { Axis, View } = load(`
    @boilermates("View") export class Axis { format: () => string = () => "default"; own: () => unknown = () => this.format; }`);
  const format = () => "given";
  const view = View.from(Axis.of({ format, own: null }));
  expect([view.format, view.own(), new View().format()]).toEqual([format, format, "default"]);
});

test("a decorated # function goes to a variant as a # member, and is no key of it", () => {
  const { B } = load(
    `const tag = () => {}; @boilermates("B") export class A { n = 2; @tag #twice = () => this.n * 2; total() { return this.#twice(); } }`,
    { decorators: "2023-11" },
  );
  expect([new B().total(), Object.keys(new B())]).toEqual([4, ["n"]]);
});
