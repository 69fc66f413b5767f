const { execFileSync } = require("node:child_process");
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { CLI, ROOT } = require("../../__tests__/support/project");
const { printRow } = require("../measure");
const { OVERLAY } = require("./overlay");

const SOURCE = join(ROOT, "examples/shop/src");
const MAX_RATIO = 2 / 3;
const NOT_THE_SERVER = ["client.ts", "tour.ts"];

const filesOf = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));

/** Blank lines, comments and white space do not count. Imports do. */
function sizeOf(folder, names) {
  const lines = names
    .flatMap((name) => readFileSync(join(folder, name), "utf8").split("\n"))
    .filter((line) => !/^\s*($|\/\/|\/?\*)/.test(line));
  return { lines: lines.length, characters: lines.join("").replace(/\s/g, "").length };
}

function reportSize() {
  const differing = filesOf(OVERLAY);
  const under = (...folders) => differing.filter((name) => folders.some((folder) => name.startsWith(folder)));
  function row(what, names, target) {
    const [ours, zod] = [SOURCE, OVERLAY].map((folder) => sizeOf(folder, names));
    const ratio = ours.characters / zod.characters;
    const detail = `${ours.characters} / ${zod.characters}, ${ours.lines} / ${zod.lines}`;
    printRow(`  ${what}`, `${ratio.toFixed(2)}×`, detail, target && `${target.toFixed(2)}×`, ratio <= target);
  }
  console.log("characters, lines");
  row("models", under("models"));
  row("routes", under("routes"));
  row("tables", under("db"));
  row("middleware, messages and settings", under("http", "config"));
  row("all files that differ", differing, MAX_RATIO);
  const shared = sizeOf(
    SOURCE,
    filesOf(SOURCE).filter((name) => ![...differing, ...NOT_THE_SERVER].includes(name)),
  );
  printRow("  shared, and counted for neither", "", `${shared.characters}, ${shared.lines}`);
}

/** What `boilermates generate` writes in each shop, and how much of that git would take. */
function reportGenerated(shops) {
  const counts = shops.map((shop) => {
    const run = (command, ...args) => execFileSync(command, args, { cwd: shop.root, encoding: "utf8" });
    const untracked = (...flags) =>
      run("git", "ls-files", "--others", "--exclude=node_modules", ...flags).split("\n").length;
    const count = () => [untracked(), untracked("--exclude-standard")];
    run("git", "init", "--quiet");
    const before = count();
    run(process.execPath, CLI, "generate");
    return count().map((after, index) => after - before[index]);
  });
  const [written, inGit] = [0, 1].map((index) => counts.map((count) => count[index]));
  printRow("generated files", written.join(" / "), "");
  printRow("  in git", inGit.join(" / "), "", "none", inGit[0] === 0);
}

function reportLanguages() {
  const tables = Object.values(require("boilermates.macro/messages")).filter((value) => typeof value === "object");
  const locales = Object.keys(require("zod").locales).filter((name) => name !== "en");
  printRow("exported tables of messages, besides English", `${tables.length} / ${locales.length}`, "");
}

module.exports = { reportGenerated, reportLanguages, reportSize };
