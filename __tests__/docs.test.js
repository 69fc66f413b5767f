// Every `ts` block of these pages is a whole program, whose comments say what its lines do.
const { symlinkSync } = require("node:fs");
const ts = require("typescript");
const { load, withMarkers } = require("./support/compile");
const { Project, project, ROOT } = require("./support/project");

const RESULT = /^(.*); \/\/ → (.*)$/gm;
const TYPE_ERROR = /^.*\/\/ type error.*$/gm;

const repository = new Project(ROOT);
const examples = ["reference", "warnings", "migrating"].flatMap((page) => {
  const text = repository.read(`docs/${page}.md`);
  return [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(({ 1: source, index }) => ({
    name: `${page}-${text.slice(0, index).split("\n").length}.ts`,
    source,
  }));
});

/** `file:line` for each line that has the comment. */
const linesWith = (comment) =>
  examples
    .flatMap(({ name, source }) =>
      source.split("\n").flatMap((line, index) => (line.includes(comment) ? [`${name}:${index + 1}`] : [])),
    )
    .sort();

let folder;
let generated;
beforeAll(() => {
  folder = project(Object.fromEntries(examples.map(({ name, source }) => [name, withMarkers(source)]))).linkPackage();
  for (const name of ["class-transformer", "class-validator", "zod"]) {
    symlinkSync(repository.path(`node_modules/${name}`), folder.path(`node_modules/${name}`), "junction");
  }
  generated = folder.cli("generate");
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

test("the examples have the type errors that they show, and no others", () => {
  const files = folder.list().filter((name) => name.endsWith(".ts"));
  const program = ts.createProgram(
    files.map((name) => folder.path(name)),
    {
      strict: true,
      experimentalDecorators: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2022.d.ts"],
      types: [],
    },
  );
  const errors = files.flatMap((name) => {
    const file = program.getSourceFile(folder.path(name));
    return program
      .getSemanticDiagnostics(file)
      .map(({ start }) => `${name}:${file.getLineAndCharacterOfPosition(start).line + 1}`);
  });
  expect(errors.sort()).toEqual(linesWith("// type error"));
});
