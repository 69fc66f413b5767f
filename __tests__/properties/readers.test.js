// The two readers cannot drift: a type gives the same tree through the checker as through syntax.
const fc = require("fast-check");
const { run } = require("../imports/support");
const { COMPILERS, installed, SAME } = require("../rows/support");
const { runs } = require("./settings");
const { DECLARATIONS, NOMINAL, PICKED, types } = require("./written-types");

const MORE = [
  ...["bigint", "2n | -3n", "Date | null", "unknown", "any", "boolean | 0", "[a: 1, b?: 2, ...rest: string[]]"],
  ...["`${number}-${string}`", "Record<number, Date>", 'string & { __brand: "id" }', "Letter", "Letter.B | Level"],
  ...["Email", "Email[] | null", "Ruled<Email, { maxLength: 9 }>", 'Ruled<number | null, { type: "integer" }>'],
  ...["Ruled<string | string[], { minLength: 1; maxItems: 2 }>", "Ruled<{ a: Email }, { json: true }>"],
  ...["Record<Email, 1>", 'Ruled<"a" | "b", { enum: ["a"] }>', "Noted", "Partial<Noted>", "Heir", "Checked | Data"],
  "{ k: 'b'; b: Checked[] } | { k: 'a'; 'odd \"key\"': 1 }",
];

const SHARED = `import { rule, type Ruled, validated } from "boilermates.macro";
  ${DECLARATIONS.replace(/^ {2}(?=\w)/gm, "export ")} ${SAME}
  export enum Level { High = 2, Low = 1 }
  export type Email = Ruled<string, { trim: true; format: "web-email" }>;
  export interface Noted { /** First. */ z: 1; /** Second,\n * and more. @deprecated */ a?: Email }
  export interface Heir extends Later { b: 1 }
  export interface Later { c: 1 }
  export class Data { q!: string }
  @validated export class Checked { @rule({ minLength: 2 }) p!: string }`;

const NAMES = "Blocks, brand, Checked, Data, Email, Heir, Letter, Level, Merged, Noted, Other, Same, Tree";

/** But for the order of a union, and for what TypeScript leaves out of one since another member covers it. */
function settled(schema) {
  if (Array.isArray(schema)) return schema.map(settled);
  if (typeof schema !== "object" || schema === null) return schema;
  const { anyOf, ...rest } = Object.fromEntries(Object.entries(schema).map(([key, value]) => [key, settled(value)]));
  if (rest.enum) rest.enum.sort();
  if (rest.type === "boolean" && rest.enum?.length === 2) delete rest.enum;
  if (!anyOf) return rest;
  const flat = anyOf.flatMap((each) => (Object.keys(each).join() === "anyOf" ? each.anyOf : each));
  const covers = ({ type, enum: values, pattern = "" }, value) =>
    !values && type === typeof value && new RegExp(pattern).test(value);
  const isCovered = (value) => flat.some((other) => covers(other, value));
  const kept = flat
    .map((each) => (each.enum ? { ...each, enum: each.enum.filter((value) => !isCovered(value)) } : each))
    .filter((each) => each.enum?.length !== 0);
  const members = [...new Set(kept.map((each) => JSON.stringify(each)))].sort().map((each) => JSON.parse(each));
  return members.length === 1 ? { ...members[0], ...rest } : { anyOf: members, ...rest };
}

const modelOf = (list, spell) => `import { type Ruled, validated } from "boilermates.macro";
  import type { ${NAMES} } from "./shared";
  ${list.map((type, at) => `@validated export class A${at} { x!: ${spell(type)} }`).join("\n")}`;

const schemasOf = (list, exported) => list.map((_, at) => exported[`A${at}`].jsonSchema());

let list;
let bySyntax;
beforeAll(() => {
  // To the checker, the one that is left out is `{}`, which both readers take for an object.
  const all = [
    ...PICKED.filter((type) => type !== "NonNullable<unknown>"),
    ...NOMINAL.map(([type]) => type),
    ...MORE,
    ...fc.sample(types, runs(150)),
  ];
  const folder = installed({ "shared.ts": SHARED, "model.ts": modelOf(all, (type) => type) }, null);
  const refused = folder.cli("generate").stderr.match(/(?<= - A)\d+(?=\.x cannot)/g) ?? [];
  list = all.filter((_, at) => !refused.includes(String(at)));
  bySyntax = schemasOf(list, run(folder.write({ "model.ts": modelOf(list, (type) => type) })));
  expect(list).toEqual(expect.arrayContaining(MORE));
  expect(list.length).toBeGreaterThan(all.length * 0.8);
});

test("every version reads a type as syntax does, and exactly as the others do", () => {
  const [first, ...others] = COMPILERS.map((compiler) => {
    const folder = installed({ "shared.ts": SHARED, "model.ts": modelOf(list, (type) => `Same<${type}>`) }, compiler);
    return schemasOf(list, run(folder));
  });
  const listed = (schemas, spell) => schemas.map((schema, at) => `${list[at]}: ${JSON.stringify(spell(schema))}`);
  expect(listed(first, settled)).toEqual(listed(bySyntax, settled));
  for (const other of others) expect(listed(other, (each) => each)).toEqual(listed(first, (each) => each));
});
