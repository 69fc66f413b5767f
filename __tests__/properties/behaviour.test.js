const fc = require("fast-check");
const { load, ROUTES } = require("../support/compile");
const { families, isNested, SELF, sourceOf } = require("./families");
const { asData, build, contents, rowOf, runtimeMembers, valueFor } = require("./instances");
const {
  allowedKeys,
  classesOf,
  expectedJson,
  isComputed,
  isShape,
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

function checkConversion(module, family, source, target, sparse, make = build) {
  const own = numbers(family, 100, sparse);
  const instance = Object.assign(make(module, family, source, own), { stray: 1 });
  const before = contents(instance, family, source);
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

  const required = needs.filter(isRequired);
  expectResult(module[target].from(instance, rest(shapeOf(family, target))), needs);
  expectResult(module[target].from(instance, rest(required)), required);
  if (!isShape(family, source)) {
    expectResult(instance[`into${target}`](...values(needs)), needs);
    expectResult(instance[`into${target}Defaults`](...values(required)), required);
    expectResult(instance.into(module[target], rest(required)), required);
  }
  const unmet = needs.find((slot) => isRequired(slot) && carried(slot) === undefined);
  if (unmet) expect(() => module[target].from(instance)).toThrow(`needs "${unmet.key}"`);
  expect(contents(instance, family, source)).toEqual(before);
}

function checkRoundTrip(module, family, variant) {
  const self = build(module, family, SELF, numbers(family, 100));
  const rest = Object.fromEntries(shapeOf(family, variant).map((slot) => [slot.key, valueFor(module, slot, 1)]));
  expect(module[SELF].from(module[variant].from(self, rest), self)).toEqual(self);
}

function checkPatch(module, family, patch, target, sparse) {
  const own = numbers(family, 100, sparse);
  const patchSlot = ({ field }) => shapeOf(family, patch).find((slot) => slot.field === field);
  const [instance, current] = [build(module, family, patch, own), build(module, family, target, numbers(family, 200))];
  const apply = () => instance.applyTo(current);
  const expectUntouched = () =>
    expect(contents(current, family, target)).toEqual(expectedJson(shapeOf(family, target), numbers(family, 200)));
  const writable = shapeOf(family, target).filter(
    (slot) => !slot.field.readonly && patchSlot(slot) && own(patchSlot(slot)) !== undefined,
  );
  const isStuck = (slot) => patch !== target && !supplier(family, patch, slot);
  if (writable.some((slot) => isStuck(slot) && isNested(slot.field))) {
    expect(apply).toThrow("cannot be merged");
    return expectUntouched();
  }
  if (target === SELF) {
    const written = expectedJson(
      writable.filter((slot) => !isStuck(slot)),
      (slot) => own(patchSlot(slot)),
    );
    const changes = instance.changes(current);
    expect([Object.getPrototypeOf(changes), asData(Object.entries(changes))]).toEqual([Object.prototype, written]);
    expectUntouched();
    if (family.structural) {
      const row = rowOf(module, family, SELF, numbers(family, 200));
      expect(asData(instance.applyTo({ ...row }))).toEqual({ ...asData(row), ...Object.fromEntries(written) });
    }
  }
  const numberFor = (slot) =>
    writable.some(({ key }) => key === slot.key) && !isStuck(slot) ? own(patchSlot(slot)) : numbers(family, 200)(slot);
  expect(contents(apply(), family, target)).toEqual(expectedJson(shapeOf(family, target), numberFor));
}

/** A nested variant is made plain. A nested self, which has no `toPlain`, stays as it is. */
function checkPlain(module, family, name, sparse) {
  const instance = build(module, family, name, numbers(family, 100, sparse));
  const expected = shapeOf(family, name)
    .filter(({ key }) => instance[key] !== undefined)
    .map(({ key, mapped }) => [key, mapped ? asData(instance[key]) : instance[key]]);
  const plain = Object.assign(instance, { stray: 1 }).toPlain();
  expect([Object.getPrototypeOf(plain), Object.entries(plain)]).toStrictEqual([Object.prototype, expected]);
}

/** Every way to make the variant is tried, and each is offered every key of the family. */
function checkAllowList(module, family, name) {
  const everything = Object.assign(
    {},
    ...[...classesOf(family), name].map((each) => rowOf(module, family, each, () => 1)),
    ...shapeOf(family, name).map((slot) => ({ [slot.key]: valueFor(module, slot, 1) })),
  );
  const sources = classesOf(family).map((each) => build(module, family, each, () => 2));
  if (family.structural) sources.push({ ...everything, ...rowOf(module, family, SELF, () => 2) });
  const made = [module[name].of(everything), ...sources.map((source) => module[name].from(source, everything))];
  for (const patch of family.partial) {
    const isApplicable = shapeOf(family, patch).every((slot) => !isNested(slot.field) || supplier(family, patch, slot));
    if (isApplicable) made.push(build(module, family, patch, () => 3).applyTo(module[name].of(everything)));
  }
  const shown = made.flatMap((instance) => Object.keys(JSON.parse(JSON.stringify(instance))));
  const plain = made.flatMap((instance) => Object.keys(instance.toPlain()));
  const allowed = new Set(allowedKeys(family, name));
  expect([new Set(shown), new Set(plain)]).toEqual([allowed, allowed]);
}

test("no field outside a picked variant's list ever appears in its JSON", () => {
  const picking = families.filter(({ picked }) => picked.length > 0);
  const property = fc.property(picking, fc.context(), (family, context) => {
    context.log(sourceOf(family));
    const module = load(sourceOf(family));
    for (const name of family.picked) checkAllowList(module, family, name);
  });
  fc.assert(property, runs(60));
});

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
        if (name !== SELF) {
          checkRoundTrip(module, family, name);
          checkPlain(module, family, name, sparse);
          if (family.structural) checkConversion(module, family, SELF, name, sparse, rowOf);
        }
        for (const target of classesOf(family)) {
          if (target !== name) checkConversion(module, family, name, target, sparse);
          if (family.partial.includes(name)) checkPatch(module, family, name, target, sparse);
        }
      }
    },
  );
  fc.assert(property, runs(40));
});
