const fc = require("fast-check");
const ts = require("typescript");
const { load } = require("../../support/compile");
const { project } = require("../../support/project");
const { runs } = require("../settings");
const { inputsFor } = require("./inputs");
const { models, sourceOf } = require("./models");

const OPTIONS = {
  strict: true,
  experimentalDecorators: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
};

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
  const roots = folder.list().filter((name) => name.endsWith(".ts"));
  const program = ts.createProgram(
    roots.map((name) => folder.path(name)),
    OPTIONS,
  );
  const describeError = ({ file, start, messageText }) =>
    `${file?.text.slice(start).split("\n")[0]}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  expect(ts.getPreEmitDiagnostics(program).slice(0, 5).map(describeError)).toEqual([]);
  expect(checked).toBeGreaterThan(200);
});
