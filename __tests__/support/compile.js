const babel = require("@babel/core");
const { readFileSync } = require("node:fs");
const { basename, isAbsolute, join, posix } = require("node:path");

// Every route compiles with its worker's copy of the package: see environment.js. The host tests have no such copy.
const { requireShared = require } = globalThis;
const loader = requireShared("boilermates.macro/loader");
const vite = requireShared("boilermates.macro/vite");

const ROUTES = ["macro", "plugin", "loader", "vite"];
const BASE = { babelrc: false, configFile: false, highlightCode: false };

const MARKERS =
  "annotate, attrFor, boilermates, computed, field, inherited, mapIn, nestedIn, notIn, onlyIn, onlyInSelf, " +
  "optionalIn, partial, pick, reflect, renameIn, requiredIn, rule, validated, variantNames";

/** Imports every marker without moving a line. */
function withMarkers(source) {
  // Tests use these words for their own variables too.
  const roles = ["input", "patch", "view"].filter((role) => new RegExp(`[@[ ]${role}\\("`).test(source));
  if (/= oneOf\(/.test(source)) roles.push("oneOf");
  return source.includes("boilermates.macro")
    ? source
    : `${source}\nimport { ${[MARKERS, ...roles].join(", ")} } from "boilermates.macro";`;
}

function routePlugin(route, options = { types: false }) {
  if (route === "plugin") return [require.resolve("boilermates.macro/plugin"), options];
  const resolvePath = () => require.resolve("boilermates.macro");
  return ["macros", { require: requireShared, resolvePath, boilermates: options }];
}

const WEBPACK = { options: { output: { environment: { const: true } } } };

/** What the loader or the Vite plugin hands to the host's own compiler. Only in sight of webpack are helpers shared. */
function preTransform(route, source, filename, _compiler) {
  if (route === "vite") return vite({ types: false }).transform(source, filename) ?? { code: source };
  let result;
  const callback = (_error, code, map) => (result = { code, map });
  const watching = { addDependency() {}, addMissingDependency() {} };
  loader.call(
    { resourcePath: filename, getOptions: () => ({ types: false }), callback, _compiler, ...watching },
    source,
  );
  return result;
}

const isBabel = (route) => route === "macro" || route === "plugin";

const items = new Map();

/** Babel would find and set up a plugin again for each file, unless it is given the same item. */
function itemOf(plugin) {
  const key = JSON.stringify(plugin);
  if (!items.has(key)) items.set(key, babel.createConfigItemSync(plugin, { type: "plugin" }));
  return items.get(key);
}

function runBabel(input, filename, options, sourceMaps) {
  const { route = "macro", decorators = "legacy", defineFields = false, before = [], after = [] } = options;
  const typescript = { allowDeclareFields: defineFields, isTSX: filename.endsWith("x") };
  const lowering = [
    ...(/\.[cm]?tsx?$/.test(filename) ? [["@babel/plugin-transform-typescript", typescript]] : []),
    ["@babel/plugin-proposal-decorators", { version: decorators }],
    ...(decorators === "legacy"
      ? ["@babel/plugin-transform-class-properties", "@babel/plugin-transform-private-methods"]
      : []),
    "@babel/plugin-transform-modules-commonjs",
  ].map(itemOf);
  const ours = isBabel(route) ? [routePlugin(route, { types: false, imports: options.imports })].map(itemOf) : [];
  // Its weak tables would keep each earlier tree until the next full collection.
  babel.traverse.cache.clear();
  return babel.transformSync(input.code, {
    ...BASE,
    browserslistConfigFile: false,
    filename,
    sourceMaps,
    inputSourceMap: sourceMaps && input.map ? { ...input.map } : undefined,
    plugins: options.oursLast ? [...before, ...lowering, ...ours] : [...before, ...ours, ...after, ...lowering],
  });
}

/** Source to runnable CommonJS, with its map. `before` and `after` are plugins on either side of ours. */
function compile(source, filename, options = {}) {
  const { route = "macro" } = options;
  return runBabel(isBabel(route) ? { code: source } : preTransform(route, source, filename), filename, options, true);
}

const lowered = new Map();

/** The code that `compile` gives. Where the loader and the Vite plugin give the same text, Babel lowers it once. */
function runnable(source, filename, options = {}) {
  const { route = "macro", decorators, defineFields, before, after } = options;
  if (isBabel(route)) return runBabel({ code: source }, filename, options, false).code;
  const input = preTransform(route, source, filename, options.compiler);
  if (before || after) return runBabel(input, filename, options, false).code;
  const key = JSON.stringify([input.code, basename(filename), decorators, defineFields]);
  if (!lowered.has(key)) lowered.set(key, runBabel(input, filename, options, false).code);
  return lowered.get(key);
}

const models = new Map();

/** A source that is not on disk is compiled once for each set of options. Each test still runs the code anew. */
function modelCode(source, filename, options) {
  const { route, decorators, defineFields, imports, oursLast, before, after } = options;
  if (before || after || isAbsolute(filename)) return runnable(source, filename, options);
  const key = JSON.stringify([source, filename, route, decorators, defineFields, imports, oursLast]);
  if (!models.has(key)) models.set(key, runnable(source, filename, options));
  return models.get(key);
}

const HELPERS = join(__dirname, "../../dist/runtime", require("../../dist/runtime/shared.json").folder);
const helpers = new Map();

function helperCode(name) {
  if (!helpers.has(name)) {
    helpers.set(
      name,
      requireShared("esbuild").transformSync(readFileSync(join(HELPERS, name), "utf8"), { format: "cjs" }).code,
    );
  }
  return helpers.get(name);
}

/**
 * Compiles and runs one source, or a set of files starting from `entry`, and returns the exports.
 * On the loader's route the files share their helpers. On the others each has its own.
 */
function load(input, options = {}) {
  const files = typeof input === "string" ? { [options.filename ?? "model.ts"]: input } : input;
  const modules = new Map();
  const run = (name) => {
    if (!modules.has(name)) {
      const module = { exports: {} };
      modules.set(name, module);
      const resolve = (specifier) => {
        if (!specifier.startsWith(".")) return options.packages?.[specifier] ?? require(specifier);
        if (specifier.includes(basename(HELPERS)) || !(name in files)) return run(basename(specifier));
        return run(Object.keys(files).find((file) => posix.parse(file).name === posix.parse(specifier).name));
      };
      const code =
        name in files ? modelCode(withMarkers(files[name]), name, { ...options, compiler: WEBPACK }) : helperCode(name);
      new Function("module", "exports", "require", code)(module, module.exports, resolve);
    }
    return modules.get(name).exports;
  };
  return Object.assign({}, ...[options.entry ?? Object.keys(files)[0], ...Object.keys(files)].map(run));
}

/** The own keys and values, in order. */
const entries = (object) => Object.entries(object);
const json = (value) => JSON.parse(JSON.stringify(value));

module.exports = {
  BASE,
  compile,
  entries,
  json,
  load,
  preTransform,
  routePlugin,
  ROUTES,
  runnable,
  WEBPACK,
  withMarkers,
};
