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
    await steps(printed, (text) => output.split(text).length - 1);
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

const marked = (body) => `import { boilermates, onlyInSelf, validated } from "boilermates.macro";\n${body}`;

test("follows what a source imports, from outside the folder and through its being deleted", () => {
  const base = (fields) => ({ "shared/deep/base.ts": `export class Base { ${fields} }` });
  const folder = project({
    ...base("id!: number;"),
    "shared/deep/tier.d.ts": 'export type Tier = "basic";',
    "src/order.ts": marked(`import { Base } from "../shared/deep/base";
      import type { Tier } from "../shared/deep/tier";
      @validated export class Order extends Base { tier!: Tier; }`),
  });
  const companion = `src/${COMPANION}`;
  return watching(folder, ["src"], async (printed) => {
    folder.write(base("referrer!: string;"));
    await holds(folder, companion, "referrer");

    folder.remove("shared");
    await printed('the import of Tier from "../shared/deep/tier" does not resolve');
    folder.write({ ...base("coupon!: string;"), "shared/deep/tier.d.ts": 'export type Tier = "gold";' });
    await holds(folder, companion, "coupon");

    folder.write(base("voucher!: string;"));
    await holds(folder, companion, "voucher");
  });
});

test("reports a leak when an imported class gains a secret, and again when it returns", () => {
  const user = (fields) => ({ "shared/user.ts": marked(`@boilermates("UserView") export class User { ${fields} }`) });
  const SECRET = "name!: string; @onlyInSelf hash!: string;";
  const folder = project({
    ...user("name!: string;"),
    "src/order.ts": marked(`import type { User } from "../shared/user";
      @boilermates("OrderView") export class Order { buyer!: User; }`),
  });
  const WARNING = "Warning: src/order.ts";
  return watching(folder, [], async (_printed, times) => {
    const change = async (fields, sign) => {
      folder.write(user(`${fields} ${sign} = 0;`));
      await holds(folder, "shared/user.boilermates.d.ts", sign);
    };
    expect(times(WARNING)).toBe(0);
    await change(SECRET, "first");
    await until(() => times(WARNING) > 0, "the warning");
    await change(SECRET, "second");
    await change("name!: string;", "third");
    expect(times(WARNING)).toBe(1);
    await change(SECRET, "fourth");
    await until(() => times(WARNING) === 2, "the warning to return");
  });
});
