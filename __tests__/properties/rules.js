// The rules of the reference, stated again without any code from the package.
const { CONTAINERS, hasOnlyIn, isNested, listedKeys, SELF } = require("./families");

const classesOf = (family) => [SELF, ...family.variants];

/** The fields of one class, in order. */
function shapeOf(family, name) {
  return family.fields
    .filter((field) => field.classes.includes(name))
    .map((field) => {
      const loosened = family.partial.includes(name) || field.optionalIn.includes(name);
      return {
        field,
        key: field.renamedIn.includes(name) ? `new ${field.key}` : field.key,
        optional: !field.requiredIn.includes(name) && (loosened || field.form === "optional"),
        // The private field behind self's setter has a default, which no variant gets.
        hasDefault: isAccessorOn(name, field) || (field.form === "default" && !loosened),
        mapped: field.mappedIn.includes(name),
      };
    });
}

const HOLDERS = {
  none: (item) => item,
  array: (item) => [item],
  record: (item) => ({ k: item }),
  map: (item) => new Map([["k", item]]),
  set: (item) => new Set([item]),
};

const contain = (field, item) => HOLDERS[field.container](item);

/** Every value in these tests stands for one number. This is how it looks as plain data in a class. */
function encode({ field, mapped }, n) {
  if (isNested(field)) return contain(field, mapped ? { n } : { n, secret: 0 });
  return mapped ? `#${n}` : n;
}

function typeText({ field, key, mapped, optional }) {
  const type = isNested(field)
    ? CONTAINERS[field.container].type(mapped ? "PartView" : "Part")
    : mapped
      ? "string"
      : "number";
  // Under exactOptionalPropertyTypes, an optional parameter property's own type has undefined, which Required keeps.
  const keepsUndefined = field.origin === "parameter" && field.form === "optional" && key === field.key && !mapped;
  return optional || keepsUndefined ? `${type} | undefined` : type;
}

function expectedJson(shape, numberFor) {
  const numbers = shape.map((slot) => [slot, numberFor(slot) ?? (slot.hasDefault ? 55 : undefined)]);
  return numbers.filter(([, n]) => n !== undefined).map(([slot, n]) => [slot.key, encode(slot, n)]);
}

/** The source's field that can fill a field of another class. */
function supplier(family, source, { field }) {
  const slot = shapeOf(family, source).find((each) => each.field === field);
  return slot && (!slot.mapped || field.hasBack) ? slot : undefined;
}

const isComputed = (source, slot) => source === SELF && slot.field.computed;

function missing(family, source, target) {
  return shapeOf(family, target).filter((slot) => {
    const from = supplier(family, source, slot);
    return from ? from.optional && !slot.optional : !isComputed(source, slot);
  });
}

function methodsOf(family, name) {
  const shape = shapeOf(family, name);
  const isUnchanged = (key) =>
    shape.some((slot) => slot.key === key && !slot.mapped && (!slot.optional || slot.field.form === "optional"));
  const has = (method, index) =>
    name === SELF ||
    (!method.escapes && method.uses.every(isUnchanged) && (!method.calls || has(family.methods[index - 1], index - 1)));
  return family.methods.filter(has).map((method) => method.name);
}

const setterOf = (key) =>
  `set${key
    .split(/[ _-]/)
    .map((word) => word[0].toUpperCase() + word.slice(1))
    .join("")}`;

function membersOf(family, name) {
  const shape = shapeOf(family, name);
  const hasSetters = family.setters && !family.structural;
  const generated = [
    ...shape
      .filter(({ field }) => hasSetters && !field.readonly && !isAccessorOn(name, field))
      .map(({ key }) => setterOf(key)),
    ...classesOf(family).flatMap((other) => (other === name ? ["into"] : [`into${other}`, `into${other}Defaults`])),
    ...(family.partial.includes(name) ? ["applyTo", "changes"] : []),
    ...(name === SELF ? [] : ["toPlain"]),
    ...(family.reflect ? ["fieldEntries", "setField"] : []),
  ];
  return [
    ...shape.map(({ key }) => key),
    ...methodsOf(family, name),
    ...sharedGetters(family, name),
    ...(isShape(family, name) ? [] : generated),
  ].sort();
}

/** A getter that reads nothing is shared, as a method is, with the classes that do not have it as data. */
const sharedGetters = (family, name) =>
  family.fields
    .filter((field) => field.origin === "getter" && field.readonly && !field.classes.includes(name))
    .map(({ key }) => key);

const isAccessorOn = (name, field) => name === SELF && field.origin === "getter";

const isShape = (family, name) => family.structural && name === SELF;

/** The keys that a picked variant may show, worked out from its markers and not from its shape. */
function allowedKeys(family, name) {
  const listed = listedKeys(family, name);
  return family.fields
    .filter((field) => listed.includes(field.key) || (hasOnlyIn(field, family) && field.classes.includes(name)))
    .map((field) => (field.renamedIn.includes(name) ? `new ${field.key}` : field.key));
}

function reflectedNames(family, name) {
  const shown = shapeOf(family, name).filter(({ field }) => field.reflection !== "skip" && !isAccessorOn(name, field));
  return shown.map(({ field, key }) => (field.reflection === "rename" ? `seen ${field.key}` : key));
}

module.exports = {
  allowedKeys,
  classesOf,
  contain,
  encode,
  expectedJson,
  isComputed,
  isShape,
  membersOf,
  missing,
  reflectedNames,
  shapeOf,
  supplier,
  typeText,
};
