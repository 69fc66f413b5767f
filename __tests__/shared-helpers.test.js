// In a bundle, a project's files share their helpers. `load` runs other tests' models so, on the loader's route.
const esbuildPlugin = require("boilermates.macro/esbuild");
const vite = require("boilermates.macro/vite");
const { build } = require("esbuild");
const { shareable } = require("../scripts/share-helpers");
const { SEVEN, VARIANTS } = require("./roles/weight");
const { load, preTransform, WEBPACK } = require("./support/compile");
const { project } = require("./support/project");

const model = (name, field) => `import { rule, validated } from "boilermates.macro";
  @validated export class ${name} { ${field} }`;

const FILES = {
  "note.ts": model("Note", "text!: string;"),
  "price.ts": model("Price", "@rule({ multipleOf: 0.01 }) amount!: number;"),
  "main.ts": 'export * from "./note"; export * from "./price";',
};

const copiesIn = (code) => code.split("Unknown target").length - 1;

async function bundle(files, settings = {}, options = {}) {
  const { outputFiles } = await build({
    absWorkingDir: project(files).root,
    entryPoints: ["main.ts"],
    outdir: "out",
    bundle: true,
    format: "cjs",
    target: "es2022",
    write: false,
    ...settings,
    plugins: [...(settings.plugins ?? []), esbuildPlugin({ types: false, ...options })],
  });
  return outputFiles.map(({ text }) => text);
}

/** With no `require`, so that it can need no package. */
function run([code]) {
  const module = { exports: {} };
  new Function("module", "exports", code)(module, module.exports);
  return module.exports;
}

const externalising = (filter) => ({
  plugins: [{ name: "external", setup: ({ onResolve }) => onResolve({ filter }, () => ({ external: true })) }],
});

test.each([
  ["a bundle", 1, {}],
  ["external packages", 1, { packages: "external" }],
  ["a plugin that leaves names external", 2, externalising(/^[a-z]+[:/]/)],
  ["shareHelpers: false", 2, {}, { shareHelpers: false }],
])("with %s, the copies of a helper are %d", async (_name, copies, settings, options = {}) => {
  const output = await bundle(FILES, settings, options);
  const { Note, Price } = run(output);
  expect([copiesIn(output[0]), Note.parse({ text: "a" }).text]).toEqual([copies, "a"]);
  expect(Price.safeParse({ amount: 0.001 }).issues).toMatchObject([{ path: ["amount"] }]);
});

test("a file that is not bundled keeps its helpers", async () => {
  const { Note } = run(await bundle(FILES, { bundle: false, entryPoints: ["note.ts"] }));
  expect(Note.safeParse({}).issues).toMatchObject([{ code: "required" }]);
});

test.each(VARIANTS)("a bundle of %s is no larger for it", async (variant) => {
  const files = { "user.ts": SEVEN, "main.ts": `export { ${variant} } from "./user";` };
  const sizeOf = async (shareHelpers) =>
    (await bundle(files, { minify: true, format: "esm" }, { shareHelpers }))[0].length;
  // The minifier's names may fall differently, and declarations that are apart each have their keyword.
  expect(await sizeOf(true)).toBeLessThan((await sizeOf(false)) + 20);
});

test("a shared chunk has no helper that only one entry uses", async () => {
  const outputs = await bundle(FILES, { entryPoints: ["note.ts", "price.ts"], splitting: true, format: "esm" });
  expect(outputs.map((code) => [copiesIn(code), code.includes("function isMultipleOf")])).toEqual([
    [0, false],
    [0, true],
    [1, false],
  ]);
});

test("a file may have a helper's name, or a built-in's", async () => {
  const own = 'export const Array = 1, outcomeOf = 2, Object = 3; export function wrongType() { return "own"; }';
  const { Note, outcomeOf, wrongType } = run(await bundle({ "main.ts": `${FILES["note.ts"]}\n${own}` }));
  expect([Note.safeParse({ text: 1 }).issues[0].code, outcomeOf, wrongType()]).toEqual(["type", 2, "own"]);
});

test.each(['const { validated } = require("boilermates.macro");', 'import { validated } from "boilermates.macro";'])(
  "a file that ends as CommonJS gains no import: %s",
  (head) => {
    const source = `${head}\n@validated class Note { text = ""; }\nmodule.exports = { Note };`;
    const { code } = preTransform("loader", source, "note.js", WEBPACK);
    expect([copiesIn(code), /^import /m.test(code)]).toEqual([1, false]);
  },
);

test.each([
  [0, { externals: [{ react: "React" }, "fs"] }],
  [1, { externals: [() => {}] }],
  [1, { externals: /node_modules/ }],
  [1, { output: { environment: { const: false } } }],
])("the loader leaves %d copies in a file, given %p", (copies, settings) => {
  const options = { ...WEBPACK.options, ...settings };
  expect(copiesIn(preTransform("loader", FILES["note.ts"], "note.ts", { options }).code)).toBe(copies);
});

test("the loader's route of `load` runs on shared helpers", () => {
  const sourceOf = (route) => String(load(FILES["note.ts"], { route }).Note.safeParse);
  expect([sourceOf("loader"), sourceOf("vite")]).toEqual([
    expect.stringContaining(".outcomeOf)("),
    expect.stringContaining(" outcomeOf("),
  ]);
});

test("Rollup's cache does not keep a file that was expanded for other helpers", () => {
  const plugin = vite({ types: false });
  const { meta } = plugin.transform(FILES["note.ts"], "note.ts");
  expect(meta.boilermates.paths).toContain(require.resolve("../dist/runtime/shared.json"));
  expect(plugin.shouldTransformCachedModule({ meta })).toBe(null);
  expect(plugin.shouldTransformCachedModule({ meta: { boilermates: { ...meta.boilermates, digest: "" } } })).toBe(true);
});

test("a helper with state or identity is not shared, nor is any that reaches it", () => {
  const helpers = {
    outer: "function outer() { return count() + pure(); }",
    count: "function count() { return total++; }",
    total: "let total = 0;",
    TOKEN: "const TOKEN = {};",
    OWN: 'const OWN = Symbol("own");',
    STICKY: "const STICKY = /a/g;",
    KEY: 'const KEY = Symbol.for("key");',
    PATTERN: "const PATTERN = /a/i;",
    pure: "function pure(object) { return PATTERN.test(object.total); }",
  };
  expect([...shareable(helpers).keys()]).toEqual(["KEY", "PATTERN", "pure"]);
});
