const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { join } = require("node:path");
const { gzipSync } = require("node:zlib");
const boilermates = require("boilermates.macro/esbuild");
const { build } = require("esbuild");
const { copyShop } = require("../scripts/shop-copy");
const { printRow } = require("./measure");

const MAX_BYTES = 60_000;
const FILES = ["config", "models/common", "models/customer", "models/order", "models/payment", "models/product"];

/** Every export of each of the shop's marked files. */
async function bundle(shop, shareHelpers) {
  const { outputFiles } = await build({
    stdin: {
      contents: FILES.map((name) => `export * from "./${name}.ts";`).join("\n"),
      resolveDir: join(shop, "src"),
    },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    write: false,
    plugins: [boilermates({ types: false, shareHelpers })],
  });
  return outputFiles[0].text;
}

function run(newFolder) {
  const [shared, inlined] = JSON.parse(execFileSync(process.execPath, [__filename, copyShop(newFolder().root)]));
  assert.equal(shared.match(/Unknown target/g).length, 1);
  const sizes = (code) => [`${Buffer.byteLength(code)} B`, `${gzipSync(code).length} B gzipped`];
  printRow("the shop's models, minified", ...sizes(shared), `${MAX_BYTES} B`, Buffer.byteLength(shared) <= MAX_BYTES);
  printRow("  with the helpers inlined", ...sizes(inlined));
}

// esbuild takes plugins only in its asynchronous calls.
if (require.main === module) {
  Promise.all([true, false].map((isShared) => bundle(process.argv[2], isShared))).then((codes) =>
    console.log(JSON.stringify(codes)),
  );
}

module.exports = run;
