require("reflect-metadata");
const { entries, load, ROUTES } = require("../support/compile");

// Logs "label Class.member" under either decorator version.
const TAG = `
  export const log: string[] = [];
  const tag = (label: string) => (target: any, key?: any): void => {
    if (typeof key !== "object") log.push(key ? label + " " + target.constructor.name + "." + key : label + " " + target.name);
    else if (key.kind === "class") log.push(label + " " + key.name);
    else key.addInitializer(function (this: any) { log.push(label + " " + this.constructor.name + "." + key.name); });
  };`;

describe.each(ROUTES.flatMap((route) => ["legacy", "2023-11"].map((decorators) => ({ route, decorators }))))(
  "$route, $decorators",
  (setup) => {
    test("class decorators stay on self, member decorators travel, and attrFor picks", () => {
      const { A, B, C, log } = load(
        `${TAG}
      @tag("class") @boilermates("B", "C") @attrFor("B", tag("for")) export class A {
        @tag("outer") @attrFor(["A", "B"], tag("middle")) @notIn("C") @tag("inner") n = 1;
        @attrFor("C", tag("for")) m() {}
      }`,
        setup,
      );
      [A, B, C].forEach((Class) => new Class());
      const of = (pattern) => log.filter((line) => pattern.test(line));
      expect(of(/ [ABC]$/)).toEqual(["class A", "for B"]);
      expect(of(/B\.n/)).toEqual(["inner B.n", "middle B.n", "outer B.n"]);
      expect(of(/A\.n/)).toEqual(["inner A.n", "middle A.n", "outer A.n"]);
      expect(of(/C\.|\.m/)).toEqual(["for C.m"]);
    });

    test("decorated fields keep declaration order, and absent ones have no key", () => {
      const { B } = load(
        `${TAG} @boilermates("B") export class A { a!: number; b?: number; @tag("") c?: number; d = 4; @tag("") e = 5; f?: number }`,
        setup,
      );
      expect(entries(B.of({ a: 1 }))).toEqual(entries({ a: 1, d: 4, e: 5 }));
      const full = { a: 1, b: 2, c: 3, d: 0, e: 0, f: 6 };
      expect(entries(B.of(full))).toEqual(entries(full));
    });

    test("a class decorator that replaces the class, and passes no arguments on, loses nothing", () => {
      const { A, B } = load(
        `const wrap = (Base: any): any => class extends Base { constructor() { super(); this.wrapped = true; } };
      @wrap @boilermates("B") @attrFor("B", wrap) export class A { n!: number; d = 1; }`,
        setup,
      );
      const converted = A.from(B.of({ n: 2, d: 3 }));
      expect(converted).toBeInstanceOf(A);
      expect({ ...converted }).toEqual({ n: 2, d: 3, wrapped: true });
      expect({ ...new B() }).toEqual({ d: 1, wrapped: true });
    });
  },
);

test("an auto-accessor converts like a field", () => {
  const { A, B } = load(`@boilermates("B") export class A { accessor n = 1; @onlyInSelf accessor s = 2; }`, {
    decorators: "2023-11",
  });
  const copy = B.from(A.of({ n: 5 }));
  expect([copy.n, new B().n, "s" in copy]).toEqual([5, 1, false]);
});

test("selfOnly keeps a package's decorators on self, however they are imported", () => {
  const log = [];
  const spy = (label) => () => (target) => void log.push(`${label} ${target.constructor.name}`);
  load(
    `import { Column } from "orm"; import * as deep from "orm/deep"; import { Check } from "orm-check";
    @boilermates("B", { selfOnly: ["orm"] }) export class A { @Column() @deep.Index() @Check() n = 1; }`,
    {
      packages: {
        orm: { Column: spy("column") },
        "orm/deep": { Index: spy("index") },
        "orm-check": { Check: spy("check") },
      },
    },
  );
  expect(log.sort()).toEqual(["check A", "check B", "column A", "index A"]);
});

test.each(["macro", "plugin"])("decorator metadata sees each variant's own types through the %s", (route) => {
  const { Patch, Json, SizePatch } = load(
    `const mark = () => {};
    @boilermates("SizePatch") @partial("SizePatch") export class Size { w = 1; }
    @boilermates("Patch", "Json") @partial("Patch", mark) export class Task {
      title!: string;
      @mark @mapIn("Json", (due: Date): string => due.toJSON()) due!: Date;
      @nestedIn("Patch", SizePatch) size!: Size;
    }`,
    { route, after: ["babel-plugin-transform-typescript-metadata"] },
  );
  const typeOf = (Class, key) => Reflect.getMetadata("design:type", Class.prototype, key);
  expect([typeOf(Patch, "title"), typeOf(Patch, "due"), typeOf(Json, "due"), typeOf(Patch, "size")]).toEqual([
    String,
    Date,
    String,
    SizePatch,
  ]);
});

test.each([
  "Size",
  "Relation<Size>",
  "orm.Rel<Size>",
  "Readonly<Size>",
  "Array<Size>",
  "ReadonlyArray<Size | null>",
  "readonly Size[]",
])("a nested field declared as %s has the variant in the class's place", (type) => {
  const { BoxView } = load(`import type { Relation } from "orm"; import type * as orm from "orm";
      @boilermates("SizeView") export class Size { w = 1; }
      @reflect @boilermates("BoxView") export class Box { @nestedIn("BoxView", SizeView) size!: ${type}; }`);
  expect(BoxView.describe().fields[0].type).toBe(type.replace("Size", "SizeView"));
});

test("values do not outlive a replacing constructor that throws before it reaches ours", () => {
  const { A, state } = load(`export const state = { refuses: true };
    const guard = (Base: any): any => class extends Base { constructor() { if (state.refuses) throw new RangeError("no"); super(); } };
    @guard @boilermates("B") export class A { secret?: string; }`);
  expect(() => A.of({ secret: "s" })).toThrow(RangeError);
  state.refuses = false;
  expect({ ...new A() }).toEqual({});
});

test("a decorated class declares no parameter for a container to inject, and ignores stray arguments", () => {
  const { A } = load(`const tag = () => {}; @tag @boilermates("B") export class A { n = 1; s?: string; }`, {
    after: ["babel-plugin-transform-typescript-metadata"],
  });
  expect([A.length, Reflect.getMetadata("design:paramtypes", A) ?? []]).toEqual([0, []]);
  expect({ ...new A({}, 5, "x") }).toEqual({ n: 1 });
  expect({ ...A.of({ n: 2, s: "s" }) }).toEqual({ n: 2, s: "s" });
});
