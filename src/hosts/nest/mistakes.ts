/** A marker's mistake leaves its variants undeclared. It has to be read before the errors that follow from that. */
import type TS from "typescript";
import { type Compiler, ownFiles } from "../typescript/compiler";
import type { Emit } from "../typescript/emit";
import { mistakesIn } from "../typescript/expansions";

/** For a single build, in which Nest would print them last. A syntax error is TypeScript's to report. */
export function stopOnMistakes(ts: Compiler, program: TS.Program): void {
  const mistakes = ownFiles(program)
    .flatMap((file) => mistakesIn(ts, file))
    .filter(({ file }) => program.getSyntacticDiagnostics(file).length === 0);
  if (mistakes.length === 0) return;
  mistakes.forEach(ts.createDiagnosticReporter(ts.sys, true));
  throw new Error(`Found ${mistakes.length} ${mistakes.length === 1 ? "mistake" : "mistakes"} in markers.`);
}

/** A watcher has gathered its other errors before it calls a plugin. It then sorts them all by their files' `path`. */
export function sortMistakesFirst(program: TS.Program): void {
  const emit = program.emit.bind(program) as Emit;
  const promoted = (diagnostic: TS.Diagnostic): TS.Diagnostic => {
    const { code, file } = diagnostic;
    if (code !== 0 || !file) return diagnostic;
    return { ...diagnostic, file: Object.create(file, { path: { value: ` ${file.fileName}` } }) as TS.SourceFile };
  };
  program.emit = (...args: Parameters<Emit>) => {
    const result = emit(...args);
    return { ...result, diagnostics: result.diagnostics.map(promoted) };
  };
}
