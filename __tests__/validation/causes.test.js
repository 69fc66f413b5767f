// What TypeScript says of a rule whose function does not fit its field.
const { project } = require("../support/project");
const { typeCheck } = require("../support/tsc");

const FIELDS = [
  ["@rule({ test: (tags: string[]) => tags.length > 0 }) a!: string[]", "testAll gets the whole array"],
  ["@rule({ test: (tags: readonly string[]) => tags.length > 0 }) b?: string[] | null", "test gets each element"],
  ['@rule({ testAll: (tag: string) => tag !== "" }) c!: string[]', "testAll gets the whole array"],
  ["@rule({ transform: (tag: string) => tag }) d!: string[]", "transform gets the field's whole value"],
  ["@rule({ transform: () => 1 }) e!: string", "returns the same type"],
];

const folder = project({
  "a.ts": `import { rule, validated } from "boilermates.macro";
@validated export class A {
${FIELDS.map(([field]) => `${field};\n`).join("")}}`,
}).linkPackage();

test.each([
  ["typescript-4", "legacy"],
  ["typescript-5", "standard"],
  ["typescript-7", "standard"],
  ["typescript-7", "legacy"],
])("%s, with %s decorators, gives the cause", (compiler, decorators) => {
  const compilerOptions = { strict: true, noEmit: true, target: "es2022", module: "nodenext", types: [] };
  folder.write({ "tsconfig.json": JSON.stringify({ compilerOptions }) });
  const { errors } = typeCheck(compiler, folder, { experimentalDecorators: decorators === "legacy" });
  const lastOverloads = errors.split(/\n(?=\S)/).map((text) => text.split(/Overload \d+ of/).at(-1));
  expect(lastOverloads).toEqual(FIELDS.map(([, cause]) => expect.stringContaining(cause)));
});
