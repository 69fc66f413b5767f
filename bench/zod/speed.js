const { median, middle, printRow } = require("../measure");
const { withServers } = require("./shops");

const PAIRS_OF_PROCESSES = 5;
const WARM_UP_ROUNDS = 15;
const ROUNDS = 31;
const CONNECTIONS = 4;
const REQUESTS_EACH = 5;

async function requestsASecond(server, name) {
  const connection = async () => {
    for (let count = 0; count < REQUESTS_EACH; count++) await server.send(server.calls[name]);
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return (CONNECTIONS * REQUESTS_EACH * 1000) / (performance.now() - start);
}

/** The shops take short turns, and swap their order each round, so that other work on the machine hits both. */
async function compareOn(servers, name) {
  const rounds = [];
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    const rates = [];
    for (const side of round % 2 ? [0, 1] : [1, 0]) rates[side] = await requestsASecond(servers[side], name);
    if (round >= WARM_UP_ROUNDS) rounds.push(rates);
  }
  return {
    ratio: median(rounds.map(([ours, zod]) => ours / zod)),
    rates: [0, 1].map((side) => median(rounds.map((rates) => rates[side]))),
  };
}

/** One process can be luckier than another, so a shop counts as faster only if it is so in every pair. */
async function reportSpeed(roots) {
  const results = {};
  for (let pair = 0; pair < PAIRS_OF_PROCESSES; pair++) {
    await withServers(roots, async (servers) => {
      for (const name of Object.keys(servers[0].calls)) (results[name] ??= []).push(await compareOn(servers, name));
    });
  }
  console.log("requests a second");
  for (const [name, pairs] of Object.entries(results)) {
    const ratios = pairs.map(({ ratio }) => ratio);
    const [lowest, highest] = [Math.min(...ratios), Math.max(...ratios)];
    const { ratio, rates } = middle(pairs);
    const detail = `${rates.map(Math.round).join(" / ")}, ${lowest.toFixed(2)} to ${highest.toFixed(2)}×`;
    printRow(`  ${name}`, `${ratio.toFixed(2)}×`, detail, "over 1× in each pair", lowest > 1);
  }
}

module.exports = { reportSpeed };
