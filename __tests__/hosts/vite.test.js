const { until } = require("../support/project");
const { inBrowser, inBrowserFromFolder, shownResponse } = require("./browser");
const { expectNoPackageCode, expectResponse, expectThrowIsMapped, helperCopiesIn } = require("./expectations");
const { Host } = require("./host");
const { ACCOUNT, main, MAIN_OUTPUT, tsconfig } = require("./model-project");
const { FIRST, probeTest, withSpreadModel } = require("./spread-model");

const COMPANION = ".boilermates/src/order.boilermates.d.ts";

let app;
beforeAll(() => {
  app = Host.fromExample("vite").install([
    "rollup@4",
    "@rollup/plugin-typescript@12",
    "tslib@2",
    "@vitejs/plugin-vue@6",
    "vue@3",
  ]);
});
afterEach(() => app.stopServers());

test("builds, type-checks and runs, starting with no companion", async () => {
  app.remove(COMPANION);
  app.run("npm", "run", "build");
  expectNoPackageCode(app.path("dist"));
  expectThrowIsMapped(app.path("dist"), app.read("src/order.ts"));
  await inBrowserFromFolder(app.path("dist"), async (page) => {
    expect(await page.inputValue("#request")).toContain('"status": "shipped"');
    expectResponse(await shownResponse(page));
  });
});

test("Vitest runs the models", () => {
  expect(app.run("npm", "test")).toMatch(/Tests +1 passed/);
});

test("Rollup takes the same plugin", () => {
  app.write({
    "rollup.config.js": `import boilermates from "boilermates.macro/vite";
      export default { input: "point.js", output: { file: "out/point.js" }, plugins: [boilermates()] };`,
    "point.js": `import { boilermates, onlyInSelf } from "boilermates.macro";
      @boilermates("Flat") class Point { x = 1; @onlyInSelf z = 2; }
      console.log(JSON.stringify(Flat.from(new Point())));`,
  });
  app.run("rollup", "--config");
  expect(app.run("node", "out/point.js")).toBe('{"x":1}\n');
});

describe("Rollup with @rollup/plugin-typescript", () => {
  const ANNOTATED = `import { annotate, boilermates } from "boilermates.macro";
    import { Level } from "./level";
    export { Shape } from "./level";
    export class Session { id = Level.High; private token = "t"; }
    annotate(Session, [boilermates("SessionView")]);`;

  afterAll(() => app.remove("library"));

  test.each(["boilermates(), typescript()", "typescript(), boilermates()"])("[%s] sees the types", (plugins) => {
    app.write({
      "library/package.json": '{ "type": "module" }',
      "library/rollup.config.js": `import typescript from "@rollup/plugin-typescript";
        import boilermates from "boilermates.macro/vite";
        export default { input: "src/main.ts", output: { file: "out.js", sourcemap: true }, plugins: [${plugins}] };`,
      "library/tsconfig.json": tsconfig({ module: "esnext", moduleResolution: "bundler", sourceMap: true, types: [] }),
      "library/src/account.ts": ACCOUNT,
      "library/src/level.ts": "export const enum Level { High = 3 } export interface Shape { sides: number }",
      "library/src/session.ts": ANNOTATED,
      "library/src/main.ts": `${main("./account")}import { Session } from "./session";
        console.log(JSON.stringify(new Session().intoSessionView()));`,
    });
    expect(app.run("sh", "-c", "cd library && ../node_modules/.bin/rollup --config")).not.toContain("(!)");
    const output = app.run("node", "--enable-source-maps", "library/out.js");
    expect(output).toMatch(MAIN_OUTPUT);
    expect(output).toMatch(/\n\{"id":3\}\n$/);
    expect(app.run("boilermates", "check", "library")).toContain("2 companions up to date");
  });
});

test("Rolldown takes the same plugin", () => {
  app.write({
    "bundled/account.ts": ACCOUNT,
    "bundled/main.ts": main("./account"),
    "rolldown.config.js": `import boilermates from "boilermates.macro/vite";
      export default { input: "bundled/main.ts", output: { dir: "out", sourcemap: true }, plugins: [boilermates()] };`,
  });
  app.run("rolldown", "--config");
  expect(app.run("node", "--enable-source-maps", "out/main.js")).toMatch(MAIN_OUTPUT);
});

