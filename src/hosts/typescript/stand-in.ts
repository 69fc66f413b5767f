/** Nest reads the project before it loads plugins, so its program can be out of date by the time that we see it. */
import type TS from "typescript";
import { isCompanion } from "../../model/file-kinds";
import { type Compiler, hostSharing, readConfig } from "./compiler";
import { type Emit, expandOnEmit, type ReadsFields } from "./emit";

/**
 * Has a program of the files as they are now do the work of `stale`, for the rest of this compilation.
 * Returns a test of whether it has emitted: an incremental build that sees no change never asks it to.
 */
export function standInFor(ts: Compiler, stale: TS.Program, readsFields: ReadsFields): () => boolean {
  const fresh = recreate(ts, stale);
  expandOnEmit(ts, fresh.getProgram(), readsFields);
  const original = { ...stale };
  let unreported: TS.Diagnostic[] | undefined;
  queueMicrotask(() => {
    // Watch mode goes on to use the stale program as the base of its next one.
    Object.assign(stale, original);
    // It also asks for no errors after it has emitted.
    unreported?.forEach(ts.createDiagnosticReporter(ts.sys, true));
  });

  const emit: Emit = (file, write, cancellation, only, transformers, isForSignature, ...rest) => {
    if (isForSignature) return (original.emit as Emit)(file, write, cancellation, only, transformers, true, ...rest);
    unreported ??= [...fresh.emit(undefined, undefined, cancellation, undefined, transformers).diagnostics];
    // The caller remembers these as the file's own.
    const diagnostics = unreported.filter((each) => each.file?.fileName === file?.fileName);
    unreported = unreported.filter((each) => !diagnostics.includes(each));
    return { emitSkipped: diagnostics.length > 0, diagnostics };
  };
  Object.assign(stale, {
    emit,
    emitBuildInfo: () => ({ emitSkipped: true, diagnostics: [] }),
    getTypeChecker: () => fresh.getProgram().getTypeChecker(),
    getOptionsDiagnostics: () => [],
    getSyntacticDiagnostics: () => [],
    getDeclarationDiagnostics: () => [],
    getGlobalDiagnostics() {
      // Next, the caller would gather the errors that it has stored for each of these.
      stale.getSourceFiles = () => [];
      return [...ts.getPreEmitDiagnostics(fresh as unknown as TS.Program), ...(unreported?.splice(0) ?? [])];
    },
  });
  return () => unreported !== undefined;
}

function recreate(ts: Compiler, stale: TS.Program): TS.EmitAndSemanticDiagnosticsBuilderProgram {
  const options = stale.getCompilerOptions();
  const disk = ts.createIncrementalCompilerHost(options);
  return ts.createIncrementalProgram({
    options,
    rootNames: readConfig(ts, options.configFilePath as string)?.fileNames ?? stale.getRootFileNames(),
    projectReferences: stale.getProjectReferences(),
    host: hostSharing(disk, stale, (file, format) =>
      isCompanion(file.fileName) ? disk.getSourceFile(file.fileName, format) : file,
    ),
  });
}
