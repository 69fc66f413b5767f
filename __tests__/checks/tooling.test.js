// Checks in the commands, in the model, and across a library's declarations.
const { readFamilies, readUnions } = require("boilermates.macro/model");
const { onDisk, run } = require("../imports/support");
const { installed } = require("../rows/support");
const { typeCheck } = require("../support/tsc");
const { briefly, model, store } = require("./support");

const SOURCE = `import { input, oneOf, patch, rule, validated } from "boilermates.macro";
  const short = { maxLength: 3, code: "long" } as const;
  @input("Create", "email") @patch("Patch", "end") @rule({ test: (stay: Stay) => stay.start < stay.end })
  export class Stay { @rule(short) @rule({ check: () => true }) email!: string; start!: number; end!: number }
  @validated export class Trip { stays!: Create[] }
  export const Either = oneOf(Create, Patch);`;

test("explain says what for and against run", () => {
  const { stdout } = onDisk({ "model.ts": SOURCE }).cli("explain", "model.ts");
  expect(stdout.split("\n").filter((line) => /\.(for|against)\(/.test(line))).toEqual([
    expect.stringContaining("Create.for(context) runs the checks of: email"),
    expect.stringContaining("Patch.against(current) runs the rules on the class, which read: start, end"),
    expect.stringContaining("Trip.for(context) runs the checks of: Create"),
  ]);
  expect(stdout).toContain("maxLength 3, check");
});

test("so does the model", () => {
  const [, create, patch] = readFamilies(SOURCE, "model.ts")[0].classes;
  expect([create.hasChecks, patch.hasChecks, readUnions(SOURCE, "model.ts")[0].hasChecks]).toEqual([
    true,
    undefined,
    true,
  ]);
  expect(create.fields[0].rules).toEqual([
    { key: "maxLength", source: "3", value: 3, code: "long" },
    { key: "check", source: "() => true" },
  ]);
  expect(patch.against).toMatchObject([{ key: "test" }]);
});

test("annotate takes a check and a named rule", async () => {
  const { A } = model(`const free = { check: isFree, code: "taken" };
    export class A { email!: string } annotate(A, [validated], { email: [rule(free)] });`);
  expect(briefly(await A.for(store("a")).safeParse({ email: "a" }))).toEqual(["email taken"]);
});

const CHAIN = {
  "model.ts": 'import { Middle } from "./middle"; @validated export class A { a!: Middle }',
  "middle.ts": 'import { Inner } from "./inner"; @validated export class Middle { b!: Inner }',
  "inner.ts": "@validated export class Inner { /* rule */ c!: string }",
};

test("a check that is added two files away outdates the companion", () => {
  const folder = onDisk(CHAIN);
  folder.cli("generate");
  folder.write({ "inner.ts": folder.read("inner.ts").replace("/* rule */", "@rule({ check: () => true })") });
  expect(folder.cli("check").stderr).toContain("model.boilermates.d.ts");
});

test("where Babel may not follow imports, a check that it cannot see draws a warning, and is not skipped", () => {
  const files = {
    "model.ts": 'import { Inner } from "./inner"; @validated export class A { @rule({ schema: Inner }) a!: Inner }',
    "inner.ts": CHAIN["inner.ts"].replace("/* rule */", "@rule({ check: () => true })"),
  };
  const { A, warnings } = run(files, { route: "plugin" });
  expect(warnings).toEqual(["A holds a class with checks, and has no for, since imports are not followed here."]);
  expect(() => A.parse({ a: { c: "" } })).toThrow("Inner has checks");
});

test("a library's checks, codes and named rules reach its users, who need not have this package for its types", async () => {
  const library = installed(
    {
      "index.ts": `import { rule, type Rule, validated } from "boilermates.macro";
        export const free = { trim: true, minLength: 2, code: "taken", check: (name: string, taken: { name: string }) => name !== taken.name } satisfies Rule;
        @validated export class Person { @rule(free) name!: string }`,
    },
    "typescript",
    { declaration: true, outDir: "dist" },
  );
  expect(library.spawnCli("build")).toMatchObject({ status: 0 });
  const published = library.list("dist").map((name) => [`node_modules/people/${name}`, library.read(`dist/${name}`)]);
  expect(published.filter(([, text]) => /(from |import\(|require\()"boilermates/.test(text))).toEqual([]);
  const app = installed(
    {
      "model.ts": `import { rule, validated } from "boilermates.macro";
        import { free, Person } from "people";
        @validated export class Team { lead!: Person }
        @validated export class Guest extends Person { @rule(free) nick!: string }
        // @ts-expect-error the library's check asks for a name
        () => Team.for({});
        // @ts-expect-error in a subclass too
        () => Guest.for({});
        () => Person.withoutChecks.safeParse({}).issues?.[0]?.code === "taken";`,
    },
    "typescript",
    { noEmit: true, skipLibCheck: false },
  ).write({ ...Object.fromEntries(published), "node_modules/people/package.json": '{ "name": "people" }' });
  expect(app.cli("generate").status).toBe(0);
  expect(typeCheck("typescript", app).errors).toBe("");
  const { Team, Guest } = run(app);
  expect(briefly(await Team.for({ name: "Al" }).safeParse({ lead: { name: " Al" } }))).toEqual(["lead.name taken"]);
  expect(briefly(await Guest.for({ name: "Al" }).safeParse({ name: "Al", nick: "A" }))).toEqual([
    "name taken",
    "nick taken",
  ]);
});
