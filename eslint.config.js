const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const tseslint = require("typescript-eslint");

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
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": "error",
      // A `require` inside a function keeps rarely needed code out of every build worker's start-up.
      "@typescript-eslint/no-require-imports": "off",
    },
  },
  // A bare expression is how a type test says "this must not compile".
  { files: ["__tests__/types/cases/**"], rules: { "@typescript-eslint/no-unused-expressions": "off" } },
);
