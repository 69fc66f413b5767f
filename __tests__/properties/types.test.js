const fc = require("fast-check");
const ts = require("typescript");
const { load, withMarkers } = require("../support/compile");
const { project } = require("../support/project");
const { firstErrorsOf, programOf } = require("../support/program");
const { families, isNested, SELF, sourceOf } = require("./families");
const { runtimeMembers } = require("./instances");
const { classesOf, isShape, shapeOf, supplier, typeText } = require("./rules");
const { runs } = require("./settings");

// One program for the whole sample, since starting the compiler costs more than checking a family.
test("the members that TypeScript sees on each class are exactly those that exist at run time, with their types", () => {
  const sample = fc.sample(families, runs(60));
  const folder = project(
    Object.fromEntries(sample.map((family, index) => [`f${index}.ts`, withMarkers(sourceOf(family))])),
  ).linkPackage();
  expect(folder.cli("generate").status).toBe(0);
  const program = programOf(folder, { exactOptionalPropertyTypes: true });
  expect(firstErrorsOf(program)).toEqual([]);
  const checker = program.getTypeChecker();

  const isPublic = ({ valueDeclaration }) =>
    !valueDeclaration ||
    !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const visible = (type) =>
    checker.getPropertiesOfType(type).filter((member) => isPublic(member) && !member.name.startsWith("#"));
  const names = (type) =>
    visible(type)
      .map(({ name }) => name)
      .filter((name) => name !== "prototype")
      .sort();

  const resultOf = (instance, method) =>
    checker.getTypeOfSymbol(instance.getProperty(method)).getCallSignatures()[0].getReturnType();
  const keysWithValues = (type) =>
    visible(type)
      .filter((member) => !(checker.getNonNullableType(checker.getTypeOfSymbol(member)).flags & ts.TypeFlags.Never))
      .map(({ name }) => name)
      .sort();
  const keysOf = (slots) => slots.map(({ key }) => key).sort();

  function checkPlainType(instance, family, name) {
    const plain = resultOf(instance, "toPlain");
    expect([sourceOf(family), keysWithValues(plain)]).toEqual([sourceOf(family), keysOf(shapeOf(family, name))]);
    expect(checker.isTypeAssignableTo(instance, plain)).toBe(false);
  }

  function checkChangesType(instance, family, name) {
    const written = shapeOf(family, SELF).filter(
      (slot) =>
        !slot.field.readonly &&
        (supplier(family, name, slot) || (isNested(slot.field) && slot.field.classes.includes(name))),
    );
    expect([sourceOf(family), names(resultOf(instance, "changes"))]).toEqual([sourceOf(family), keysOf(written)]);
  }

  sample.forEach((family, index) => {
    const source = sourceOf(family);
    const module = load(source);
    const moduleSymbol = checker.getSymbolAtLocation(program.getSourceFile(folder.path(`f${index}.ts`)));
    const symbols = new Map(
      checker.getExportsOfModule(moduleSymbol).map((symbol) => [symbol.name, checker.getMergedSymbol(symbol)]),
    );
    expect([...symbols.keys()].sort()).toEqual(Object.keys(module).sort());
    for (const name of classesOf(family)) {
      const instance = checker.getDeclaredTypeOfSymbol(symbols.get(name));
      const seen = { instance: names(instance), statics: names(checker.getTypeOfSymbol(symbols.get(name))) };
      expect({ source, name, ...seen }).toEqual({ source, name, ...runtimeMembers(module, family, name) });

      const optional = visible(instance).filter(({ flags }) => flags & ts.SymbolFlags.Optional);
      const expected = shapeOf(family, name).filter((slot) => slot.optional);
      expect({ source, name, optional: optional.map((each) => each.name).sort() }).toEqual({
        source,
        name,
        optional: expected.map(({ key }) => key).sort(),
      });
      const typeOf = (key) =>
        checker
          .typeToString(checker.getTypeOfSymbol(instance.getProperty(key)))
          .replace(/\{ \[x: string\]: (\w+); \}/, "Record<string, $1>");
      expect({ source, name, types: shapeOf(family, name).map(({ key }) => typeOf(key)) }).toEqual({
        source,
        name,
        types: shapeOf(family, name).map(typeText),
      });
      expect(visible(instance).filter((member) => checker.getTypeOfSymbol(member).flags & ts.TypeFlags.Any)).toEqual(
        [],
      );
      if (name !== SELF) checkPlainType(instance, family, name);
      if (family.partial.includes(name)) checkChangesType(instance, family, name);
      // Whatever has a structural self's members is one.
      for (const other of classesOf(family).filter((each) => !isShape(family, each))) {
        expect(checker.isTypeAssignableTo(instance, checker.getDeclaredTypeOfSymbol(symbols.get(other)))).toBe(
          other === name,
        );
      }
    }
  });
});
