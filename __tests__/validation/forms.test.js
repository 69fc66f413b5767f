const { json, load } = require("../support/compile");
const { classWith, issuesOf } = require("./support");

const formClass = (field, before) => classWith(field, before, "{ coerce: true }");
const ABSENT = Symbol("absent");

test.each([
  ["x?: number", "x=", ABSENT],
  ["x!: number | null", "x=", null],
  ["x!: string | null", "x=", null],
  ["x!: string", "x=", ""],
  ['x = "default"', "x=", ""],
  ["x?: string", "x=", ABSENT],
  ["x = 5", "x=", 5],
  ["x?: Date", "x=", ABSENT],
  ['x: "a" | "b" = "a"', "x=", "a"],
  ["x!: number", "x=+-1.5+", -1.5],
  ["x!: 1 | 2", "x=2", 2],
  ['x!: "auto" | number', "x=2", 2],
  ["x!: string | number", "x=2", "2"],
  ["x!: boolean", "x=false", false],
  ["x!: boolean", "x=ON", true],
  ["x!: boolean", "", false],
  ["x = true", "", true],
  ["x?: boolean", "", ABSENT],
  ["x!: boolean", "x=0&x=yes", true],
  ["x!: number[]", "x=1", [1]],
  ["x!: number[]", "x[]=1&x[]=2", [1, 2]],
  ["x!: string[]", "", []],
  ['x: string[] = ["default"]', "x=", []],
  ['x: string[] = ["default"]', "", ["default"]],
  ["x?: string[]", "x=", ABSENT],
  ["x!: [string, number]", "x[1]=2&x[0]=1", ["1", 2]],
  ["x!: Record<string, number>", "x[12]=1&x.b=2", { 12: 1, b: 2 }],
  [
    "x!: { qty: number; gift: boolean }[]",
    "x[0].qty=1&x.1.qty=2&x[1][gift]=on",
    [
      { qty: 1, gift: false },
      { qty: 2, gift: true },
    ],
  ],
  ['x!: { kind: "a"; v: string } | { kind: "b"; v: number }', "x.kind=b&x.v=1", { kind: "b", v: 1 }],
  ["x!: { a: number; b: number } | { a: string; b: string }", "x.a=1&x.b=two", { a: "1", b: "two" }],
  ["x!: number[] | boolean[]", "x=1&x=off", [true, false]],
  ["x!: number[] | { a?: number }", "x[0]=1", [1]],
  ["x!: 1 | 2 | boolean", "x=0", false],
  ["x!: number | bigint", "x=9007199254740993", 9007199254740993n],
  ["x!: boolean", "x=on&x=", false],
  ["x!: [string, number?]", "x=a&x=", ["a"]],
  ["x!: Record<string, number>", "x.a=&x.b=2", { b: 2 }],
  ["x!: { news: boolean; topics: string[]; note?: string }", "", { news: false, topics: [] }],
])("%s, given %j", (field, query, expected) => {
  expect({ ...formClass(field).parse(new URLSearchParams(query)) }).toEqual(expected === ABSENT ? {} : { x: expected });
});

test.each([
  ["x!: number", "x=", "x required"],
  ["x!: { news: boolean; name: string }", "", "x required"],
  ...["0x10", "1,5", "Infinity", "1e3", "+"].map((text) => ["x!: number", `x=${text}`, "x type"]),
  ["x!: boolean", "x=maybe", "x type"],
  ["x!: string", "x=a&x=b", "x type"],
  ["x!: number", "x=1&x=1", "x type"],
  ["x!: number[]", "x=1&x=", "x.1 required"],
  ["x!: number[]", "x[4000000000]=1", "x type"],
  ["x!: number[]", "x[0]=1&x[2]=1", "x type"],
  ["x!: { a: number }", "x=1&x.a=1", "x type"],
  ["x!: unknown", `x${".a".repeat(200)}=1`, " depth"],
])("%s refuses %j", (field, query, issue) => {
  expect(issuesOf(formClass(field), new URLSearchParams(query))).toEqual([issue]);
});

