import { emitClasses } from "../emit/classes";
import type { Babel } from "../emit/classes/context";
import type { HelperSource } from "../emit/classes/runtime";
import { emitCompanion } from "../emit/companion";
import type { SourceFile } from "../read/file";
import { analyse, type Analysis } from "./analyse";

export interface Expansion extends Analysis {
  /** `undefined` if the file needs none. */
  companion: string | undefined;
}

/** The whole pipeline: the program is rewritten in place, or its mistakes are thrown. */
export function expand(babel: Babel, file: SourceFile, helpers?: HelperSource): Expansion {
  const analysis = analyse(file);
  const companion = emitCompanion(analysis.model, file.filename);
  emitClasses(babel, analysis.model, file.program, helpers);
  return { ...analysis, companion };
}
