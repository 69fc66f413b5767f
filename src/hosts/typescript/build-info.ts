/** An incremental build trusts earlier output. That is right only if the same version of this package made it. */
import { rmSync } from "node:fs";
import type TS from "typescript";
import type { Compiler } from "./compiler";

const { version } = require("../../../package.json") as { version: string };

/** TypeScript ignores the key, and drops it when it writes the file without us. */
const STAMPED_START = `{"boilermates":${JSON.stringify(version)},`;

interface Incremental {
  emitBuildInfo: (write?: TS.WriteFileCallback, ...rest: unknown[]) => TS.EmitResult;
}

export function stampBuildInfo(program: TS.Program, defaultWrite: TS.WriteFileCallback): void {
  const target = program as unknown as Incremental;
  const { emitBuildInfo } = target;
  target.emitBuildInfo = (write = defaultWrite, ...rest) =>
    emitBuildInfo((name, text, ...others) => write(name, STAMPED_START + text.slice(1), ...others), ...rest);
}

/** Returns whether there was one. */
export function removeForeignBuildInfo(ts: Compiler, options: TS.CompilerOptions): boolean {
  const path = ts.getTsBuildInfoEmitOutputFilePath(options);
  if (path === undefined || (ts.sys.readFile(path)?.startsWith(STAMPED_START) ?? true)) return false;
  rmSync(path);
  return true;
}
