const assert = require("node:assert/strict");
const { execFileSync, spawnSync } = require("node:child_process");
const { CLI } = require("../__tests__/support/project");
const { HAND_WRITTEN } = require("./hand-written");
const { compare, report, time } = require("./measure");
const { orderModel, wideModel } = require("./models");

const node = (folder, ...args) =>
  execFileSync(process.execPath, args, { cwd: folder.root, encoding: "utf8", maxBuffer: Infinity, stdio: "pipe" });
const timed =
  (folder, ...args) =>
  () =>
    time(() => node(folder, ...args));

function withModels(folder, count, sourceFor = orderModel) {
  folder.write(
    Object.fromEntries(
      Array.from({ length: count }, (_, index) => [`src/${index % 50}/order${index}.ts`, sourceFor(index)]),
    ),
  );
  node(folder, CLI, "generate");
  return folder;
}

/** Each model holds the next one whole, through a barrel that exports them all, and so draws a warning. */
function withRelations(folder, count) {
  const exports = Array.from({ length: count }, (_, index) => `export * from "./${index % 50}/order${index}";`);
  withModels(folder.write({ "src/index.ts": exports.join("\n") }), count, (index) => {
    const next = `Order${(index + 1) % count}`;
    return `import { boilermates, onlyInSelf } from "boilermates.macro";
      import type { ${next} } from "..";
      @boilermates("Order${index}View") export class Order${index} { id!: number; next?: ${next}; @onlyInSelf secret!: string; }`;
  });
  const { stderr } = spawnSync(process.execPath, [CLI, "check"], {
    cwd: folder.root,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  assert.equal(stderr.match(/^Warning: /gm).length, count);
  return folder;
}

const PARSE_ONLY = `const { parse } = require(${JSON.stringify(require.resolve("@babel/parser"))});
  for (const name of fs.readdirSync("src", { recursive: true })) {
    if (/order\\d+\\.ts$/.test(name)) parse(fs.readFileSync("src/" + name, "utf8"), { sourceType: "module", plugins: ["typescript", "decorators"] });
  }`;

const uses = (index, from) => `
  export const total${index}: number = Order${index}Response.from${from(`Order${index}`)}(
    Order${index}.from${from(`Order${index}Request`)}(Order${index}Request.of({ userId: 7, amount: 2, address: "a", shippingRequired: true, jwtToken: "t" }), { id: "o" }),
  ).setAmount(1).total();`;

function typeChecking(folder, what, marked, byHand) {
  const ours = withModels(folder().linkPackage(), 200, marked);
  const theirs = withModels(folder(), 200, byHand);
  for (const skipLibCheck of [true, false]) {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck,
      target: "es2022",
      lib: ["es2022"],
      module: "nodenext",
      types: [],
    };
    const [checkOurs, checkTheirs] = [ours, theirs].map((each) =>
      timed(
        each.write({ "tsconfig.json": JSON.stringify({ compilerOptions }) }),
        require.resolve("typescript/bin/tsc"),
      ),
    );
    report(
      `tsc, ${what}, skipLibCheck ${skipLibCheck ? "on" : "off"} / by hand`,
      compare(checkOurs, checkTheirs, { warmUp: 1, rounds: 5 }),
      "ms",
      1.5,
    );
  }
}

/** Whole processes, so start-up is in both sides. */
function growth(what, [large, small], ...args) {
  const peak = (folder) => () => {
    const script = `process.on("exit", () => console.log(process.resourceUsage().maxRSS * 1024)); process.argv = ["", "", ...${JSON.stringify(args)}]; require(${JSON.stringify(CLI)});`;
    return Number(node(folder, "-e", script).trim().split("\n").at(-1));
  };
  report(`time, ${what}`, compare(timed(large, CLI, ...args), timed(small, CLI, ...args), { rounds: 5 }), "ms", 12);
  report(`memory, ${what}`, compare(peak(large), peak(small), { rounds: 3 }), "MB", 12);
}

/** The same in a warm process, where start-up cannot hide a cost that grows too fast. */
function warmGrowth(folder) {
  const plugin = require("boilermates.macro/vite")();
  const expand = (count, repeats) => () =>
    time(() =>
      Array.from({ length: repeats }, () => plugin.transform(wideModel(count), folder.path(`wide${count}.ts`)).code),
    ) / repeats;
  report(
    "time, 1,000 / 100 fields, warm",
    compare(expand(1000, 2), expand(100, 20), { warmUp: 5, rounds: 21 }),
    "ms",
    12,
  );
}

function run(folder) {
  const thousand = withModels(folder(), 1000);
  report(
    "check, 1,000 files / only parsing them",
    compare(timed(thousand, CLI, "check"), timed(thousand, "-e", PARSE_ONLY), { warmUp: 1, rounds: 9 }),
    "ms",
  );
  typeChecking(
    folder,
    "200 families",
    (index) => orderModel(index) + uses(index, () => ""),
    (index) => HAND_WRITTEN.replaceAll("Order", `Order${index}`) + uses(index, (source) => source),
  );
  growth(
    "1,000 / 100 fields",
    [1000, 100].map((count) => folder().write({ "wide.ts": wideModel(count) })),
    "expand",
    "wide.ts",
  );
  warmGrowth(folder());
  growth("10,000 / 1,000 files", [withModels(folder(), 10_000), thousand], "check");
  growth(
    "10,000 / 1,000 files with warnings",
    [10_000, 1000].map((count) => withRelations(folder(), count)),
    "check",
  );
}

module.exports = Object.assign(run, { typeChecking });
