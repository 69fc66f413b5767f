import { analyse, type HostRule } from "./analyse";
import { emitClasses } from "./emit/classes";
import type { Babel } from "./emit/classes/context";
import { emitCompanion } from "./emit/companion";
import { keepCompanion } from "./files/keep-companion";
import type { SourceFile } from "./read/file";

export interface ExpandOptions {
  /** Whether to write the companion. */
  types: boolean;
  hostRule?: HostRule;
}

/** The whole pipeline, which every host calls: the program is rewritten in place, or its mistakes are thrown. */
export function expand(babel: Babel, file: SourceFile, { types, hostRule }: ExpandOptions): void {
  const model = analyse(file, hostRule);
  if (types && model.declaration.typescript) keepCompanion(file.filename, emitCompanion(model, file.filename));
  emitClasses(babel, model, file.program);
}
