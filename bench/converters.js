const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { pathToFileURL } = require("node:url");
const vite = require("boilermates.macro/vite");
const { transformSync } = require("esbuild");
const { CASES, order } = require("./converter-cases");
const { compare, middle, report, time } = require("./measure");
const { RIVALS } = require("./rivals");

const INPUTS = 256;

const withEsbuild = (source) => transformSync(source, { loader: "ts", target: "es2022" }).code;

function withTypeScript(source) {
  const compilerOptions = {
    target: "es2023",
    module: "esnext",
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  // A module that is loaded from text cannot find packages by name.
  const located = source.replace(
    /(import|from) "([\w-]+)"/g,
    (_all, word, name) => `${word} "${pathToFileURL(require.resolve(name))}"`,
  );
  return require("typescript").transpileModule(located, { compilerOptions }).outputText;
}

/** Loads one side as an ES module, with its own copy of the loop, so that V8 specialises each side separately. */
async function side(source, { input, call, compiler }, makeHelper) {
  const expanded = vite({ types: false }).transform(source, "model.ts")?.code ?? source;
  // Results are stored, or V8 would remove the allocation that is being timed.
  const loop = `export function loop(inputs, outputs, helper) {
    for (let i = 0; i < inputs.length; i++) { const input = inputs[i]; outputs[i] = ${call}; }
  }`;
  const code = (compiler === "typescript" ? withTypeScript : withEsbuild)(`${expanded}\n${loop}`);
  const module = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const inputs = Array.from({ length: INPUTS }, (_, n) => input(module, n));
  const outputs = inputs.slice();
  const helper = makeHelper?.(module);
  let repeats = 1;
  const batch = () => {
    for (let n = 0; n < repeats; n++) module.loop(inputs, outputs, helper);
  };
  for (let settled = 0; settled < 20; settled++) while (time(batch) < 8e6) repeats = Math.ceil(repeats * 1.5);
  return { sample: JSON.parse(JSON.stringify(outputs.slice(0, 2))), perCall: () => time(batch) / (repeats * INPUTS) };
}

async function measure(name) {
  const test = CASES[name] ?? CASES["from, Order"];
  const theirs = await side(test.hand, test);
  const ours = RIVALS[name]
    ? await side(order.hand, { ...test, call: "helper(input)" }, RIVALS[name])
    : await side(test.generated, test);
  assert.deepEqual(ours.sample, theirs.sample);
  return compare(ours.perCall, theirs.perCall, { warmUp: 5, rounds: 21 });
}

/** V8 does not optimise the same way every time, so each case runs in five processes and the middle one counts. */
function run() {
  for (const name of [...Object.keys(CASES), ...Object.keys(RIVALS)]) {
    const results = Array.from({ length: 5 }, () => JSON.parse(execFileSync(process.execPath, [__filename, name])));
    report(RIVALS[name] ? `${name}, Order` : name, middle(results), "ns", CASES[name]?.target);
  }
}

if (require.main === module) measure(process.argv[2]).then((result) => console.log(JSON.stringify(result)));

module.exports = Object.assign(run, { side });
