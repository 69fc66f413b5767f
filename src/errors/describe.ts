import type * as CodeFrame from "@babel/code-frame";
import type { Finding, Span } from "./findings";

/** The place, a frame and the fix. */
export function describe({ span, problem, fix, related }: Finding, source: string, filename: string): string {
  const locate = ({ start }: Span): string => `${filename}:${start.line}:${start.column + 1}`;
  const other = related ? [`${locate(related)} - The other one is here.`, frame(source, related)] : [];
  return [`${locate(span)} - ${problem}`, frame(source, span), ...other, fix].filter(Boolean).join("\n");
}

function frame(source: string, { start, end }: Span): string {
  // Loaded here because a build with no mistakes never needs it.
  const { codeFrameColumns } = require("@babel/code-frame") as typeof CodeFrame;
  const from = { line: start.line, column: start.column + 1 };
  const to = end?.line === start.line ? { line: end.line, column: end.column + 1 } : undefined;
  const text = codeFrameColumns(source, { start: from, end: to }, { linesAbove: 1, linesBelow: 1 });
  return text.replace(/^(.{2000}).+/gm, "$1…");
}
