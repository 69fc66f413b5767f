const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { createServer } = require("node:net");
const { basename, join } = require("node:path");
const { Project, ROOT } = require("../support/project");

const ENV = { ...process.env, CI: "true", NO_COLOR: "1", NEXT_TELEMETRY_DISABLED: "1" };
for (const name of Object.keys(ENV)) {
  // The hosts must not take this Jest run, or the npm script that started it, for their own.
  if (/^(NODE_ENV|FORCE_COLOR|JEST_.*|npm_(package|lifecycle|config_local)_.*)$/.test(name)) delete ENV[name];
}

/** A project outside the checkout, with the packed package installed in it. */
class Host extends Project {
  servers = [];

  constructor(name, tools) {
    super(join(process.env.HOSTS_DIR, name));
    this.name = name;
    this.tools = tools ?? this;
    fs.mkdirSync(this.root, { recursive: true });
    for (const entry of fs.readdirSync(this.root)) if (entry !== "node_modules") this.remove(entry);
    for (const stale of ["boilermates.macro", ".cache", ".vite", ".package-lock.json"]) {
      this.remove(`node_modules/${stale}`);
    }
  }

  static fromExample(name, folder = name) {
    const host = new Host(folder);
    const filter = (path) =>
      !["node_modules", ".boilermates", ".next", "build", "dist", "package-lock.json"].includes(basename(path));
    fs.cpSync(join(ROOT, "examples", name), host.root, { recursive: true, filter });
    return host;
  }

  /** An empty project in a folder of this one, which uses what is installed here. */
  within(folder) {
    this.remove(folder);
    return new Host(join(this.name, folder), this.tools);
  }

  install(packages = [], source = process.env.HOSTS_TARBALL) {
    const manifest = this.exists("package.json") ? JSON.parse(this.read("package.json")) : { private: true };
    delete manifest.devDependencies?.["boilermates.macro"];
    const isRunTime = manifest.dependencies?.["boilermates.macro"] !== undefined;
    delete manifest.dependencies?.["boilermates.macro"];
    this.write({ "package.json": JSON.stringify(manifest, null, 2) });
    const save = isRunTime ? "--save-prod" : "--save-dev";
    this.run("npm", "install", save, "--prefer-offline", "--no-audit", "--no-fund", source, ...packages);
    // npm runs it only when no package is named.
    if (manifest.scripts?.prepare) this.run("npm", "run", "prepare");
    return this;
  }

  attempt(command, ...args) {
    const result = spawnSync(this.#locate(command), args, {
      cwd: this.root,
      env: ENV,
      encoding: "utf8",
      timeout: 900_000,
    });
    return { status: result.status, output: `${result.stdout}${result.stderr}${result.error ?? ""}` };
  }

  /** Returns what it printed, and throws that if it fails. */
  run(command, ...args) {
    const { status, output } = this.attempt(command, ...args);
    if (status !== 0) throw new Error(`${command} ${args.join(" ")} exited with ${status}:\n${output}`);
    return output;
  }

  /** Starts a process that runs until `stopServers`. What it prints gathers in its `output`. */
  start(command, ...args) {
    const child = spawn(this.#locate(command), args, { cwd: this.root, env: ENV, detached: true });
    this.servers.push(child);
    child.output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (child.output += data));
    return child;
  }

  /** Starts a server on a free port of localhost, and returns its address once it answers. */
  async serve(command, argsFor) {
    const port = await freePort();
    const child = this.start(command, ...argsFor(String(port)));
    const url = `http://127.0.0.1:${port}`;
    for (let tries = 0; tries < 300 && child.exitCode === null; tries++) {
      if (await fetch(url).catch(() => false)) return url;
      await new Promise((done) => setTimeout(done, 200));
    }
    throw new Error(`${command} did not start:\n${child.output}`);
  }

  async stopServers() {
    for (const child of this.servers.splice(0)) {
      if (child.exitCode !== null) continue;
      process.kill(-child.pid, "SIGKILL");
      await once(child, "exit");
    }
  }

  #locate(command) {
    const local = `node_modules/.bin/${command}`;
    return this.tools.exists(local) ? this.tools.path(local) : command;
  }
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((closed) => probe.close(closed));
  return port;
}

module.exports = { Host };
