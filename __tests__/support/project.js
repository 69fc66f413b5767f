const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join } = require("node:path");

const ROOT = join(__dirname, "../..");
const CLI = join(ROOT, "dist/cli/main.js");

/** A folder of files that a test works on. */
class Project {
  constructor(root) {
    this.root = root;
  }

  path(name) {
    return join(this.root, name);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
    return this;
  }

  read(name) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  exists(name) {
    return fs.existsSync(this.path(name));
  }

  remove(name) {
    fs.rmSync(this.path(name), { recursive: true, force: true });
  }

  list(folder = ".") {
    return fs.readdirSync(this.path(folder)).sort();
  }

  /** Makes `boilermates.macro` resolve from this folder. */
  linkPackage() {
    fs.mkdirSync(this.path("node_modules"), { recursive: true });
    fs.symlinkSync(ROOT, this.path("node_modules/boilermates.macro"), "junction");
    return this;
  }

  /** Runs a command in the worker's thread for that: see command.js. The host tests have none. */
  cli(...args) {
    return globalThis.requireShared?.("./command").runCommand(this.root, args) ?? this.spawnCli(...args);
  }

  /** Runs a command in a process of its own. */
  spawnCli(...args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
      cwd: this.root,
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  }
}

const temporary = [];
globalThis.afterAll?.(() => temporary.forEach((project) => project.remove(".")));

/** A project that is removed after the test file. */
function project(files = {}) {
  temporary.push(new Project(fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "boilermates-")))));
  return temporary.at(-1).write(files);
}

/** Polls for something that another process does. */
async function until(condition, what) {
  for (let tries = 0; tries < 600; tries++) {
    if (await condition()) return;
    await new Promise((done) => setTimeout(done, 50));
  }
  throw new Error(`Gave up waiting for ${what}`);
}

module.exports = { CLI, Project, project, ROOT, until };
