// Each program in orms/src uses one real ORM on PGlite, and holds its own cases.
const { cpSync } = require("node:fs");
const { join } = require("node:path");
const { Host } = require("./host");

const generate = () =>
  app.run(
    "env",
    "CHECKPOINT_DISABLE=1",
    "PRISMA_SCHEMA_ENGINE_BINARY=/bin/true",
    "node_modules/.bin/prisma",
    "generate",
  );

let app;
let beforeGenerating;
let build;
beforeAll(() => {
  app = new Host("orms");
  cpSync(join(__dirname, "orms"), app.root, { recursive: true });
  beforeGenerating = app.install().attempt("boilermates", "generate");
  generate();
  build = app.attempt("boilermates", "build");
});

test("a client that is not generated yet is an error that says so", () => {
  expect(beforeGenerating.status).toBe(1);
  expect(beforeGenerating.output).toMatch(
    /src\/prisma\.ts:\d+:\d+ - fieldsOf cannot give Member its fields[^]*generate or build that file first/,
  );
});

test("the programs type-check against the ORMs' own types, and draw no warning", () => {
  expect(build).toEqual({ status: 0, output: "" });
  app.run("boilermates", "check", "--strict");
});

test.each(["prisma", "drizzle", "kysely", "typeorm", "lending"])("%s", (name) => {
  expect(app.run("node", "--test-reporter=tap", `dist/${name}.js`)).toMatch(/^# pass [1-9]\d*\n# fail 0$/m);
});

test("no ORM's row leaves whole in silence", () => {
  const rows = {
    model: ["Db.Member", "Warning: "],
    payload: ["Db.Prisma.LoanGetPayload<{ include: { member: true } }>", ""],
    found: ['Awaited<ReturnType<Db.PrismaClient["loan"]["findMany"]>>', ""],
    drizzle: ["typeof members.$inferSelect", ""],
    kysely: ["Partial<Selectable<MemberTable>>", ""],
  };
  for (const [name, [type]] of Object.entries(rows)) {
    app.write({
      [`src/leaks/${name}.ts`]: `import { view } from "boilermates.macro"; import type { Selectable } from "kysely";
        import type * as Db from "../generated/client.js"; import type { MemberTable } from "../kysely.js"; import type { members } from "../tables.js";
        @view("V", "owner") export class Pet { owner!: ${type.replace("Db.Member", 'Omit<Db.Member, "photo">')} }`,
    });
  }
  const { output } = app.attempt("boilermates", "generate");
  app.remove("src/leaks");
  for (const [name, [, start]] of Object.entries(rows)) {
    expect(output).toMatch(
      new RegExp(`^${start}src/leaks/${name}\\.ts:\\S+ - Pet.owner (carries an ORM's row into V|cannot be in V)`, "m"),
    );
  }
});

test("a column that Prisma has renamed is an error in the list", () => {
  app.write({ "prisma/schema.prisma": app.read("prisma/schema.prisma").replace("bio ", "about ") });
  generate();
  expect(app.attempt("boilermates", "build").output).toContain('Member has no field "bio" to list.');
});

test("an error in the schema's file leaves no field unchecked", () => {
  app.write({ "src/tables.ts": app.read("src/tables.ts").replace("$type<Email>", "$type<Emial>") });
  expect(app.attempt("boilermates", "generate").output).toMatch(
    /Member\.email cannot be validated: .*src\/tables\.ts:\d+ has an error: Cannot find name 'Emial'/,
  );
});
