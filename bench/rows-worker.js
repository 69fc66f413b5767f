// Passes each model of the current folder to the loader, and prints what that took.
const { readdirSync, readFileSync } = require("node:fs");
const { resolve } = require("node:path");
const loader = require("boilermates.macro/loader");

let whole = 0;
for (const name of readdirSync("models").filter((each) => !each.endsWith(".d.ts"))) {
  const resourcePath = resolve("models", name);
  const callback = (_error, code) => (whole += /"gold\d/.test(code));
  const context = { resourcePath, getOptions: () => ({}), addDependency() {}, addMissingDependency() {}, callback };
  loader.call(context, readFileSync(resourcePath, "utf8"));
}

const hasChecker = Object.keys(require.cache).some((path) => /checker.session\.js$/.test(path));
console.log(JSON.stringify({ whole, hasChecker, peak: process.resourceUsage().maxRSS * 1024 }));
