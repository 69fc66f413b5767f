const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { dirname, join } = require("node:path");

/** The path of Node of this major version. Unless one is given, conda-forge's is installed when first asked for. */
function nodeBinary(major) {
  const given = process.env[`NODE_${major}`];
  if (given) return given;
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const prefix = join(process.env.HOSTS_DIR, `nodejs-${major}`);
  const binary = join(prefix, "bin/node");
  if (!existsSync(binary)) install(major, prefix);
  return binary;
}

function install(major, prefix) {
  const args = ["create", "-qy", "--prefix", prefix, "--override-channels", "-c", "conda-forge", `nodejs=${major}`];
  const { status, error, stdout, stderr } = spawnSync("micromamba", args, { encoding: "utf8", timeout: 900_000 });
  if (error?.code === "ENOENT") throw new Error(`Install micromamba, or set NODE_${major} to Node ${major}'s path.`);
  if (status !== 0) throw new Error(`micromamba could not install Node ${major}:\n${stdout}${stderr}${error ?? ""}`);
}

/** The arguments that run a shell command with that Node first on the path, for a tool that starts `node` itself. */
function underNode(major, line, ...settings) {
  return ["env", `PATH=${dirname(nodeBinary(major))}:${process.env.PATH}`, ...settings, "sh", "-c", line];
}

module.exports = { nodeBinary, underNode };
