// A row is not a value: it has every column of another table.
const { run } = require("../imports/support");
const { json } = require("../support/compile");
const { installed, ORM, SAME, tables } = require("./support");

const PRISMA = `import type * as runtime from "@prisma/client/runtime/client";
  export type $UserPayload = { scalars: runtime.Types.Extensions.GetPayloadResult<{ id: number; hash: string }, {}> };
  export type User = runtime.Types.Result.DefaultSelection<$UserPayload>;`;

const RUNTIME = `export namespace Types.Extensions { export type GetPayloadResult<Base, _More> = Base }
  export namespace Types.Result { export type DefaultSelection<Payload extends { scalars: {} }> = Payload["scalars"] }`;

const HEAD = `import { computed, fieldsOf, input, nestedIn, onlyIn, patch, rule, view } from "boilermates.macro";
  import type * as Db from "./prisma"; import type { UserRow, users } from "./tables"; ${SAME}
  interface Dated { at: Date } interface Plain extends Dated { id: number; hash: string }`;

let folder;
beforeAll(() => {
  folder = installed({
    ...ORM,
    "tables.ts": tables(),
    "prisma.ts": PRISMA,
    "node_modules/@prisma/client/runtime/client.d.ts": RUNTIME,
  });
});

function verdictOn(text) {
  try {
    const { warnings } = run(folder.write({ "model.ts": `${HEAD} ${text}` }));
    return warnings.map((each) => `warning: ${each}`).join();
  } catch (error) {
    return `mistake: ${/ - (.*)/.exec(error.message)?.[1] ?? error.stack}`;
  }
}

const holding = (type, role = "view", marker = "") =>
  `@${role}("V", "owner") export class Pet { ${marker} owner!: ${type} }`;

test.each([
  ["mistake", "typeof users.$inferSelect"],
  ["mistake", "UserRow[] | null"],
  ["mistake", 'Omit<(typeof users)["$inferSelect"], "id">'],
  ["mistake", "{ inner: Partial<UserRow> }"],
  ["mistake", "Same<Partial<UserRow>>"],
  ["mistake", "ReturnType<() => UserRow>"],
  ["mistake", "ReturnType<() => Partial<Db.User>>"],
  ["warning", "Db.User"],
  ["warning", "Partial<Db.User>"],
  ["warning", "Record<string, Db.User & { more: 1 }>"],
])("a %s for %s", (kind, type) => {
  expect(verdictOn(holding(type))).toMatch(
    new RegExp(`^${kind}: Pet.owner carries an ORM's row into V, with its .*hash`),
  );
  expect(verdictOn(holding(type, "patch"))).toMatch(
    new RegExp(`^${kind}: Pet.owner lets a client of V send an ORM's row`),
  );
});

test.each([
  holding('Pick<UserRow, "id">'),
  holding('Db.User["id"]'),
  holding("UserRow", "view", '@rule({ type: "any" })'),
  holding("Db.User", "input", '@rule({ type: "any" })'),
  `@view("Pub", "id") export class U extends fieldsOf<UserRow>() {} ${holding("UserRow[]", "view", '@nestedIn("V", Pub)')}`,
  `@view("Pub", "id") export class U extends fieldsOf<Plain>() {} ${holding("Dated")}`,
])("no complaint of %s", (text) => expect(verdictOn(text)).toBe(""));

test("a view does not run a schema, so that lets no row through", () => {
  expect(verdictOn(`declare const any: never; ${holding("UserRow", "view", "@rule({ schema: any })")}`)).toMatch(
    /^warning: Pet.owner carries an ORM's row/,
  );
});

test.each([
  ["warning", "export class U implements Plain { id!: number; hash!: string; at!: Date }", "Plain"],
  ["mistake", "export class U extends fieldsOf<Plain>() {}", 'Omit<Plain, "id">[]'],
  ["mistake", "export class U extends fieldsOf<Made>() {} type Made = Same<{ id: number; hash: string }>;", "Made"],
])("a %s beside %s", (kind, declaration, type) => {
  expect(verdictOn(`@view("Pub", "id") ${declaration} ${holding(type)}`)).toMatch(
    new RegExp(`^${kind}: Pet.owner carries a row of U into V, with its .*hash`),
  );
});

test("a review finds the class in a file that is imported", () => {
  const project = installed({
    "user.ts": `import { fieldsOf, view } from "boilermates.macro"; export interface Plain { id: number; hash: string }
      @view("Pub", "id") export class U extends fieldsOf<Plain>() {}`,
    "pet.ts": `import type { Plain } from "./user"; ${holding("Plain")}`,
  });
  project.cli("generate");
  expect(project.cli("check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Pet.owner carries a row of U into V"),
  });
});

describe("a key that a spread brings", () => {
  const USER = `@view("Pub", "id") export class User {
    id!: number; hash!: string;
    @onlyIn("Pub") @computed((_: User, viewer: string) => viewer) protected by!: string;
  }`;
  const pet = (type) => `import { Pub, type User } from "./user"; import type { UserRow } from "./tables";
    @view("Short", "owner") @view("Long", "...Short") @view("Longer", "...Long") export class Pet { @nestedIn("Short", Pub) owner!: ${type} }`;
  const home = `import { Longer, type Pet } from "./pet"; @view("V", "pet") export class Home { @nestedIn("V", Longer) pet!: Pet }`;
  const runWith = (type) =>
    run(installed({ ...ORM, "tables.ts": tables(), "user.ts": USER, "pet.ts": pet(type), "model.ts": home }));

  test.each(["User", "UserRow", "Partial<User>"])("keeps its nestedIn on %s, also as a third file sees it", (type) => {
    const { V, warnings } = runWith(type);
    expect([json(V.for("me").from({ pet: { owner: { id: 1, hash: "x" } } })), warnings]).toEqual([
      { pet: { owner: { id: 1, by: "me" } } },
      [],
    ]);
  });

  test("draws a warning where an earlier release sent the value whole", () => {
    expect(runWith("{ id: number; hash: string }").warnings).toContain(
      "Long takes owner from the list of Short, but not the nestedIn that it has there.",
    );
  });
});
