// Each program in libraries/src uses one real library, and holds its own cases.
const { cpSync } = require("node:fs");
const { join } = require("node:path");
const { project } = require("../support/project");
const { Host } = require("./host");

let app;
let build;
beforeAll(() => {
  app = new Host("libraries");
  cpSync(join(__dirname, "libraries"), app.root, { recursive: true });
  build = app.install().attempt("boilermates", "build");
});

test("the programs type-check against the libraries' own types, and draw no warning", () => {
  expect(build).toEqual({ status: 0, output: expect.not.stringContaining("Warning") });
  expect(app.run("boilermates", "check")).not.toContain("Warning");
});

test.each(["drizzle", "sequelize", "mikro-orm", "mongoose", "redux", "roles-drizzle", "roles-mongoose"])(
  "%s",
  (name) => {
    expect(app.run("node", "--test-reporter=tap", `dist/${name}.js`)).toMatch(/^# pass [1-9]\d*\n# fail 0$/m);
  },
);

test("without structural, the same Sequelize models are warned of", () => {
  const source = app.read("src/sequelize.ts").replaceAll(/, \{ structural: true \}|declare setKeeper.*/g, "");
  expect(project({ "goat.ts": source }).cli("generate").stderr).toMatch(/Goat is a Sequelize model.*setKeeper/);
});
