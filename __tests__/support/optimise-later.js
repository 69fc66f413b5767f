const { setFlagsFromString } = require("node:v8");

/**
 * V8 spends a third of a compiler's first seconds on optimising code that is hardly run again.
 * `bytes` is how much bytecode a function must run to be worth it. V8's own figure is 67,584.
 */
module.exports = function optimiseLater(bytes) {
  // Later versions lack this flag, and would say so.
  if (process.version.startsWith("v20.")) setFlagsFromString(`--interrupt-budget=${bytes}`);
};
