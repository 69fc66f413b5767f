const { cpSync, rmSync } = require("node:fs");
const { join } = require("node:path");

/** The files that zod's shop has in the place of ours. It shares all others. */
const OVERLAY = join(__dirname, "src");

/** Turns a copy of the shop's `src` into zod's. The typed client is no part of the server, and is left out. */
function rewriteWithZod(source) {
  cpSync(OVERLAY, source, { recursive: true });
  rmSync(join(source, "client.ts"));
}

module.exports = { OVERLAY, rewriteWithZod };
