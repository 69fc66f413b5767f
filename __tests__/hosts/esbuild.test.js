const { until } = require("../support/project");
const { Host } = require("./host");
const { ACCOUNT, main, MAIN_OUTPUT, tsconfig } = require("./model-project");
const { withSpreadModel } = require("./spread-model");

let app;
beforeAll(() => {
  app = new Host("esbuild").install(["esbuild@0.28", "tsup@8", "@swc/core@1", "typescript@~5.9"]);
});
beforeEach(() => {
  for (const stale of ["src", "dist"]) app.remove(stale);
  app.write({
    "tsconfig.json": tsconfig({ module: "nodenext", allowJs: true, noEmit: true }),
    "src/account.ts": ACCOUNT,
    "src/main.ts": main("./account"),
  });
});

function build(options = "") {
  app.write({
    "build.mjs": `import boilermates from "boilermates.macro/esbuild";
      import { build } from "esbuild";
      import { readFileSync } from "node:fs";
      await build({ entryPoints: ["src/main.ts"], outdir: "dist", bundle: true, sourcemap: true, target: "node20",
        plugins: [boilermates()], ${options} });`,
  });
  return app.attempt("node", "build.mjs");
}

function expectWorkingOutput(entry) {
  expect(app.run("node", "--enable-source-maps", entry)).toMatch(MAIN_OUTPUT);
  expect(app.read(entry)).not.toContain("boilermates");
  app.run("tsc");
}

test.each([
  ["a bundle", ""],
  ["single files", 'bundle: false, format: "cjs", entryPoints: ["src/main.ts", "src/account.ts"]'],
])("esbuild makes %s, with source maps and a companion", (_kind, options) => {
  expect(build(options)).toEqual({ status: 0, output: "" });
  expectWorkingOutput("dist/main.js");
});

test("tsup builds both formats, and its configuration type-checks", () => {
  app.write({
    "src/tsup.config.mts": `import boilermates from "boilermates.macro/esbuild";
      import { defineConfig } from "tsup";
      export default defineConfig({
        entry: ["src/main.ts"], format: ["cjs", "esm"], sourcemap: true, esbuildPlugins: [boilermates()],
      });`,
  });
  app.run("tsup", "--config", "src/tsup.config.mts");
  for (const entry of ["dist/main.js", "dist/main.mjs"]) expectWorkingOutput(entry);
});

test("with decorator metadata, tsup loads the files itself, and the build says what to use", () => {
  app.write({
    "tsconfig.json": tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
    "src/tsup.config.mts": `import boilermates from "boilermates.macro/esbuild";
      export default { entry: ["src/main.ts"], esbuildPlugins: [boilermates()] };`,
  });
  const output = expect.stringContaining("use `boilermates build` instead");
  expect(app.attempt("tsup", "--config", "src/tsup.config.mts")).toEqual({ status: 1, output });
});

test("a mistake fails the build, and is located", () => {
  app.write({ "src/account.ts": ACCOUNT.replace("export class", "class") });
  expect(build()).toEqual({ status: 1, output: expect.stringContaining("account.ts:4:7 - Account is not exported") });
});

test("a model that another plugin loads first fails the build", () => {
  const first = `{ name: "first", setup: (build) => build.onLoad({ filter: /\\.ts$/ },
    ({ path }) => ({ contents: readFileSync(path), loader: "ts" })) }`;
  const output = expect.stringMatching(/Another plugin loaded this file[^]*src\/account\.ts:1:/);
  expect(build(`plugins: [${first}, boilermates()]`)).toEqual({ status: 1, output });
});

describe("imports are followed", () => {
  const script = (steps) => ({
    files: {
      "build.mjs": `import boilermates from "boilermates.macro/esbuild";
        import { context } from "esbuild";
        const build = await context({ entryPoints: ["src/main.ts"], outdir: "dist", bundle: true, target: "node20", plugins: [boilermates()] });
        ${steps}`,
    },
  });

  const REBUILDS = `process.stdin.on("data", () => build.rebuild().catch(() => {}).then(() => console.error("REBUILT")));`;

  function rebuilder(folder) {
    const builder = folder.start("node", "build.mjs");
    return async () => {
      builder.output = "";
      builder.stdin.write("\n");
      await until(() => builder.output.includes("REBUILT"), "a rebuild");
      return builder.output;
    };
  }

  test("by rebuild", () =>
    withSpreadModel(app, script(REBUILDS), (model, folder) => {
      const rebuild = rebuilder(folder);
      return model.expectBuildsToFollow(async () => (await rebuild()) + model.printed());
    }));

  test("and a warning that was fixed is printed again when it returns", () =>
    withSpreadModel(app, script(REBUILDS), async (_model, folder) => {
      const base = (heritage) => `declare function mixin(): new () => object; export class Base ${heritage} {}`;
      folder.write({
        "src/main.ts": `import { validated } from "boilermates.macro";
          import { Base } from "./base";
          @validated export class Note extends Base { text!: string; }`,
      });
      const rebuild = rebuilder(folder);
      const counts = [];
      for (const heritage of ["extends mixin()", "extends mixin()", "", "extends mixin()"]) {
        folder.write({ "src/base.ts": base(heritage) });
        counts.push((await rebuild()).split("Warning: src/main.ts").length - 1);
      }
      expect(counts).toEqual([1, 0, 0, 1]);
    }));

  test("by watch", () =>
    withSpreadModel(app, script("await build.watch();"), (model, folder) =>
      model.expectWatcherToFollow(folder.start("node", "build.mjs"), () => model.printed()),
    ));
});
