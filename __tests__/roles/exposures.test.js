// A key that its class keeps back draws a complaint, however the type that holds it was made.
const fc = require("fast-check");
const { run } = require("../imports/support");
const { runs } = require("../properties/settings");
const { json } = require("../support/compile");

const USER =
  '@view("Pub", "name") @input("New", "name") export class User { name!: string; hash!: string; role!: string }';

/** The warnings, or the mistakes, for a role that holds this type. */
function complaintsOf(role, type, declarations = "", user = USER, marker = "") {
  const model = `import { New, Pub, User } from "./user"; ${declarations}
    @${role}("Outer", "x") export class A { ${marker} x!: ${type} }`;
  try {
    return run({ "user.ts": user, "model.ts": model }).warnings.join("\n");
  } catch (error) {
    return error.message;
  }
}

describe.each([
  ["view", /A\.x carries .*User.*hash/],
  ["input", /A\.x lets a client of Outer send .*User.*role/],
])("in %s", (role, complaint) => {
  test.each([
    ["X", "interface X extends User {}"],
    ["X", "interface X extends User { hash: string; z: 1 }"],
    ["Partial<User> & { z?: 1 }"],
    ["Required<Partial<User>>"],
    ['Omit<User, "name">'],
    ['Pick<User, Exclude<keyof User, "name">>'],
    ["{ [Key in keyof User]?: string }[]"],
    ["Record<keyof User, string>"],
    ["{ [Key in keyof User as `u_${Key}`]: User[Key] }"],
    ["{ [Key in `${Uppercase<keyof User>}`]: string }"],
    ['Omit<User, "hash" | "role"> & Record<string, unknown>'],
    ["{ inner: Partial<Partial<User>> & Record<string, string> }"],
    ["Admin", "@validated export class Admin extends User { level!: number }"],
  ])("%s, case %#", (type, declarations = "") => expect(complaintsOf(role, type, declarations)).toMatch(complaint));

  test.each([
    'Pick<User, "name" | "hash">',
    'Omit<User, "hash" | "role">',
    'Partial<Pick<User, "hash">>',
    'User["hash"]',
  ])("%s is the user's own choice", (type) => expect(complaintsOf(role, type)).toBe(""));

  test("naming the class says that all of it is meant", () => {
    expect(complaintsOf(role, "User[]", "", USER, '@nestedIn("Outer", User)')).toBe("");
  });

  test("one field that means it does not answer for another", () => {
    const model = `${USER} interface Box { user: User }
      @${role}("Outer", "meant", "x") export class A { @mapIn("Outer", (box: Box): Box => box, (box: Box): Box => box) meant!: Box; x!: Box }`;
    expect(run({ "model.ts": model }).warnings.join()).toMatch(complaint);
  });
});

test.each([
  ["Bag", "class Bag extends Array<User> {}"],
  [
    "Team",
    '@view("TeamView", "lead") export class Team { @nestedIn("TeamView", Pub) lead!: User; size(): number { return 1 } }',
  ],
])("a view that passes %s whole", (type, declarations) => {
  expect(complaintsOf("view", type, declarations)).toMatch(/carries .*User.*hash/);
});

test("a class whose variants list every field still has its mask, and its rule across fields", () => {
  const masked = `@view("Pub", "card") @input("New", "card") export class User { @mapIn("Pub", (): string => "****") card!: string }`;
  expect([complaintsOf("view", "User", "", masked), complaintsOf("input", "User", "", masked)]).toEqual([
    expect.stringContaining("User's card"),
    "",
  ]);
  const ruled = `@view("Pub", "a", "b") @input("New", "a", "b") @rule({ test: (each: User) => each.a < each.b })
    export class User { a!: number; b!: number }`;
  expect([complaintsOf("input", "User", "", ruled), complaintsOf("view", "User", "", ruled)]).toEqual([
    expect.stringContaining("User's a and b"),
    "",
  ]);
});

test("a field of an unmarked base that no variant lists is kept back too", () => {
  const user =
    'class Base { hash!: string } @view("Pub", "name") @view("New", "name") export class User extends Base { name!: string }';
  expect(complaintsOf("view", "User", "", user)).toMatch(/User.*hash/);
});

test.each(["view", "input"])("an input that is held in %s would take its own fields along", (role) => {
  const user = USER.replace("role!: string", '@onlyIn("New") protected password!: string');
  expect(complaintsOf(role, "New", "", user)).toContain("A.x holds New as it is, so its password would be");
  expect(complaintsOf(role, "User", "", user, `@nestedIn("Outer", ${role === "view" ? "Pub" : "New"})`)).toBe("");
});

test("so would a patch that is held in a view, while a view's own fields are meant to be sent", () => {
  const holding = (role) =>
    run({
      "model.ts": `@${role}("Held", "name") export class User { name!: string; @onlyIn("Held") protected extra!: string }
        @view("Outer", "x") export class A { x!: Held }`,
    }).warnings;
  expect([holding("patch"), holding("view")]).toEqual([["A.x holds Held as it is, so its extra would be sent."], []]);
});

test("a list that is taken in without its nestedIn", () => {
  const { warnings } = run({
    "model.ts": `${USER} interface Person { name: string; hash: string }
      @view("Desk", "by") @view("Full", "...Desk") export class A { @nestedIn("Desk", Pub) by!: Person }`,
  });
  expect(warnings).toEqual(["Full takes by from the list of Desk, but not the nestedIn that it has there."]);
});

