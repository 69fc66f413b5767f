const { spawnSync } = require("node:child_process");
const { join } = require("node:path");
const { ROOT } = require("./support/project");

const ESLINT = join(require.resolve("eslint/package.json"), "../bin/eslint.js");

test("ESLint refuses an import against the layers, in any form", () => {
  const input = `import type { Subject } from "../emit/classes/emitter";
    export { once } from "./once";
    export const late = (): Subject => require("../cli/main") as Subject;`;
  const args = [ESLINT, "--stdin", "--stdin-filename=src/model/once.ts", "--format=json"];
  const [{ messages }] = JSON.parse(spawnSync(process.execPath, args, { cwd: ROOT, input, encoding: "utf8" }).stdout);
  expect(messages.filter(({ ruleId }) => ruleId === "local/layers").map(({ message }) => message)).toEqual([
    "model/ may not import from emit/.",
    "model/ may not import from cli/.",
  ]);
});
