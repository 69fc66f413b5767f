/** The project's own TypeScript, for compiling with. */
import type TS from "typescript";
import { isCompanion, isSource } from "../../model/file-kinds";
import { CompilerError, findCompiler } from "../../project/checker/compiler";

/** What `tsc` itself is made of. TypeScript exports these from 4.9 to 6, and leaves them out of its types. */
interface CommandParts {
  createDiagnosticReporter(system: TS.System, pretty: boolean): TS.DiagnosticReporter;
  createWatchStatusReporter(system: TS.System, pretty: boolean): TS.WatchStatusReporter;
  getErrorSummaryText(count: number, files: unknown[], newLine: string, host: TS.System): string;
  emitFilesAndReportErrorsAndGetExitStatus(
    program: TS.Program | TS.BuilderProgram,
    report: TS.DiagnosticReporter,
    write: (line: string) => void,
    summarise: TS.ReportEmitErrorSummary | undefined,
  ): TS.ExitStatus;
}

export type Compiler = typeof TS & CommandParts;

/** For working inside a tool that runs the compiler in its own process. */
export function loadCompiler(folders: string[]): Compiler {
  const { path, version, isNative } = findCompiler(folders);
  if (!isNative) return require(path) as Compiler;
  throw new CompilerError(
    `boilermates: this tool compiles through the API of TypeScript 6 and earlier, which TypeScript ${version} lacks. Either:
  - run npm install --save-dev typescript@6, or
  - compile with boilermates build, which works with TypeScript 7.1 and later.`,
  );
}

/** Whether errors are shown in colour and with their lines. */
export function isPretty({ pretty }: { pretty?: unknown }): boolean {
  return (pretty as boolean | undefined) ?? (!!process.stdout.isTTY && !process.env.NO_COLOR);
}

/** `undefined` if the file cannot be read. The compilation that follows says why. */
export function readConfig(ts: Compiler, path: string): TS.ParsedCommandLine | undefined {
  return ts.getParsedCommandLineOfConfigFile(path, undefined, { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} });
}

export function sourcesAndCompanions(names: readonly string[]): string[] {
  return names.filter((name) => isSource(name) || isCompanion(name));
}

/** The files that a program compiles, and their companions: no libraries, and no other packages. */
export function ownFiles(program: TS.Program): TS.SourceFile[] {
  return program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file));
}

/** A host for a second program of the same project, which parses nothing that `first` has and `replace` returns as it is. */
export function hostSharing(
  host: TS.CompilerHost,
  first: TS.Program,
  replace: (file: TS.SourceFile, format: TS.ScriptTarget | TS.CreateSourceFileOptions) => TS.SourceFile | undefined,
): TS.CompilerHost {
  return {
    ...host,
    getSourceFile(name, format, ...rest) {
      const file: (TS.SourceFile & Duplicate) | undefined = first.getSourceFile(name);
      if (!file) return host.getSourceFile(name, format, ...rest);
      return file.redirectInfo?.unredirected ?? replace(file, format);
    },
  };
}

/** A program replaces the second copy of a package with a stand-in, which a host must not hand back. */
interface Duplicate {
  redirectInfo?: { unredirected: TS.SourceFile };
}
