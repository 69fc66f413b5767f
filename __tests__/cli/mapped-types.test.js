const { withMarkers } = require("../support/compile");
const { project } = require("../support/project");

const IMPORTS = `import { IntersectionType, OmitType, PartialType, PickType } from "@nestjs/swagger";
import { IsString } from "class-validator";
import { Base, Create, Legacy, Moving, Ruled, User, View } from "./models";\n`;

const MODELS = {
  "models/index.ts": 'export * from "./user"; export * from "./legacy";',
  "models/legacy.ts": 'import { IsString } from "class-validator"; export class Legacy { @IsString() old!: string; }',
  "models/user.ts": withMarkers(`import { IsString } from "class-validator";
    @input("Create", "name", "age") @view("View", "name")
    export class User { @rule({ minLength: 2 }) name!: string; age!: number; }
    @validated export abstract class Base { id!: number; }
    @validated({ classValidator: true }) export class Moving { @IsString() code!: string; }
    @validated({ classValidator: true }) export class Ruled { @IsString() @rule({ minLength: 2 }) code!: string; }`),
};

const BOTH = "name and age from Create";
const CASES = [
  ["a patch of an input", "export class A extends PartialType(Create) {}", BOTH],
  ["a decorator of its own", "class A extends PartialType(Create) { @IsString() more!: string; }", BOTH],
  ["some keys", 'class A extends PartialType(OmitType(Create, ["name"] as const)) {}', "age from Create"],
  ["a mixture", "class A extends IntersectionType(Legacy, Create, Base) {}", "name, age and id from Create and Base"],
  ["a constant", "const Part = PartialType(Create); class A extends Part {}", BOTH],
  ["an unmarked subclass", "class B extends Create {} class A extends PartialType(B) {}", BOTH],
  ["a rule beside a decorator", "class A extends PartialType(Ruled) {}", "code from Ruled"],
  [
    "a class of the same file",
    withMarkers('@input("Own", "n") export class B { n!: number; } class A extends PartialType(Own) {}'),
    "n from Own",
  ],
  ["the advice followed", withMarkers("@validated export class A extends PartialType(Create) {}")],
  ["class-validator's class", "class A extends PartialType(Legacy) {}"],
  ["a class that has only decorators so far", "class A extends PartialType(Moving) {}"],
  ["a key checked again", 'class A extends PickType(Moving, ["code"]) { @IsString() code!: string; }'],
  ["a key that only it checks", 'class A extends PickType(Create, ["age"]) { @IsString() age!: number; }'],
  ["classes that check nothing", "class A extends IntersectionType(User, View) {}"],
  ["a syntax error", "class A extends PartialType(Create) {"],
];

const folder = project({
  ...MODELS,
  ...Object.fromEntries(CASES.map(([, source], index) => [`${index}.ts`, IMPORTS + source])),
});
const { status, stderr } = folder.cli("generate");

test.each(CASES.map(([name, , taken], index) => [name, index, taken]))(
  "a class that extends a mapped type: %s",
  (_name, index, taken) => {
    const warnings = stderr.matchAll(new RegExp(`^Warning: ${index}\\.ts:\\d+:\\d+ - (.*)`, "gm"));
    expect(Array.from(warnings, ([, text]) => text)).toEqual(taken ? [`A takes ${taken}, without the checks.`] : []);
  },
);

test("the warning is located, and stops only check --strict", () => {
  expect(stderr).toContain("Warning: 0.ts:4:14 - A takes");
  expect([status, folder.cli("check").status, folder.cli("check", "--strict").status]).toEqual([0, 0, 1]);
});
