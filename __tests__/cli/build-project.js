const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const { symlinkSync } = require("node:fs");
const { dirname } = require("node:path");
const { CLI, project, until } = require("../support/project");

const OPTIONS = {
  strict: true,
  experimentalDecorators: true,
  target: "es2022",
  lib: ["es2022"],
  module: "node16",
  skipDefaultLibCheck: true,
  types: [],
  rootDir: "src",
};

const config = (options, rest) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, outDir: "dist", ...options }, include: ["src"], ...rest });

const user = (marker = "@onlyInSelf") => `import { boilermates, onlyInSelf } from "boilermates.macro";

@boilermates("UserView")
export class User {
  name = "a";
  ${marker} hash = "h";
  fail(): never {
    throw new Error("failed");
  }
}
`;

const MAIN = `import { User, UserView } from "./user.js";
declare const console: { log(text: string): void };
console.log(JSON.stringify(UserView.from(new User())));`;

function withCompiler(files, compiler = "typescript") {
  const folder = project(files).linkPackage();
  symlinkSync(dirname(require.resolve(`${compiler}/package.json`)), folder.path("node_modules/typescript"), "junction");
  return folder;
}

const app = (options, compiler) =>
  withCompiler({ "tsconfig.json": config(options), "src/user.ts": user(), "src/main.ts": MAIN }, compiler);

function node(folder, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder.root, encoding: "utf8" });
  return { status, stdout, stderr };
}
const tsc = (folder, ...args) => node(folder, "node_modules/typescript/bin/tsc", ...args);
const printed = (folder, script = "dist/main.js") => node(folder, script).stdout.trim();
const SUCCESS = { status: 0, stdout: "", stderr: "" };

/** Runs `boilermates build` while `action` does. `settle` writes files, and waits for a report that follows. */
async function watching(folder, flags, action) {
  const child = spawn(process.execPath, [CLI, "build", ...flags], { cwd: folder.root });
  const exit = once(child, "exit");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  const settle = async (files, report) => {
    output = "";
    folder.write(files);
    await until(() => report.test(output), `${report}`).catch(() => expect(output).toMatch(report));
    return output;
  };
  try {
    await action(settle);
  } finally {
    child.kill();
    await exit;
  }
}

module.exports = { app, config, MAIN, node, printed, SUCCESS, tsc, user, watching, withCompiler };
