// Preloaded by each Node process that a test starts. Most live for a second, and V8 would spend half of it compiling.
const { createHash } = require("node:crypto");
const { existsSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const { createRequire, wrap } = require("node:module");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");
const { threadId } = require("node:worker_threads");
const optimiseLater = require("./optimise-later");

// V8 does not compare bytecode with its source, so only what no test changes is kept. The package loads as for a user.
const INSTALLED = dirname(dirname(require.resolve("typescript/package.json")));
const TOOLS = /^.(typescript(-[45])?.lib|@babel.(generator|parser|template|types).lib)\b/;
const isTool = (filename) => filename.startsWith(INSTALLED) && TOOLS.test(filename.slice(INSTALLED.length));

const unsaved = new Map();

/** Runs a module from the bytecode that an earlier process left, if there is any. */
function runTool(module, filename) {
  optimiseLater(4_000_000);
  const path = join(process.env.TEST_BYTECODE_FOLDER, createHash("sha1").update(filename).digest("hex"));
  const cachedData = existsSync(path) ? readFileSync(path) : undefined;
  const script = new Script(wrap(readFileSync(filename, "utf8")), { filename, cachedData });
  if (!cachedData) unsaved.set(path, script);
  const { exports } = module;
  script.runInThisContext().call(exports, exports, createRequire(filename), module, filename, dirname(filename));
}

const runModule = require.extensions[".js"];
require.extensions[".js"] = (module, filename) => (isTool(filename) ? runTool : runModule)(module, filename);

// By now the bytecode includes each function that has run.
process.once("exit", () => {
  try {
    for (const [path, script] of unsaved) {
      const temporary = `${path}-${process.pid}-${threadId}`;
      writeFileSync(temporary, script.createCachedData());
      renameSync(temporary, path);
    }
  } catch {
    // A test may have taken the right to write away. The next process will save it.
  }
});
