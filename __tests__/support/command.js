// Runs the command line inside a worker, outside Jest's sandbox, where Babel and TypeScript are already loaded and warm.
const { Console } = require("node:console");
const { readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { dirname, sep } = require("node:path");
const { Writable } = require("node:stream");
const { compileFunction } = require("node:vm");

const CLI = require.resolve("../../dist/cli/main.js");
const DIST = dirname(dirname(CLI)) + sep;

const bodies = new Map();

function bodyOf(filename) {
  if (!bodies.has(filename)) {
    const parameters = ["exports", "require", "module", "__filename", "__dirname"];
    bodies.set(filename, compileFunction(readFileSync(filename, "utf8"), parameters, { filename }));
  }
  return bodies.get(filename);
}

function requireTool(filename) {
  const tool = require(filename);
  // TypeScript would remember the first folder that it ran in.
  if (tool.createProgram) tool.sys.getCurrentDirectory = () => process.cwd();
  return tool;
}

/** The package's own modules are run anew for each command, so none remembers an earlier one. */
function runAfresh(filename, modules) {
  if (!modules.has(filename)) {
    const module = { exports: {} };
    modules.set(filename, module);
    const { resolve } = createRequire(filename);
    const requireFrom = (name) => {
      const path = resolve(name);
      return path.startsWith(DIST) && path.endsWith(".js") ? runAfresh(path, modules) : requireTool(path);
    };
    bodyOf(filename)(module.exports, Object.assign(requireFrom, { resolve }), module, filename, dirname(filename));
  }
  return modules.get(filename).exports;
}

/** Takes the place of `process.stdout` or `process.stderr`. */
function recorder() {
  const write = (chunk, _encoding, done) => {
    stream.text += chunk;
    done();
  };
  const stream = Object.assign(new Writable({ write }), { text: "" });
  return stream;
}

/** Gives an object's properties other values, and returns the way back. */
function replace(object, values) {
  const before = Object.keys(values).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)]);
  for (const [key, value] of Object.entries(values)) Object.defineProperty(object, key, { value });
  return () => Object.defineProperties(object, Object.fromEntries(before));
}

/** For a command that has done all its work when its script returns. What would crash its process is thrown. */
function runCommand(folder, args) {
  const [stdout, stderr] = [recorder(), recorder()];
  const [cwd, { exitCode }] = [process.cwd(), process];
  process.chdir(folder);
  process.exitCode = undefined;
  const restorers = [
    replace(process, { argv: [process.execPath, CLI, ...args], stdout, stderr }),
    replace(globalThis, { console: new Console({ stdout, stderr }) }),
  ];
  try {
    runAfresh(CLI, new Map());
    return { status: process.exitCode ?? 0, stdout: stdout.text, stderr: stderr.text };
  } finally {
    for (const restore of restorers) restore();
    process.exitCode = exitCode;
    process.chdir(cwd);
  }
}

module.exports = { runCommand };
