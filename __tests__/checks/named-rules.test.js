const { briefly, mistakeIn, model, store } = require("./support");

const RULES = `import type { Rule } from "boilermates.macro";
  const LENGTH = 3, hidden = (text: string) => text !== "000";
  export const isbn = { trim: true, pattern: /^\\d+$/, minLength: LENGTH, test: hidden, message: "No ISBN." } satisfies Rule;
  export const free = { ...isbn, check: isFree, code: "taken" } as const;
  export const all = { email: { format: "email" }, day: { sentAs: "day" } } as const;
  export const ordered = { test: (a: { a: string; b: string }) => a.a < a.b, path: "b" };
  export const wrong = { minLenght: 1 }, list = [isbn];
  export let later = isbn;
  export default isbn;`;

const IMPORTS =
  'import byDefault, { all, free, isbn, later, list, ordered, wrong } from "./rules"; import * as rules from "./rules";';
const withRules = (source, more) => model(`${IMPORTS} ${source}`, { "rules.ts": RULES, ...more });
const said = ({ issues }) => issues?.map(({ code, message }) => `${code}: ${message}`);

test.each([
  ["isbn", " 123 ", undefined],
  ["isbn", "1", ["minLength: No ISBN."]],
  ["isbn", "000", ["test: No ISBN."]],
  ["rules.isbn", "abc", ["pattern: No ISBN."]],
  ["byDefault", "abc", ["pattern: No ISBN."]],
  ["own", "abc", ["pattern: Does not have the right form."]],
  ["all.email", "abc", ["format: Must be an email address."]],
  ['{ ...isbn, message: "Mine." }', "abc", ["pattern: Mine."]],
  ['{ message: "Mine.", minLength: 1, ...isbn }', "1", ["minLength: No ISBN."]],
  ["{ ...isbn, ...own, minLength: 1 }", "1", ["pattern: No ISBN."]],
])("@rule(%s), given %j", (rule, a, issues) => {
  const { A } = withRules(`const own = { pattern: /^x/ }; @validated export class A { @rule(${rule}) a!: string }`);
  expect(said(A.safeParse({ a }))).toEqual(issues);
});

test("it is in the JSON Schema, and may say how a value travels", () => {
  const { A } = withRules('@input("A", "a", "b") export class B { @rule(isbn) a!: string; @rule(all.day) b!: Date }');
  expect(A.jsonSchema().properties).toMatchObject({ a: { pattern: "^\\d+$", minLength: 3 }, b: { format: "date" } });
});

test("it works on the class, in a table of rules, and with in", async () => {
  const { A, B } = model(
    `${IMPORTS} import { fieldsOf, input, rule } from "boilermates.macro";
    @input("A", "a", "b") @input("B", "a", "b") @rule(ordered)
    export class C extends fieldsOf<{ a: string; b: string }>({ a: isbn, b: [{ ...free, in: "B" }] }) {}`,
    { "rules.ts": RULES },
  );
  expect(briefly(A.safeParse({ a: "222", b: "111" }))).toEqual(["b test"]);
  expect(briefly(await B.for(store("333")).safeParse({ a: "x22", b: "333" }))).toEqual(["a pattern", "b taken"]);
});

test("a third file that extends, picks from or holds the class has the rule too", async () => {
  const { Heir, Part, Holder } = model(
    `import { Base } from "./base"; @validated export class Heir extends Base {}
    @validated export class Part { base!: Pick<Base, "a"> } @validated export class Holder { base!: Base }`,
    {
      "rules.ts": RULES,
      "base.ts": `${IMPORTS} @validated @rule(ordered) export class Base {
        @rule(isbn) @rule({ test: (a: string) => a !== "999" }) a!: string; @rule(free) b!: string }`,
    },
  );
  const issuesOf = async (a, b) => briefly(await Heir.for(store("333")).safeParse({ a, b }));
  expect(await issuesOf("000", "333")).toEqual(["a test", "b taken"]);
  expect(await issuesOf("999", "x22")).toEqual(["a test", "b taken"]);
  expect(await issuesOf("222", "111")).toEqual(["b test"]);
  expect(briefly(Part.safeParse({ base: { a: "abc" } }))).toEqual(["base.a pattern"]);
  expect(briefly(await Holder.for(store("333")).safeParse({ base: { a: "111", b: "333" } }))).toEqual(["base.b taken"]);
});

test.each([
  ["wrong", 'Unknown option "minLenght".'],
  ["later", "This rule cannot be read: later is not a constant."],
  ["list", "Give each rule a name, and write the list in place."],
  ["{ ...make() }", "This rule cannot be read: it does not show its keys."],
  ["absent", "This rule cannot be read"],
  ["{ ...isbn, trim: true, trim: false }", '"trim" is given twice.'],
  ["all.day", 'sentAs: "day" is for a Date'],
])("@rule(%s) is refused where it is used", (rule, problem) => {
  const message = mistakeIn(`${IMPORTS}\n@validated export class A {\n@rule(${rule}) a!: string }`, {
    "rules.ts": RULES,
  });
  expect(message).toContain(problem);
  expect(message).toMatch(/model\.ts:3:/);
});

test("it has to be imported as a value", () => {
  const source = 'import type { isbn } from "./rules"; @validated export class A { @rule(isbn) a!: string }';
  expect(mistakeIn(source, { "rules.ts": RULES })).toContain("Remove type from its import.");
});