test.each([
  ["vite build", "", "vite build --config config.mjs --ssr account.ts"],
  ["Rollup", "", "rollup account.ts --config config.mjs"],
  ["Rollup beside TypeScript", "typescript()", "rollup account.ts --config config.mjs"],
])("%s prints a mistake once", (_name, compiler, line) => {
  const [command, ...args] = line.split(" ");
  const folder = app.within("mistaken").write({
    "config.mjs": `import typescript from "@rollup/plugin-typescript";
      import boilermates from "boilermates.macro/vite";
      export default { plugins: [boilermates(), ${compiler}] };`,
    "tsconfig.json": tsconfig({ module: "esnext", moduleResolution: "bundler", types: [] }, { include: ["*.ts"] }),
    "account.ts": ACCOUNT.replace("export class", "class"),
  });
  const { status, output } = folder.attempt(command, ...args);
  app.remove("mistaken");
  expect(status).toBe(1);
  expect(output.match(/account\.ts:4:7 - Account is not exported/g)).toHaveLength(1);
});

test("a Web Worker's models work in a production build, beside the user's own worker plugins", async () => {
  app.write({
    "threaded/vite.config.js": `import boilermates from "boilermates.macro/vite";
      const own = { name: "own", transform: (code) => code.replace("NAME", "Ada") };
      export default { plugins: [boilermates()], worker: { plugins: () => [own] } };`,
    "threaded/index.html": `<script type="module">
      new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }).onmessage = ({ data }) => {
        document.body.innerHTML = '<pre id="response">' + data + "</pre>";
      };</script>`,
    "threaded/account.ts": ACCOUNT,
    "threaded/worker.ts": `import { Account, AccountView } from "./account";
      postMessage(JSON.stringify(AccountView.from(Account.of({ name: "NAME" }))));`,
  });
  app.run("vite", "build", "threaded");
  await inBrowserFromFolder(app.path("threaded/dist"), async (page) => {
    expect(await shownResponse(page)).toEqual({ name: "Ada", credit: 1 });
  });
});

test.each([
  ["App.vue", 'import "./App.vue";', "App.vue:2:1 - Markers do not work in a .vue file"],
  ["index.html", ACCOUNT.split("\n")[0], "index.html:1:23 - Markers do not work in a .html file"],
])("markers in %s fail the build", (_file, script, message) => {
  app.write({
    "component/vite.config.js": `import vue from "@vitejs/plugin-vue";
      import boilermates from "boilermates.macro/vite";
      export default { plugins: [vue(), boilermates()] };`,
    "component/index.html": `<script type="module">${script}</script>`,
    "component/App.vue": `<script lang="ts">\n${ACCOUNT}</script>`,
  });
  expect(app.attempt("vite", "build", "component")).toEqual({ status: 1, output: expect.stringContaining(message) });
});

test("an edit in dev updates the page and the companion", async () => {
  const url = await app.serve("vite", (port) => ["--host", "127.0.0.1", "--port", port]);
  await inBrowser(url, async (page) => {
    await page.waitForSelector("#total:has-text('250')");
    app.write({ "src/order.ts": app.read("src/order.ts").replace("  total()", '  currency = "EUR";\n\n  total()') });
    await page.waitForSelector("#response:has-text('EUR')");
    expectResponse(await shownResponse(page), { currency: "EUR" });
    expect(app.read(COMPANION)).toContain("setCurrency");
  });

  app.write({ "src/unused.ts": 'import { reflect } from "boilermates.macro"; @reflect export class Unused {}' });
  await until(
    () => app.exists(".boilermates/src/unused.boilermates.d.ts"),
    "the companion of a file that the page does not load",
  );
  app.remove("src/unused.ts");
  await until(() => !app.exists(".boilermates/src/unused.boilermates.d.ts"), "the orphan to go");
});

describe("four files' helpers", () => {
  const config = (settings) => `import boilermates from "boilermates.macro/vite";
    import typescript from "@rollup/plugin-typescript";
    const [input, output] = ["src/main.ts", { dir: "dist", entryFileNames: "[name].mjs" }];
    export default { plugins: [boilermates()], ${settings} };`;
  const BESIDE = "input, output, plugins: [boilermates(), typescript()]";
  const LIBRARY = 'target: "es2019", lib: { entry: input, formats: ["es"] }';

  test.each([
    ["vite build", 1, 'build: { target: "es2019", ssr: input }'],
    ["vite build", 1, `build: { ${LIBRARY}, rollupOptions: { output: { ...output, preserveModules: true } } }`],
    ["vite build", 4, `build: { ${LIBRARY}, rollupOptions: { output, external: /^[^./]/ } }`],
    ["rolldown", 1, 'input, output, transform: { target: "es2019" }'],
    ["rollup", 1, `${BESIDE}, output: { ...output, preserveModules: true }`],
    ["rollup", 4, `${BESIDE}, external: (id) => !/^([./]|src)/.test(id)`],
  ])("%s makes %d of each, in the user's target, with %s", (command, copies, settings) => {
    const compilerOptions = { module: "esnext", moduleResolution: "bundler", target: "es2019" };
    return withSpreadModel(app, { compilerOptions, files: { "config.mjs": config(settings) } }, (model, folder) => {
      folder.run(...command.split(" "), "--config", "config.mjs");
      expect([model.printed("dist/main.mjs"), helperCopiesIn(folder.path("dist"))]).toEqual([`${FIRST}\n`, copies]);
      expect(folder.attempt("grep", "-rE", "\\?\\?|\\?\\.[a-z]", "dist").output).toBe("");
    });
  });
});

