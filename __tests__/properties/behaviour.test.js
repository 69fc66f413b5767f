const fc = require("fast-check");
const { load, ROUTES } = require("../support/compile");
const { families, isNested, SELF, sourceOf } = require("./families");
const { build, contents, runtimeMembers, valueFor } = require("./instances");
const {
  classesOf,
  expectedJson,
  isComputed,
  membersOf,
  missing,
  reflectedNames,
  shapeOf,
  supplier,
} = require("./rules");
const { runs } = require("./settings");

/** A different number for each field. With `sparse`, none for the optional ones. */
const numbers = (family, base, sparse) => (slot) =>
  sparse && slot.optional ? undefined : base + family.fields.indexOf(slot.field);

function checkConversion(module, family, source, target, sparse) {
  const own = numbers(family, 100, sparse);
  const instance = Object.assign(build(module, family, source, own), { stray: 1 });
  const before = JSON.stringify(instance);
  const needs = missing(family, source, target);
  const isRequired = (slot) => !slot.optional && !slot.hasDefault;
  const carried = (slot) =>
    isComputed(source, slot) ? 77 : supplier(family, source, slot) && own(supplier(family, source, slot));
  const given = numbers(family, 200);
  const expectResult = (result, supplied) => {
    expect(result.constructor).toBe(module[target]);
    const numberFor = (slot) =>
      carried(slot) ?? (supplied.some(({ key }) => key === slot.key) ? given(slot) : undefined);
    expect(contents(result, family, target)).toEqual(expectedJson(shapeOf(family, target), numberFor));
  };
  const values = (slots) => slots.map((slot) => valueFor(module, slot, given(slot)));
  const rest = (slots) => ({ stray: 1, ...Object.fromEntries(slots.map((slot) => [slot.key, values([slot])[0]])) });

  expectResult(instance[`into${target}`](...values(needs)), needs);
  expectResult(instance[`into${target}Defaults`](...values(needs.filter(isRequired))), needs.filter(isRequired));
  expectResult(module[target].from(instance, rest(shapeOf(family, target))), needs);
  expectResult(instance.into(module[target], rest(needs.filter(isRequired))), needs.filter(isRequired));
  const unmet = needs.find((slot) => isRequired(slot) && carried(slot) === undefined);
  if (unmet) expect(() => module[target].from(instance)).toThrow(`needs "${unmet.key}"`);
  expect(JSON.stringify(instance)).toBe(before);
}

function checkRoundTrip(module, family, variant) {
  const self = build(module, family, SELF, numbers(family, 100));
  const rest = Object.fromEntries(shapeOf(family, variant).map((slot) => [slot.key, valueFor(module, slot, 1)]));
  expect(module[SELF].from(module[variant].from(self, rest), self)).toEqual(self);
}

function checkPatch(module, family, patch, target, sparse) {
  const own = numbers(family, 100, sparse);
  const patchSlot = ({ field }) => shapeOf(family, patch).find((slot) => slot.field === field);
  const apply = () => build(module, family, patch, own).applyTo(build(module, family, target, numbers(family, 200)));
  const writable = shapeOf(family, target).filter(
    (slot) => !slot.field.readonly && patchSlot(slot) && own(patchSlot(slot)) !== undefined,
  );
  const isStuck = (slot) => patch !== target && !supplier(family, patch, slot);
  if (writable.some((slot) => isStuck(slot) && isNested(slot.field))) return expect(apply).toThrow("cannot be merged");
  const numberFor = (slot) =>
    writable.some(({ key }) => key === slot.key) && !isStuck(slot) ? own(patchSlot(slot)) : numbers(family, 200)(slot);
  expect(contents(apply(), family, target)).toEqual(expectedJson(shapeOf(family, target), numberFor));
}

test.each(ROUTES)("random families follow the rules through the %s", (route) => {
  const property = fc.property(
    families,
    fc.boolean(),
    fc.boolean(),
    fc.context(),
    (family, sparse, standard, context) => {
      context.log(sourceOf(family));
      const isStandard = standard && family.fields.every(({ origin }) => origin !== "parameter");
      const module = load(sourceOf(family), {
        route,
        defineFields: standard,
        decorators: isStandard ? "2023-11" : "legacy",
      });
      for (const name of classesOf(family)) {
        expect(runtimeMembers(module, family, name).instance).toEqual(membersOf(family, name));
        expect(module[name].FIELDS).toEqual(family.reflect ? reflectedNames(family, name) : undefined);
        const own = numbers(family, 100, sparse);
        const copy = module[name].from(build(module, family, name, own));
        expect(contents(copy, family, name)).toEqual(expectedJson(shapeOf(family, name), own));
        if (name !== SELF) checkRoundTrip(module, family, name);
        for (const target of classesOf(family)) {
          if (target !== name) checkConversion(module, family, name, target, sparse);
          if (family.partial.includes(name)) checkPatch(module, family, name, target, sparse);
        }
      }
    },
  );
  fc.assert(property, runs(40));
});
