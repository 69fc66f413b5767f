import { dirname } from "node:path";
import type TS from "typescript";
import { isTypeScript } from "../../model/file-kinds";
import { companionOf } from "../../project/companion-place";
import { type Compiler, hostSharing } from "./compiler";
import { type Expansion, expansionsOf } from "./expansions";

/**
 * The same project with its marked files expanded, for emitting their JavaScript and nothing else.
 * A transformer could not do this: import elision and decorator metadata need a checker that has bound the generated code.
 */
export function createExpandedProgram(
  ts: Compiler,
  first: TS.Program,
  textOf: (file: TS.SourceFile, expansion: Expansion) => string,
): TS.Program {
  const texts = new Map(
    [...expansionsOf(first)].flatMap(([file, expansion]) => replacementsFor(file.fileName, textOf(file, expansion))),
  );
  const options = forJavaScriptOnly(first.getCompilerOptions());
  const host = hostSharing(ts.createCompilerHost(options), first, (file, format) => {
    const text = texts.get(file.fileName);
    return text === undefined ? file : ts.createSourceFile(file.fileName, text, format);
  });
  const [rootNames, projectReferences] = [first.getRootFileNames(), first.getProjectReferences()];
  return ts.createProgram({ rootNames, options, projectReferences, host, oldProgram: first });
}

/** The files that differ in the expanded program. An expansion declares the variants itself, so its companion is emptied. */
export function replacementsFor(source: string, expanded: string): [name: string, text: string][] {
  const own: [string, string] = [source, expanded];
  return isTypeScript(source) ? [own, [companionOf(source), "export {};"]] : [own];
}

function forJavaScriptOnly(options: TS.CompilerOptions): TS.CompilerOptions {
  return {
    ...options,
    // `composite` implies declarations, and also this root.
    rootDir: options.rootDir ?? (options.composite ? dirname(options.configFilePath as string) : undefined),
    composite: false,
    declaration: false,
    declarationMap: false,
    incremental: false,
    noCheck: true,
    noEmitOnError: false,
    traceResolution: false,
  };
}
