const { readFileSync } = require("node:fs");
const { configure, nestProject, runBuilt, VIEW } = require("./nest-project");

const RECIPE = /```js\n(\/\/ bundler\.config\.cjs[^]*?)```/.exec(
  readFileSync(require.resolve("../../docs/nestjs.md"), "utf8"),
)[1];

const COMMON = ["webpack-node-externals", "fork-ts-checker-webpack-plugin"];
const WEBPACK = [...COMMON, "webpack", "ts-loader", "tsconfig-paths-webpack-plugin"];

const bundleWith = (host, type, options) =>
  configure(host, { builder: { type, options: { configPath: "bundler.config.cjs" } }, ...options });

test.each([
  ["webpack", 11, "commonjs", ["ts-loader"]],
  ["webpack", 12, "commonjs", WEBPACK],
  ["rspack", 12, "module", [...COMMON, "@rspack/core"]],
])("the loader under the %s builder of Nest %d", (builder, version, type, packages) => {
  const { host } = nestProject(`nest-${version}-${builder}`, { version, type, packages });
  bundleWith(host, builder).write({ "bundler.config.cjs": RECIPE }).run("boilermates", "generate");
  host.run("nest", "build");
  const result = runBuilt(host);
  expect(result).toMatchObject({
    view: VIEW,
    metadata: { name: "String", body: "UserPatch" },
    vet: { parsed: { name: "Al" }, schema: { properties: { name: { type: "string", minLength: 2 } } } },
  });
  // With no CLI plugin, only the copied decorators speak.
  expect(result.document.components.schemas.UserPatch).toEqual({
    type: "object",
    properties: { name: { type: "string" } },
  });

  if (builder !== "webpack") return;
  const { status, output } = bundleWith(host, builder, { plugins: ["boilermates.macro/nest"] }).attempt(
    "nest",
    "build",
  );
  expect(output).toContain("boilermates.macro/nest serves the tsc builder.");
  expect(status).not.toBe(0);
});
