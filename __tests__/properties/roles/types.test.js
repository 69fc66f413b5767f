const fc = require("fast-check");
const { withMarkers } = require("../../support/compile");
const { project } = require("../../support/project");
const { firstErrorsOf, programOf } = require("../../support/program");
const { runs } = require("../settings");
const { models, sourceOf } = require("./models");
const { instances } = require("./values");

const print = (value) => JSON.stringify(value).replaceAll(/"\d{4}-[^"]*Z"/g, "new Date($&)");

// TypeScript refuses a literal that has an undeclared key, or lacks a required one.
test("the companions type-check, and each variant's data is of its Plain type", () => {
  const files = fc.sample(models, runs(10)).map((model, index) => {
    const uses = model.flatMap((owner) =>
      Object.keys(owner.variants).flatMap((variant) => {
        const name = owner.name + variant;
        const [{ own, declared }] = fc.sample(instances(owner, variant), { ...runs(1), numRuns: 1 });
        return [
          `export const plain${name}: ${name}.Plain = ${print(own)};`,
          ...(variant === "In"
            ? [`export const changes${name}: ReturnType<${name}["changes"]> = ${print(declared)};`]
            : []),
          ...(variant === "View" ? [`export const view${name} = (self: ${owner.name}) => ${name}.from(self);`] : []),
        ];
      }),
    );
    return [`m${index}.ts`, withMarkers([sourceOf(model), ...uses].join("\n"))];
  });
  const folder = project(Object.fromEntries(files)).linkPackage();
  expect(folder.cli("generate")).toMatchObject({ status: 0, stderr: "" });
  expect(firstErrorsOf(programOf(folder))).toEqual([]);
});
