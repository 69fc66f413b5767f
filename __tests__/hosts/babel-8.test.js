const { fixtures } = require("../support/fixtures");
const { Host } = require("./host");
const { nodeBinary } = require("./node-binary");
const { withSpreadModel } = require("./spread-model");

// Runs on the Node that Babel 8 needs, and reports what each fixture gave.
const SCRIPT = `
  const babel = require("@babel/core");
  const fs = require("node:fs");
  const { fixtures, portableMessage, runExpanded, syntaxPlugins } = require(${JSON.stringify(require.resolve("../support/fixtures"))});
  const report = { version: babel.version };
  for (const route of ["macros", "boilermates.macro/plugin"]) {
    for (const fixture of fixtures) {
      const folder = fs.mkdtempSync(process.cwd() + "/fixture-");
      const filename = folder + "/" + fixture.filename;
      try {
        const plugins = [route, ...syntaxPlugins(fixture, route === "macros" && "legacy")];
        const { code } = babel.transformSync(fixture.source, { filename, plugins });
        const companion = fixture.companionName && fs.readFileSync(folder + "/" + fixture.companionName, "utf8");
        report[route + " " + fixture.name] = { code: code + "\\n", companion, result: runExpanded(babel, code, fixture) };
      } catch (error) {
        report[route + " " + fixture.name] = { error: portableMessage(error, filename, fixture) };
      }
    }
  }
  fs.writeFileSync("report.json", JSON.stringify(report));`;

// Babel 7 prints a comma after an enum's last member, and Babel 8 does not.
const asBabel8Prints = (code) => code.replace(/(^enum [^}]*),\n\}/gm, "$1\n}");

let app;
let report;
beforeAll(() => {
  const plugins = [
    "syntax-typescript",
    "syntax-decorators",
    "transform-typescript",
    "proposal-decorators",
    "transform-modules-commonjs",
  ];
  app = new Host("babel-8").install([
    "@babel/core@8",
    "typescript",
    ...plugins.map((name) => `@babel/plugin-${name}@8`),
  ]);
  app.write({ "run.js": SCRIPT }).run(nodeBinary(24), "run.js");
  report = JSON.parse(app.read("report.json"));
  expect(report.version).toMatch(/^8\./);
});

describe.each(["macros", "boilermates.macro/plugin"])("with %s", (route) => {
  test.each(fixtures)("$name behaves as on Babel 7", (fixture) => {
    const { name, fails, outputName, companionName, expected } = fixture;
    expect(report[`${route} ${name}`]).toEqual(
      fails
        ? { error: expected("error.txt") }
        : {
            code: asBabel8Prints(expected(outputName)),
            companion: companionName && expected("companion.d.ts"),
            result: expected("result.json"),
          },
    );
  });
});

test.each([
  ["macros", { boilermates: { imports: true } }],
  ["boilermates.macro/plugin", { imports: true }],
])("with %s, imports are followed where the option says so", (route, options) => {
  const script = `const fs = require("node:fs");
    const plugins = [[${JSON.stringify(route)}, JSON.parse(process.argv[2])], ["@babel/plugin-syntax-decorators", { version: "legacy" }],
      "@babel/plugin-transform-typescript", "@babel/plugin-transform-modules-commonjs"];
    fs.mkdirSync("dist/shared", { recursive: true });
    for (const name of fs.readdirSync("src", { recursive: true }).filter((name) => /(?<!\\.d)\\.ts$/.test(name))) {
      fs.writeFileSync("dist/" + name.replace(/ts$/, "js"), require("@babel/core").transformFileSync("src/" + name, { plugins }).code);
    }`;
  return withSpreadModel(app, { files: { "build.js": script } }, (model) => {
    expect(model.built(nodeBinary(24), "build.js", "{}")).toContain("imports are not followed here");
    return model.expectBuildsToFollow(() => model.built(nodeBinary(24), "build.js", JSON.stringify(options)), {
      isSlow: true,
    });
  });
});
