// The rules of the reference, stated again without any code from the package.
const { isNested, SELF } = require("./families");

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
        hasDefault: field.form === "default" && !loosened,
        mapped: field.mappedIn.includes(name),
      };
    });
}

/** Every value in these tests stands for one number. This is how it looks as JSON in a class. */
function encode({ field, mapped }, n) {
  if (isNested(field)) return mapped ? { n } : { n, secret: 0 };
  return mapped ? `#${n}` : n;
}

function typeText({ field, key, mapped, optional }) {
  const type = isNested(field) ? (mapped ? "PartView" : "Part") : mapped ? "string" : "number";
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
  return [
    ...shape.map(({ key }) => key),
    ...shape.filter(({ field }) => family.setters && !field.readonly).map(({ key }) => setterOf(key)),
    ...methodsOf(family, name),
    ...classesOf(family).flatMap((other) => (other === name ? ["into"] : [`into${other}`, `into${other}Defaults`])),
    ...(family.partial.includes(name) ? ["applyTo", "changes"] : []),
    ...(name === SELF ? [] : ["toPlain"]),
    ...(family.reflect ? ["fieldEntries", "setField"] : []),
  ].sort();
}

function reflectedNames(family, name) {
  const shown = shapeOf(family, name).filter(({ field }) => field.reflection !== "skip");
  return shown.map(({ field, key }) => (field.reflection === "rename" ? `seen ${field.key}` : key));
}

module.exports = {
  classesOf,
  encode,
  expectedJson,
  isComputed,
  membersOf,
  missing,
  reflectedNames,
  shapeOf,
  supplier,
  typeText,
};
