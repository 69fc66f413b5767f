const { Project, ROOT } = require("../support/project");
const { Host } = require("./host");
const { ACCOUNT, lineOf, tsconfig } = require("./model-project");

const RECIPE = /```js\n(\/\/ eslint\.config\.mjs\n[^]*?)```/.exec(new Project(ROOT).read("docs/setup.md"))[1];

const INVOICE = `import { boilermates } from "boilermates.macro";
import type { Account } from "./account";

@boilermates("InvoiceView")
export class Invoice {
  payer!: Account;
}
`;

const TYPED_CONFIG = `import boilermates from "boilermates.macro/eslint";
import type { ESLint } from "eslint";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

export const plugin: ESLint.Plugin = boilermates;
export const older = tseslint.config(boilermates.configs.recommended, { plugins: { boilermates } });
export default defineConfig(boilermates.configs.recommended, { plugins: { boilermates } });
`;

describe.each([9, 10])("ESLint %i", (major) => {
  let app;
  beforeAll(() => {
    app = new Host(`eslint-${major}`).install([`eslint@${major}`, "typescript-eslint@8", "typescript@5.9"]);
    app.write({ "eslint.config.mjs": RECIPE, "src/account.ts": ACCOUNT, "src/invoice.ts": INVOICE });
  });

  function lint(...args) {
    const { status } = app.attempt("eslint", "src", "--format", "json", "--output-file", "report.json", ...args);
    const messages = JSON.parse(app.read("report.json")).flatMap((file) => file.messages);
    return { status, messages };
  }

  test("the documented configuration reports companions, warnings and mistakes, and writes nothing", () => {
    expect(app.run("eslint", "--version")).toMatch(`v${major}.`);
    const missing = { ruleId: "boilermates/companion", severity: 2, message: expect.stringContaining("is missing") };
    const warning = { ruleId: "boilermates/warnings", severity: 1, line: 6 };
    expect(lint("--fix")).toMatchObject({ status: 1, messages: [missing, missing, warning] });
    expect(app.list("src")).toEqual(["account.ts", "invoice.ts"]);

    app.run("boilermates", "generate");
    expect(lint()).toMatchObject({ status: 0, messages: [warning] });

    app.write({ "src/invoice.ts": INVOICE.replace("payer!: Account", "payer!: Account['name']; total = 0") });
    expect(lint().messages).toContainEqual(expect.objectContaining({ message: expect.stringContaining("is stale") }));

    app.remove("src/invoice.ts");
    app.write({ "src/account.ts": ACCOUNT.replaceAll("onlyInSelf", "onlyIn").replace("@onlyIn", '$&("Acount")') });
    const suggestions = [{ fix: { text: '"Account"' } }];
    expect(lint("--fix")).toMatchObject({
      status: 1,
      messages: [{ ruleId: "boilermates/mistakes", line: lineOf("password"), column: 11, suggestions }],
    });
  });

  test("its types fit a configuration in TypeScript", () => {
    app.write({
      "typed.mts": TYPED_CONFIG,
      "tsconfig.json": tsconfig({ module: "nodenext", noEmit: true }, { include: ["typed.mts"] }),
    });
    expect(app.attempt("tsc")).toEqual({ status: 0, output: "" });
  });
});
