import type * as CodeFrame from "@babel/code-frame";
import type { Mistake, Span } from "./mistakes";

/** Every mistake in one source file. */
export class SourceError extends Error {
  constructor(mistakes: Mistake[], source: string, filename: string) {
    const count = mistakes.length === 1 ? "1 mistake" : `${mistakes.length} mistakes`;
    super(
      [`boilermates found ${count}.`, ...mistakes.map((mistake) => describe(mistake, source, filename))].join("\n\n"),
    );
    // babel-plugin-macros passes an error of this name on without rewording it.
    this.name = "MacroError";
    // The frames of this package would only bury the user's lines.
    this.stack = this.message;
  }
}

function describe({ span, problem, fix, related }: Mistake, source: string, filename: string): string {
  const locate = ({ start }: Span): string => `${filename}:${start.line}:${start.column + 1}`;
  const other = related ? [`${locate(related)} - The other one is here.`, frame(source, related)] : [];
  return [`${locate(span)} - ${problem}`, frame(source, span), ...other, fix].filter(Boolean).join("\n");
}

function frame(source: string, { start, end }: Span): string {
  // Loaded here because a build with no mistakes never needs it.
  const { codeFrameColumns } = require("@babel/code-frame") as typeof CodeFrame;
  const from = { line: start.line, column: start.column + 1 };
  const to = end?.line === start.line ? { line: end.line, column: end.column + 1 } : undefined;
  return codeFrameColumns(source, { start: from, end: to }, { linesAbove: 1, linesBelow: 1 });
}
