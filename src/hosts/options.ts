import { quote, suggest } from "../errors/wording";
import { PACKAGE_NAME } from "../model/package-name";
import type { BabelOptions, BundlerOptions } from "./public-types";

export const readHostOptions = (given: unknown): Required<BundlerOptions> =>
  readFlags(given, { types: true, shareHelpers: true });

export const readBabelOptions = (given: unknown): BabelOptions => readFlags(given, { types: true, imports: undefined });

function readFlags<Flags extends object>(given: unknown, defaults: Flags): Flags {
  if (typeof (given ?? {}) !== "object") {
    throw new Error(`${PACKAGE_NAME}: the options must be an object, such as { types: false }.`);
  }
  const flags = { ...defaults };
  for (const [name, value] of Object.entries(given ?? {})) {
    if (!Object.hasOwn(defaults, name)) {
      const advice =
        name === "imports"
          ? "Only Babel needs it: this route always follows imports."
          : suggest(name, Object.keys(defaults));
      throw new Error(`${PACKAGE_NAME}: unknown option ${quote(name)}. ${advice}`);
    }
    if (value === undefined) continue;
    if (typeof value !== "boolean") {
      throw new Error(`${PACKAGE_NAME}: the option ${quote(name)} must be true or false.`);
    }
    Object.assign(flags, { [name]: value });
  }
  return flags;
}
