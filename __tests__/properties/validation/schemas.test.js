const fc = require("fast-check");
const { load } = require("../../support/compile");
const { compileSchema, TARGETS } = require("../../validation/ajv");
const { runs } = require("../settings");
const { deepFreeze, inputsFor, toJson } = require("./inputs");
const { models, sourceOf } = require("./models");

// OpenAPI 3.0 cannot tell a tuple's positions apart or constrain keys, so there its schema accepts more.
const isBeyondOpenApi = (model) => /"tuple"|"key":"number"/.test(JSON.stringify(model));

test("Ajv accepts by the input schema exactly what parse does, and by the output schema each result", () => {
  const verdicts = { true: 0, false: 0 };
  for (const model of fc.sample(models(), runs(60))) {
    const source = sourceOf(model);
    const { Root } = load(source, { route: "plugin" });
    const judges = TARGETS.map((target) => ({
      target,
      isLoose: target === "openapi-3.0" && isBeyondOpenApi(model),
      accepts: compileSchema(Root.jsonSchema({ target }), target),
      describes: compileSchema(Root.jsonSchema({ target, io: "output" }), target),
    }));
    const agrees = (input) => {
      const { success, data } = Root.safeParse(deepFreeze(input));
      verdicts[success]++;
      for (const { target, isLoose, accepts, describes } of judges) {
        if (accepts(input) !== success && (success || !isLoose)) throw new Error(`${target} disagrees on\n${source}`);
        if (success && !describes(toJson(data))) throw new Error(`${target} refuses the result of\n${source}`);
      }
    };
    fc.assert(fc.property(fc.oneof({ weight: 9, arbitrary: inputsFor(model) }, fc.jsonValue()), agrees), {
      ...runs(1),
      numRuns: 150,
      includeErrorInReport: true,
    });
  }
  // Agreement would mean little if nearly every input had the same verdict.
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan((verdicts.true + verdicts.false) / 5);
});
