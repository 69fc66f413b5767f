import { createHash } from "node:crypto";
import type TS from "typescript";
import { companionBeside, isDeclaration } from "../../model/file-kinds";
import { pointedAtCopies } from "../../project/companion-place";
import { companionImportOf, withLastLine } from "../../project/declaration-dir";
import type { Compiler } from "./compiler";

/** Where a declaration file needs a copy of its source's companion. `undefined` if it is beside the source. */
export function copyBeside(declaration: string, source: string): string | undefined {
  const copy = companionBeside(declaration.replace(/\.d\.([cm]?ts)$/, ".$1"));
  return copy === companionBeside(source) ? undefined : copy;
}

/** A declaration file's text, with an import of that copy. */
export function linkedTo(companion: string, source: string, { name, text }: { name: string; text: string }): string {
  // A project that depends on this one is rebuilt only if a declaration file changes, and markers leave no trace in it.
  const digest = createHash("sha256").update(companion).digest("hex").slice(0, 12);
  return withLastLine(text, `${companionImportOf(source, name)} // ${digest}`);
}

/** The returned writer puts a copy of the companion beside a source's declaration file, which imports it. */
export function publishing(
  ts: Compiler,
  write: TS.WriteFileCallback,
  source: TS.SourceFile,
  companion: string,
): TS.WriteFileCallback {
  return editing(write, (name, text, onError) => {
    const copy = copyBeside(name, source.fileName);
    if (copy !== undefined && ts.sys.readFile(copy) !== companion) {
      try {
        ts.sys.writeFile(copy, companion);
      } catch (error) {
        onError?.((error as Error).message);
      }
    }
    return linkedTo(companion, source.fileName, { name, text });
  });
}

export function pointingAtCopies(write: TS.WriteFileCallback, source: TS.SourceFile): TS.WriteFileCallback {
  return editing(write, (name, text) => pointedAtCopies(text, name, source.fileName));
}

/** The returned writer changes the text of declaration files. */
function editing(
  write: TS.WriteFileCallback,
  edit: (name: string, text: string, onError?: (message: string) => void) => string,
): TS.WriteFileCallback {
  return (name, text, byteOrderMark, onError, sources, data?: { sourceMapUrlPos?: number }) => {
    const edited = isDeclaration(name) ? edit(name, text, onError) : text;
    if (data?.sourceMapUrlPos !== undefined) data.sourceMapUrlPos += edited.length - text.length;
    write(name, edited, byteOrderMark, onError, sources, data);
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
  const file = ts.createSourceFile(companionBeside(source.fileName), companion, ts.ScriptTarget.Latest, true);
  const factories = afterDeclarations as TS.TransformerFactory<TS.SourceFile>[];
  // `transform` passes over declaration files.
  Object.assign(file, { isDeclarationFile: false });
  const [result] = ts.transform(file, factories, options).transformed;
  return result === file ? companion : ts.createPrinter().printFile(result!);
}
