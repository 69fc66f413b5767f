/** What the macro and the plugin share: expanding a file that Babel is compiling. */
import type { BabelFile } from "@babel/core";
import type { Babel } from "../emit/classes/context";
import { expand, type ExpandOptions } from "../expand";
import type { SourceFile } from "../read/file";
import { findMarkerImports } from "../read/marker-sites";

export function expandBabelFile(
  babel: Babel,
  file: BabelFile,
  options: ExpandOptions & Pick<SourceFile, "originalImports">,
): void {
  const program = file.path.node;
  if (findMarkerImports(program).length === 0) return;
  const { originalImports } = options;
  expand(babel, { program, source: file.code, filename: file.opts.filename ?? "unknown", originalImports }, options);
  // Later plugins decide from the scope which imports are values and which names are exported.
  file.scope.crawl();
}
