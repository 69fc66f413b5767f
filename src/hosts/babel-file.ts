/** What the macro and the plugin share: expanding a file that Babel is compiling. */
import type { BabelFile } from "@babel/core";
import { emitClasses } from "../emit/classes";
import type { Babel } from "../emit/classes/context";
import { emitCompanion } from "../emit/companion";
import { isTypeScript } from "../model/file-kinds";
import { analyse, type HostRule } from "../pipeline/analyse";
import { analyseUnfollowed } from "../pipeline/unfollowed";
import { keepCompanion } from "../project/keep-companion";
import { surroundingsOf } from "../project/surroundings";
import { printLosses } from "../project/warnings";
import type { SourceFile } from "../read/file";
import { findMarkerImports } from "../read/marker-sites";
import { checkInput } from "./compiled-input";
import type { BabelOptions } from "./public-types";

export function expandBabelFile(
  babel: Babel,
  file: BabelFile,
  options: BabelOptions & { hostRule?: HostRule } & Pick<SourceFile, "originalImports">,
): void {
  const program = file.path.node;
  if (findMarkerImports(program).length === 0) return;
  const { originalImports, types, hostRule } = options;
  const filename = file.opts.filename ?? "unknown";
  const compiled = checkInput(file.code, filename);
  const surroundings = surroundingsOf(filename);
  const source = { program, source: file.code, filename, originalImports, surroundings };
  const followed = analyse(source, hostRule);
  // It is the same on every route, so that `boilermates check` agrees with it.
  const companion = emitCompanion(followed.model, filename);
  const imports = options.imports ?? surroundings.settings().imports;
  const { model, warnings } =
    imports || !surroundings.hasFollowed() ? followed : analyseUnfollowed(source, followed, hostRule);
  printLosses(warnings, file.code, filename);
  emitClasses(babel, model, program);
  if (types && isTypeScript(filename)) keepCompanion(filename, compiled ? compiled.companion : companion);
  // Later plugins decide from the scope which imports are values and which names are exported.
  file.scope.crawl();
}
