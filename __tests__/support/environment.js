// Jest loads every module again for each test file, in a sandbox whose globals are slow to read. A compiler suffers from both.
const { runInContext, runInNewContext } = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");
const { requireSharing } = require("./libraries");
const optimiseLater = require("./optimise-later");

optimiseLater(600_000);

// Date is left out, since fake timers replace it.
const BUILT_INS = Object.getOwnPropertyNames(runInNewContext("this")).filter(
  (name) => /^[A-Z]/.test(name) && !["Date", "Infinity", "NaN"].includes(name),
);
const workerConsole = console;

// Set here, since a worker itself lives long enough to do without it.
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --require ${JSON.stringify(require.resolve("./quick-start"))}`;

module.exports = class SharingEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    // A constant is found before the sandbox's global object, which is a proxy, is asked.
    runInContext(`const { ${BUILT_INS} } = this;`, this.context);
    // Loads a module outside the sandbox, once for all of a worker's test files.
    this.global.requireShared = requireSharing;
    // What such a module prints belongs to the running test, which may spy on it.
    globalThis.console = this.global.console;
  }

  async teardown() {
    globalThis.console = workerConsole;
    await super.teardown();
  }
};
