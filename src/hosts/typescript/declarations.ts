import { createHash } from "node:crypto";
import type TS from "typescript";
import { companionOf } from "../../model/file-kinds";
import { companionImportOf, withLastLine } from "../../project/declaration-dir";
import type { Compiler } from "./compiler";

const DECLARATION = /\.d\.([cm]?ts)$/;

/** The returned writer puts a copy of the companion beside a source's declaration file, which imports it. */
export function publishing(
  ts: Compiler,
  write: TS.WriteFileCallback,
  source: TS.SourceFile,
  companion: string,
): TS.WriteFileCallback {
  // A project that depends on this one is rebuilt only if a declaration file changes, and markers leave no trace in it.
  const digest = createHash("sha256").update(companion).digest("hex").slice(0, 12);
  const link = `${companionImportOf(source.fileName)} // ${digest}`;
  return (name, text, byteOrderMark, onError, sources, data?: { sourceMapUrlPos?: number }) => {
    if (!DECLARATION.test(name)) return write(name, text, byteOrderMark, onError, sources, data);
    const copy = companionOf(name.replace(DECLARATION, ".$1"));
    if (copy !== companionOf(source.fileName) && ts.sys.readFile(copy) !== companion) {
      try {
        ts.sys.writeFile(copy, companion);
      } catch (error) {
        onError?.((error as Error).message);
      }
    }
    const linked = withLastLine(text, link);
    if (data?.sourceMapUrlPos !== undefined) data.sourceMapUrlPos += linked.length - text.length;
    write(name, linked, byteOrderMark, onError, sources, data);
  };
}

/** Nest turns `paths` aliases into relative imports with a transformer, and the companion repeats the source's imports. */
export function transformCompanion(
  ts: Compiler,
  source: TS.SourceFile,
  companion: string,
  options: TS.CompilerOptions,
  { afterDeclarations = [] }: TS.CustomTransformers = {},
): string {
  if (!options.paths && !options.baseUrl) return companion;
  if (afterDeclarations.length === 0) return companion;
  const file = ts.createSourceFile(companionOf(source.fileName), companion, ts.ScriptTarget.Latest, true);
  const factories = afterDeclarations as TS.TransformerFactory<TS.SourceFile>[];
  // `transform` passes over declaration files.
  Object.assign(file, { isDeclarationFile: false });
  const [result] = ts.transform(file, factories, options).transformed;
  return result === file ? companion : ts.createPrinter().printFile(result!);
}