test.each([
  "class Base { constructor(protected user: User) {} } class Box extends Base { run() {} }",
  "class Box { run() {} } interface Box { user: User }",
  "class Box { [key: string]: User | Function; run() {} }",
  "type Deep<T> = T extends object ? Partial<T> : T; class Box { user!: Deep<User>; run() {} }",
  "const mix = <T,>(base: T): T => base; class Box extends mix(User) { run() {} }",
  'class Box { users!: Pick<User, "name">[]; run() {} }',
])("a class that is passed whole may hold a secret: %s", (declarations) => {
  expect(complaintsOf("view", "Box", declarations)).toMatch(/A\.x carries .*User.*hash/);
});

test("a subclass of an input has its password", () => {
  const user = USER.replace("role!: string", '@onlyIn("New") protected password!: string');
  expect(complaintsOf("view", "Sub", "class Sub extends New {}", user)).toMatch(/A\.x carries User's password/);
});

test.each([
  ["{ [Key in keyof User]: string }", "", /send User's name/],
  ["X", "interface X extends User { name: string }", /send User's name/],
  ["Record<keyof User, string>", "", /send User's name/],
  ["{ [Key in keyof User]: User[Key] }", "", /^$/],
  ["Partial<User>", "", /^$/],
])("%s keeps a field's rule, or is warned of", (type, declarations, complaint) => {
  const user = '@view("Pub", "name") @input("New", "name") export class User { @rule({ maxLength: 2 }) name!: string }';
  expect(complaintsOf("input", type, declarations, user)).toMatch(complaint);
});

test("an input does not take what a family keeps on self", () => {
  const user = '@boilermates("Pub", "New") export class User { name!: string; @onlyInSelf role!: string }';
  expect(complaintsOf("input", 'Omit<User, "name">', "", user)).toMatch(/send User's role/);
});

const same = (value) => value;
/** A type made of `T`, and a value of it made of one of `T`. Those with `keys` need an object type. */
const WRAPPERS = [
  ...[
    "Partial<T>",
    "Required<T>",
    "Readonly<T>",
    "T & { z?: 1 }",
    'Omit<T, "name">',
    "Pick<T, keyof T>",
    "{ [K in keyof T]: T[K] }",
    "{ [K in keyof T as `${K & string}`]: T[K] }",
  ].map((type) => ({ type, keys: true })),
  { declare: "interface N extends T { own?: 1 }", keys: true },
  { type: "T | null", loosens: true },
  { type: "NonNullable<T>" },
  { type: "Exclude<T, string>" },
  { type: '{ held: T }["held"]' },
  { type: "T[]", wrap: (value) => [value], loosens: true },
  { type: "[1, T]", wrap: (value) => [1, value], loosens: true },
  { type: "Record<string, T>", wrap: (value) => ({ key: value }), loosens: true },
  { type: '{ t: "a"; held: T } | { t: "b" }', wrap: (held) => ({ t: "a", held }), loosens: true },
  ...[
    "interface N { held: T }",
    "class N { held!: T }",
    "class N { held!: T; run(): void {} }",
    "class N { constructor(private held: T) {} run(): void {} }",
  ].map((declare) => ({ declare, wrap: (held) => ({ held, z: 1, own: 1 }), loosens: declare.includes("run") })),
  { declare: "class N extends Array<T> {}", wrap: (value) => [value], loosens: true },
];

test("a planted secret draws a complaint, or is in no output", () => {
  const steps = fc.array(fc.constantFrom(...WRAPPERS), { minLength: 1, maxLength: 4 });
  const outcomes = fc.sample(fc.tuple(steps, fc.nat(4), fc.boolean()), runs(120)).map(([wrappers, split, omits]) => {
    let [value, hasKeys] = [{ z: 1, own: 1, name: "n", hash: "SECRET", role: "SECRET" }, true];
    const lines = [`export type T0 = ${omits ? 'Omit<User, "hash" | "role">' : "User"};`];
    for (const { type, declare, wrap = same, keys, loosens } of wrappers) {
      if (keys && !hasKeys) continue;
      const names = { T: `T${lines.length - 1}`, N: `T${lines.length}` };
      lines.push(`export ${declare ?? `type N = ${type};`}`.replace(/\b[TN]\b/g, (name) => names[name]));
      [value, hasKeys] = [wrap(value), wrap === same ? hasKeys && !loosens : !loosens];
    }
    const at = Math.min(split, lines.length - 1) + 1;
    const files = {
      "user.ts": [USER, ...lines.slice(0, at)].join("\n"),
      "model.ts": `import type { T${at - 1} } from "./user"; ${lines.slice(at).join("\n")}
        @view("Outer", "x") export class A { x!: T${lines.length - 1} }`,
    };
    let module;
    try {
      module = run(files);
    } catch (error) {
      if (error.name !== "MacroError") throw error;
      return "refused";
    }
    if (module.warnings.length > 0) return "warned";
    const isLeaked = JSON.stringify(json(module.Outer.from({ x: value }))).includes("SECRET");
    return isLeaked ? Object.values(files).join("\n") : "safe";
  });
  expect([...new Set(outcomes)].sort()).toEqual(["refused", "safe", "warned"]);
}, 60_000);

test("looking for them adds no import to a file", () => {
  const { folder } = run({
    "inner.ts": "@validated export class Inner { @rule({ test: (n: number) => n > 0 }) n!: number }",
    "box.ts": 'import { Inner } from "./inner"; @validated export class Box { inner!: Inner }',
    "model.ts": 'import { Box } from "./box"; @input("In", "box") export class A { box!: Box }',
  });
  expect(folder.cli("expand", "model.ts").stdout.match(/from "\.[^"]+"/g)).toEqual(['from "./box"']);
});
