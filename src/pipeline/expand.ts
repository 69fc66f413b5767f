import { emitClasses } from "../emit/classes";
import type { Babel } from "../emit/classes/context";
import { emitCompanion } from "../emit/companion";
import type { FileModel } from "../model/family";
import type { SourceFile } from "../read/file";
import { analyse, type Analysis, type HostRule } from "./analyse";

export interface HostPasses {
  hostRule?: HostRule;
  /** Changes the generated classes for one host's compiler. */
  afterEmit?: (babel: Babel, model: FileModel, file: SourceFile) => void;
}

export interface Expansion extends Analysis {
  /** `undefined` if the file needs none. */
  companion: string | undefined;
}

/** The whole pipeline, which every host calls: the program is rewritten in place, or its mistakes are thrown. */
export function expand(babel: Babel, file: SourceFile, { hostRule, afterEmit }: HostPasses = {}): Expansion {
  const { model, warnings } = analyse(file, hostRule);
  const companion = emitCompanion(model, file.filename);
  emitClasses(babel, model, file.program);
  afterEmit?.(babel, model, file);
  return { model, companion, warnings };
}
