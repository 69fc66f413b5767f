const { dirname } = require("node:path");
const { Project } = require("../support/project");
const { Host } = require("./host");

/** The path of Node of this major version, which is installed when it is first asked for. */
function nodeBinary(major) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const binary = `node-${major}/node_modules/.bin/node`;
  const installs = new Project(process.env.HOSTS_DIR);
  if (!installs.exists(binary)) new Host(`node-${major}`).install([], `node@${major}`);
  return installs.path(binary);
}

/** The arguments that run a shell command with that Node first on the path, for a tool that starts `node` itself. */
function underNode(major, line, ...settings) {
  return ["env", `PATH=${dirname(nodeBinary(major))}:${process.env.PATH}`, ...settings, "sh", "-c", line];
}

module.exports = { nodeBinary, underNode };
