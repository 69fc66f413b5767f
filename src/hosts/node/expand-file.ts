import { PACKAGE_NAME } from "../../model/package-name";
import type { Expanded } from "../public-types";
import { transform } from "../transform";
import { reportToWatcher } from "./watch-mode";

/** A preloaded module has no place for options but the environment. */
export function writesTypes(): boolean {
  const given = process.env.BOILERMATES_TYPES || "true";
  if (given !== "true" && given !== "false") {
    throw new Error(`${PACKAGE_NAME}: BOILERMATES_TYPES must be true or false.`);
  }
  return given === "true";
}

export function expandFile(source: string, filename: string): Expanded | undefined {
  return transform(source, filename, { types: writesTypes(), track: ({ files }) => reportToWatcher([...files]) });
}
