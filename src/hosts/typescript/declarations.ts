import { createHash } from "node:crypto";
import type TS from "typescript";
import { companionOf } from "../../model/file-kinds";
import { companionImportOf, withLastLine } from "../../project/declaration-dir";
import type { Compiler } from "./compiler";

const DECLARATION = /\.d\.([cm]?ts)$/;

export const isDeclaration = (name: string): boolean => DECLARATION.test(name);

/** Where a declaration file needs a copy of its source's companion. `undefined` if the companion itself is there. */
export function copyBeside(declaration: string, source: string): string | undefined {
  const copy = companionOf(declaration.replace(DECLARATION, ".$1"));
  return copy === companionOf(source) ? undefined : copy;
}

/** A declaration file's text, with an import of that copy. */
export function linkedTo(companion: string, source: string, declaration: string): string {
  // A project that depends on this one is rebuilt only if a declaration file changes, and markers leave no trace in it.
  const digest = createHash("sha256").update(companion).digest("hex").slice(0, 12);
  return withLastLine(declaration, `${companionImportOf(source)} // ${digest}`);
}

/** The returned writer puts a copy of the companion beside a source's declaration file, which imports it. */
export function publishing(
  ts: Compiler,
  write: TS.WriteFileCallback,
  source: TS.SourceFile,
  companion: string,
): TS.WriteFileCallback {
  return (name, text, byteOrderMark, onError, sources, data?: { sourceMapUrlPos?: number }) => {
    if (!isDeclaration(name)) return write(name, text, byteOrderMark, onError, sources, data);
    const copy = copyBeside(name, source.fileName);
    if (copy !== undefined && ts.sys.readFile(copy) !== companion) {
      try {
        ts.sys.writeFile(copy, companion);
      } catch (error) {
        onError?.((error as Error).message);
      }
    }
    const linked = linkedTo(companion, source.fileName, text);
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
