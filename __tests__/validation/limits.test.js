const { spawnSync } = require("node:child_process");
const { runnable, withMarkers } = require("../support/compile");
const { project } = require("../support/project");
const { classWith, issuesOf } = require("./support");

const FORMATS = ["web-email", "web-url", "email", "uuid", "uri", "date", "date-time", "time", "ipv4", "ipv6"];
const SIX = [1, 2, 3, 4, 5, 6];

/** Classes in a file each, any of which may come next. Only a key deep inside could tell them apart. */
const choices = (name, options) =>
  Object.fromEntries(
    SIX.map((n) => [
      `${name}${n}`,
      `${SIX.filter((other) => other !== n)
        .map((other) => `import { ${name}${other} } from "./${name}${other}";`)
        .join("")}
      @validated(${options}) export class ${name}${n} {
        n?: number; @rule({ split: "," }) ids?: number[]; @rule({ schema: () => [${SIX.map((each) => name + each)}] }) next?: unknown;
      }`,
    ]),
  );

const FILES = {
  index: `import { z } from ${JSON.stringify(require.resolve("zod"))};
    export { Ping } from "./ping"; export { Choice1 as Choice } from "./Choice1"; export { Text1 as FormChoice } from "./Text1";
    type Json = number | Json[] | { [key: string]: Json };
    type Lists = Lists[];
    type Tagged = { kind: "a"; next?: Tagged } | { kind: "b" };
    type Untagged = ${SIX.map((n) => `{ next?: Untagged; k${n}?: 1 }`).join(" | ")};
    @validated export class Chain { next?: Chain; other?: Chain }
    @validated({ unknownKeys: "reject" }) export class Strict { n?: number }
    @validated({ coerce: true }) export class Form { n?: number; next?: Form; numbers?: number[]; free?: unknown }
    @validated export class Holder {
      bad?: string; free?: unknown; json?: Json; lists?: Lists; tagged?: Tagged; untagged?: Untagged;
      numbers?: number[]; chains?: Chain[]; records?: Record<string, number>[];
      @rule({ uniqueItems: true }) unique?: unknown[];
      @rule({ schema: z.json() }) foreign?: unknown;
      @rule({ schema: z.strictObject({}) }) strict?: unknown;
    }
    @validated export class Packed { @rule({ json: true }) next?: Packed | Other }
    @validated export class Other { n?: 1; @rule({ json: true }) next?: Packed | Other }
    @validated export class Formats {
      ${FORMATS.map((format) => `@rule({ format: "${format}" }) "${format}"?: string;`).join("")}
      at?: Date; big?: bigint;
    }`,
  ping: `import { Pong } from "./pong"; @validated export class Ping { @rule({ schema: () => Pong }) next?: Pong }`,
  pong: `import { Ping } from "./ping"; @validated export class Pong { @rule({ schema: () => Ping }) next?: Ping }`,
  ...choices("Choice", ""),
  ...choices("Text", "{ coerce: true }"),
};

let folder;
beforeAll(() => {
  const compiled = ([name, source]) => [`${name}.js`, runnable(withMarkers(source), `${name}.ts`, { route: "plugin" })];
  folder = project(Object.fromEntries(Object.entries(FILES).map(compiled)));
});

/** The time cap is far beyond what linear work needs on a busy machine, and far short of quadratic work. */
function summariesOf(group) {
  const flags = ["--max-old-space-size=200", "--disallow-code-generation-from-strings"];
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [...flags, require.resolve("./hostile-inputs"), folder.path("index.js"), group],
    { encoding: "utf8", timeout: 100_000 },
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

describe("under a cap on memory and time, and with no code made from strings", () => {
  test("100,000 levels are one issue", () => {
    expect(summariesOf("depth")).toEqual(Array(14).fill(expect.stringMatching(/: 1 depth$/)));
  });

  test("a flood of bad elements gives 100 issues", () => {
    expect(summariesOf("width")).toEqual(Array(6).fill(expect.stringMatching(/: 100 (type|unknownKey)$/)));
  });

  test("a union that contains itself is not tried again at each level", () => {
    expect(summariesOf("unions")).toEqual([
      "untagged, valid: 0",
      "untagged, invalid: 1 type",
      "schemas, valid: 0",
      "schemas, invalid: 1 type",
      "schemas that read text: 0",
      "JSON within JSON: 0",
    ]);
  });

  test("a small input cannot ask for much", () => {
    expect(summariesOf("memory")).toEqual([
      "huge index: 1 type",
      "sparse records: 0",
      "sparse names: 0",
      "foreign message: 1 schema",
    ]);
  });

  test("many elements are compared in linear time", () => {
    expect(summariesOf("uniqueness")).toEqual(["objects: 0", "deep: 0", "last two: 1 uniqueItems"]);
  });

  test("a megabyte is refused by every format", () => {
    expect(summariesOf("text")).toEqual(["formats: 12 format,type", "number in a form: 1 type", "digits: 1 type"]);
  });
});

test.each(["x?: A", "x?: unknown", "x?: Nest"])("%s takes 128 levels, and no more", (field) => {
  const A = classWith(field, "type Nest = { [key: string]: Nest };");
  const levels = (count) => JSON.parse(`${'{"x":'.repeat(count - 1)}{}${"}".repeat(count - 1)}`);
  expect(issuesOf(A, levels(128))).toEqual([]);
  expect(issuesOf(A, levels(129))).toEqual([expect.stringMatching(/^x[.x]* depth$/)]);
});

test("the first 100 issues are kept, in declaration order", () => {
  const A = classWith("a!: string; b!: number[]; c!: string");
  expect(issuesOf(A, { b: Array(500).fill(""), a: 1 })).toEqual([
    "a type",
    ...Array.from({ length: 99 }, (_, at) => `b.${at} type`),
  ]);
});
