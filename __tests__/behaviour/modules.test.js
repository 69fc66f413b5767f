const { compile, load, ROUTES } = require("../support/compile");

const MODEL = `@boilermates("B") export class A { n = 1; @onlyInSelf s = 2; }`;

describe.each(ROUTES)("through the %s", (route) => {
  test.each(["ts", "tsx", "mts", "cts", "js", "jsx", "mjs"])("a .%s file", (extension) => {
    const { A, B } = load(MODEL, { route, filename: `model.${extension}` });
    expect({ ...B.from(new A()) }).toEqual({ n: 1 });
  });

  test("annotate gives the same code as decorators", () => {
    const header =
      'import { annotate, attrFor, boilermates, notIn, onlyInSelf } from "boilermates.macro"; const tag = () => {};';
    const decorated = `${header} @boilermates("B") export class A { @notIn("B") a = 1; @onlyInSelf b = 2; @attrFor("B", tag) c = 3; }`;
    const annotated = `${header} export class A { a = 1; b = 2; c = 3; }
      annotate(A, [boilermates("B")], { a: notIn("B"), b: [onlyInSelf], c: attrFor("B", tag) });`;
    expect(compile(annotated, "a.ts", { route }).code).toBe(compile(decorated, "a.ts", { route }).code);
  });

  test("annotate can put a decorator on an exported self", () => {
    const { A, B } = load(
      `const tag = (Class: any) => { Class.tagged = true; };
      export class A {} annotate(A, [boilermates("B"), attrFor("A", tag)]);`,
      { route },
    );
    expect([A.tagged, B.tagged]).toEqual([true, undefined]);
  });

  test("in JavaScript, variants are exported if self is, and need no protected", () => {
    const exported = load(
      `@boilermates("Hidden") class A { @onlyIn("Hidden") n = 1; } export const made = [new A(), new Hidden()];
      @boilermates("Shown") export default class B {}`,
      { route, filename: "model.js" },
    );
    expect(Object.keys(exported).sort()).toEqual(["Shown", "default", "made"]);
    expect(exported.made.map(Object.keys)).toEqual([[], ["n"]]);
  });

  test("a CommonJS file requires the markers", () => {
    const { B } = load(
      `const one = 1, { annotate, boilermates: family } = require("boilermates.macro");
      const markers = require("boilermates.macro");
      class A { n = one; s = 2; }
      annotate(A, [family("B")], { s: markers.onlyInSelf });
      module.exports = { A, B };`,
      { route, filename: "model.cjs" },
    );
    expect({ ...new B() }).toEqual({ n: 1 });
  });

  test("the rest of the file can use the variants, and self can be exported in a list", () => {
    const { made } = load(
      `@boilermates("B") class A { n = 1; toB() { return B.from(this); } } export { A }; export const made = new A().toB();`,
      { route },
    );
    expect(made.constructor.name).toBe("B");
  });

  test("comments and directives at the top survive", () => {
    const { code } = compile(
      `"use client";\n/*! licence */\nimport { boilermates, onlyInSelf } from "boilermates.macro";\n${MODEL}`,
      "a.ts",
      { route },
    );
    expect(code).toMatch(/^("use strict";\n)?"use client";/);
    expect(code.match(/licence/g)).toHaveLength(1);
    expect(code).not.toContain("boilermates");
  });
});

test.each(["plugin", "loader"])("the %s takes a namespace import", (route) => {
  const { B } = load(
    `import * as m from "boilermates.macro"; @m.boilermates("B") export class A { @m.onlyInSelf s = 1; n = 2; }`,
    { route },
  );
  expect({ ...new B() }).toEqual({ n: 2 });
});

test("the macro reads a file the same way after coverage counters have been added", () => {
  const { A, B } = load(
    `@boilermates("B") export class A {
      n = 1;
      @onlyInSelf s = 2;
      read = () => this.s;
      me = () => this;
      @nestedIn("B", () => B) next?: A;
    }`,
    { before: [["babel-plugin-istanbul", { coverageVariable: "__test_coverage__", exclude: [] }]] },
  );
  const copy = B.from(A.of({ next: new A() }));
  expect(Object.keys(globalThis.__test_coverage__)).toHaveLength(1);
  expect([Object.keys(copy), copy.me() === copy, copy.next instanceof B]).toEqual([["n", "me", "next"], true, true]);
});
