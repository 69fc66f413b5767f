/** What the macro and the plugin share: expanding a file that Babel is compiling. */
import type { BabelFile } from "@babel/core";
import type { Babel } from "../emit/classes/context";
import { isTypeScript } from "../model/file-kinds";
import type { HostRule } from "../pipeline/analyse";
import { expand } from "../pipeline/expand";
import { keepCompanion } from "../project/keep-companion";
import type { SourceFile } from "../read/file";
import { findMarkerImports } from "../read/marker-sites";
import { checkInput } from "./compiled-input";

export function expandBabelFile(
  babel: Babel,
  file: BabelFile,
  options: { types: boolean; hostRule?: HostRule } & Pick<SourceFile, "originalImports">,
): void {
  const program = file.path.node;
  if (findMarkerImports(program).length === 0) return;
  const { originalImports, types } = options;
  const filename = file.opts.filename ?? "unknown";
  const compiled = checkInput(file.code, filename);
  const expansion = expand(babel, { program, source: file.code, filename, originalImports }, options.hostRule);
  if (types && isTypeScript(filename)) keepCompanion(filename, (compiled ?? expansion).companion);
  // Later plugins decide from the scope which imports are values and which names are exported.
  file.scope.crawl();
}
