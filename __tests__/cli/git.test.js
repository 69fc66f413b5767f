const { execFileSync } = require("node:child_process");
const { project } = require("../support/project");
const { model } = require("./model");

const git = (cwd, ...args) =>
  execFileSync("git", ["-c", "core.excludesFile=", ...args], { cwd, encoding: "utf8", stdio: "pipe" });

function repository(sources, rules) {
  const folder = project({ ...Object.fromEntries(sources.map((name) => [name, model()])), ...rules });
  git(folder.root, "init");
  return folder;
}

const written = (folder, ...paths) =>
  [...folder.cli("generate", ...paths).stdout.matchAll(/Wrote (.*)\.boilermates/g)]
    .map(([, name]) => `${name}.ts`)
    .sort();

const SOURCES = ["a.ts", "lib/a.ts", "src/a.ts", "src/lib/a.ts", "src/lib/b.ts", "src/lib/[id]/a.ts", "src/x/lib/a.ts"];

test.each([
  { ".gitignore": "lib/", "src/.gitignore": "!lib/" },
  { ".gitignore": "lib/\nb.ts", "src/.gitignore": "!/lib/" },
  { ".gitignore": "lib\n!src/lib/" },
  { ".gitignore": "lib/", "src/lib/.gitignore": "!a.ts" },
  { ".gitignore": "src/**", "src/.gitignore": "!lib/\n!b.ts" },
  { ".gitignore": "*\n!*/\n!a.ts", "src/.gitignore": "x" },
  { ".gitignore": "/*\n!/src", "src/.gitignore": "lib/*\n!lib/\\[id\\]" },
])("the sources are those that git lists under %j", (rules) => {
  const folder = repository(SOURCES, rules);
  const listed = git(folder.root, "ls-files", "--others", "--exclude-standard", "*.ts").trim().split("\n");
  expect(written(folder)).toEqual(listed.sort());
});

test("a file that was added by force counts, and its ignored neighbours do not", () => {
  const folder = repository(SOURCES, { ".gitignore": "lib/\n/a.ts" });
  git(folder.root, "add", "--force", "a.ts", "src/lib/b.ts");
  expect(written(folder)).toEqual(["a.ts", "src/a.ts", "src/lib/b.ts"]);
});

test("a nested repository follows its own rules only", () => {
  const folder = repository(SOURCES, { ".gitignore": "lib/", "src/.gitignore": "b.ts\nx/" });
  git(folder.path("src"), "init");
  git(folder.path("src"), "add", "--force", "x/lib/a.ts");
  expect(written(folder)).toEqual(["a.ts", "src/a.ts", "src/lib/[id]/a.ts", "src/lib/a.ts", "src/x/lib/a.ts"]);
});

test("a named folder that was let back in still follows the rules above it", () => {
  const folder = repository(SOURCES, { ".gitignore": "lib/\nb.ts", "src/.gitignore": "!lib/" });
  expect(written(folder, "src/lib")).toEqual(["src/lib/[id]/a.ts", "src/lib/a.ts"]);
});
