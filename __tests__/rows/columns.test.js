// Against the real Drizzle: what a column's SQL type adds to its field.
const { symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { errorOf, run } = require("../imports/support");
const { ROOT } = require("../support/project");
const { typeCheck } = require("../support/tsc");
const { installed } = require("./support");

const TABLES = `import type { Ruled } from "boilermates.macro";
  import * as my from "drizzle-orm/mysql-core";
  import { integer, pgEnum, pgTable, real, smallint, text, uuid, varchar } from "drizzle-orm/pg-core";
  import * as lite from "drizzle-orm/sqlite-core";
  export enum Status { Draft = "draft", Live = "live" }
  const status = pgEnum("status", Status);
  export const items = pgTable("items", {
    id: uuid().primaryKey(), count: integer().notNull(), rank: smallint(), weight: real(), note: text(),
    name: varchar({ length: 3 }), free: varchar(), size: varchar({ length: 1, enum: ["s", "m"] }),
    slug: varchar({ length: 3 }).$type<Ruled<string, { trim: true }>>(), level: integer().$type<1 | 2>(),
    status: status().notNull(), before: status(),
  });
  export const light = lite.sqliteTable("light", { n: lite.integer(), on: lite.integer({ mode: "boolean" }), t: lite.text({ length: 1 }) });
  export const mine = my.mysqlTable("mine", { n: my.int({ unsigned: true }), t: my.varchar({ length: 1 }) });`;

const KEYS = ["id", "count", "rank", "weight", "note", "name", "free", "size", "slug", "level", "status", "before"];

const HEAD = `import { type Columns, fieldsOf, patch, validated, view } from "boilermates.macro";
  import type { items, light, mine } from "./tables";`;

function project(model, compiler) {
  const folder = installed({ "tables.ts": TABLES, "model.ts": `${HEAD} ${model}` }, compiler, { noEmit: true });
  symlinkSync(join(ROOT, "node_modules/drizzle-orm"), folder.path("node_modules/drizzle-orm"), "junction");
  return folder;
}

describe.each(["typescript", "typescript-7"])("%s", (compiler) => {
  let model;
  beforeAll(() => {
    const source = `@patch("P", ${KEYS.map((key) => `"${key}"`)}) export class Item extends fieldsOf<Columns<typeof items>>({ count: { minimum: 1 } }) {}
      @patch("Plain", "count", "status", "before") export class Row extends fieldsOf<typeof items.$inferSelect>() {}
      @patch("Light", "n", "on", "t") export class L extends fieldsOf<Columns<typeof light>>() {}
      @patch("Mine", "n", "t") export class M extends fieldsOf<Columns<typeof mine>>() {}
      export const same = (row: typeof items.$inferSelect): [Item, typeof row] => [row, row as Columns<typeof items>];`;
    model = run(project(source, compiler));
  });

  test.each([
    [
      "P",
      { id: "x", count: 1.5, rank: 40000, name: "abcd", slug: "abcd", level: 3 },
      "format type maximum maxLength maxLength type",
    ],
    ["P", { count: 2 ** 31, size: "l" }, "maximum type"],
    ["P", { count: 0 }, "minimum"],
    [
      "P",
      { rank: null, weight: 1.5, note: "long", free: "long", name: null, slug: " abc ", size: "s", level: 2 },
      undefined,
    ],
    ["Plain", { count: 1.5 }, undefined],
    ["Light", { n: 1.5, on: true, t: "ab" }, "type maxLength"],
    ["Mine", { n: 2 ** 32 - 1 }, undefined],
    ["Mine", { n: 0.5 }, "type"],
  ])("%s, given %j", (name, body, codes) => {
    expect(
      model[name]
        .safeParse(body)
        .issues?.map(({ code }) => code)
        .join(" "),
    ).toBe(codes);
  });

  test.each(["P", "Plain"])("a column's enum keeps its name in %s", (name) => {
    const components = {};
    model[name].jsonSchema({ components, named: true });
    expect(components.Status).toMatchObject({ enum: ["draft", "live"], "x-enum-varnames": ["Draft", "Live"] });
    expect(JSON.stringify(components[name]).split("/Status")).toHaveLength(3);
  });

  test("of two bounds, the schema has the tighter", () => {
    expect(model.P.jsonSchema().properties.count).toEqual({ type: "integer", minimum: 1, maximum: 2 ** 31 - 1 });
  });

  test("to TypeScript it is the row", () => {
    expect(model.folder.cli("generate").status).toBe(0);
    expect(typeCheck(compiler, model.folder).errors).toBe("");
  });
});

test("it is a row, so a view cannot hold it whole", () => {
  expect(errorOf(project('@view("V", "item") export class A { item!: Columns<typeof items> }'))).toContain("nestedIn");
});

describe("advice on a column", () => {
  const errorIn = (markers) =>
    errorOf({
      "node_modules/decimal/index.d.ts": "export declare class Decimal { toFixed(): string }",
      "model.ts": `import { fieldsOf, input } from "boilermates.macro"; import type { Decimal } from "decimal";
        ${markers} export class A extends fieldsOf<{ fee: Decimal }>() {}`,
    });

  test("a library's class is pointed to a codec, in the table of rules", () => {
    expect(errorIn('@input("In", "fee")')).toContain("Add fee: { sentAs: … } in the table of fieldsOf with a Codec");
  });

  test("a key that the row lacks may be one that is not generated yet", () => {
    expect(errorIn('@input("In", "microchip")')).toContain("If the column is new, generate your ORM's client again.");
  });
});
