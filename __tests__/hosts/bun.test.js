const { until } = require("../support/project");
const { helperCopiesIn } = require("./expectations");
const { Host } = require("./host");
const { memberFiles, REPORTED } = require("./member-model");
const { tsconfig } = require("./model-project");
const { commandsUnder, recipeFor } = require("./recipes");

const PRELOAD = ["--preload", "boilermates.macro/register"];
const TEST = {
  "src/member.test.ts": `import { expect, test } from "bun:test";
    import { report } from "./report";
    test("report", () => expect(report()).toBe(${JSON.stringify(REPORTED)}));`,
};

describe.each(["1.3", "1.5"])("bun@%s", (version) => {
  let tools;
  let app;
  beforeAll(() => void (tools = new Host(`bun-${version}`).install([`bun@${version}`])));
  beforeEach(() => void (app = tools.within("app").write(memberFiles())));
  afterEach(() => app.stopServers());

  const command = (...args) => ["env", "DO_NOT_TRACK=1", tools.path("node_modules/.bin/bun"), ...args];
  const bun = (...args) => app.attempt(...command(...args));
  const passes = (text) => ({ status: 0, output: expect.stringContaining(text) });
  const fails = (text) => ({ status: 1, output: expect.stringContaining(text) });

  test("runs and tests with the flag, writes the companion, and has the lines of `expand` in stacks", () => {
    const [run, runTests] = commandsUnder("Bun").map((line) => line.split(" ").slice(1));
    const lines = app.run("boilermates", "expand", "src/member.ts").split("\n");
    const line = lines.findIndex((each) => each.includes("throw new RangeError")) + 1;
    const { status, output } = bun(...run);
    expect([status, ...output.split("\n")]).toEqual([0, REPORTED, expect.stringContaining(`member.ts:${line}:`), ""]);
    expect(app.read("src/member.boilermates.d.ts")).toContain("class MemberPublic");
    app.write(TEST);
    expect(bun(...runTests)).toEqual(passes(" 1 pass"));
  });

  test("runs and tests with bunfig.toml", () => {
    app.write({ ...TEST, "bunfig.toml": recipeFor("bunfig.toml") });
    expect(bun("src/main.ts")).toEqual(passes(REPORTED));
    expect(bun("test")).toEqual(passes(" 1 pass"));
  });

  test("leaves CommonJS files alone, and compiles a model's JSX and other decorators as tsconfig.json says", () => {
    app.write({
      "tsconfig.json": tsconfig({ experimentalDecorators: true, jsx: "react", jsxFactory: "tag" }),
      "src/old.cjs": 'module.exports = { name: "old" };',
      "src/main.tsx": `import { view } from "boilermates.macro";
        import old from "./old.cjs";
        const tag = (name: string) => name;
        const column = (_target: object, key: string) => console.log(key);
        @view("NoteView", "text") export class Note { @column text!: string }
        console.log(NoteView.from({ text: <b /> }).text, old.name);`,
    });
    expect(bun(...PRELOAD, "src/main.tsx")).toEqual({ status: 0, output: "text\nb old\n" });
  });

  test("Bun.build takes the esbuild plugin", () => {
    app.write({ "build.ts": recipeFor("build.ts") });
    expect(bun("build.ts")).toEqual({ status: 0, output: "" });
    expect(app.read("dist/main.js")).not.toContain("boilermates.macro");
    expect(helperCopiesIn(app.path("dist"))).toBe(1);
    expect(bun("dist/main.js").output).toContain(REPORTED);
  });

  test("a mistake is located, by both routes", () => {
    app.write({
      "build.ts": recipeFor("build.ts"),
      "src/member.ts": app.read("src/member.ts").replace('"id", "name"', '"id", "nmae"'),
    });
    expect(bun(...PRELOAD, "src/main.ts")).toEqual(fails("member.ts:7:"));
    expect(bun("build.ts")).toEqual(fails("member.ts:7:"));
  });

  test("a model that is not expanded fails the run, or the build", () => {
    expect(bun("src/address.ts")).toEqual(fails("was run without being compiled"));
    const first = `{ name: "first", setup: (build) => build.onLoad({ filter: /address/ },
      async ({ path }) => ({ contents: await Bun.file(path).text() })) }`;
    app.write({ "build.ts": recipeFor("build.ts").replace("[boilermates()]", `[${first}, boilermates()]`) });
    expect(bun("build.ts")).toEqual(fails("Another plugin loaded this file"));
  });

  test.each(["--watch", "--hot"])("%s follows a file of types, and the model", async (flag) => {
    const watcher = app.start(...command(flag, "--no-clear-screen", ...PRELOAD, "src/main.ts"));
    const shows = (text) => until(() => watcher.output.includes(text), text);
    await shows(REPORTED);
    app.write({ "src/tier.ts": 'export type Tier = "gold" | "vip";' });
    await shows("takes: gold,vip.");
    app.write({ "src/member.ts": app.read("src/member.ts").replace("admin = false", "admin = true") });
    await shows("admin: true");
  });
});
