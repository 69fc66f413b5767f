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

module.exports = { nodeBinary };
