// Every `ts` block of these pages is a whole program, whose comments say what its lines do.
const { symlinkSync } = require("node:fs");
const ts = require("typescript");
const { run } = require("./imports/support");
const { load, withMarkers } = require("./support/compile");
const { Project, project, ROOT } = require("./support/project");

const RESULT = /^(.*); \/\/ → (.*)$/gm;
const TYPE_ERROR = /^.*\/\/ type error.*$/gm;

const repository = new Project(ROOT);
const PAGES = "roles reference updates validation openapi warnings families class-validator".split(" ");
const examples = PAGES.flatMap((page) => {
  const text = repository.read(`docs/${page}.md`);
  return [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(({ 1: source, index }) => ({
    name: `${page}-${text.slice(0, index).split("\n").length}.ts`,
    source,
  }));
});

/** On these pages, each block starts with its name, and is a file of one project. */
const projects = ["imports", "reflection", "wire", "checks", "messages"].map((page) => {
  const blocks = [...repository.read(`docs/${page}.md`).matchAll(/^```ts\n\/\/ (\S+)\n([^]*?)^```/gm)];
  return { page, parts: blocks.map(([, name, source]) => ({ name, source })) };
});

/** All of them share one folder, so that the command and the compiler each start once. */
const files = [
  ...examples.map(({ name, source }) => ({ name, source: withMarkers(source) })),
  ...projects.flatMap(({ page, parts }) => parts.map(({ name, source }) => ({ name: `${page}/${name}`, source }))),
];

/** `file:line` for each line that has the comment. */
const linesWith = (comment) =>
  files
    .flatMap(({ name, source }) =>
      source.split("\n").flatMap((line, index) => (line.includes(comment) ? [`${name}:${index + 1}`] : [])),
    )
    .sort();

let folder;
let generated;
beforeAll(() => {
  folder = project(Object.fromEntries(files.map(({ name, source }) => [name, source]))).linkPackage();
  for (const name of ["class-transformer", "class-validator", "zod"]) {
    symlinkSync(repository.path(`node_modules/${name}`), folder.path(`node_modules/${name}`), "junction");
  }
  generated = folder.cli("generate");
  // Compiling an example prints its warnings again. They are checked in what `generate` printed.
  jest.spyOn(console, "warn").mockImplementation(() => {});
});

test.each(examples.filter(({ source }) => source.includes("// →")))(
  "$name gives the results it shows",
  ({ source }) => {
    const runnable = source.replace(TYPE_ERROR, "").replace(RESULT, "expect($1).toEqual($2);");
    expect.assertions(source.split("// →").length - 1);
    load(runnable);
  },
);

test("the examples draw the warnings that they show, and no others", () => {
  expect(generated).toMatchObject({ status: 0 });
  expect(generated.stderr.match(/(?<=^Warning: )[^:]+:\d+/gm).sort()).toEqual(linesWith("// warning"));
});

function typeErrorsIn(folder, names) {
  const program = ts.createProgram(
    names.map((name) => folder.path(name)),
    {
      strict: true,
      experimentalDecorators: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
      skipDefaultLibCheck: true,
      types: [],
    },
  );
  const errors = names.flatMap((name) => {
    const file = program.getSourceFile(folder.path(name));
    return program
      .getSemanticDiagnostics(file)
      .map(({ start }) => `${name}:${file.getLineAndCharacterOfPosition(start).line + 1}`);
  });
  return errors.sort();
}

test("the examples have the type errors that they show, and no others", () => {
  const names = files
    .flatMap(({ name }) => [name, name.replace(/ts$/, "boilermates.d.ts")])
    .filter((name) => folder.exists(name));
  expect(typeErrorsIn(folder, names)).toEqual(linesWith("// type error"));
});

describe.each(projects)("the project of $page", ({ parts }) => {
  const filesWith = (change) => Object.fromEntries(parts.map(({ name, source }) => [name, change(source, name)]));

  test.each(parts.filter(({ source }) => source.includes("// →")))(
    "$name gives its results",
    async ({ name, source }) => {
      expect.assertions(source.split("// →").length - 1);
      const runnable = (text, file) =>
        text.replace(TYPE_ERROR, "").replace(RESULT, file === name ? "expect($1).toEqual($2);" : "");
      await run(filesWith(runnable), { entry: name }).example?.();
    },
  );
});
