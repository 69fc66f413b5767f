/** For ts-jest and ts-node, which type-check each text that they compile, and remember it for the files that follow. */
import type { Expanded } from "./public-types";

/** Types are checked against the source and its companion, never against the expansion. */
export function unchecked({ code, map }: Expanded): Expanded {
  return { code: `// @ts-nocheck\n${code.replace(/^#!/, "//")}`, map: { ...map, mappings: `;${map.mappings}` } };
}

/** Compiles the source for its diagnostics, then the expansion, then the source again for its importers to see. */
export function compileBetweenChecks<Output>(
  compile: (text: string) => Output,
  source: string,
  expansion: string,
): [output: Output, ...checks: Output[]] {
  const check = compile(source);
  let output: Output;
  try {
    output = compile(expansion);
  } catch (error) {
    compile(source);
    throw error;
  }
  return [output, check, compile(source)];
}
