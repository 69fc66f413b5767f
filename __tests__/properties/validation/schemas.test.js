const fc = require("fast-check");
const { load } = require("../../support/compile");
const { compileSchema, TARGETS } = require("../../validation/ajv");
const { runs } = require("../settings");
const { asSchemaSees, failsTestAll, mayBeStricter } = require("./beyond-schemas");
const { deepFreeze, inputsFor, toJson } = require("./inputs");
const { catalogue, models, plainly, sourceOf } = require("./models");

// OpenAPI 3.0 cannot tell a tuple's positions apart or constrain keys, so there its schema accepts more.
const isBeyondOpenApi = (model) => /"tuple"|"key":"(number|Id)"/.test(JSON.stringify(model));

/** Each of `shapes` is a model that inputs are made for. Returns each input's verdict. */
function compareWithAjv(model, shapes) {
  const source = sourceOf(model);
  const { Root } = load(source, { route: "plugin" });
  const judges = TARGETS.map((target) => ({
    target,
    accepts: compileSchema(Root.jsonSchema({ target }), target),
    describes: compileSchema(Root.jsonSchema({ target, io: "output" }), target),
  }));
  const verdicts = [];
  for (const shape of shapes) {
    const looseTarget = isBeyondOpenApi(shape) && "openapi-3.0";
    const agrees = (input) => {
      const { success, data, issues } = Root.safeParse(deepFreeze(input));
      const seen = asSchemaSees(model, input);
      verdicts.push(success);
      for (const { target, accepts, describes } of judges) {
        const expected = accepts(seen) && !failsTestAll(model, seen);
        if (expected !== success && (success || !(target === looseTarget || mayBeStricter(model, seen, issues)))) {
          throw new Error(`${target} disagrees on\n${source}`);
        }
        if (success && !describes(toJson(data))) throw new Error(`${target} refuses the result of\n${source}`);
      }
    };
    const inputs = fc.oneof({ weight: 9, arbitrary: inputsFor(shape) }, fc.jsonValue());
    fc.assert(fc.property(inputs, agrees), { ...runs(1), numRuns: 150, includeErrorInReport: true });
  }
  return verdicts;
}

/** Agreement would mean little if nearly every input had the same verdict. */
function expectMixed(verdicts) {
  const accepted = verdicts.filter(Boolean).length;
  expect(Math.min(accepted, verdicts.length - accepted)).toBeGreaterThan(verdicts.length / 6);
}

describe("Ajv accepts by the input schema exactly what parse does, and by the output schema each result", () => {
  test("for each rule and plain type", () => {
    const { whole, parts } = catalogue();
    expectMixed(compareWithAjv(whole, parts));
  });

  test("for random types", () => {
    expectMixed(fc.sample(models(), runs(45)).flatMap((model) => compareWithAjv(model, [model])));
  });
});

test("a type has the same schema however it is spelt", () => {
  const schemaOf = (model) => load(sourceOf(model), { route: "plugin" }).Root.jsonSchema();
  let compared = 0;
  for (const model of [catalogue().whole, ...fc.sample(models(), runs(40))]) {
    const expected = sourceOf(model) !== sourceOf(plainly(model)) && schemaOf(plainly(model));
    // A type that contains itself is defined under whatever name it is first met by.
    if (!expected || expected.$defs) continue;
    expect([sourceOf(model), schemaOf(model)]).toEqual([sourceOf(model), expected]);
    compared++;
  }
  expect(compared).toBeGreaterThan(3);
});
