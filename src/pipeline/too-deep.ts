import { SourceError } from "../errors/source-error";
import { MAX_NESTING } from "../model/resolve-value";

/** Syntax can be nested too deeply to be parsed or walked at all. Only the text can then say where. */
export function rethrowLocated(error: unknown, source: string, filename: string): never {
  const at = (error as Error | undefined)?.name === "RangeError" ? firstTooDeep(source) : undefined;
  if (at === undefined) throw error;
  const lines = source.slice(0, at).split("\n");
  const span = { start: { line: lines.length, column: lines.at(-1)!.length } };
  const problem = `This is nested too deeply to be read: the limit is ${MAX_NESTING} levels.`;
  throw new SourceError(
    [{ span, problem, fix: "Use a type that contains itself, or a flatter one." }],
    source,
    filename,
  );
}

function firstTooDeep(source: string): number | undefined {
  let depth = 0;
  for (const { 0: text, index } of source.matchAll(/(?:\[\])+|=>|[[({<>})\]]/g)) {
    if (text.length === 1) depth = "[({<".includes(text) ? depth + 1 : Math.max(depth - 1, 0);
    if (depth + (text.length >> 1) > MAX_NESTING) return index;
  }
  return undefined;
}
