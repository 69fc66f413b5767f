/** tsx reads a file from the disk itself, and has no hook between reading and compiling. */
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { fileURLToPath } from "node:url";
import { isSource } from "../../model/file-kinds";
import { withInlineMap } from "../../pipeline/source-maps";
import { readIfThere } from "../compiled-input";
import { expandFile } from "./expand-file";
import { joinTsNode } from "./ts-node";

/** The text that the compiler should read in a file's place, if any. ts-node is given it in another way. */
export function expansionOf(filename: string): string | undefined {
  if (!isSource(filename) || joinTsNode()?.ignored(filename) === false) return undefined;
  const expanded = expandFile(readIfThere(filename) ?? "", filename);
  return expanded && withInlineMap(expanded);
}

const served = new Map<string, string>();
let restore: (() => void) | undefined;

/** Reading the file as text gives `text` until the returned function is called. */
export function serve(filename: string, text: string): () => void {
  served.set(filename, text);
  restore ??= interceptReads();
  return () => {
    served.delete(filename);
    if (served.size > 0) return;
    restore?.();
    restore = undefined;
  };
}

function interceptReads(): () => void {
  const { readFileSync } = fs;
  const { readFile } = fs.promises;
  const textOf = ([path, encoding]: unknown[]): string | undefined =>
    encoding ? served.get(path instanceof URL ? fileURLToPath(path) : (path as string)) : undefined;
  const install = (sync: unknown, promised: unknown): void => {
    Object.assign(fs, { readFileSync: sync });
    Object.assign(fs.promises, { readFile: promised });
    syncBuiltinESMExports();
  };
  install(
    (...args: Parameters<typeof readFileSync>) => textOf(args) ?? readFileSync(...args),
    async (...args: Parameters<typeof readFile>) => textOf(args) ?? readFile(...args),
  );
  return () => install(readFileSync, readFile);
}
