// A test that requires one of these gets its worker's copy, already loaded and warm. So does the code under test.
// What they return is from outside the sandbox: `toEqual` takes it, but `toStrictEqual` and `instanceof Error` do not.
const TOOLS = [
  "@babel/code-frame",
  "@babel/core",
  "@babel/generator",
  "@babel/parser",
  "@babel/template",
  "@babel/types",
  "babel-plugin-macros",
  "eslint",
  "typescript",
  "typescript-4",
  "typescript-5",
  "typescript-eslint",
];

for (const name of TOOLS) jest.doMock(name, () => globalThis.requireShared(name));
