// The shop against the same shop written with zod. docs/zod.md has the method.
const { execFileSync } = require("node:child_process");
const { reportBuilds } = require("./measure");
const { addSecretColumns, reportColumns, reportSecrets } = require("./zod/columns");
const { build, copyShops, withServers } = require("./zod/shops");
const { reportGenerated, reportLanguages, reportSize } = require("./zod/size");
const { reportSpeed } = require("./zod/speed");

async function reportRequests(plain, secret) {
  await withServers(plain, reportColumns);
  await withServers(secret, reportSecrets);
  await reportSpeed(plain);
}

function run(newFolder) {
  console.log("Each pair is ours / zod's.");
  const [plain, secret] = [copyShops(newFolder), copyShops(newFolder)];
  reportSize();
  reportGenerated(plain);
  reportLanguages();
  reportBuilds("a build with esbuild", plain[0], ...plain.map((shop) => () => build(shop)));
  for (const shop of secret) build(addSecretColumns(shop));
  const roots = [plain, secret].map((shops) => shops.map(({ root }) => root));
  execFileSync(process.execPath, [__filename, JSON.stringify(roots)], { stdio: "inherit" });
}

// Requests are asynchronous, and the groups run one after another.
if (require.main === module) reportRequests(...JSON.parse(process.argv[2]));

module.exports = run;
