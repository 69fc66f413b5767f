/** The project's own TypeScript. This package depends on none. */
import type TS from "typescript";

/** TypeScript is absent, or cannot be driven. */
export class CompilerError extends Error {}

export interface Installed {
  path: string;
  version: string;
  /** From version 7 on, the compiler is a native program with an API of another kind. */
  isNative: boolean;
}

/** Takes the first one that resolves from these folders. */
export function findCompiler(folders: string[]): Installed {
  let path: string;
  try {
    path = require.resolve("typescript", { paths: folders });
  } catch {
    throw new CompilerError("TypeScript is not installed in this project. Run npm install --save-dev typescript.");
  }
  const { version, createProgram } = require(path) as Partial<typeof TS>;
  return { path, version: version!, isNative: !createProgram };
}

/** What every version is driven through. */
export interface Driver {
  /** The files that a tsconfig.json includes. */
  filesOf(config: string): string[];
  /** It takes the place of the one before. `texts` are read in the place of the files at their paths. */
  program(config: string | undefined, roots: string[], texts: Map<string, string>): Program;
  close(): void;
}

/** Syntax reads `null` whatever the project says, and an unused name is no reason to doubt a type. */
export const OVERRIDES = { strictNullChecks: true, noUnusedLocals: false, noUnusedParameters: false, noEmit: true };

/** For a project with no tsconfig.json. */
export const DEFAULT_CONFIG = { compilerOptions: { target: "es2022", module: "esnext", moduleResolution: "bundler" } };

/** A program in the terms of TypeScript 6, with a function for each thing that 7 keeps in another place. */
export interface Program {
  ts: Pick<typeof TS, "TypeFlags" | "ObjectFlags" | "SymbolFlags" | "ElementFlags" | "SyntaxKind">;
  checker: TS.TypeChecker;
  paths(): readonly string[];
  file(path: string): TS.SourceFile | undefined;
  /** The first error in a file. */
  errorIn(file: TS.SourceFile): { start: number; text: string } | undefined;
  partsOf(type: TS.Type): readonly TS.Type[];
  aliasOf(type: TS.Type): TS.Symbol | undefined;
  targetOf(type: TS.Type): TS.Type;
  declarationsOf(symbol: TS.Symbol): readonly TS.Declaration[];
  isReadonly(symbol: TS.Symbol): boolean;
}
