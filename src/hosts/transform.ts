import type * as ExpandSource from "../expand-source";
import { namesPackage } from "../package-name";
import type { Expanded } from "./public-types";

/** For the hosts that hand over text. `undefined` means that the file is to be left as it is. */
export function transform(
  source: string,
  filename: string,
  options: { types: boolean; inputSourceMap?: object },
): Expanded | undefined {
  if (!namesPackage(source)) return undefined;
  // Loaded here, so that a worker which sees no model never loads a parser.
  const { expandSource } = require("../expand-source") as typeof ExpandSource;
  return expandSource(source, filename, options);
}
