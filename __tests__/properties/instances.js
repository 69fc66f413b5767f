const { isNested, SELF } = require("./families");
const { encode, shapeOf } = require("./rules");

function valueFor(module, slot, n) {
  if (!isNested(slot.field)) return encode(slot, n);
  return (slot.mapped ? module.PartView : module.Part).of({ n });
}

/** An instance whose fields stand for `numberFor(slot)`, built from an object that has other keys too. */
function build(module, family, name, numberFor) {
  const given = shapeOf(family, name).filter((slot) => numberFor(slot) !== undefined);
  const others = family.fields.filter((field) => !field.classes.includes(name)).map(({ key }) => [key, "stray"]);
  return module[name].of({
    stray: 1,
    ...Object.fromEntries([...others, ...given.map((slot) => [slot.key, valueFor(module, slot, numberFor(slot))])]),
  });
}

/** Keys and JSON values. Only variants promise an order, and that absent fields have no key. */
function contents(instance, family, name) {
  const json = JSON.parse(JSON.stringify(instance));
  if (name !== SELF) return Object.keys(instance).map((key) => [key, json[key]]);
  const order = shapeOf(family, name).map(({ key }) => key);
  return Object.entries(json).sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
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

module.exports = { build, contents, runtimeMembers, valueFor };
