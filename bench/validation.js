// One case alone: node bench/validation.js <Product | Order | Cart> <valid | bad> [peer]
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { gzipSync } = require("node:zlib");
const vite = require("boilermates.macro/vite");
const { transformSync } = require("esbuild");
const { compare, middle, printRow, report, time } = require("./measure");
const { MODELS, productFamily } = require("./validation-models");
const { PEERS } = require("./validation-peers");

const INPUTS = 256;
const TARGETS = { valid: 1.15, bad: 1.25 };
const MAX_BYTES = 1500;

function compile(source, options) {
  const expanded = vite({ types: false }).transform(source, "model.ts")?.code ?? source;
  return transformSync(expanded, { loader: "ts", target: "es2022", format: "esm", ...options }).code;
}

const load = (source) => import(`data:text/javascript,${encodeURIComponent(compile(source))}`);

/** Each side has its own copy of the loop, so that V8 specialises it. Results are stored, or V8 would not build them. */
async function side(source, call, inputs, helper) {
  const { loop } = await load(`${source}
    export function loop(inputs, outputs, helper) {
      for (let i = 0; i < inputs.length; i++) { const input = inputs[i]; outputs[i] = ${call}; }
    }`);
  const outputs = inputs.slice();
  let repeats = 1;
  const batch = () => {
    for (let n = 0; n < repeats; n++) loop(inputs, outputs, helper);
  };
  for (let spent = 0; spent < 1.5e8;) {
    const taken = time(batch);
    spent += taken;
    if (taken < 8e6) repeats *= 2;
  }
  return { outputs, perCall: () => time(batch) / (repeats * inputs.length) };
}

/** Inputs come from `JSON.parse`, as a request's body does. */
const asReceived = (value) => JSON.parse(JSON.stringify(value));

async function measure(name, quality, peer) {
  const { generated, hand, input, spoil } = MODELS[name];
  const made = Array.from({ length: INPUTS }, (_, n) => input(n));
  if (quality === "bad") made.forEach(spoil);
  const inputs = made.map(asReceived);
  const call = `${name}.safeParse(input)`;
  const theirs = await side(hand, call, inputs);
  let ours;
  if (peer) {
    const [check, passed] = await PEERS[peer](name, (await load(generated))[name]);
    ours = await side("", "helper(input)", inputs, check);
    assert(ours.outputs.every((result) => passed(result) === (quality === "valid")));
  } else {
    ours = await side(generated, call, inputs);
    assert.deepEqual(asReceived(ours.outputs), asReceived(theirs.outputs));
    assert.equal(ours.outputs[0].success, quality === "valid");
  }
  return compare(ours.perCall, theirs.perCall, { warmUp: 2, rounds: peer ? 9 : 21 });
}

/** V8 does not optimise the same way every time, so each case runs in several processes and the middle one counts. */
const inProcesses = (count, ...args) =>
  middle(Array.from({ length: count }, () => JSON.parse(execFileSync(process.execPath, [__filename, ...args]))));

const GROWING = `import { rule, validated } from "boilermates.macro";
  type Tree = { below: Tree[]; a?: 1 } | { below: Tree[]; b?: 1 };
  @validated export class Body {
    lines?: { sku: string; quantity: number }[]; counts?: Record<string, number>; tree?: Tree;
    @rule({ format: "uri" }) link?: string;
  }
  @validated({ coerce: true }) export class Form { lines!: { quantity: number }[] }`;

const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** For each, the class and an input of a given size. */
const GROWTH = {
  array: ["Body", (size) => asReceived({ lines: many(size, (at) => ({ sku: "a", quantity: at })) })],
  record: ["Body", (size) => asReceived({ counts: Object.fromEntries(many(size, (at) => [`key${at}`, at])) })],
  "untagged union": ["Body", (size) => asReceived({ tree: { below: many(size, () => ({ below: [], b: 1 })) } })],
  format: ["Body", (size) => asReceived({ link: `https://example.org/${"a/".repeat(size * 10)}` })],
  form: ["Form", (size) => new URLSearchParams(many(size, (at) => [`lines[${at}].quantity`, "1"]))],
};

async function measureGrowth(name, size) {
  const [className, inputOf] = GROWTH[name];
  const sides = [];
  // One large input against ten small ones, so that both sides keep as much memory alive.
  for (const count of [1, 10]) {
    sides.push(
      await side(
        GROWING,
        `${className}.parse(input)`,
        many(count, () => inputOf(size / count)),
      ),
    );
  }
  return compare(sides[0].perCall, sides[1].perCall, { rounds: 5 });
}

function reportSize(what, form, target) {
  const [validated, bare] = [true, false].map(
    (is) => gzipSync(compile(productFamily(form, is), { minify: true })).length,
  );
  const added = validated - bare;
  printRow(what, `${added} B`, `${validated} / ${bare} B`, target && `${target} B`, added <= target);
}

function run() {
  console.log("safeParse, against a checker written by hand");
  for (const [name, { title }] of Object.entries(MODELS)) {
    for (const [quality, target] of Object.entries(TARGETS)) {
      report(`${title}, ${quality === "bad" ? "one bad field" : quality}`, inProcesses(5, name, quality), "ns", target);
      for (const peer of Object.keys(PEERS)) report(`  ${peer}`, inProcesses(3, name, quality, peer), "ns");
    }
  }
  console.log("ten times the input");
  // Where results outgrow V8's young generation, the cost of each element steps up once. Several sizes show that.
  for (const name of Object.keys(GROWTH)) {
    for (const size of [2000, 20_000, 200_000]) {
      report(`  ${name}, ${size / 10} to ${size}`, inProcesses(1, name, String(size)), "µs");
    }
  }
  console.log("bytes added, minified and gzipped, JSON Schema included");
  reportSize("  8 fields", "plain", MAX_BYTES);
  reportSize("  8 fields, with an email and a Date", "formatted");
}

if (require.main === module) {
  const args = process.argv.slice(2);
  (args[0] in GROWTH ? measureGrowth : measure)(...args).then((result) => console.log(JSON.stringify(result)));
}

module.exports = run;
