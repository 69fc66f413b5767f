// node scripts/mutate.js [count] [seed] [pattern of a path]
// Makes one small change at a time to a copy of the built model, checks, emitters, resolver and run-time helpers,
// and reports those that no test notices.
const { parse } = require("@babel/parser");
const { traverseFast } = require("@babel/types");
const fc = require("fast-check");
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

const ROOT = join(__dirname, "..");
const [count = 100, seed = 1] = process.argv.slice(2, 4).map(Number);
const only = new RegExp(process.argv[4] ?? "");

const OPPOSITES = {
  "===": "!==",
  "!==": "===",
  "&&": "||",
  "||": "&&",
  ">": ">=",
  "<": "<=",
  ">=": ">",
  "<=": "<",
  "+": "-",
  "-": "+",
};

function replacementsFor(node, text) {
  const of = ({ start, end }) => text.slice(start, end);
  if (node.type === "BooleanLiteral") return [[node, String(!node.value)]];
  if (node.type === "UnaryExpression" && node.operator === "!") return [[node, `(${of(node.argument)})`]];
  if (node.type === "IfStatement" || node.type === "ConditionalExpression") {
    return [
      [node.test, "true"],
      [node.test, "false"],
    ];
  }
  if (!node.left || !OPPOSITES[node.operator]) return [];
  return [[node, `((${of(node.left)}) ${OPPOSITES[node.operator]} (${of(node.right)}))`]];
}

/** `place` names where a change is. */
function changesTo(text, place) {
  const changes = [];
  for (const statement of parse(text).program.body) {
    // The compiler's own line at the top of each module is not ours to test.
    if (text.slice(statement.start, statement.end).includes("__esModule")) continue;
    traverseFast(statement, (parent) => {
      for (const [{ start, end, loc }, replacement] of replacementsFor(parent, text)) {
        const label = `${place(loc.start.line)}  ${text.slice(start, end)}  ->  ${replacement}`.replace(/\n\s*/g, " ");
        changes.push({ label, text: text.slice(0, start) + replacement + text.slice(end) });
      }
    });
  }
  return changes;
}

/** Helpers are changed in the table that the emitters inline, since that is what generated code runs. */
function mutantsOf(file) {
  const text = fs.readFileSync(join(ROOT, file), "utf8");
  if (!file.endsWith(".json")) {
    return changesTo(text, (line) => `${file}:${line}`).map((change) => ({
      file,
      label: change.label,
      text: () => change.text,
    }));
  }
  const helpers = JSON.parse(text);
  return Object.entries(helpers).flatMap(([name, code]) =>
    changesTo(code, () => `${file}:${name}`).map((change) => ({
      file,
      label: change.label,
      text: () => JSON.stringify({ ...helpers, [name]: change.text }),
    })),
  );
}

const SUITES = {
  roles: ["__tests__/(roles|wire|rows/guard)", "-t", "^(?!a large type)"],
  imports: ["__tests__/properties/resolver", "__tests__/imports/(resolving|configs)"],
  behaviour: ["__tests__/behaviour"],
  validation: ["__tests__/validation"],
  types: ["__tests__/types/types", "-t", "typescript-7"],
  properties: ["__tests__/properties", "--testPathIgnorePatterns", "mutations", "__tests__/hosts"],
  messages: ["__tests__/fixtures", "__tests__/cli/warnings", "-t", "error\\.|^(?!the (macro|plugin), )"],
};

/** The likeliest first, since the first failure settles it. */
function suitesFor(file) {
  if (/project/.test(file)) return ["imports"];
  if (/exposures/.test(file)) return ["roles"];
  if (/copie/.test(file)) return ["roles", "behaviour"];
  if (/companion|type-scope/.test(file)) return ["types", "properties", "messages"];
  if (/check/.test(file)) return ["messages", "validation", "behaviour", "properties"];
  if (/parser|rules|tags|class-tests/.test(file)) return ["validation", "types", "properties", "messages"];
  return ["behaviour", "validation", "messages", "types", "properties"];
}

const copy = fs.mkdtempSync(join(tmpdir(), "boilermates-mutants-"));
process.on("exit", () => fs.rmSync(copy, { recursive: true, force: true }));
for (const name of ["dist", "__tests__", "__fixtures__", "examples/order", "package.json", "jest.config.js"]) {
  fs.cpSync(join(ROOT, name), join(copy, name), { recursive: true });
}
// The bundle would hide each change from the tests that go through the macro.
fs.writeFileSync(join(copy, "dist/hosts/macro.bundle.js"), 'module.exports = require("./macro");');
fs.symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");

const jest = require.resolve("jest/bin/jest");
const passes = (args) =>
  spawnSync(process.execPath, [jest, "--bail", "--runInBand", ...args], {
    cwd: copy,
    stdio: "ignore",
    timeout: 600_000,
  }).status === 0;

const modules = ["dist/model", "dist/check", "dist/rules", "dist/emit", "dist/project/imports"].flatMap((folder) =>
  fs
    .readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .sort()
    .map((name) => join(folder, name)),
);
const all = [...modules, "dist/runtime/classes.json", "dist/runtime/parsers.json"]
  .flatMap(mutantsOf)
  .filter(({ label }) => only.test(label.split("  ")[0]));
const size = Math.min(count, all.length);
const [sample] = fc.sample(fc.noBias(fc.shuffledSubarray(all, { minLength: size, maxLength: size })), {
  seed,
  numRuns: 1,
});

const broken = [...new Set(sample.flatMap(({ file }) => suitesFor(file)))].find((name) => !passes(SUITES[name]));
if (broken) throw new Error(`The ${broken} tests fail with no mutation.`);

const tally = { "by behaviour": 0, "by text alone": 0, survived: 0 };
for (const { file, label, text } of sample) {
  fs.writeFileSync(join(copy, file), text());
  const isNoticed = suitesFor(file).some((name) => !passes(SUITES[name]));
  const verdict = isNoticed ? "by behaviour" : passes(["__tests__/fixtures"]) ? "survived" : "by text alone";
  tally[verdict]++;
  console.log(`${verdict.padEnd(13)} ${label}`);
  fs.copyFileSync(join(ROOT, file), join(copy, file));
}
console.log(`${size} of ${all.length} mutants:`, tally);
