const { execFileSync } = require("node:child_process");
const { cpSync, existsSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { Project, project, ROOT } = require("../support/project");
const { Host } = require("./host");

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
])("installed from a %s, the Babel recipe's steps compile, run and type-check the example", (name, source) => {
  const [recipe] = /^## Babel\n[^]*?^## /m.exec(checkout.read("docs/setup.md"));
  const app = new Host(name).install(/^npm install --save-dev (@babel\/.*)$/m.exec(recipe)[1].split(" "), source());
  app.write({
    "babel.config.json": /`babel.config.json`[^]*?```json\n([^]*?)```/.exec(recipe)[1],
    "tsconfig.json": /`tsconfig.json`[^]*?```json\n([^]*?)```/.exec(recipe)[1],
    "src/order.ts": checkout.read("examples/order/order.ts"),
    "src/main.ts": checkout.read("examples/order/main.ts"),
  });
  const steps = recipe.match(/^(npx|node) .*$/gm).filter((line) => /babel src|dist\/main|tsc /.test(line));
  expect(steps).toHaveLength(3);
  const output = steps.map((line) => app.run("sh", "-c", line)).join("");
  expect(output).toMatch(/OrderResponse \{[^}]*status: 'received',\s+responseCode: 200\s+\}\ntotal: 250/);
  app.write({ "src/leak.ts": 'import { OrderResponse } from "./order"; new OrderResponse().jwtToken;' });
  expect(app.attempt("sh", "-c", steps[2]).output).toContain("Property 'jwtToken' does not exist");
  expect(app.run("boilermates", "check")).toContain("1 companion up to date");
});

test("every entry point resolves with its types, from import and from require", () => {
  const app = new Host("entry-points").install();
  const tarball = process.env.HOSTS_TARBALL;
  app.run(join(ROOT, "node_modules/.bin/publint"), "--strict", tarball);
  app.run(join(ROOT, "node_modules/.bin/attw"), tarball);

  const script = (load) => `(async () => {
    const load = ${load};
    const kinds = [(await load("")).boilermates, (await load("/model")).readFamilies, (await load("/next")).withBoilermates];
    for (const name of ["/plugin", "/loader", "/vite", "/esbuild"]) kinds.push(await load(name).then((entry) => entry.default ?? entry));
    kinds.push(await load("/jest").then((entry) => (entry.default ?? entry).createTransformer));
    kinds.push(await load("/eslint").then(({ rules }) => rules.mistakes.create));
    await load("/register");
    console.log(kinds.map((each) => typeof each).join());
  })()`;
  for (const loader of ["import", "require"]) {
    expect(app.run("node", "-e", script(`async (name) => ${loader}("boilermates.macro" + name)`))).toBe(
      `${Array(9).fill("function")}\n`,
    );
  }
});
