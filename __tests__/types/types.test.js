const { cpSync } = require("node:fs");
const { join } = require("node:path");
const { fixtures } = require("../support/fixtures");
const { project, ROOT } = require("../support/project");
const { typeCheck } = require("../support/tsc");

const STRICTEST = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitOverride: true,
  isolatedModules: true,
  esModuleInterop: true,
  skipLibCheck: false,
  noEmit: true,
  target: "es2022",
  lib: ["es2022"],
  types: [],
};

const MATRIX = [
  ["typescript-4", "node", "legacy"],
  ["typescript-4", "nodenext", "legacy"],
  ["typescript-5", "node", "standard"],
  ["typescript-5", "bundler", "legacy"],
  ["typescript-5", "nodenext", "standard"],
  ["typescript-7", "bundler", "standard"],
  ["typescript-7", "nodenext", "legacy"],
];

const folder = project({ "package.json": '{ "type": "module" }' }).linkPackage();

beforeAll(() => {
  cpSync(join(__dirname, "cases"), folder.root, { recursive: true });
  cpSync(join(ROOT, "examples/order/order.ts"), folder.path("order.ts"));
  for (const { name, filename, source, fails } of fixtures) {
    if (!fails) folder.write({ [`fixtures/${name}/${filename}`]: source });
  }
  const { status, stderr } = folder.cli("generate");
  // Some cases are warned of, and must type-check all the same.
  if (status !== 0) throw new Error(stderr);
});

test.each(MATRIX)("%s, with %s resolution and %s decorators", (compiler, moduleResolution, decorators) => {
  const experimentalDecorators = decorators === "legacy";
  const module = moduleResolution === "nodenext" ? "nodenext" : "esnext";
  const compilerOptions = { ...STRICTEST, module, moduleResolution, experimentalDecorators, jsx: "preserve" };
  folder.write({
    "tsconfig.json": JSON.stringify({
      compilerOptions,
      exclude: ["node_modules", ...(experimentalDecorators ? [] : ["legacy-only"])],
    }),
  });
  const { errors, files } = typeCheck(compiler, folder);
  expect(errors).toBe("");
  expect(files).toContainEqual(expect.stringContaining("real-models.boilermates.d.ts"));
});
