// Builds the shop of the current folder. Zod's has no boilermates.macro, and needs no plugin.
const { existsSync } = require("node:fs");
const { compile } = require("../../scripts/shop-copy");

const plugins = existsSync("node_modules/boilermates.macro")
  ? [require("boilermates.macro/esbuild")({ types: false })]
  : [];
compile(process.cwd(), "entry.ts", plugins);
