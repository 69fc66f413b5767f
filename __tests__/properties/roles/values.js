// The rules of roles, stated apart from the package. A value is made once, with a spelling for each side.
const fc = require("fast-check");
const { CASINGS, COMPUTED, fieldsOf, KEYS, nestedVariant, RECORD_KEYS, renamed, SPELLINGS } = require("./models");

/** What every undeclared key holds. */
const STRAY = "undeclared";

const recased = (key, casing) => (casing ? SPELLINGS[key][CASINGS.indexOf(casing)] : key);

const keyIn = (owner, variant, field) =>
  field.renameIn.includes(variant) ? renamed(field) : recased(field.key, owner.variants[variant].casing);

const same = (value) => ({ stored: value, own: value, posted: value, declared: value });
const SIDES = Object.keys(same());
const bySide = (make) => Object.fromEntries(SIDES.map((side) => [side, make(side)]));

/** Keys that another type declares, or that are a declared key in the other side's spelling, are the likeliest to leak. */
const LOOKALIKES = [...KEYS, ...KEYS.flatMap((key) => SPELLINGS[key])];
const strays = (keys, declared) =>
  Object.fromEntries(keys.filter((key) => !declared.includes(key)).map((key) => [key, STRAY]));

/** Each of `slots` has a `key`, an `ownKey` in the variant, and a `value` unless it is absent. */
function objectFrom(slots, { isShared }) {
  // In a union with no tag, a key that one member declares may be kept, or refused, in another.
  const extraKeys = isShared ? ["stray"] : ["stray", ...LOOKALIKES];
  const pairs = (keyName, side) =>
    Object.fromEntries(slots.filter(({ value }) => value).map((slot) => [slot[keyName], slot.value[side]]));
  const keys = (keyName) => slots.map((slot) => slot[keyName]);
  return {
    stored: { ...strays(extraKeys, keys("key")), ...pairs("key", "stored") },
    posted: { ...strays(extraKeys, keys("ownKey")), ...pairs("ownKey", "posted") },
    own: pairs("ownKey", "own"),
    declared: pairs("key", "declared"),
  };
}

/** Variants that spell their tags differently have none in common. */
function hasTag({ isUntagged, members }, variant) {
  const spellings = members.map(({ owner }) => owner && keyIn(owner, variant, owner.fields[0]));
  return !isUntagged && new Set(spellings).size === 1;
}

/**
 * A value of a type, four ways: `stored` and `declared` in self's keys, `posted` and `own` in the variant's.
 * `stored` and `posted` have undeclared keys at every depth.
 */
function valueOf(type, place, random) {
  const one = (...choices) => choices[random.nextInt(0, choices.length - 1)];
  const inner = (each, changes) => valueOf(each, { ...place, ...changes }, random);
  const some = (each) => Array.from({ length: one(0, 1, 1, 2) }, () => inner(each));
  const list = (items) => bySide((side) => items.map((item) => item[side]));
  switch (type.kind) {
    case "string":
      return same(one("", "text"));
    case "number":
      return same(one(0, 1.5));
    case "boolean":
      return same(one(false, true));
    case "literals":
      return same(one(...type.values));
    case "unknown":
      return same(one(0, { zipCode: [{ any_key: 1 }] }));
    case "Date": {
      const date = new Date(one(0, 1e12));
      return { ...same(date), posted: date.toJSON() };
    }
    case "nullable":
      return one(true, false, false) ? same(null) : inner(type.type);
    case "union": {
      const value = inner(one(...type.members), { isShared: place.isShared || !hasTag(type, place.variant) });
      if (!type.sharesTag || place.isShared) return value;
      // The key of the member that has another tag.
      const withSecret = (object, key) => ({ [key]: STRAY, ...object });
      const posted = withSecret(value.posted, recased("ownSecret", place.casing));
      return { ...value, stored: withSecret(value.stored, "ownSecret"), posted };
    }
    case "array":
      return list(some(type.element));
    case "tuple":
      return list([...type.elements.map((each) => inner(each)), ...(type.rest ? some(type.rest) : [])]);
    case "record": {
      const items = some(type.element);
      const { keyType = "string" } = type;
      const value = bySide((side) =>
        Object.fromEntries(items.map((item, at) => [RECORD_KEYS[keyType][at], item[side]])),
      );
      // `fromJSON` and `parse` refuse a key of another type, where `from` leaves it out.
      return keyType === "string" ? value : { ...value, stored: { ...value.stored, stray: STRAY } };
    }
    case "class":
      return instanceOf(type.owner, place, random);
    case "object": {
      const slot = (key, value) => ({ key, ownKey: recased(key, place.casing), value });
      const slots = type.properties.map((each) =>
        slot(each.key, each.optional && one(true, false) ? undefined : inner(each.type)),
      );
      if (type.isTree) slots.push(slot("subTrees", list(one(true, false, false) ? [inner(type)] : [])));
      return objectFrom(slots, place);
    }
  }
}

const isOptional = (field, variant) => variant === "Patch" || field.optional || field.optionalIn.includes(variant);

/** The same for a class, as one of its variants sees it. `slots` has the fields that the variant holds. */
function instanceOf(owner, { variant, isShared }, random) {
  const slots = fieldsOf(owner, variant).map((field) => {
    const place = { variant: nestedVariant(variant, field), casing: owner.variants[variant].casing, isShared };
    const slot = { field, key: field.key, ownKey: keyIn(owner, variant, field) };
    if (field.onlyIn === "View") return { ...slot, value: { ...same(COMPUTED), stored: STRAY } };
    // Only an input has defaults, and optionalIn takes one away.
    const fallback = variant === "In" && !field.optionalIn.includes(variant) ? field.fallback : undefined;
    if ((isOptional(field, variant) || fallback !== undefined) && random.nextInt(0, 2) === 0) {
      return fallback === undefined ? slot : { ...slot, value: { ...same(fallback), posted: undefined } };
    }
    return { ...slot, value: valueOf(field.type, place, random) };
  });
  const whole = objectFrom(slots, { isShared });
  for (const { field } of slots) if (field.onlyIn) delete whole.declared[field.key];
  return { ...whole, slots };
}

const instances = (owner, variant) =>
  fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()), { noHistory: true })).map((numbers) => {
    const nextInt = (min, max) => min + (numbers.next().value % (max - min + 1));
    return instanceOf(owner, { variant }, { nextInt });
  });

module.exports = { instances, isOptional, STRAY };
