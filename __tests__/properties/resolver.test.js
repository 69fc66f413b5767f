// TypeScript's resolver is the oracle: wherever it finds types, ours finds the same file.
const { symlinkSync } = require("node:fs");
const fc = require("fast-check");
const { Disk } = require("../../dist/project/imports/disk");
const { ImportResolver } = require("../../dist/project/imports/resolve");
const { project, ROOT } = require("../support/project");
const { runs } = require("./settings");

const ts = require("typescript");

const some = (...items) => fc.subarray(items);
const maybe = (...values) => fc.constantFrom(undefined, ...values);

const conditions = fc
  .shuffledSubarray(["types", "types@>=5.0", "types@<4.0", "import", "require", "node", "custom"])
  .map((names) => Object.fromEntries([...names, "default"].map((name) => [name, `./${name.replace(/\W/g, "")}.js`])));
const TARGETS = ["types", "types50", "types40", "import", "require", "node", "custom", "default"].map(
  (name) => `${name}.d.ts`,
);

const layouts = fc.record({
  options: fc.record({
    kind: fc.constantFrom(
      ["nodenext", "nodenext"],
      ["esnext", "bundler"],
      ["commonjs", "bundler"],
      ["commonjs", "node10"],
    ),
    customConditions: maybe(["custom"]),
    moduleSuffixes: maybe([".ios", ""]),
    rootDirs: maybe(["src", "made"]),
    paths: maybe({ "@/*": ["./src/*", "./made/*"] }, { lib: ["./src/a"] }),
    outDir: maybe("dist"),
  }),
  type: maybe("module"),
  importer: fc.constantFrom("src/main.ts", "src/main.mts", "src/main.cts", "src/deep/main.ts"),
  own: some(
    "src/a.ts",
    "src/a.ios.ts",
    "src/a.d.ts",
    "src/a.js",
    "src/a/index.ts",
    "made/a.ts",
    "made/b.ts",
    "dist/a.d.ts",
  ),
  lib: fc.record({
    exports: fc.option(
      conditions.map((each) => ({ ".": each, "./sub": "./sub.js" })),
      { nil: undefined, freq: 2 },
    ),
    types: maybe("main.d.ts", "./main"),
    main: maybe("main.js"),
    typesVersions: maybe(
      { "*": { "*": ["new/*"] } },
      { "<4.0": { "*": ["old/*"] }, ">=4.0": { sub: ["new/sub.d.ts"] } },
    ),
  }),
  inLib: some(
    "index.d.ts",
    "index.js",
    "main.d.ts",
    "main.js",
    "sub.d.ts",
    "sub.js",
    "new/index.d.ts",
    "new/main.d.ts",
    "new/sub.d.ts",
    "old/sub.d.ts",
  ),
  inTypes: some("index.d.ts", "sub.d.ts"),
});

const SPECIFIERS = ["./a", "./a.js", "../a.js", "./b.js", "@/a", "@/b.js", "#a", "app/a", "lib", "lib/sub"];

const blank = (folder, names) => Object.fromEntries(names.map((name) => [folder + name, ""]));

test("on generated layouts", () => {
  const faults = [];
  let compared = 0;
  for (const layout of fc.sample(layouts, runs(250))) {
    const {
      options: {
        kind: [module, moduleResolution],
        ...options
      },
      type,
      importer,
      own,
      lib,
      inLib,
      inTypes,
    } = layout;
    const config = { compilerOptions: { module, moduleResolution, rootDir: "src", ...options } };
    const folder = project({
      "tsconfig.json": JSON.stringify(config),
      "package.json": JSON.stringify({
        name: "app",
        type,
        imports: { "#a": "./dist/a.js" },
        exports: { "./a": "./dist/a.js" },
      }),
      "node_modules/lib/package.json": JSON.stringify(lib),
      ...blank("", [importer, ...own]),
      ...blank("node_modules/lib/", [...inLib, ...TARGETS]),
      ...blank("node_modules/@types/lib/", inTypes),
    });
    symlinkSync(`${ROOT}/node_modules/typescript`, folder.path("node_modules/typescript"), "junction");
    const parsed = ts.getParsedCommandLineOfConfigFile(folder.path("tsconfig.json"), {}, ts.sys).options;
    const from = folder.path(importer);
    const implied = ts.getImpliedNodeFormatForFile(from, undefined, ts.sys, parsed);
    const mode =
      moduleResolution === "node10"
        ? undefined
        : moduleResolution === "nodenext" || /\.[cm]ts$/.test(from)
          ? implied
          : module === "commonjs"
            ? ts.ModuleKind.CommonJS
            : ts.ModuleKind.ESNext;
    const resolver = new ImportResolver(new Disk());
    for (const specifier of SPECIFIERS) {
      const theirs = ts.resolveModuleName(specifier, from, parsed, ts.sys, undefined, undefined, mode).resolvedModule
        ?.resolvedFileName;
      // Without allowJs, what TypeScript makes of output whose source is JavaScript is an accident.
      const isOutputOfJavaScript = /^(#|app)/.test(specifier) && own.includes("src/a.js");
      if (!theirs?.endsWith("ts") || isOutputOfJavaScript) continue;
      compared++;
      const ours = resolver.resolve(specifier, from).path;
      if (ours !== theirs) {
        faults.push(`${specifier}: ${ours}, not ${theirs}, in ${JSON.stringify(layout)}`.replaceAll(folder.root, ""));
      }
    }
    folder.remove(".");
  }
  expect(faults.slice(0, 5)).toEqual([]);
  expect(compared).toBeGreaterThan(500);
}, 60_000);
