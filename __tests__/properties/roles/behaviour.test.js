const { inspect } = require("node:util");
const fc = require("fast-check");
const { json, load, ROUTES } = require("../../support/compile");
const { compileSchema, TARGETS } = require("../../validation/ajv");
const { runs } = require("../settings");
const { deepFreeze } = require("../validation/inputs");
const { classesIn, fieldsOf, models, nestedVariant, sourceOf } = require("./models");
const { instances, isOptional, STRAY } = require("./values");

let sample;
beforeAll(() => {
  sample = fc.sample(models, runs(20)).map((model, index) => {
    const source = sourceOf(model);
    try {
      return { model, source, module: load(source, { route: ROUTES[index % ROUTES.length] }) };
    } catch (error) {
      throw new Error(`${error.message}\n${source}`, { cause: error });
    }
  });
});

/** `checkFor` is given each such variant of each class, and returns the check of one value. */
function forEach(variants, checkFor) {
  for (const { model, source, module } of sample) {
    for (const [owner, variant] of model.flatMap((each) => variants.map((name) => [each, name]))) {
      const check = checkFor(module[owner.name + variant], { module, owner, variant });
      for (const value of fc.sample(instances(owner, variant), { ...runs(1), numRuns: 12 })) {
        try {
          check(value);
        } catch (error) {
          const given = inspect(variant === "In" || variant === "Patch" ? value.posted : value.stored, { depth: null });
          throw new Error(`${error.message}\n\n${owner.name}${variant} of\n${source}\non ${given}`, { cause: error });
        }
      }
    }
  }
}

describe("a view of a row with undeclared keys at every depth", () => {
  test("holds what its types declare, no more and no less, and leaves the row alone", () => {
    forEach(["View", "Wide"], (View) => ({ stored, own }) => {
      const view = View.from(deepFreeze(stored));
      expect(json(view)).toEqual(json(own));
      expect(view.toPlain()).toStrictEqual(own);
      expect(View["~standard"].validate(stored).value).toStrictEqual(view);
      expect(View.listSchema["~standard"].validate([stored, view]).value).toStrictEqual([view, view]);
    });
  });

  test("fits its own JSON Schema, and that of its list", () => {
    let count = 0;
    forEach(["View", "Wide"], (View) => {
      const target = TARGETS[count++ % TARGETS.length];
      const isList = count % 4 === 0;
      const fits = compileSchema((isList ? View.listSchema : View)["~standard"].jsonSchema.output({ target }), target);
      return ({ stored }) => {
        const sent = json(View.from(stored));
        expect(fits(isList ? [sent] : sent) ? [] : fits.errors).toEqual([]);
      };
    });
  });

  test("keeps the keys that fromJSON keeps, under shared tags and typed record keys too", () => {
    const sources = sample.map(({ source }) => source).join();
    for (const text of ["ownSecret", "Record<number", "Record<`pub_"]) expect(sources).toContain(text);
    forEach(["Wide"], (View) => ({ stored, posted }) => {
      expect(View.fromJSON(json(posted))).toStrictEqual(View.from(stored));
    });
  });

  test("names a required field that the row lacks, though self has a default for it", () => {
    forEach(["View"], (View, { variant }) => ({ stored, slots }) => {
      const isOpen = (type) => type.kind === "unknown" || (type.kind === "nullable" && isOpen(type.type));
      for (const { field, key } of slots) {
        if (field.onlyIn || isOptional(field, variant) || isOpen(field.type)) continue;
        expect(View["~standard"].validate({ ...stored, [key]: undefined }).issues).toMatchObject([{ path: [key] }]);
      }
    });
  });
});

test("an input holds its list, and its changes are those fields in self's keys", () => {
  forEach(["In"], (Input) => ({ posted, own, declared }) => {
    const input = Input.parse(deepFreeze(json(posted)));
    expect(input.toPlain()).toStrictEqual(own);
    expect(input.changes()).toStrictEqual(declared);
  });
});

test("into takes from the rest only what the input lacks", () => {
  forEach(["In"], (Input, { module, owner }) => ({ posted, declared }) => {
    const data = owner.fields.filter(({ type, onlyIn }) => !onlyIn && classesIn(type).length === 0);
    const lacks = (field) => !(field.key in declared) && !(field.optional && fieldsOf(owner, "In").includes(field));
    const rest = Object.fromEntries(owner.fields.map(({ key }) => [key, "from the rest"]));
    const self = Input.parse(json(posted)).into(module[owner.name], { ...rest, stray: STRAY });
    expect(self).toBeInstanceOf(module[owner.name]);
    expect(data.map(({ key }) => self[key])).toStrictEqual(
      data.map((each) => (lacks(each) ? rest : declared)[each.key]),
    );
    expect(JSON.stringify(self)).not.toContain(STRAY);
  });
});

describe("a patch touches only what was sent", () => {
  const isMerged = (field) => field.type.kind === "class" && nestedVariant("Patch", field) === "Patch";
  const before = (owner) => ({
    beside: "as it was",
    ...Object.fromEntries(
      owner.fields.map((each) => [each.key, isMerged(each) ? before(each.type.owner) : "as it was"]),
    ),
  });
  const changesBy = ({ slots }) =>
    Object.fromEntries(
      slots
        .filter(({ value }) => value)
        .map(({ field, key, value }) => [key, isMerged(field) ? after(field.type.owner, value) : value.declared]),
    );
  const after = (owner, value) => ({ ...before(owner), ...changesBy(value) });

  test("in its changes", () => {
    forEach(["Patch"], (Patch, { owner }) => (value) => {
      const patch = Patch.parse(deepFreeze(json(value.posted)));
      expect(patch.toPlain()).toStrictEqual(value.own);
      expect(patch.changes(deepFreeze(before(owner)))).toStrictEqual(changesBy(value));
    });
  });

  test("in applyTo, which writes all or nothing", () => {
    const counts = { applied: 0, refused: 0 };
    forEach(["Patch"], (Patch, { owner }) => (value) => {
      const target = before(owner);
      try {
        Patch.parse(json(value.posted)).applyTo(target);
      } catch (error) {
        // A nested input is not enough to build its class, which the companion makes a type error too.
        expect([error.message, target]).toEqual([expect.stringMatching(/In\.into needs "/), before(owner)]);
        counts.refused++;
        return;
      }
      counts.applied++;
      // A nested input may become an instance of its class, which adds that class's defaults.
      expect(target).toMatchObject(after(owner, value));
      expect(Object.keys(target)).toEqual(Object.keys(before(owner)));
      expect(JSON.stringify(target)).not.toContain(STRAY);
    });
    expect(counts.refused).toBeLessThan(counts.applied / 2);
  });
});
