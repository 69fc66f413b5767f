// A companion reads like declarations that a person wrote.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { wrapped } = require("../../dist/emit/companion/layout");
const { isIssueCode, RULE_KEYS } = require("../../dist/rules");
const { onDisk } = require("../imports/support");
const { ROOT } = require("../support/project");

const keys = Array.from({ length: 40 }, (_, at) => `someLongFieldName${at}`);
const fields = keys.map((key) => `${key}!: { inner: string[]; other: "a" | "b" };`).join("\n");
const list = keys.map((key) => `"${key}"`).join(", ");

let companion;
beforeAll(() => {
  const folder = onDisk({
    "model.ts": `@input("WideInput", ${list}, { keys: "snake_case", coerce: true }) @patch("WidePatch", ${list}) @view("WideView", ${list})
      export class Wide { ${fields} }
      @boilermates("FirstVariant", "SecondVariant", "ThirdVariant", "FourthVariant") @reflect @validated
      export class Family { ${fields} @onlyIn("FirstVariant") protected a!: 1; @notIn("SecondVariant", "ThirdVariant") b!: 1 }`,
  });
  expect(folder.cli("generate").status).toBe(0);
  companion = folder.read("model.boilermates.d.ts");
});

test("no line is over 120 characters, unless it is one string", () => {
  expect(companion.split("\n").filter((line) => line.length > 120 && !/^ *\w+: "[^"]*"$/.test(line))).toEqual([]);
});

test("its classes come first, and it lists no issue codes", () => {
  expect(companion.search(/^type /m)).toBeGreaterThan(companion.lastIndexOf("class "));
  expect(companion).not.toContain("minLength");
});

test("the exported Issue has the code of each rule that can fail", () => {
  const listed = readFileSync(join(ROOT, "src/markers/issue.ts"), "utf8").match(/(?<=\| ")\w+/g);
  expect(listed.slice(4)).toEqual(RULE_KEYS.filter(isIssueCode));
});

test.each(['"a, b | {c}"', "`a, ${1 | 2} | b`", "'a; (b'", "(a: 1) => 2"])(
  "breaking a line leaves %s whole",
  (type) => {
    const lines = wrapped(`type Long = [${Array(30).fill(type).join(", ")}];`).split("\n");
    expect(lines.slice(1, -1).map((line) => line.trim().replace(/,$/, ""))).toEqual(Array(30).fill(type));
  },
);

test("a line with a comment of the user's is left as it is", () => {
  const line = `x: { ${"/* a, b */ a: 1; ".repeat(10)}};`;
  expect(wrapped(line)).toBe(line);
});
