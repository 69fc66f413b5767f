import { existsSync } from "node:fs";
import { isTypeScript } from "../model/file-kinds";
import type * as Compiled from "../pipeline/compiled";
import { readText } from "../project/source-text";
import { surroundingsOf } from "../project/surroundings";
import { warnOnce } from "../project/warnings";
import type { Surroundings } from "../read/links";

/**
 * Throws if a host hands over a TypeScript file that it has already compiled. Where that does no harm, it warns, and
 * gives the companion of the real source.
 */
export function checkInput(
  given: string,
  filename: string,
  surroundings?: Surroundings,
): { companion?: string } | undefined {
  const source = isTypeScript(filename) ? readIfThere(filename) : undefined;
  if (source === undefined || source === given) return undefined;
  const { EXPAND_FIRST, judgeInput } = require("../pipeline/compiled") as typeof Compiled;
  const compiled = judgeInput(given, source, filename, surroundings ?? surroundingsOf(filename));
  if (compiled) warnOnce(`compiled ${filename}`, `${filename} was compiled before boilermates saw it. ${EXPAND_FIRST}`);
  return compiled;
}

/** A host may compile a module that is on no disk. */
export function readIfThere(path: string): string | undefined {
  try {
    // Asking first spares the cost of an exception.
    return existsSync(path) ? readText(path) : undefined;
  } catch {
    return undefined;
  }
}
