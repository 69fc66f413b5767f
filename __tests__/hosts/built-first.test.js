// Runtimes that take no plugin, and so are given what esbuild made.
const { Host } = require("./host");
const { memberFiles, REPORTED } = require("./member-model");
const { underNode } = require("./node-binary");
const { commandsUnder, recipeFor } = require("./recipes");

let tools;
beforeAll(() => {
  tools = new Host("built-first").install(["esbuild@0.28", "deno@2", "wrangler@^4.173"]);
});

const setUp = () =>
  tools.within("app").write({
    "package.json": '{ "type": "module" }',
    "build.mjs": recipeFor("build.mjs"),
    ...memberFiles(".ts"),
  });

test("Deno runs the bundle, and is told that the hooks are not for it", () => {
  const app = setUp().write({ "register.mjs": 'import "../node_modules/boilermates.macro/dist/hosts/register.js";' });
  const settings = [
    `PATH=${tools.path("node_modules/.bin")}:${process.env.PATH}`,
    `DENO_DIR=${app.path("cache")}`,
    "DENO_NO_UPDATE_CHECK=1",
  ];
  const shell = (line) => app.attempt("env", ...settings, "sh", "-c", line);
  expect(shell(commandsUnder("Deno")[0])).toEqual({ status: 0, output: expect.stringContaining(REPORTED) });
  expect(shell("deno run --allow-read --allow-env --import ./register.mjs src/main.ts")).toEqual({
    status: 1,
    output: expect.stringContaining("/register does not work in Deno"),
  });
});

test("Wrangler runs the build, and its Worker answers in workerd", () => {
  const app = setUp().write({
    "wrangler.jsonc": recipeFor("wrangler.jsonc"),
    "src/main.ts": 'import { report } from "./report.ts"; export default { fetch: () => new Response(report()) };',
    "request.js": `import worker from "./main.js";
      export default { test: async () => console.log(await worker.fetch().text()) };`,
    // `workerd test` calls the handler above, and opens no port.
    "worker.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "api", worker = (
        compatibilityDate = "2026-01-01",
        modules = [(name = "request.js", esModule = embed "request.js"), (name = "main.js", esModule = embed "out/main.js")],
      ))]);`,
  });
  // The banner is what looks for an update.
  const offline = ["WRANGLER_SEND_METRICS=false", "WRANGLER_SEND_ERROR_REPORTS=false", "WRANGLER_HIDE_BANNER=true"];
  const home = `XDG_CONFIG_HOME=${app.path("config")}`;
  app.run(...underNode(24, "../node_modules/.bin/wrangler deploy --dry-run --outdir out", ...offline, home));
  expect(app.run("workerd", "test", "worker.capnp")).toContain(REPORTED);
});
