// The thread of command.js. To each command it looks like a new process.
const { readFileSync } = require("node:fs");
const Module = require("node:module");
const { dirname, sep } = require("node:path");
const { inspect } = require("node:util");
const { workerData } = require("node:worker_threads");
const { requireSharing } = require("./libraries");

const CLI = require.resolve("../../dist/cli/main.js");
const DIST = dirname(dirname(CLI)) + sep;

const bodies = new Map();

/** A module as a function, compiled once. Node's own loader does that, since `import()` works in no other's code. */
function bodyOf(filename) {
  if (!bodies.has(filename)) {
    const holder = new Module(filename);
    const text = readFileSync(filename, "utf8").replace(/^#!.*/, "");
    holder._compile(`module.exports = ${Module.wrap(text)}`, filename);
    bodies.set(filename, holder.exports);
  }
  return bodies.get(filename);
}

function requireTool(filename) {
  const tool = requireSharing(filename);
  // TypeScript would remember the first folder that it ran in.
  if (tool.createProgram) tool.sys.getCurrentDirectory = () => process.cwd();
  return tool;
}

/** The package's own modules are run anew for each command, so none remembers an earlier one. */
function runAfresh(filename, modules) {
  if (!modules.has(filename)) {
    const module = { exports: {} };
    modules.set(filename, module);
    const { resolve } = Module.createRequire(filename);
    const requireFrom = (name) => {
      const path = resolve(name);
      return path.startsWith(DIST) && path.endsWith(".js") ? runAfresh(path, modules) : requireTool(path);
    };
    bodyOf(filename)(module.exports, Object.assign(requireFrom, { resolve }), module, filename, dirname(filename));
  }
  return modules.get(filename).exports;
}

let printed;
for (const name of ["stdout", "stderr"]) {
  process[name].write = (chunk) => {
    printed[name] += chunk;
    return true;
  };
}

const { port, answered } = workerData;

function answer(message) {
  port.ref();
  port.postMessage(message);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

port.on("message", (args) => {
  printed = { stdout: "", stderr: "" };
  process.argv = [process.execPath, CLI, ...args];
  process.exitCode = undefined;
  // As a process does, the command ends when nothing is left to wait for.
  port.unref();
  runAfresh(CLI, new Map());
});
process.on("beforeExit", () => answer({ result: { status: process.exitCode ?? 0, ...printed } }));
process.on("uncaughtException", (error) => answer({ failure: inspect(error) }));
