const { run } = require("../imports/support");

const warningsOf = (roles, members) => run({ "model.ts": `${roles} export class A { ${members} }` }).warnings;
const masked = (names) => `@mapIn(${names}, (x: string): string => x.slice(-4)) x!: string`;
const ruled = (names) => `@rule({ in: ${names}, minLength: 12 }) x!: string`;

test.each([
  ["view", "view", masked, "mapIn"],
  ["input", "patch", ruled, "rule"],
])("a %s's key is taken into a %s without its guard", (first, second, field, guard) => {
  const roles = (extra) => `@${first}("V", "x") @${second}("W", "...V"${extra})`;
  expect(warningsOf(roles(""), field('"V"'))).toEqual([
    `W takes x from the list of V, but not the ${guard} that it has there.`,
  ]);
  expect(warningsOf(roles(""), field('["V", "W"]'))).toEqual([]);
  expect(warningsOf(roles(', "x"'), field('"V"'))).toEqual([]);
});

test.each([
  ["patch", "readonly x!: string", "is readonly"],
  ["patch", masked('"V"'), "is mapped with no way back"],
  ["input", masked('"V"'), "is mapped with no way back"],
  ["input", 'get x(): string { return ""; }', "has no setter"],
])("a %s accepts %s, and would not keep it", (role, member, cause) => {
  expect(warningsOf(`@${role}("V", "x")`, member)).toEqual([
    `V accepts A.x, which ${cause}, so its changes leave it out.`,
  ]);
});

test("an input keeps a readonly field, and an onlyIn field is not expected back", () => {
  const { V, warnings } = run({
    "model.ts": '@input("V", "x") export class A { readonly x!: 1; @onlyIn("V") protected y!: 1 }',
  });
  expect(V.parse({ x: 1, y: 1 }).changes()).toEqual({ x: 1 });
  expect(warnings).toEqual([]);
});
