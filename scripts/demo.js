const { transformFileSync } = require("@babel/core");
const { execFileSync } = require("node:child_process");
const { mkdtempSync, realpathSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const boilermates = require("boilermates.macro/esbuild");
const { compile, copyShop } = require("./shop-copy");

const output = realpathSync(mkdtempSync(join(tmpdir(), "boilermates-demo-")));
process.on("exit", () => rmSync(output, { recursive: true }));

function runOrder() {
  console.log("examples/order, compiled by Babel\n");
  for (const name of ["order", "main"]) {
    const { code } = transformFileSync(join(__dirname, "../examples/order", `${name}.ts`));
    writeFileSync(join(output, `${name}.js`), code);
  }
  require(join(output, "main.js"));
}

async function runShop() {
  console.log("\nexamples/shop, compiled by esbuild and served from PGlite");
  const shop = copyShop(output);
  const tour = await compile(shop, "src/tour.ts", [boilermates({ types: false })]);
  execFileSync(process.execPath, [tour], {
    cwd: shop,
    env: { ...process.env, DATABASE: "memory://" },
    stdio: "inherit",
  });
}

runOrder();
runShop();
