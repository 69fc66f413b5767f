/** tsx reads a file from the disk itself, and has no hook between reading and compiling. */
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { fileURLToPath } from "node:url";

const served = new Map<string, string>();
let restore: (() => void) | undefined;
let isSuspended = false;

export const servedText = (filename: string): string | undefined => served.get(filename);

/** For our own reads. Files load side by side, and a model that read another's expansion would find no markers in it. */
export function fromDisk<Result>(read: () => Result): Result {
  const before = isSuspended;
  isSuspended = true;
  try {
    return read();
  } finally {
    isSuspended = before;
  }
}

/** Reading the file as text gives `text` until the returned function is called. */
export function serve(filename: string, text: string): () => void {
  if (served.has(filename)) return () => {};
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
    encoding && !isSuspended ? served.get(path instanceof URL ? fileURLToPath(path) : (path as string)) : undefined;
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
