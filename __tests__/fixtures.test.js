const babel = require("@babel/core");
const { pluginTester } = require("babel-plugin-tester/pure");
const { BASE, routePlugin } = require("./support/compile");
const { fixtures, portableMessage, runExpanded, syntaxPlugins } = require("./support/fixtures");
const { project } = require("./support/project");

// Expected files are read here rather than by the tester, which would create a missing one and pass.
function testFor(fixture, decorators) {
  const folder = project();
  const filename = folder.path(fixture.filename);
  const common = {
    title: fixture.name,
    code: fixture.source,
    babelOptions: { ...BASE, filename, plugins: syntaxPlugins(fixture, decorators) },
  };
  if (fixture.fails) {
    return {
      ...common,
      throws(error) {
        expect(portableMessage(error, filename, fixture)).toBe(fixture.expected("error.txt"));
        expect(folder.list()).toEqual([]);
        return true;
      },
    };
  }
  return {
    ...common,
    output: fixture.expected(fixture.outputName),
    teardown() {
      expect(folder.list().map((name) => [name, folder.read(name)])).toEqual(
        fixture.companionName ? [[fixture.companionName, fixture.expected("companion.d.ts")]] : [],
      );
    },
  };
}

for (const [route, decorators] of [
  ["macro", "legacy"],
  ["macro", "2023-11"],
  ["plugin", "legacy"],
  ["plugin", false],
]) {
  const [plugin, pluginOptions] = routePlugin(route, {});
  // Standard decorators cannot go on parameters.
  const suits = ({ source }) => decorators !== "2023-11" || !/[(,] ?@/.test(source);
  pluginTester({
    title: `the ${route}, with ${decorators || "no"} decorator syntax`,
    plugin: require(route === "macro" ? "babel-plugin-macros" : plugin),
    pluginName: route,
    pluginOptions,
    tests: fixtures.filter(suits).map((fixture) => testFor(fixture, decorators)),
  });
}

test.each(fixtures.filter(({ fails }) => !fails))("the output of $name gives its result when run", (fixture) => {
  expect(runExpanded(babel, fixture.expected(fixture.outputName), fixture)).toBe(fixture.expected("result.json"));
});
