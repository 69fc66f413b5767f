const { spawn } = require("node:child_process");
const { renameSync } = require("node:fs");
const { CLI, project, until } = require("../support/project");
const { COMPANION, model } = require("./model");

async function watching(folder, args, steps) {
  const child = spawn(process.execPath, [CLI, "generate", "--watch", ...args], { cwd: folder.root });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  const printed = (text) => until(() => output.includes(text), `${text} in:\n${output}`);
  try {
    await printed("Watching");
    await steps(printed);
  } finally {
    child.kill();
  }
}

const holds = (folder, name, text) =>
  until(() => folder.exists(name) && folder.read(name).includes(text), `${text} in ${name}`);

test("follows new, changed, renamed and deleted files, and goes on after an error", () => {
  const folder = project({ "order.ts": model(), ".gitignore": "ignored/" });
  return watching(folder, [], async (printed) => {
    expect(folder.exists(COMPANION)).toBe(true);

    folder.write({ "order.ts": `${model()}}` });
    await printed("order.ts:7:1 - Syntax error");
    folder.write({ "order.ts": model("Order", "price") });
    await holds(folder, COMPANION, "setPrice");

    folder.remove(COMPANION);
    await holds(folder, COMPANION, "setPrice");

    folder.write({ "ignored/a.ts": model(), "node_modules/a.ts": model(), "app/[id]/user.ts": model("User") });
    await holds(folder, "app/[id]/user.boilermates.d.ts", "UserView");
    expect([folder.list("ignored"), folder.list("node_modules")]).toEqual([["a.ts"], ["a.ts"]]);

    renameSync(folder.path("order.ts"), folder.path("sale.ts"));
    await holds(folder, "sale.boilermates.d.ts", '"./sale.js"');
    await until(() => !folder.exists(COMPANION), "the old companion to go");

    folder.remove("sale.ts");
    await until(() => !folder.exists("sale.boilermates.d.ts"), "the orphan to go");
  });
});

test("follows one named file through being deleted and made again", () => {
  const folder = project({ "order.ts": model(), "other.ts": model("Other") });
  return watching(folder, ["order.ts"], async () => {
    folder.remove("order.ts");
    await until(() => !folder.exists(COMPANION), "the orphan to go");
    folder.write({ "order.ts": model("Order", "price") });
    await holds(folder, COMPANION, "setPrice");
    expect(folder.exists("other.boilermates.d.ts")).toBe(false);
  });
});
