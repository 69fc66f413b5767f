// Validation among the user's own names, and in the tools that read a family.
const { readFileSync } = require("node:fs");
const { readFamilies } = require("boilermates.macro/model");
const { PARSER_RUNTIME } = require("../../dist/emit/parsers");
const { json, load, preTransform, withMarkers } = require("../support/compile");
const { project } = require("../support/project");
const { issuesOf } = require("./support");

const LOCALS = "input depth tried issues base result value built instance key index item count tag how options".split(
  " ",
);
const NAMES = [...Object.keys(PARSER_RUNTIME), ...LOCALS, "checkA", "describeA", "schemaOfA"];
const BUILT_INS = "Date Set Map Array Number String RegExp JSON TypeError BigInt decodeURIComponent".split(" ");

test("the user's names may be those of helpers, of their variables and of built-ins", () => {
  const { A } = load(
    `import { z } from "zod";
    ${[...NAMES, ...BUILT_INS].map((name) => `const ${name} = 2;`).join("")}
    const tree = z.object({ get below() { return z.array(tree); } });
    @validated({ coerce: true, unknownKeys: "reject" }) export class A {
      ${NAMES.map((name) => `@rule({ maximum: ${name} }) ${name}?: number;`).join("")}
      at?: globalThis.Date; big?: bigint; many?: ${Array.from({ length: 30 }, (_, n) => n).join(" | ")};
      nested?: { issues: { index: number[] }[]; built?: Record<string, A> } | { input: string };
      @rule({ pattern: /a/i, format: "email", minLength: 4 }) mail?: string;
      @rule({ schema: [tree, A] }) tree?: unknown;
    }`,
    { packages: { zod: require("zod") } },
  );
  const all = (value) => Object.fromEntries(NAMES.map((name) => [name, value]));
  const rest = {
    at: "2024-01-01T00:00:00.000Z",
    many: 29,
    mail: "A@b.c",
    nested: { issues: [{ index: [1] }], built: { a: {} } },
    tree: { below: [] },
  };
  expect(json(A.parse({ ...all("2"), ...rest }))).toEqual({ ...all(2), ...rest });
  expect(issuesOf(A, all(3))).toEqual(NAMES.slice(0, 100).map((name) => `${name} maximum`));
  expect(() => A.parse({ big: "x" })).toThrow("Invalid A");
  expect(A.jsonSchema().properties.addIssue).toEqual({ type: "number", maximum: 2 });
});

test("the user's own Date and File are not the built-in ones", () => {
  const { A } = load(
    "@validated export class Date { day!: number } type File = { name: string }; @validated export class A { at!: Date; file!: File }",
  );
  expect(issuesOf(A, { at: "2024-01-01", file: {} })).toEqual(["at type", "file.name required"]);
  expect(A.parse({ at: { day: 1 }, file: { name: "" } }).at.day).toBe(1);
});

test("a family that does not ask for validation gets none of its code, even beside one that does", () => {
  const expand = (source) => preTransform("vite", source, "order.ts").code;
  const order = readFileSync(require.resolve("../../examples/order/order.ts"), "utf8");
  const declared = (code) =>
    Object.keys(PARSER_RUNTIME).filter((name) => new RegExp(`(function|const|let) ${name}\\b`).test(code));
  expect(declared(expand(order))).toEqual([]);
  expect(expand(order)).not.toMatch(/parse|schema|standard/i);

  const plain = '@boilermates("View") export class Plain { n!: number }';
  const classText = (source) => /export class Plain[^]*?(?=^function)/m.exec(expand(withMarkers(source)))[0];
  const beside = `@validated export class Checked { text!: string }\n${plain}`;
  expect(classText(beside)).toBe(classText(plain));
  expect(declared(expand(withMarkers(beside)))).toEqual(
    expect.not.arrayContaining(["textReader", "isEmail", "bestFit"]),
  );
  expect(declared(expand(withMarkers(beside)))).toContain("addIssue");
});

describe("the tools", () => {
  const DECORATED = `@boilermates("Signup") @validated("Signup", { coerce: true, unknownKeys: "reject" })
    export class User { @rule({ format: "email", maxLength: 80 }) email!: string; }`;
  const ANNOTATED = `export class User { email!: string; }
    annotate(User, [boilermates("Signup"), validated("Signup", { coerce: true, unknownKeys: "reject" })], { email: rule({ format: "email", maxLength: 80 }) });`;

  test.each([
    ["decorators", DECORATED],
    ["annotate", ANNOTATED],
  ])("explain and the model show what %s ask for", (_how, source) => {
    const folder = project({ "user.ts": withMarkers(source) });
    const { stdout } = folder.cli("explain", "user.ts");
    expect(stdout).toContain("Signup is validated: it rejects unknown keys and reads text.");
    expect(stdout).toMatch(/email.*format.*maxLength.*80/);
    const [self, signup] = readFamilies(withMarkers(source), "user.ts")[0].classes;
    expect([self.validated, self.fields[0].rules]).toEqual([undefined, undefined]);
    expect(signup.validated).toEqual({ unknownKeys: "reject", coerce: true, rules: [] });
    expect(signup.fields[0].rules).toEqual([
      { key: "format", source: '"email"', value: "email" },
      { key: "maxLength", source: "80", value: 80 },
    ]);
    expect(issuesOf(load(source).Signup, new URLSearchParams("email=a&b=c"))).toEqual(["email format", "b unknownKey"]);
  });

  test.each([
    ['@nestedIn("BoxIn", ItemIn) item!: Item', "ItemIn"],
    ["@rule({ schema: ItemIn }) item!: ItemIn", "ItemIn"],
    ["@rule({ schema: () => Item }) item!: Item[]", "Item"],
    ["@rule({ schema: [Other, () => Item] }) item!: Other | Item", "Item"],
  ])("check finds that a class of another file is not validated, in %s", (field, name) => {
    const item = (markers) =>
      withMarkers(
        `@boilermates("ItemIn") ${markers} export class Item { n = 1; } @validated export class Other { n = 1; }`,
      );
    const folder = project({
      "box.ts": withMarkers(
        `import { Item, ItemIn, Other } from "./item"; @boilermates("BoxIn") @validated("BoxIn") export class Box { ${field} }`,
      ),
      "item.ts": item(""),
    });
    folder.cli("generate");
    const { status, stdout, stderr } = folder.cli("check");
    expect([status, stdout + stderr]).toEqual([
      1,
      expect.stringContaining(`Box.item holds ${name}, which is not validated`),
    ]);
    expect(folder.write({ "item.ts": item("@validated") }).cli("generate").status).toBe(0);
    expect(folder.cli("check").status).toBe(0);
  });
});
