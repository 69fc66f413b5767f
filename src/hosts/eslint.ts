/** `boilermates.macro/eslint` */
import { PACKAGE_NAME } from "../model/package-name";
import { RULES } from "./lint/rules";

// These types name nothing of ESLint's, so they fit each of its versions, and typescript-eslint's `config`.
interface Plugin {
  meta: { name: string; namespace: string; version: string };
  rules: Record<"mistakes" | "warnings" | "companion", { create(context: unknown): Record<string, () => void> }>;
  configs: { recommended: Config };
}

interface Config {
  name: string;
  plugins: Record<string, Omit<Plugin, "configs">>;
  rules: Record<string, "error" | "warn">;
}

// It has no `files`, so it covers whatever the project already lints, with the parser that it has for that.
const recommended: Config = {
  name: "boilermates/recommended",
  plugins: {},
  rules: { "boilermates/mistakes": "error", "boilermates/warnings": "warn", "boilermates/companion": "error" },
};

const { version } = require("../../package.json") as { version: string };

/** A flat-config plugin that reports what `boilermates check` does. It writes no file. */
const boilermates: Plugin = {
  meta: { name: PACKAGE_NAME, namespace: "boilermates", version },
  rules: RULES,
  configs: { recommended },
};
recommended.plugins.boilermates = boilermates;

// Node finds the names that an ES module may import by reading assignments such as these.
(exports as Plugin).meta = boilermates.meta;
(exports as Plugin).rules = boilermates.rules;
(exports as Plugin).configs = boilermates.configs;

export = boilermates;
