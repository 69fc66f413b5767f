const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const { chmodSync } = require("node:fs");
const { join } = require("node:path");
const { CLI, project } = require("../support/project");
const { COMPANION, model } = require("./model");

const VITE = JSON.stringify(require.resolve("boilermates.macro/vite"));

// The two ways that a companion gets written. `inject` runs after loading, so that root can be given up there.
const WRITERS = {
  command: (inject) =>
    `const { generate } = require(${JSON.stringify(join(CLI, "../generate.js"))}); ${inject}; process.exitCode = generate(["."], false);`,
  build: (inject) => `const plugin = require(${VITE})(); const source = fs.readFileSync("order.ts", "utf8");
    require(${VITE})({ types: false }).transform(source, "order.ts"); ${inject};
    for (const name of ["order.ts", "second.ts"]) plugin.transform(source, name);`,
};

const halfWriteThen = (failure) =>
  `const write = fs.writeFileSync; fs.writeFileSync = (path, text) => { write(path, text.slice(0, 100)); ${failure} }`;

function companionOf(source) {
  const folder = project({ "order.ts": source });
  folder.cli("generate");
  return folder.read(COMPANION);
}

const [OLD, NEW] = [model(), model("Order", "price")].map(companionOf);
const staleProject = () => project({ "order.ts": model("Order", "price"), [COMPANION]: OLD });
const run = (folder, script) => spawnSync(process.execPath, ["-e", script], { cwd: folder.root, encoding: "utf8" });
const temporaries = (folder) => folder.list().filter((name) => name.endsWith(".tmp"));

describe.each(Object.keys(WRITERS))("the %s", (writer) => {
  const expectOneComplaint = ({ status, stderr }, reason) => {
    expect(stderr.trim().split("\n")).toEqual([expect.stringContaining(reason)]);
    expect(status).toBe(writer === "build" ? 0 : 1);
  };

  test("killed half-way leaves the old companion, and the next run tidies up", () => {
    const folder = staleProject();
    expect(run(folder, WRITERS[writer](halfWriteThen('process.kill(process.pid, "SIGKILL")'))).signal).toBe("SIGKILL");
    expect([folder.read(COMPANION), temporaries(folder).length]).toEqual([OLD, 1]);
    run(folder, WRITERS[writer](""));
    expect([folder.read(COMPANION), temporaries(folder)]).toEqual([NEW, []]);
  });

  test("on a full disk leaves the old companion and nothing else", () => {
    const folder = staleProject();
    const full =
      'throw Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC", syscall: "write" })';
    expectOneComplaint(run(folder, WRITERS[writer](halfWriteThen(full))), "no space left on device");
    expect([folder.read(COMPANION), temporaries(folder)]).toEqual([OLD, []]);
  });

  const failRename = (times) => `const rename = fs.renameSync; let failures = ${times};
    fs.renameSync = (...paths) => {
      if (failures-- <= 0) return rename(...paths);
      throw Object.assign(new Error("EPERM: operation not permitted, rename"), { code: "EPERM", syscall: "rename" });
    }`;

  test("tries again when a rename is refused for a moment", () => {
    const folder = staleProject();
    expect(run(folder, WRITERS[writer](failRename(3)))).toMatchObject({ status: 0, stderr: "" });
    expect([folder.read(COMPANION), temporaries(folder)]).toEqual([NEW, []]);
  });

  test("gives up when a rename is refused for good", () => {
    const folder = staleProject();
    expectOneComplaint(run(folder, WRITERS[writer](failRename(Infinity))), "operation not permitted");
    expect([folder.read(COMPANION), temporaries(folder)]).toEqual([OLD, []]);
  });

  test("in a read-only folder says so once", () => {
    const folder = staleProject();
    chmodSync(folder.root, 0o555);
    const result = run(folder, WRITERS[writer]("if (process.getuid() === 0) process.seteuid(65534)"));
    chmodSync(folder.root, 0o755);
    expectOneComplaint(result, "permission denied");
    expect([folder.read(COMPANION), temporaries(folder)]).toEqual([OLD, []]);
  });
});

test("eight processes writing one companion never show half of one", async () => {
  const folder = staleProject();
  const script = `const { keepCompanion } = require(${JSON.stringify(require.resolve("../../dist/project/keep-companion"))});
    const texts = ${JSON.stringify([OLD, NEW])};
    for (let round = 0; round < 60; round++) keepCompanion("order.ts", texts[round % 2]);`;
  const writers = Array.from({ length: 8 }, () => spawn(process.execPath, ["-e", script], { cwd: folder.root }));
  let complaints = "";
  for (const { stderr } of writers) stderr.on("data", (data) => (complaints += data));
  const finished = Promise.all(writers.map((child) => once(child, "close")));
  const seen = new Set();
  while (writers.some(({ exitCode }) => exitCode === null)) {
    seen.add(folder.read(COMPANION));
    await new Promise(setImmediate);
  }
  expect((await finished).map(([status]) => status)).toEqual(Array(8).fill(0));
  expect([seen, complaints, temporaries(folder)]).toEqual([new Set([OLD, NEW]), "", []]);
});
