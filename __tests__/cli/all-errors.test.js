// A mistake in a marker hides nothing that can be known, and brings no error after it.
const { symlinkSync } = require("node:fs");
const { onDisk } = require("../imports/support");
const { ROOT } = require("../support/project");

const FILES = {
  "user.ts": `@view("Pub", "name") export class User { name!: string; hash!: string }
    @view("Team", "lead", "x") export class A {
      lead!: Omit<User, "name">;
      @rule({ minLength: 1 }) x!: number;
    }`,
  "main.ts": `import { Team } from "./user";
    export const names = Team.from({}).list.map((each) => each.name);
    export const count: number = "one";`,
};

test.each(["typescript", "typescript-7"])("build prints the other type errors, and the warnings, on %s", (compiler) => {
  const compilerOptions = {
    strict: true,
    target: "es2022",
    lib: ["es2022"],
    module: "preserve",
    types: [],
    noEmit: true,
    skipLibCheck: true,
  };
  const folder = onDisk({ ...FILES, "tsconfig.json": JSON.stringify({ compilerOptions }) }).linkPackage();
  symlinkSync(`${ROOT}/node_modules/${compiler}`, folder.path("node_modules/typescript"), "junction");
  const { status, stdout, stderr } = folder.spawnCli("build");
  expect(status).not.toBe(0);
  expect(stdout.match(/^main.*TS\d+/gm)).toEqual(["main.ts(3,18): error TS2322"]);
  expect(stdout).toMatch(/^user\.ts\(4,.*TS0/m);
  expect(stderr).toContain("A.lead carries User's hash");
});

test("check prints a warning beside a mistake, but not one that the mistake may have caused", () => {
  const spoilt = FILES["user.ts"].replace("lead!", '@nestedIn("Teem", Pub) lead!');
  const outputs = [FILES["user.ts"], spoilt].map((text) => onDisk({ "user.ts": text }).cli("check").stderr);
  expect(outputs.map((text) => [text.includes("minLength"), text.includes("User's hash")])).toEqual([
    [true, true],
    [true, false],
  ]);
});
