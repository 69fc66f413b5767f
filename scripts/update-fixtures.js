// Rewrites what the fixtures expect from what the package does now. Review the diff: the tests trust it.
const babel = require("@babel/core");
const { writeFileSync } = require("node:fs");
const { BASE, routePlugin } = require("../__tests__/support/compile");
const { fixtures, portableMessage, runExpanded, syntaxPlugins } = require("../__tests__/support/fixtures");
const { project } = require("../__tests__/support/project");

for (const fixture of fixtures) {
  const folder = project();
  const filename = folder.path(fixture.filename);
  try {
    const plugins = [routePlugin("plugin", {}), ...syntaxPlugins(fixture)];
    const { code } = babel.transformSync(fixture.source, { ...BASE, filename, plugins });
    writeFileSync(fixture.path(fixture.outputName), `${code}\n`);
    writeFileSync(fixture.path("result.json"), runExpanded(babel, code, fixture));
    if (fixture.companionName) writeFileSync(fixture.path("companion.d.ts"), folder.read(fixture.companionName));
  } catch (error) {
    if (!fixture.fails) throw error;
    writeFileSync(fixture.path("error.txt"), portableMessage(error, filename, fixture));
  } finally {
    folder.remove(".");
  }
}
