const { isNested, SELF } = require("./families");
const { contain, encode, shapeOf } = require("./rules");

function valueFor(module, slot, n) {
  if (!isNested(slot.field)) return encode(slot, n);
  return contain(slot.field, (slot.mapped ? module.PartView : module.Part).of({ n }));
}

/** A plain object whose fields stand for `numberFor(slot)`, and which has other keys too. */
function rowOf(module, family, name, numberFor) {
  const given = shapeOf(family, name).filter((slot) => numberFor(slot) !== undefined);
  const others = family.fields.filter((field) => !field.classes.includes(name)).map(({ key }) => [key, "stray"]);
  return {
    stray: 1,
    ...Object.fromEntries([...others, ...given.map((slot) => [slot.key, valueFor(module, slot, numberFor(slot))])]),
  };
}

const build = (module, family, name, numberFor) => module[name].of(rowOf(module, family, name, numberFor));

/** The same data with no class, as JSON would give it if it had maps and sets. */
function asData(value) {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(asData);
  if (value instanceof Set) return new Set(asData([...value]));
  if (value instanceof Map) return new Map(asData([...value]));
  return Object.fromEntries(asData(Object.entries(value)));
}

/** Keys and plain values. Only variants promise an order, and that absent fields have no key. */
function contents(instance, family, name) {
  if (name !== SELF) return asData(Object.entries(instance));
  const keys = new Set([...shapeOf(family, name).map(({ key }) => key), ...Object.keys(instance)]);
  return [...keys].map((key) => [key, asData(instance[key])]).filter(([, value]) => value !== undefined);
}

/** The names that exist on an instance with every field set, and on its class. */
function runtimeMembers(module, family, name) {
  const instance = build(module, family, name, () => 1);
  const without = (names, ...builtIn) => names.filter((each) => !builtIn.includes(each)).sort();
  return {
    instance: without([...Object.keys(instance), ...Object.getOwnPropertyNames(module[name].prototype)], "constructor"),
    statics: without(Object.getOwnPropertyNames(module[name]), "length", "name", "prototype"),
  };
}

module.exports = { asData, build, contents, rowOf, runtimeMembers, valueFor };
