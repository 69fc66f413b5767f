/** A program's marked files, expanded once for each version of their text. */
import type TS from "typescript";
import type { Finding, Position } from "../../errors/findings";
import { SourceError } from "../../errors/source-error";
import { isSource } from "../../model/file-kinds";
import { namesPackage } from "../../model/package-name";
import type * as ExpandSource from "../../pipeline/expand-source";
import { type Compiler, ownFiles } from "./compiler";

export type Expansion = NonNullable<ReturnType<typeof ExpandSource.expandSource>>;

const outcomes = new WeakMap<TS.SourceFile, Expansion | SourceError | undefined>();

export function mayBeMarked({ fileName, text }: TS.SourceFile): boolean {
  return isSource(fileName) && namesPackage(text);
}

function outcomeOf(file: TS.SourceFile): Expansion | SourceError | undefined {
  if (outcomes.has(file) || !mayBeMarked(file)) return outcomes.get(file);
  const { expandSource } = require("../../pipeline/expand-source") as typeof ExpandSource;
  try {
    outcomes.set(file, expandSource(file.text, file.fileName));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    outcomes.set(file, error);
  }
  return outcomes.get(file);
}

export function expansionOf(file: TS.SourceFile): Expansion | undefined {
  const outcome = outcomeOf(file);
  return outcome instanceof SourceError ? undefined : outcome;
}

export function expansionsOf(program: TS.Program): Map<TS.SourceFile, Expansion> {
  return new Map(
    ownFiles(program).flatMap((file) => {
      const expansion = expansionOf(file);
      return expansion ? [[file, expansion] as const] : [];
    }),
  );
}

/** A file's mistakes, as the compiler's own errors. */
export function mistakesIn(ts: Compiler, file: TS.SourceFile): TS.DiagnosticWithLocation[] {
  const outcome = outcomeOf(file);
  if (!(outcome instanceof SourceError)) return [];
  const offset = ({ line, column }: Position): number => file.getLineStarts()[line - 1]! + column;
  const locate = ({ start, end = start }: Finding["span"], messageText: string): TS.DiagnosticWithLocation => ({
    category: ts.DiagnosticCategory.Error,
    code: 0,
    file,
    start: offset(start),
    length: offset(end) - offset(start),
    messageText,
  });
  return outcome.mistakes.map(({ span, problem, fix, related }) => ({
    ...locate(span, `boilermates: ${problem} ${fix}`),
    relatedInformation: related && [locate(related, "The other one is here.")],
  }));
}
