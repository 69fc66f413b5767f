// The shop against the same shop written with zod. docs/zod.md has the method.
const { reportBuilds } = require("./measure");
const { addSecretColumns, reportColumns, reportSecrets } = require("./zod/columns");
const { build, copyShops, withServers } = require("./zod/shops");
const { reportGenerated, reportLanguages, reportSize } = require("./zod/size");
const { reportSpeed } = require("./zod/speed");

module.exports = async function run(newFolder) {
  console.log("Each pair is ours / zod's.");
  const [plain, secret] = [copyShops(newFolder), copyShops(newFolder)];
  reportSize();
  reportGenerated(plain);
  reportLanguages();
  reportBuilds("a build with esbuild", plain[0], ...plain.map((shop) => () => build(shop)));
  for (const shop of secret) build(addSecretColumns(shop));
  const [roots, secretRoots] = [plain, secret].map((shops) => shops.map(({ root }) => root));
  await withServers(roots, reportColumns);
  await withServers(secretRoots, reportSecrets);
  await reportSpeed(roots);
};
