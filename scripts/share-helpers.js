// Makes a module of each run-time helper, for the bundlers in which a project's files share them.
// With one each, a chunk holds only the helpers that its own models reach, even where nothing is tree-shaken.
const { parseSync, traverse, types: t } = require("@babel/core");
const { transformSync } = require("esbuild");
const { createHash } = require("node:crypto");
const { mkdirSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

/** webpack's users seldom compile what is in node_modules. This suits the oldest browsers that Next.js serves. */
const TARGET_OF_FILES = "es2018";

/** Whether nothing could tell two copies of a declaration's value from one. */
function isStateless(declaration) {
  if (t.isFunctionDeclaration(declaration)) return true;
  if (declaration.kind !== "const") return false;
  const { init } = declaration.declarations[0];
  if (t.isRegExpLiteral(init)) return !/[gy]/.test(init.flags);
  return t.isLiteral(init) || t.isFunction(init) || t.matchesPattern(init.callee, "Symbol.for");
}

function readHelper(code, helpers) {
  const file = parseSync(code, { babelrc: false, configFile: false });
  let uses;
  traverse(file, {
    Program(program) {
      uses = Object.keys(program.scope.globals).filter((name) => Object.hasOwn(helpers, name));
      program.stop();
    },
  });
  return { code, uses, isStateless: isStateless(file.program.body[0]) };
}

/** State and identity stay each file's own, and so does every helper that reaches them. */
function shareable(helpers) {
  const shared = new Map(Object.entries(helpers).map(([name, code]) => [name, readHelper(code, helpers)]));
  const keepBack = (name) => {
    shared.delete(name);
    for (const [user, { uses }] of shared) if (uses.includes(name)) keepBack(user);
  };
  for (const [name, { isStateless }] of shared) if (!isStateless) keepBack(name);
  return shared;
}

function moduleOf({ code, uses }, specifierOf, target) {
  const imports = uses.map((name) => `import { ${name} } from "${specifierOf(name)}";`);
  return transformSync(`${imports.join("")}export ${code}`, { target }).code;
}

/** Writes a table for the hosts that have virtual modules, and files for those that have none. */
function shareHelpers(output, helpers) {
  const { virtualIdOf } = require("../dist/hosts/shared-helpers.js");
  const shared = [...shareable(helpers)];
  const modules = Object.fromEntries(shared.map(([name, helper]) => [name, moduleOf(helper, virtualIdOf, "esnext")]));
  // Two installs from git can share a version, and a cache must not pair one's models with the other's helpers.
  const folder = `shared-${createHash("sha256").update(JSON.stringify(modules)).digest("hex").slice(0, 8)}`;
  writeFileSync(join(output, "shared.json"), JSON.stringify({ folder, modules }, null, 1));
  mkdirSync(join(output, folder));
  const siblingOf = (name) => `./${name}.mjs`;
  for (const [name, helper] of shared) {
    writeFileSync(join(output, folder, siblingOf(name)), moduleOf(helper, siblingOf, TARGET_OF_FILES));
  }
}

module.exports = { shareable, shareHelpers };
