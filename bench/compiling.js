const babel = require("@babel/core");
const { execFileSync } = require("node:child_process");
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { gzipSync } = require("node:zlib");
const vite = require("boilermates.macro/vite");
const { transformSync } = require("esbuild");
const { ROOT } = require("../__tests__/support/project");
const { compare, middle, printRow, report, time } = require("./measure");
const { ORDER } = require("./models");

const expanded = vite({ types: false }).transform(ORDER, "order.ts").code;

function compiler(plugins, filename) {
  const options = { babelrc: false, configFile: false, filename, presets: ["@babel/preset-typescript"], plugins };
  // Resolved once, so that finding plugins does not dilute the ratio.
  const loaded = babel.loadOptions(options);
  return (sources) => () =>
    time(() => sources.forEach((source) => babel.transformSync(source, loaded))) / sources.length;
}

function macroAgainstExpanded(folder) {
  const compile = compiler(
    ["macros", ["@babel/plugin-syntax-decorators", { version: "legacy" }]],
    folder.linkPackage().path("order.ts"),
  );
  const result = compare(compile(Array(10).fill(ORDER)), compile(Array(10).fill(expanded)), { warmUp: 20, rounds: 41 });
  report("Babel with the macro / already expanded", result, "ms", 1.25);
}

function pluginOnOtherFiles(folder) {
  const sources = readdirSync(join(ROOT, "src/model"))
    .map((name) => readFileSync(join(ROOT, "src/model", name), "utf8"))
    .filter((source) => !source.includes("boilermates.macro"));
  const [withPlugin, without] = [[require.resolve("boilermates.macro/plugin")], []].map((plugins) =>
    compiler(plugins, folder.path("other.ts"))(sources),
  );
  report("plugin on other files / no plugin", compare(withPlugin, without, { warmUp: 10, rounds: 101 }), "ms", 1.02);
}

function loading() {
  const script = `const time = (name) => { const start = performance.now(); require(name); return (performance.now() - start) * 1e6; };
    const babel = time("@babel/core"); require("babel-plugin-macros");
    console.log(JSON.stringify({ theirs: babel, ours: time("boilermates.macro") }));`;
  const results = Array.from({ length: 15 }, () =>
    JSON.parse(execFileSync(process.execPath, ["-e", script], { cwd: ROOT })),
  );
  const ratios = results.map((result) => ({ ...result, ratio: result.ours / result.theirs }));
  report("loading the macro / loading @babel/core", middle(ratios), "ms", 0.25);
}

function size() {
  const bytes = gzipSync(transformSync(expanded, { loader: "ts", minify: true, format: "esm" }).code).length;
  printRow("Order, minified and gzipped", `${bytes} B`, "", "under 1.2 KB", bytes < 1200);
}

module.exports = function run(folder) {
  macroAgainstExpanded(folder());
  pluginOnOtherFiles(folder());
  loading();
  size();
};
