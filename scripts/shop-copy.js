const { cpSync, mkdirSync, symlinkSync } = require("node:fs");
const { basename, join } = require("node:path");
const { build } = require("esbuild");

const ROOT = join(__dirname, "..");
const NOT_SOURCE = ["node_modules", ".boilermates", "shop.db"];

/** Copies examples/shop into an empty folder, where it finds this clone's packages with no install. Returns its root. */
function copyShop(folder) {
  const shop = join(folder, "shop");
  cpSync(join(ROOT, "examples/shop"), shop, {
    recursive: true,
    filter: (path) => !NOT_SOURCE.includes(basename(path)),
  });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  mkdirSync(join(shop, "node_modules"));
  symlinkSync(ROOT, join(shop, "node_modules/boilermates.macro"), "junction");
  return shop;
}

/** Compiles a module of a copy, with the shop's files that it imports. Returns the path of the result. */
async function compile(shop, entry, plugins) {
  const outfile = join(shop, "bundle.mjs");
  const options = { bundle: true, packages: "external", platform: "node", format: "esm", target: "es2022" };
  await build({ ...options, absWorkingDir: shop, entryPoints: [entry], outfile, plugins });
  return outfile;
}

module.exports = { compile, copyShop };
