import { join, sep } from "node:path";
import { isSource } from "../../model/file-kinds";
import { PACKAGE_NAME } from "../../model/package-name";
import type { Expanded } from "../public-types";
import { transform } from "../transform";
import { fromDisk } from "./served-files";
import { reportToWatcher } from "./watch-mode";

/** A preloaded module has no place for options but the environment. */
export function writesTypes(): boolean {
  const given = process.env.BOILERMATES_TYPES || "true";
  if (given !== "true" && given !== "false") {
    throw new Error(`${PACKAGE_NAME}: BOILERMATES_TYPES must be true or false.`);
  }
  return given === "true";
}

const OWN_FILES = join(__dirname, "..", "..") + sep;

/** The compiler is loaded on demand, through the hooks, and cannot be run on its own files while half of it is missing. */
export const mayBeModel = (filename: string): boolean => isSource(filename) && !filename.startsWith(OWN_FILES);

export function expandFile(source: string, filename: string): Expanded | undefined {
  return fromDisk(() =>
    transform(source, filename, { types: writesTypes(), track: ({ files }) => reportToWatcher([...files]) }),
  );
}
