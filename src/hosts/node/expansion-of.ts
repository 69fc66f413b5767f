import { withInlineMap } from "../../pipeline/source-maps";
import { readIfThere } from "../compiled-input";
import { expandFile, mayBeModel } from "./expand-file";
import { servedText } from "./served-files";
import { joinTsNode } from "./ts-node";

/** The text that the compiler should read in a file's place, if any. ts-node is given it in another way. */
export function expansionOf(filename: string): string | undefined {
  // A file that is required passes two hooks.
  const served = servedText(filename);
  if (served !== undefined) return served;
  if (!mayBeModel(filename) || joinTsNode()?.ignored(filename) === false) return undefined;
  const expanded = expandFile(readIfThere(filename) ?? "", filename);
  return expanded && withInlineMap(expanded);
}
