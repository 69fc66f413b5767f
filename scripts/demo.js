const { transformFileSync } = require("@babel/core");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

const output = mkdtempSync(join(tmpdir(), "order-demo-"));
try {
  for (const name of ["order", "main"]) {
    const { code } = transformFileSync(join(__dirname, "../examples/order", `${name}.ts`));
    writeFileSync(join(output, `${name}.js`), code);
  }
  require(join(output, "main.js"));
} finally {
  rmSync(output, { recursive: true });
}
