const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

function time(action) {
  const start = process.hrtime.bigint();
  action();
  return Number(process.hrtime.bigint() - start);
}

async function timeLater(action) {
  const start = process.hrtime.bigint();
  await action();
  return Number(process.hrtime.bigint() - start);
}

const summary = (pairs) => ({
  ratio: median(pairs.map(([a, b]) => a / b)),
  ours: median(pairs.map(([a]) => a)),
  theirs: median(pairs.map(([, b]) => b)),
});

/**
 * Runs the two sides in turn, swapping their order each round, so that a drift in the machine's speed hits both.
 * Each returns a measurement. The ratio is the median of the rounds' ratios.
 */
function compare(ours, theirs, { rounds, warmUp = 0 }) {
  const pairs = Array.from({ length: warmUp + rounds }, (_, round) =>
    round % 2 ? [ours(), theirs()] : [theirs(), ours()].reverse(),
  );
  return summary(pairs.slice(warmUp));
}

/** As `compare`, for sides that return a promise. */
async function compareLater(ours, theirs, { rounds, warmUp = 0 }) {
  const pairs = [];
  for (let round = 0; round < warmUp + rounds; round++) {
    pairs.push(round % 2 ? [await ours(), await theirs()] : [await theirs(), await ours()].reverse());
  }
  return summary(pairs.slice(warmUp));
}

/** Of several processes' results, the one with the median ratio. */
const middle = (results) => results.toSorted((a, b) => a.ratio - b.ratio)[Math.floor(results.length / 2)];

const UNITS = { ns: 1, µs: 1e3, ms: 1e6, MB: 1e6 };

function printRow(what, figure, detail, target, isMet) {
  const verdict = target ? `target ${target}: ${isMet ? "met" : "MISSED"}` : "";
  console.log(`${what.padEnd(48)} ${figure.padStart(8)}  ${detail.padEnd(28)} ${verdict}`.trimEnd());
}

function report(what, { ratio, ours, theirs }, unit, target) {
  const show = (value) => (value / UNITS[unit]).toFixed(1);
  printRow(
    what,
    `${ratio.toFixed(2)}×`,
    `${show(ours)} / ${show(theirs)} ${unit}`,
    target && `${target.toFixed(2)}×`,
    ratio <= target,
  );
}

/** A build with nothing kept from the last, and one whose sources have not changed since. Neither finds its output. */
function reportBuilds(what, folder, ours, theirs, [cold, rebuild] = []) {
  const afresh = () => (folder.remove("node_modules/.cache"), ours());
  report(what, compare(afresh, theirs, { warmUp: 1, rounds: 3 }), "ms", cold);
  report("  a rebuild", compare(ours, theirs, { rounds: 3 }), "ms", rebuild);
}

module.exports = { compare, compareLater, median, middle, printRow, report, reportBuilds, time, timeLater };
