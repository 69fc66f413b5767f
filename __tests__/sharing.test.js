// Tests share compilers and compiled code. Nothing that one of them does may change what the next one sees.
const { app } = require("./cli/build-project");
const { load, ROUTES, withMarkers } = require("./support/compile");
const { project } = require("./support/project");
const { typeCheck } = require("./support/tsc");

test.each(ROUTES)("the same source gives new classes each time, through the %s", (route) => {
  const source = '@boilermates("B") export class A { n = 1 }';
  load(source, { route }).B.spoilt = true;
  expect(load(source, { route }).B.spoilt).toBeUndefined();
});

test.each(ROUTES)("the same source is compiled anew for other options, through the %s", (route) => {
  const source = `export let given;
    const spy = (...all: unknown[]) => void (given = all.length);
    @spy @boilermates("B") export class A {}`;
  expect(["legacy", "2023-11"].map((decorators) => load(source, { route, decorators }).given)).toEqual([1, 2]);
});

test("a command remembers neither the warnings nor the exit code of the one before", () => {
  const source = 'declare const seal: any; @seal export class A { pin = 1 } @view("V", "a") export class B { a!: A }';
  // A build, which may go on watching, shows each warning once.
  const folder = app().write({ "src/a.ts": withMarkers(source) });
  const warned = { status: 0, stderr: expect.stringContaining("Warning: src/a.ts:1") };
  expect(folder.cli("build")).toMatchObject(warned);
  expect(folder.cli("check", "--strict", "src").status).toBe(1);
  expect(folder.cli("build")).toMatchObject(warned);
});

test.each(["typescript-4", "typescript-5"])("%s reads a file again for each check", (compiler) => {
  const folder = project({ "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es5"], types: [] } }) });
  const errorsIn = (text) => typeCheck(compiler, folder.write({ "a.ts": text })).errors;
  expect(["let a: 1 = 1;", "let a: 1 = 2;", "let a: 2 = 2;"].map(errorsIn)).toEqual([
    "",
    expect.stringMatching(/^a\.ts\(1,5\): error TS2322/),
    "",
  ]);
});
