const { execFileSync } = require("node:child_process");
const { fixtures } = require("../support/fixtures");
const { project } = require("../support/project");
const { COMPANION, model } = require("./model");

const prettier = (folder, ...args) =>
  execFileSync(process.execPath, [require.resolve("prettier/bin/prettier.cjs"), ...args, "**/*.boilermates.d.*ts"], {
    cwd: folder.root,
  });

test.each([
  ["--single-quote --no-semi", "prettier-ignore"],
  // As a formatter that does not know Prettier's comments would.
  ["--single-quote --no-semi --use-tabs --print-width=40 --quote-props=consistent", "prettier-unknown"],
])("after prettier %s, with %s, check and the formatter both pass", (flags, comment) => {
  const typed = fixtures.filter(({ fails, companionName }) => !fails && companionName);
  const folder = project(
    Object.fromEntries(typed.map(({ name, filename, source }) => [`${name}/${filename}`, source])),
  );
  folder.cli("generate");
  const paths = typed.map(({ name, companionName }) => `${name}/${companionName}`);
  const readAll = () => paths.map((path) => folder.read(path));
  const replaceInAll = (from, to) =>
    paths.forEach((path) => folder.write({ [path]: folder.read(path).replaceAll(from, to) }));
  const generated = readAll();
  replaceInAll("prettier-ignore", comment);
  prettier(folder, "--write", ...flags.split(" "));
  replaceInAll(comment, "prettier-ignore");
  const formatted = readAll();
  expect(formatted.filter((text) => generated.includes(text))).toEqual([]);

  expect(folder.cli("check")).toMatchObject({ status: 0, stderr: "" });
  folder.cli("generate");
  expect(readAll()).toEqual(formatted);
  prettier(folder, "--check", ...flags.split(" "));
});

test.each([
  ["a type", (text) => text.replace("number", "string")],
  ["a doc comment", (text) => text.replace("setAmount", "/** @deprecated */ $&")],
  ["a merge conflict", (text) => `${text}<<<<<<< ours\n`],
  ["a missing end", (text) => text.slice(0, text.indexOf("declare module"))],
])("a companion that differs in %s is stale", (_what, change) => {
  const folder = project({ "order.ts": model().replace("amount = 1", "amount: number = 1") });
  folder.cli("generate");
  folder.write({ [COMPANION]: change(folder.read(COMPANION)) });
  expect(folder.cli("check")).toMatchObject({ status: 1, stderr: expect.stringContaining("is stale") });
});
