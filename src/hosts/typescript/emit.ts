/** Makes a program emit its marked files expanded. It still checks, and declares, the text that the user wrote. */
import type TS from "typescript";
import { stampBuildInfo } from "./build-info";
import type { Compiler } from "./compiler";
import { pointingAtCopies, publishing, transformCompanion } from "./declarations";
import { createExpandedProgram } from "./expanded-program";
import { type Expansion, expansionOf, expansionsOf, mistakesIn } from "./expansions";
import { describeFields, withDescribedFields } from "./field-descriptions";
import { retraced } from "./source-maps";

/** `Program.emit` as TypeScript's incremental builder calls it. */
export type Emit = (
  file?: TS.SourceFile,
  write?: TS.WriteFileCallback,
  cancellation?: TS.CancellationToken,
  only?: boolean | number,
  transformers?: TS.CustomTransformers,
  isForSignature?: boolean,
  ...rest: unknown[]
) => TS.EmitResult;

const ONLY_JAVASCRIPT = 0;

/** Whether a transformer, at its place in the `before` list, may read field declarations. */
export type ReadsFields = (transformer: unknown, index: number) => boolean;

export function expandOnEmit(ts: Compiler, program: TS.Program, readsFields: ReadsFields = () => false): void {
  const options = program.getCompilerOptions();
  const plainEmit = program.emit.bind(program) as Emit;
  const { writeFile: defaultWrite } = ts.createCompilerHost(options);
  let expanded: TS.Program | undefined;

  function emitJavaScript(
    file: TS.SourceFile,
    { map }: Expansion,
    write: TS.WriteFileCallback,
    transformers: TS.CustomTransformers | undefined,
  ): TS.EmitResult {
    const given = transformers?.before ?? [];
    const describes = given.some(readsFields);
    const second = (expanded ??= createExpandedProgram(ts, program, (each, { code, families }) =>
      describes ? code + describeFields(ts, program.getTypeChecker(), each, families) : code,
    ));
    const before = describes ? withDescribedFields(ts, given, given.findIndex(readsFields)) : given;
    const target = second.getSourceFile(file.fileName);
    const writer: TS.WriteFileCallback = (name, text, ...rest) =>
      write(name, retraced(name, text, map, options), ...rest);
    // The transformers were given the first program, and ask it for a checker as they visit each file.
    const getTypeChecker = program.getTypeChecker.bind(program);
    program.getTypeChecker = () => second.getTypeChecker();
    try {
      return second.emit(target, writer, undefined, false, { ...transformers, before });
    } finally {
      program.getTypeChecker = getTypeChecker;
    }
  }

  const emit: Emit = (file, write, cancellation, only, transformers, isForSignature, ...rest) => {
    const asWritten = (writer = write): TS.EmitResult =>
      plainEmit(file, writer, cancellation, only, transformers, isForSignature, ...rest);
    if (isForSignature || options.noEmit) return asWritten();
    if (!file) {
      if (options.outFile) return expansionsOf(program).size > 0 ? skipped([outFileError(ts)]) : asWritten();
      if (options.noEmitOnError && ts.getPreEmitDiagnostics(program).length > 0) return asWritten();
      const sources = program.getSourceFiles().filter((each) => !each.isDeclarationFile);
      return combine(sources.map((each) => emit(each, write, cancellation, only, transformers)));
    }
    const expansion = expansionOf(file);
    const writer = pointingAtCopies(write ?? defaultWrite, file);
    if (!expansion) {
      const mistakes = mistakesIn(ts, file);
      // A syntax error is TypeScript's to report.
      const isOurs = mistakes.length > 0 && program.getSyntacticDiagnostics(file).every(({ code }) => code === 0);
      return isOurs ? skipped(mistakes) : asWritten(writer);
    }
    if (program.isSourceFileFromExternalLibrary(file)) return asWritten();

    const results: TS.EmitResult[] = [];
    if (!only && !options.emitDeclarationOnly) results.push(emitJavaScript(file, expansion, writer, transformers));
    if (only !== ONLY_JAVASCRIPT && (options.declaration || options.composite)) {
      const companion = expansion.companion && transformCompanion(ts, file, expansion.companion, options, transformers);
      const publisher = companion ? publishing(ts, writer, file, companion + expansion.facts) : writer;
      results.push(plainEmit(file, publisher, cancellation, true, transformers, false, ...rest));
    }
    return combine(results);
  };
  program.emit = emit;
  stampBuildInfo(program, defaultWrite);
}

function skipped(diagnostics: TS.Diagnostic[]): TS.EmitResult {
  return { emitSkipped: true, diagnostics };
}

function combine(results: TS.EmitResult[]): TS.EmitResult {
  return {
    emitSkipped: results.some(({ emitSkipped }) => emitSkipped),
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
    emittedFiles: results.flatMap(({ emittedFiles }) => emittedFiles ?? []),
  };
}

function outFileError(ts: Compiler): TS.Diagnostic {
  const messageText = "boilermates: marked files cannot be emitted with outFile. Use outDir, or a bundler.";
  return { category: ts.DiagnosticCategory.Error, code: 0, file: undefined, start: 0, length: 0, messageText };
}
