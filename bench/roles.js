const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { gzipSync } = require("node:zlib");
const { bundle, COMMENTED, foreignTo, MAX_BYTES, SEVEN, VARIANTS } = require("../__tests__/roles/weight");
const { side } = require("./converters");
const { compare, middle, printRow, report, reportBuilds } = require("./measure");
const { application, withNest } = require("./nest");
const { typeChecking } = require("./projects");
const { ENTITIES, TYPED, VIEW_CASES } = require("./role-cases");

const MAX_LINES = 90;

function weigh(folder) {
  const companionOf = (source) => {
    assert.equal(folder.write({ "user.ts": source }).cli("generate", "user.ts").status, 0);
    return folder.read("user.boilermates.d.ts");
  };
  const companion = companionOf(SEVEN);
  const lines = companion.split("\n").indexOf("}") + 1;
  printRow(
    "companion, less its helper types",
    `${lines} lines`,
    `${companion.length} B`,
    `${MAX_LINES} lines`,
    lines <= MAX_LINES,
  );
  const isSame = companionOf(SEVEN.replace("id!: number;", "$&\n  lastSeen!: Date;")) === companion;
  printRow("  with one more field, in no list", isSame ? "same" : "changed", "", "same", isSame);

  const sizes = (code) => [`${Buffer.byteLength(code)} B`, `${gzipSync(code).length} B gzipped`];
  const whole = bundle(folder, SEVEN, "*");
  printRow("code, minified", ...sizes(whole), `${MAX_BYTES} B`, Buffer.byteLength(whole) <= MAX_BYTES);
  for (const variant of VARIANTS) {
    const code = bundle(folder, COMMENTED, `{ ${variant} }`);
    const isAlone = !foreignTo(variant).some((trace) => code.includes(trace));
    printRow(`  a bundle of ${variant}`, ...sizes(code), "nothing of the others", isAlone);
  }
}

async function measure(name, rival) {
  const test = VIEW_CASES[name];
  const theirs = await side(test.hand, test);
  const ours = rival
    ? await side(test.hand, { ...test, call: "helper.parse(input)" }, test.schema)
    : await side(test.generated, test);
  assert.deepEqual(ours.sample, theirs.sample);
  return compare(ours.perCall, theirs.perCall, { warmUp: 5, rounds: 21 });
}

const inProcesses = (length, ...args) =>
  middle(Array.from({ length }, () => JSON.parse(execFileSync(process.execPath, [__filename, ...args]))));

function run(newFolder) {
  weigh(newFolder());
  for (const name of Object.keys(VIEW_CASES)) {
    report(`${name} / by hand`, inProcesses(5, name), "ns", 1.1);
    report("  zod's parse", inProcesses(3, name, "zod"), "ns");
  }
  typeChecking(newFolder, "200 classes", ...TYPED);
  const folder = withNest(newFolder(), "typeorm@1");
  const ours = application(folder, "marked", ENTITIES[0], ["boilermates.macro/nest"]);
  const theirs = application(folder, "plain", ENTITIES[1], []);
  reportBuilds("nest build, 200 TypeORM entities / by hand", folder, ours, theirs, [1.5, 1.15]);
}

if (require.main === module) measure(...process.argv.slice(2)).then((result) => console.log(JSON.stringify(result)));

module.exports = run;
