// The same cases on every run, unless PROPERTY_SEED says otherwise. PROPERTY_SCALE multiplies their number.
const seed = Number(process.env.PROPERTY_SEED ?? 1);
const scale = Number(process.env.PROPERTY_SCALE ?? 1);

jest.setTimeout(120_000 * scale);

module.exports = { runs: (count) => ({ seed, numRuns: count * scale }) };