describe("imports are followed", () => {
  const PLUGIN = 'import boilermates from "boilermates.macro/vite";';
  const setUp = (files) => ({ compilerOptions: { module: "esnext", moduleResolution: "bundler" }, files });
  const vite = (settings, files) =>
    setUp({ "vite.config.mjs": `${PLUGIN} export default { plugins: [boilermates()], ${settings} };`, ...files });
  const VITEST = probeTest('import { test } from "vitest";');

  test("by the dev server, in the browser", () => {
    const page = `<body><script type="module">import { probe } from "./src/probe.ts"; document.title = probe();</script>`;
    return withSpreadModel(app, vite("", { "index.html": page }), async (model, folder) => {
      const url = await folder.serve("vite", (port) => ["--host", "127.0.0.1", "--port", port]);
      // The page is never reloaded from here.
      await inBrowser(url, (tab) => model.expectWatcherToFollow(folder.servers[0], () => tab.title().catch(String)));
    });
  });

  test("by vite build --watch", () =>
    withSpreadModel(app, vite('build: { ssr: "src/main.ts" }'), (model, folder) =>
      model.expectWatcherToFollow(folder.start("vite", "build", "--watch"), () => model.printed("dist/main.mjs")),
    ));

  test.each([
    ["one project", ""],
    ["a project among others", 'test: { projects: [{ plugins: [boilermates()], test: { name: "own" } }] }'],
  ])("by Vitest's watch mode, in %s", (_name, settings) =>
    withSpreadModel(app, vite(settings, VITEST), (model, folder) =>
      model.expectWatcherToFollow(folder.start("vitest", "--watch")),
    ),
  );

  test("by Vitest over its cache on disk", () =>
    withSpreadModel(
      app,
      vite('test: { experimental: { fsModuleCache: true, fsModuleCachePath: "cache" } }', VITEST),
      (model, folder) => model.expectBuildsToFollow(() => folder.attempt("vitest", "run").output, { isSlow: true }),
    ));

  const STRIP = `{ name: "strip", transform: (code) => ts.transpile(code, { target: "es2022", module: "esnext" }),
    resolveId: (name, importer) => importer && resolve(importer, "..", name + ".ts") }`;
  const rollup = (compiler) => ({
    "rollup.config.mjs": `${PLUGIN}
      import typescript from "@rollup/plugin-typescript";
      import { resolve } from "node:path";
      import ts from "typescript";
      export default { input: "src/main.ts", output: { dir: "dist" }, plugins: [boilermates(), ${compiler}] };`,
  });

  test.each([
    ["alone", STRIP],
    ["beside @rollup/plugin-typescript", "typescript()"],
  ])("by rollup --watch, %s", (_name, compiler) =>
    withSpreadModel(app, setUp(rollup(compiler)), (model, folder) =>
      model.expectWatcherToFollow(folder.start("rollup", "--config", "--watch"), () => model.printed()),
    ),
  );

  test("by Rollup over a saved cache", () => {
    const script = `import fs from "node:fs";
      import { rollup } from "rollup";
      import config from "./rollup.config.mjs";
      const bundle = await rollup({ ...config, cache: fs.existsSync("cache") ? JSON.parse(fs.readFileSync("cache")) : undefined });
      await bundle.write(config.output);
      fs.writeFileSync("cache", JSON.stringify(bundle.cache));`;
    return withSpreadModel(app, setUp({ ...rollup(STRIP), "build.mjs": script }), (model) =>
      model.expectBuildsToFollow(() => model.built("node", "build.mjs"), { isSlow: true }),
    );
  });
});

test("without the plugin, a browser bundle throws the set-up advice", async () => {
  app.write({
    "vite.config.ts": "export default {};",
    "src/main.ts": `import { boilermates } from "boilermates.macro";
      try { boilermates("A"); } catch (error) { document.title = String(error); }`,
  });
  app.run("vite", "build");
  await inBrowserFromFolder(app.path("dist"), async (page) => {
    expect(await page.title()).toMatch(/boilermates\.macro was run without being compiled.*boilermates\.macro\/vite/);
  });
});
