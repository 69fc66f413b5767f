const { execFileSync } = require("node:child_process");
const { cpSync, existsSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { Project, project, ROOT } = require("../support/project");
const { Host } = require("./host");
const { memberFiles, REPORTED } = require("./member-model");
const { commandsUnder } = require("./recipes");

const checkout = new Project(ROOT);

/** A repository of the working tree, so that uncommitted changes are tested too. */
function gitUrl() {
  const { root } = project();
  const git = (cwd, ...args) => execFileSync("git", args, { cwd, encoding: "utf8" });
  const files = git(ROOT, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(root, file));
  }
  git(root, "init", "--quiet");
  git(root, "add", ".");
  git(root, "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--quiet", "--message", "Snapshot");
  return `git+${pathToFileURL(root)}`;
}

test.each([
  ["tarball", () => process.env.HOSTS_TARBALL],
  ["git", gitUrl],
])("installed from a %s, the README's recipe for Babel compiles, runs and type-checks its class", (name, source) => {
  const readme = checkout.read("README.md");
  const tools = /^npm install --save-dev (@babel\/.*)$/m.exec(readme)[1].split(" ");
  const app = new Host(name).write({ "package.json": '{ "type": "module" }' });
  app.install([...tools, "typescript", "@types/node@20"], source()).write({
    "babel.config.json": /`babel.config.json`:\s*```json\n([^]*?)```/.exec(readme)[1],
    "tsconfig.json": /`tsconfig.json`:\s*```json\n([^]*?)```/.exec(readme)[1],
    "src/main.ts": /^\/\/ src\/note\.ts\n([^]*?)^```/m.exec(readme)[1],
  });
  app.run("boilermates", "init");
  expect(app.run("sh", "-c", /^npx babel .*/m.exec(readme)[0])).toContain("NoteView { id: 1, title: 'Hi', tags: [] }");
  app.run("tsc", "--noEmit");
  app.write({ "src/leak.ts": 'import type { NoteView } from "./main.js"; type Leak = NoteView["reviewed"];' });
  expect(app.attempt("tsc", "--noEmit").output).toContain("Property 'reviewed' does not exist");
  expect(app.run("boilermates", "check")).toContain("1 companion up to date");
  expect(app.list(".boilermates/src")).toEqual(["main.boilermates.d.ts"]);
});

test("pnpm 12 refuses a git URL, and installs it by the recipe", () => {
  const tools = new Host("pnpm").install(["tsx@4"], "pnpm@12");
  const app = tools.within("app").write({ "package.json": '{ "type": "module" }', ...memberFiles(".js") });
  const settings = [
    `URL=${gitUrl()}`,
    `PATH=${tools.path("node_modules/.bin")}:${process.env.PATH}`,
    `pnpm_config_store_dir=${tools.path("store")}`,
    "pnpm_config_update_notifier=false",
  ];
  const shell = (line) => ["env", ...settings, "sh", "-c", line];
  expect(app.attempt(...shell('pnpm add --save-dev "$URL"')).output).toContain("ERR_PNPM_GIT_DEP_PREPARE_NOT_ALLOWED");
  app.run(...shell(commandsUnder("Installing with pnpm")[0]));
  expect(app.read("pnpm-workspace.yaml")).toContain("boilermates.macro@git+");
  expect(app.run("tsx", "--import", "boilermates.macro/register", "src/main.ts")).toContain(REPORTED);
});

test("every entry point resolves with its types, from import and from require", () => {
  const app = new Host("entry-points").install();
  const tarball = process.env.HOSTS_TARBALL;
  app.run(join(ROOT, "node_modules/.bin/publint"), "--strict", tarball);
  app.run(join(ROOT, "node_modules/.bin/attw"), tarball);

  const script = (load) => `(async () => {
    const load = ${load};
    const kinds = [(await load("")).boilermates, (await load("/model")).readFamilies, (await load("/next")).withBoilermates];
    for (const name of ["/plugin", "/loader", "/vite", "/esbuild", "/digest"]) kinds.push(await load(name).then((entry) => entry.default ?? entry));
    kinds.push(await load("/jest").then((entry) => (entry.default ?? entry).createTransformer));
    kinds.push(await load("/eslint").then(({ rules }) => rules.mistakes.create));
    await load("/register");
    console.log(kinds.map((each) => typeof each).join());
  })()`;
  for (const loader of ["import", "require"]) {
    expect(app.run("node", "-e", script(`async (name) => ${loader}("boilermates.macro" + name)`))).toBe(
      `${Array(10).fill("function")}\n`,
    );
  }
});
