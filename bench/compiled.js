const { transformSync } = require("esbuild");
const vite = require("boilermates.macro/vite");

/** The exports of a model that may use the markers of roles. */
function compiled(source) {
  const text = `import { type Codec, input, nestedIn, oneOf, patch, rule, view } from "boilermates.macro"; ${source}`;
  const module = { exports: {} };
  const { code } = vite({ types: false }).transform(text, "model.ts");
  new Function("module", transformSync(code, { loader: "ts", format: "cjs", target: "es2022" }).code)(module);
  return module.exports;
}

module.exports = { compiled };