test("files come through, and an empty one is absent", () => {
  const A = formClass("one?: File; many!: File[]; note!: string");
  const form = new FormData();
  const [file, empty] = [new File(["a"], "a.txt"), new File([], "")];
  for (const [name, value] of [
    ["one", empty],
    ["many", file],
    ["note", "n"],
    ["$ACTION_ID_1", ""],
  ]) {
    form.append(name, value);
  }
  expect({ ...A.parse(form) }).toEqual({ many: [file], note: "n" });
  form.set("many", empty);
  form.set("note", file);
  expect(issuesOf(A, form)).toEqual(["note type"]);
});

test("an object of strings and typed JSON are both read, into a nested class that did not ask for it", () => {
  const { Order, Line } = load({
    "order.ts": `import { Line } from "./line";
      @validated({ coerce: true }) export class Order { @rule({ schema: Line }) lines!: Line[]; big?: bigint; "a.b"?: number }`,
    "line.ts": "@validated export class Line { qty!: number; }",
  });
  const order = Order.parse(Object.freeze({ "lines[0].qty": "2", big: "90071992547409931", "a.b": "1" }));
  expect([order.lines, String(order.big), order["a.b"]]).toStrictEqual([
    [Line.parse({ qty: 2 })],
    "90071992547409931",
    1,
  ]);
  expect(json(Order.parse({ lines: [{ qty: 2 }, { qty: "3" }] }))).toEqual({ lines: [{ qty: 2 }, { qty: 3 }] });
  expect(issuesOf(Line, { qty: "2" })).toEqual(["qty type"]);
});

test("a form is not taken for an empty object by a class that does not read text", () => {
  expect(issuesOf(classWith("x?: string"), new URLSearchParams("x=1"))).toEqual([" type"]);
});

test("a tag selects among classes that read text", () => {
  const pets = `@validated({ coerce: true }) export class Cat { kind!: "cat"; lives!: number }
    @validated({ coerce: true }) export class Dog { kind!: "dog"; tricks!: number }`;
  expect(issuesOf(formClass("x!: Cat | Dog", pets), new URLSearchParams("x.kind=dog"))).toEqual(["x.tricks required"]);
});

test("a file with a name and no bytes was chosen, and is kept", () => {
  const A = formClass("one?: File; many!: File[]");
  const chosen = new File([], "__init__.py");
  expect({ ...A.parse({ one: chosen, many: [chosen, new File([], "")] }) }).toEqual({ one: chosen, many: [chosen] });
  for (const name of ["", "undefined", "blob"]) expect(A.parse({ one: new File([], name) }).one).toBeUndefined();
  expect(A.parse({ one: new File(["a"], "blob") }).one.size).toBe(1);
});

test("NaN and an invalid date are an empty box, where a number or a date belongs", () => {
  const A = formClass("a?: number; b!: number | null; c = 5; d?: bigint; at?: Date; in?: { n?: 1 | 2 }");
  const empty = { a: NaN, b: NaN, c: NaN, d: NaN, at: new Date(NaN), in: { n: NaN } };
  expect({ ...A.parse(empty) }).toStrictEqual({ b: null, c: 5, in: {} });
  const B = formClass("a!: number; b?: string; c?: number; at?: Date");
  expect(issuesOf(B, { a: NaN, b: NaN, c: new Date(NaN), at: NaN })).toEqual([
    "a required",
    "b type",
    "c type",
    "at type",
  ]);
  expect(issuesOf(classWith("a?: number"), { a: NaN })).toEqual(["a type"]);
});

test("in a patch, empty text clears a list, unless that is null's job or the list is of files", () => {
  const { Patch } = load(`@boilermates("Patch") @partial("Patch") @validated("Patch", { coerce: true }) export class A {
    tags!: string[]; ids?: number[]; @rule({ split: "," }) cut!: string[]; none!: string[] | null; files!: File[]; pair!: [1, 2];
  }`);
  const cleared = Patch.parse(new URLSearchParams("tags=&ids[]=&cut=&none=&files=&pair="));
  expect([{ ...cleared }, { ...Patch.parse(new URLSearchParams()) }]).toEqual([
    { tags: [], ids: [], cut: [], none: null },
    {},
  ]);
});

test("a nested class reads text if it asks to, though the class around it does not", () => {
  const A = classWith("page!: Page; n!: number", "@validated({ coerce: true }) export class Page { size!: number }");
  expect(A.parse({ page: { size: "2" }, n: 1 }).page.size).toBe(2);
  expect(issuesOf(A, { page: { size: "2" }, n: "1" })).toEqual(["n type"]);
});
