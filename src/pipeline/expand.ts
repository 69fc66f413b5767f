import { emitClasses } from "../emit/classes";
import type { Babel } from "../emit/classes/context";
import { emitCompanion } from "../emit/companion";
import type { SourceFile } from "../read/file";
import { analyse, type Analysis, type HostRule } from "./analyse";

export interface Expansion extends Analysis {
  /** `undefined` if the file needs none. */
  companion: string | undefined;
}

/** The whole pipeline, which every host calls: the program is rewritten in place, or its mistakes are thrown. */
export function expand(babel: Babel, file: SourceFile, hostRule?: HostRule): Expansion {
  const { model, warnings } = analyse(file, hostRule);
  const companion = emitCompanion(model, file.filename);
  emitClasses(babel, model, file.program);
  return { model, companion, warnings };
}
