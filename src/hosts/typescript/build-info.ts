/** An incremental build trusts earlier output. That is right only if the same code made it, from the same files. */
import { rmSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import type TS from "typescript";
import { packageFingerprint } from "../fingerprint";
import type { Compiler } from "./compiler";
import { type Ledger, type LedgerEntry, ledgerOf, withoutMistakenVersions } from "./versions";

/** TypeScript ignores our keys, and drops them when it writes the file without us. */
const stampedStart = (): string => `{"boilermates":"${packageFingerprint()}",`;

interface Stamped {
  boilermatesLedger: [path: string, entry: LedgerEntry][];
}

interface Incremental {
  emitBuildInfo: (write?: TS.WriteFileCallback, ...rest: unknown[]) => TS.EmitResult;
}

export function stampBuildInfo(program: TS.Program, defaultWrite: TS.WriteFileCallback): void {
  const target = program as unknown as Incremental;
  const { emitBuildInfo } = target;
  const stamp = (name: string, text: string): string => {
    const entries = [...ledgerOf(program)].map(([path, entry]) => [relative(dirname(name), path), entry]);
    return `${stampedStart()}"boilermatesLedger":${JSON.stringify(entries)},${withoutMistakenVersions(text, program).slice(1)}`;
  };
  target.emitBuildInfo = (write = defaultWrite, ...rest) =>
    emitBuildInfo((name, text, ...others) => write(name, stamp(name, text), ...others), ...rest);
}

/** The ledger of the last build. It is empty if that left none. */
export function storedLedger(ts: Compiler, options: TS.CompilerOptions): Ledger {
  const path = ts.getTsBuildInfoEmitOutputFilePath(options);
  const text = path && ts.sys.readFile(path);
  if (!text?.startsWith(stampedStart())) return new Map();
  try {
    const entries = (JSON.parse(text) as Stamped).boilermatesLedger;
    return new Map(entries.map(([name, entry]) => [resolve(dirname(path!), name), entry]));
  } catch {
    // TypeScript cannot read it either, and so starts afresh.
    return new Map();
  }
}

/** Returns whether there was one. */
export function removeForeignBuildInfo(ts: Compiler, options: TS.CompilerOptions): boolean {
  const path = ts.getTsBuildInfoEmitOutputFilePath(options);
  if (path === undefined || (ts.sys.readFile(path)?.startsWith(stampedStart()) ?? true)) return false;
  rmSync(path);
  return true;
}

export function removeBuildInfo(ts: Compiler, options: TS.CompilerOptions): void {
  const path = ts.getTsBuildInfoEmitOutputFilePath(options);
  if (path !== undefined) rmSync(path, { force: true });
}
