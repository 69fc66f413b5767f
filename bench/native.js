// `boilermates build` on TypeScript 7, which is so fast that expanding is most of the time.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { readdirSync, symlinkSync } = require("node:fs");
const { dirname } = require("node:path");
const { CLI } = require("../__tests__/support/project");
const { HAND_WRITTEN } = require("./hand-written");
const { compare, report, reportBuilds, time } = require("./measure");
const { orderModel } = require("./models");

const COUNT = 200;
const TSC = "node_modules/typescript/bin/tsc";

const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["es2022"],
  module: "nodenext",
  types: [],
  rootDir: "src",
  outDir: "dist",
};

/** Writes a project, and returns a full build of it. */
function project(folder, compiler, sourceFor, ...command) {
  const sources = Array.from({ length: COUNT }, (_, index) => [`src/${index % 50}/order${index}.ts`, sourceFor(index)]);
  folder.write({
    ...Object.fromEntries(sources),
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
  });
  const installed = dirname(require.resolve(`${compiler}/package.json`));
  symlinkSync(installed, folder.linkPackage().path("node_modules/typescript"), "junction");
  return () => {
    folder.remove("dist");
    const taken = time(() => execFileSync(process.execPath, command, { cwd: folder.root }));
    assert.equal(
      readdirSync(folder.path("dist"), { recursive: true }).filter((name) => name.endsWith(".js")).length,
      COUNT,
    );
    return taken;
  };
}

module.exports = function run(folder) {
  const own = folder();
  const seven = project(own, "typescript-7", orderModel, CLI, "build");
  const six = project(folder(), "typescript", orderModel, CLI, "build");
  const byHand = project(folder(), "typescript-7", (index) => HAND_WRITTEN.replaceAll("Order", `Order${index}`), TSC);
  reportBuilds("build on 7, 200 families / tsc 7 by hand", own, seven, byHand, [3, 1.5]);
  report("the same rebuild on 7 / on 6", compare(seven, six, { warmUp: 1, rounds: 3 }), "ms");
};
