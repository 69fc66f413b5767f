const { helperCopiesIn } = require("./expectations");
const { Host } = require("./host");
const { recipeFor } = require("./recipes");
const { FIRST, withSpreadModel } = require("./spread-model");

let app;
beforeAll(() => {
  const babel = ["babel-loader@10", "@babel/core@7", "@babel/preset-typescript@7"];
  app = new Host("webpack").install(["webpack@5", "@rspack/core@2", "typescript", ...babel]);
});

const LOADER = '{ test: /\\.ts$/, enforce: "pre", loader: "boilermates.macro/loader" }';
const BABEL = '{ test: /\\.ts$/, loader: "babel-loader" }';

const SETTINGS = {
  webpack: `{ cache: { type: "filesystem", cacheDirectory: __dirname + "/cache" }, module: { rules: [${LOADER}, ${BABEL}] } }`,
  "@rspack/core": `{ cache: { type: "persistent", storage: { type: "filesystem", directory: __dirname + "/cache" } },
    module: { rules: [${LOADER}, { test: /\\.ts$/, loader: "builtin:swc-loader", options: { jsc: { target: "es2022", parser: { syntax: "typescript" } } } }] } }`,
};

const spread = (bundler, settings, plugins = [], files = {}) => ({
  files: {
    ...files,
    "babel.config.json": JSON.stringify({ presets: ["@babel/preset-typescript"], plugins }),
    "build.js": `const compiler = require("${bundler}")({
        mode: "development", target: "node", entry: "./src/main.ts", resolve: { extensions: [".ts"] }, ...${settings},
      });
      function report(error, stats) {
        console.log(error ?? stats.toString("errors-only"));
        process.exitCode = error || stats.hasErrors() ? 1 : 0;
      }
      if (process.argv[2]) compiler.watch({}, report);
      else compiler.run((...results) => compiler.close(() => report(...results)));`,
  },
});

describe.each(Object.keys(SETTINGS))("under %s, imports are followed", (bundler) => {
  test("over a persistent cache", () =>
    withSpreadModel(app, spread(bundler, SETTINGS[bundler]), async (model, folder) => {
      await model.expectBuildsToFollow(() => model.built("node", "build.js"));
      expect(folder.list("cache")).not.toEqual([]);
    }));

  test("in watch mode", () =>
    withSpreadModel(app, spread(bundler, SETTINGS[bundler]), (model, folder) =>
      model.expectWatcherToFollow(folder.start("node", "build.js", "--watch"), () => model.printed()),
    ));
});

describe.each(Object.keys(SETTINGS))("of four files' helpers, %s", (bundler) => {
  test.each([
    [1, ""],
    [4, "externals: /node_modules/"],
  ])("makes %d of each, with { %s }", (copies, settings) =>
    withSpreadModel(
      app,
      spread(bundler, `{ ...${SETTINGS[bundler]}, mode: "production", ${settings} }`),
      (model, folder) => {
        expect([model.built("node", "build.js"), helperCopiesIn(folder.path("dist"))]).toEqual([`${FIRST}\n`, copies]);
        expect(folder.read("dist/main.js")).not.toMatch(/boilermates\.macro/);
      },
    ),
  );
});

test("under babel-loader and the plugin, the recipe's one rule keeps both caches right", () => {
  const files = { "webpack.config.js": recipeFor("webpack.config.js, for babel-loader") };
  const plugins = [["boilermates.macro/plugin", { imports: true }]];
  return withSpreadModel(app, spread("webpack", 'require("./webpack.config.js")', plugins, files), (model) =>
    model.expectBuildsToFollow(() => model.built("node", "build.js"), { isSlow: true }),
  );
});
