const { cpSync, statSync, utimesSync } = require("node:fs");
const { version } = require("../../package.json");
const { Project, project, ROOT } = require("../support/project");
const { COMPANION, model } = require("./model");

test("--help and --version", () => {
  expect(project().cli("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("generate [paths]") });
  expect(project().cli("-v")).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  [[], "Name a command"],
  [["genrate"], 'Did you mean "generate"?'],
  [["generate", "--wach"], 'Did you mean "--watch"?'],
  [["check", "--watch"], "--watch goes with build and generate only"],
  [["build", "--declaration-dir", "dist"], "goes with generate only"],
  [["generate", "-p", "."], "--project goes with build only"],
  [["build", "src"], "build takes no paths"],
  [["build", "-p", "absent"], 'no tsconfig file "absent"'],
  [["build"], "no tsconfig.json in this folder or above it"],
  [["generate", "--declaration-dir"], "argument missing"],
  [["generate", "--declaration-dir", "dist"], 'no folder "dist"'],
  [["check", "absent"], 'no file or folder "absent"'],
  [["expand"], "takes one file"],
  [["explain", "."], "not a TypeScript or JavaScript source file"],
])("%j exits with 2", (args, message) => {
  expect(project().cli(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("check reports a missing, stale or orphaned companion and writes nothing; generate mends each", () => {
  const folder = project({ "order.ts": model() });
  const expectMended = (state, action) => {
    const before = folder.list();
    expect(folder.cli("check")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${COMPANION} is ${state}.`),
    });
    expect(folder.list()).toEqual(before);
    expect(folder.cli("generate")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`${action} ${COMPANION}`),
    });
    expect(folder.cli("check").status).toBe(0);
  };
  expectMended("missing", "Wrote");
  folder.write({ "order.ts": model("Order", "price") });
  expectMended("stale", "Wrote");
  folder.write({ "order.ts": "export {};" });
  expectMended("orphaned", "Removed");
  folder.write({ "order.ts": model() }).cli("generate");
  folder.remove("order.ts");
  expectMended("orphaned", "Removed");
});

test("a current companion is not rewritten", () => {
  const folder = project({ "order.ts": model() });
  folder.cli("generate");
  utimesSync(folder.path(COMPANION), 1, 1);
  expect(folder.cli("generate").stdout).toBe("1 companion up to date.\n");
  expect(statSync(folder.path(COMPANION)).mtimeMs).toBe(1000);
});

test("a file with a mistake keeps its companion, and the other files are still done", () => {
  const folder = project({ "order.ts": model() });
  folder.cli("generate");
  const good = folder.read(COMPANION);
  folder.write({
    "order.ts": model().replace("export ", ""),
    "a.ts": `${model("A")}}`,
    "b.js": model("B").replace('"BView"', ""),
    "z.ts": model("Z"),
  });
  const { status, stderr } = folder.cli("generate");
  expect(stderr).toMatch(/a\.ts:7:1 - Syntax error[^]*b\.js:3:2 - [^]*order\.ts:4:7 - Order is not exported/);
  expect([status, folder.read(COMPANION), folder.exists("z.boilermates.d.ts")]).toEqual([1, good, true]);
});

test("a file without the header is never overwritten or deleted", () => {
  const folder = project({ "order.ts": model(), [COMPANION]: "mine", "gone.boilermates.d.ts": "mine too" });
  expect(folder.cli("generate")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("was not written by boilermates"),
  });
  expect([folder.read(COMPANION), folder.read("gone.boilermates.d.ts")]).toEqual(["mine", "mine too"]);
});

test("node_modules and git-ignored files are passed over, unless an ignored path is named", () => {
  const sources = [
    "src/kept.ts",
    "src/a.gen.ts",
    "src/deep/b.gen.ts",
    "src/deep/local.ts",
    "out/c.ts",
    "node_modules/d/e.ts",
  ];
  const folder = project({
    ...Object.fromEntries(sources.map((name) => [name, model()])),
    ".git/info/exclude": "local.ts",
    ".gitignore": "out/\r\n*.gen.ts\r\n*.boilermates.d.ts\r\n",
    "src/deep/.gitignore": "!b.gen.ts",
  });
  const written = (...args) =>
    [...folder.cli("generate", ...args).stdout.matchAll(/Wrote (.*)\.boilermates/g)].map(([, name]) => name);
  expect(written("src")).toEqual(["src/deep/b.gen", "src/kept"]);
  expect(written()).toEqual([]);
  expect(written("out", "src/a.gen.ts", "node_modules", "node_modules/d/e.ts")).toEqual(["out/c", "src/a.gen"]);
});

test("explain says what differs in each class, and why self is not built", () => {
  const folder = project({
    "a.ts": `import { boilermates, mapIn, partial, renameIn } from "boilermates.macro";
      @boilermates("P") @partial("P") export abstract class A {
        readonly id = 1;
        @renameIn("P", "a-b") @mapIn("P", (n: number): string | null => null) ab = 1;
        n!: number;
        log() { console.log(this); }
      }`,
  });
  expect(folder.cli("explain", "a.ts").stdout.replace(/ +/g, " ").replace(/--+/g, "--")).toBe(`| member | A | P |
| -- | -- | -- |
| id | ✓ default, readonly | ✓ optional, readonly |
| ab | ✓ default | ✓ as "a-b", mapped to string \\| null, optional |
| n | ✓ | ✓ optional |
| log() | ✓ | - |

| conversion | needs | may be given |
| -- | -- | -- |
| A → P | - | - |

Nothing builds A: it is abstract.

P.applyTo(A) writes: n

log() stays on A: it lets this escape or uses super, on line 6.
`);
});

test("the examples' companions are current, and draw no warning", () => {
  expect(new Project(ROOT).cli("check", "--strict", "examples/order")).toMatchObject({ status: 0, stderr: "" });
  const copy = project().linkPackage();
  // The shop's fields come from Drizzle, so the host tests check it, with its packages installed.
  cpSync(`${ROOT}/examples`, copy.root, { recursive: true, filter: (path) => !/(node_modules|shop)$/.test(path) });
  expect(copy.cli("generate")).toMatchObject({ status: 0, stderr: "" });
});

test("--declaration-dir finds the folder that tsc mirrored, and can be run again", () => {
  const folder = project({
    "src/order.ts": model(),
    "src/v2/order.ts": model("Next"),
    "types/order.d.ts": "export declare class Order {}\n//# sourceMappingURL=order.d.ts.map",
    "types/v2/order.d.ts": "export declare class Next {}",
  });
  for (let run = 0; run < 2; run++) expect(folder.cli("generate", "--declaration-dir", "types").status).toBe(0);
  expect(folder.read("types/order.d.ts")).toBe(
    'export declare class Order {}\nimport "./order.boilermates.js";\n//# sourceMappingURL=order.d.ts.map',
  );
  expect(folder.read(`types/v2/${COMPANION}`)).toBe(folder.read(`src/v2/${COMPANION}`));
  expect(folder.cli("check").status).toBe(0);

  folder.remove("types/v2/order.d.ts");
  expect(folder.cli("generate", "--declaration-dir", "types")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no declaration file for src/v2/order.ts"),
  });
});

test("a model in a .tsx file that a .ts file hides is reported", () => {
  const folder = project({ "order.ts": model(), "order.tsx": model("Other") });
  expect(folder.cli("generate")).toMatchObject({ status: 1, stderr: expect.stringContaining("order.tsx is hidden") });
  expect(folder.read(COMPANION)).toContain("OrderView");
});
