// Jest's global set-up: one tarball, which every host installs.
const { execFileSync } = require("node:child_process");
const { mkdirSync, mkdtempSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join, resolve } = require("node:path");

module.exports = function pack() {
  // Set HOSTS_DIR to keep the installs from one run to the next.
  const kept = process.env.HOSTS_DIR;
  const folder = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), "boilermates-hosts-"));
  if (!kept) process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(folder, { recursive: true });
  const output = execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { encoding: "utf8" });
  process.env.HOSTS_DIR = folder;
  process.env.HOSTS_TARBALL = join(folder, output.trim().split("\n").at(-1));
};
