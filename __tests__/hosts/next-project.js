const { cpSync } = require("node:fs");
const { join } = require("node:path");
const { Host } = require("./host");

/** A small application that uses a model on both sides, and is quick to build many times. */
function routesApp(folder) {
  const host = new Host(folder);
  cpSync(join(__dirname, "next-routes"), host.root, { recursive: true });
  return host;
}

module.exports = { routesApp };
