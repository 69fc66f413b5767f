// What the workers, and the processes that tests start, inherit.
const { mkdtempSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

module.exports = () => {
  const folder = mkdtempSync(join(tmpdir(), "boilermates-bytecode-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  process.env.TEST_BYTECODE_FOLDER = folder;
  // Node would read them at each start, and none of these tests uses the network.
  delete process.env.NODE_EXTRA_CA_CERTS;
  // A compiler makes much short-lived garbage, and a worker has no spare core to collect it on.
  process.execArgv.push(
    "--min-semi-space-size=32",
    "--max-semi-space-size=32",
    "--initial-old-space-size=512",
    "--single-threaded-gc",
  );
};
