// Templates and helpers meet by name alone, where no compiler can see a slip.
const { parseSync, traverse, types: t } = require("@babel/core");
const { parse } = require("@babel/parser");
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { GLOBALS } = require("../../dist/emit/classes/globals");
const { inlineHelpers } = require("../../scripts/inline-helpers");
const { project, ROOT } = require("../support/project");

const HELPERS = { ...require("../../dist/runtime/classes.json"), ...require("../../dist/runtime/parsers.json") };

const PROGRAMS = {
  expression: (code) => `(${code})`,
  statements: (code) => code,
  methods: (code) => `(class { ${code} })`,
  properties: (code) => `({ ${code} })`,
};

/** The names that some code uses without declaring them, and those that it declares. */
function namesIn(code) {
  const parserOpts = { allowReturnOutsideFunction: true, allowSuperOutsideMethod: true, errorRecovery: true };
  const file = parseSync(code, { babelrc: false, configFile: false, sourceType: "script", parserOpts });
  const names = { free: [], declared: [] };
  traverse(file, {
    Scopable({ scope }) {
      names.declared.push(...Object.keys(scope.bindings));
      names.free.push(...Object.keys(scope.globals));
    },
  });
  return names;
}

function templatesIn(source) {
  const templates = [];
  let holes = 0;
  t.traverseFast(parse(source, { sourceType: "module", plugins: ["typescript"] }), (node) => {
    const wrap = t.isTaggedTemplateExpression(node) && PROGRAMS[node.tag.property?.name];
    if (!wrap) return;
    const text = node.quasi.quasis.map(({ value }) => value.cooked).reduce((all, part) => `${all}$${holes++}${part}`);
    templates.push(namesIn(wrap(text)));
  });
  return templates;
}

/** The last five are declared through a hole. */
const UNDECLARED = ["arguments", "init", "field", "built", "plain", "pending"];

/** One template may use a variable that another declares. */
function unknownNames(templates) {
  const known = new Set([
    ...GLOBALS,
    ...UNDECLARED,
    ...Object.keys(HELPERS),
    ...templates.flatMap((each) => each.declared),
  ]);
  return templates.flatMap(({ free }) => free.filter((name) => !known.has(name) && !/^\$\d/.test(name)));
}

const templates = readdirSync(join(ROOT, "src"), { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .flatMap((name) => templatesIn(readFileSync(join(ROOT, "src", name), "utf8")));

test("each name in a template is a built-in, a helper, or a variable that a template declares", () => {
  expect(unknownNames(templates)).toEqual([]);
  expect(unknownNames([...templates, ...templatesIn("cx.statements`issues = addIsue(issues, ${path});`")])).toEqual([
    "addIsue",
  ]);
});

test("each helper is named by a template or by another helper", () => {
  const used = new Set([...templates, ...Object.values(HELPERS).map(namesIn)].flatMap(({ free }) => free));
  expect(Object.keys(HELPERS).filter((name) => !used.has(name))).toEqual([]);
});

describe("the build", () => {
  const tablesOf = (classes, parsers = "export function late(): void {}") => {
    const folder = project({ "classes/a.ts": classes, "parsers/b.ts": parsers });
    inlineHelpers(folder.path("."), folder.path("."));
    return JSON.parse(folder.read("classes.json"));
  };

  test("drops types, imports and comments, and writes constants in place", () => {
    const source = `import { MAX_DEPTH } from "../constants";
      type Depth = number;
      /** Why. */
      export function f(n: Depth): string { return n > MAX_DEPTH ? \`\${n} over \${MAX_DEPTH}.\` : ""; }`;
    expect(tablesOf(source)).toEqual({ f: 'function f(n){return n>128?`${n} over 128.`:"";}' });
  });

  test.each([
    ["export const f = () => misspelt();", "misspelt could be hidden"],
    ['import { late } from "../parsers/b"; export const f = () => late();', "late is imported, but is no helper"],
    ['import { late as g } from "../parsers/b"; export const f = () => g();', "import g by its own name"],
    ["export const f = (late: number) => late;", "late is a helper's name"],
    ["export function late() {}", "Two helpers are named late"],
    ["Object.freeze({});", "each statement must declare one helper"],
  ])("refuses %s", (source, problem) => {
    expect(() => tablesOf(source)).toThrow(problem);
  });
});
