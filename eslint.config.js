const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const { dirname, join, relative, resolve, sep } = require("node:path");
const tseslint = require("typescript-eslint");

/** A folder of src/ imports only from those before it. */
const LAYERS = "syntax runtime markers errors rules model read check emit pipeline project hosts cli".split(" ");

/** What runs in the user's application takes nothing of the compiler. Of the markers it has only types. */
const forbiddenIn = (layer) =>
  layer === "app"
    ? LAYERS.filter((each) => each !== "runtime" && each !== "markers")
    : [...LAYERS.slice(LAYERS.indexOf(layer) + 1), "app"];

/** A rule for imports, type imports and `require` alike. */
const layers = {
  create(context) {
    const check = ({ source, arguments: [argument] = [] }) => {
      const node = source ?? argument;
      if (typeof node?.value !== "string" || !node.value.startsWith(".")) return;
      const [layer] = relative(join(__dirname, "src"), resolve(dirname(context.filename), node.value)).split(sep);
      const [own] = relative(join(__dirname, "src"), context.filename).split(/[\\/.]/);
      if (forbiddenIn(own).includes(layer)) context.report({ node, message: `${own}/ may not import from ${layer}/.` });
    };
    const imports = "ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType";
    return { [`${imports}, CallExpression[callee.name="require"]`]: check };
  },
};

module.exports = defineConfig(
  // Fixtures are data: half of them are wrong on purpose, and the rest is compared to the byte.
  globalIgnores(["**/dist/", "**/build/", "**/.next/", "**/*.d.ts", "coverage/", "__fixtures__/"]),
  js.configs.recommended,
  { rules: { curly: ["error", "multi-line"], "no-unused-vars": ["error", { ignoreRestSiblings: true }] } },
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: { ...globals.node, ...globals.jest } } },
  {
    files: ["examples/**/*.js"],
    languageOptions: { sourceType: "module", parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  {
    files: ["**/*.{ts,tsx}"],
    extends: [tseslint.configs.recommended],
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }] },
  },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { layers } } },
    rules: {
      "local/layers": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": "error",
      // A `require` inside a function keeps rarely needed code out of every build worker's start-up.
      "@typescript-eslint/no-require-imports": "off",
    },
  },
  // A bare expression is how a type test says "this must not compile".
  { files: ["__tests__/types/cases/**"], rules: { "@typescript-eslint/no-unused-expressions": "off" } },
);
