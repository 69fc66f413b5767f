const { existsSync, readFileSync, realpathSync, statSync } = require("node:fs");
const { dirname, join, resolve } = require("node:path");
const { runnable, withMarkers } = require("../support/compile");
const { project } = require("../support/project");

const usesMarkers = (text) =>
  /@(validated|boilermates|reflect|input|patch|view)|variantNames[(<]|annotate\(|= oneOf\(/.test(text);

/** A project on disk, whose marked sources import every marker. */
function onDisk(files) {
  const entries = Object.entries(files).map(([name, text]) => [name, usesMarkers(text) ? withMarkers(text) : text]);
  return project(Object.fromEntries(entries));
}

function locate(specifier, folder, root) {
  const target = specifier.startsWith(".") ? resolve(folder, specifier) : join(root, "node_modules", specifier);
  const stem = target.replace(/\.js$/, "");
  const candidates = [`${stem}.ts`, `${stem}.js`, join(stem, "index.ts"), join(stem, "index.js")];
  const path = candidates.find((each) => existsSync(each) && statSync(each).isFile());
  return path && realpathSync(path);
}

/** Compiles and runs a file of a project. The result has its exports, and the first line of each warning that was printed. */
function run(files, { entry = "model.ts", route = "vite", packages = {}, ...options } = {}) {
  const folder = files.root ? files : onDisk(files);
  const modules = new Map();
  const load = (path) => {
    if (modules.has(path)) return modules.get(path).exports;
    const module = { exports: {} };
    modules.set(path, module);
    const code = runnable(readFileSync(path, "utf8"), path, { route, ...options });
    const requireIn = (specifier) => {
      const found = locate(specifier, dirname(path), folder.root);
      return packages[specifier] ?? (found ? load(found) : require(specifier));
    };
    new Function("module", "exports", "require", code)(module, module.exports, requireIn);
    return module.exports;
  };
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  try {
    const exports = load(folder.path(entry));
    const warnings = warn.mock.calls.map(([text]) => / - (.*)/.exec(text)[1]);
    return { ...exports, warnings, folder, exportsOf: (name) => load(folder.path(name)) };
  } finally {
    warn.mockRestore();
  }
}

/** What compiling one file throws. */
function errorOf(files, options) {
  try {
    run(files, options);
  } catch (error) {
    return error.message;
  }
  throw new Error("It compiled.");
}

/** The class `A`, whose one field `x` has a type that is declared in `types.ts`. */
function importing(declarations, type, rule = "") {
  const names = [...declarations.matchAll(/export (?:declare |abstract |const (?=enum))*\w+ (\w+)/g)].map(
    ([, name]) => name,
  );
  return {
    "types.ts": declarations,
    "model.ts": `import { ${[...new Set(names)]} } from "./types"; @validated export class A { ${rule} x!: ${type}; }`,
  };
}

module.exports = { errorOf, importing, onDisk, run };
