import { quote, suggest } from "../errors/wording";
import { PACKAGE_NAME } from "../model/package-name";
import type { Options } from "./public-types";

export function readHostOptions(given: unknown): Required<Options> {
  const { types = true, ...others } = (given ?? {}) as Record<string, unknown>;
  const [unknown] = Object.keys(others);
  if (typeof (given ?? {}) !== "object") {
    throw new Error(`${PACKAGE_NAME}: the options must be an object, such as { types: false }.`);
  }
  if (unknown !== undefined) {
    throw new Error(`${PACKAGE_NAME}: unknown option ${quote(unknown)}. ${suggest(unknown, ["types"])}`);
  }
  if (typeof types !== "boolean") throw new Error(`${PACKAGE_NAME}: the option "types" must be true or false.`);
  return { types };
}
