const fc = require("fast-check");
const { load } = require("../../support/compile");
const { project } = require("../../support/project");
const { firstErrorsOf, programOf } = require("../../support/program");
const { runs } = require("../settings");
const { inputsFor } = require("./inputs");
const { models, sourceOf } = require("./models");

/** A value as TypeScript. In a result, "red" is the enum's member. */
function print(value, isResult) {
  if (typeof value === "bigint") return `${value}n`;
  if (value instanceof Date) return "new Date()";
  if (Array.isArray(value)) return `[${value.map((each) => print(each, isResult)).join(", ")}]`;
  if (typeof value !== "object" || value === null) {
    return isResult && value === "red" ? "Colour.Red" : JSON.stringify(value);
  }
  return `{ ${Object.entries(value)
    .map(([key, each]) => `${JSON.stringify(key)}: ${print(each, isResult)}`)
    .join(", ")} }`;
}

// TypeScript refuses an undeclared key in a literal. That checks that results have none, and so limits the inputs.
test("each result is of the class's type, and each accepted input of its Input type", () => {
  let checked = 0;
  const files = fc.sample(models({ inheritedKeys: false, brands: false }), runs(30)).flatMap((model, index) => {
    const source = sourceOf(model);
    const { Root } = load(source, { route: "plugin" });
    const accepted = fc
      .sample(inputsFor(model), { ...runs(1), numRuns: 30 })
      .filter((input) => !JSON.stringify(input).includes("constructor") && Root.safeParse(input).success);
    checked += accepted.length;
    const uses = accepted.flatMap((input, at) => [
      `export const result${at}: Root = ${print(Root.parse(input), true)};`,
      ...(model.options ? [`export const input${at}: Root.Input = ${print(input)};`] : []),
    ]);
    return [
      [`m${index}.ts`, source],
      [`m${index}-uses.ts`, [`import { Colour, Root } from "./m${index}";`, ...uses].join("\n")],
    ];
  });
  const folder = project(Object.fromEntries(files)).linkPackage();
  expect(folder.cli("generate")).toMatchObject({ status: 0 });
  expect(firstErrorsOf(programOf(folder))).toEqual([]);
  expect(checked).toBeGreaterThan(200);
});
