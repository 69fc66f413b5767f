/** What there is to say about the text that ESLint holds, which may be newer than the file. */
import { basename, resolve } from "node:path";
import type { Rule, SourceCode } from "eslint";
import { type Finding, type Span, spanOf } from "../../errors/findings";
import { SourceError } from "../../errors/source-error";
import { isSource, isTypeScript } from "../../model/file-kinds";
import { namesPackage } from "../../model/package-name";
import { uncheckedCopies } from "../../pipeline/unchecked-copies";
import {
  companionState,
  FOREIGN_FILE,
  HIDDEN_FILE,
  isHidden,
  isInNodeModules,
  reasonOf,
} from "../../project/companion-file";
import { companionOf, textAt } from "../../project/companion-place";
import { inspectSource } from "../../project/inspect";
import { surroundingsOf } from "../../project/surroundings";

interface Review {
  mistakes: Finding[];
  warnings: Finding[];
  /** The text that the companion should have, and where to say so. Absent while a mistake leaves that unknown. */
  companion?: { expected: string | undefined; span: Span };
}

const TOP: Span = { start: { line: 1, column: 0 } };

/** ESLint gives every rule the same object for one pass over one file. */
const reviews = new WeakMap<SourceCode, Review>();

export function reviewOf({ sourceCode, filename, cwd }: Rule.RuleContext): Review {
  if (!reviews.has(sourceCode)) reviews.set(sourceCode, review(sourceCode.text, resolve(cwd, filename)));
  return reviews.get(sourceCode)!;
}

function review(text: string, path: string): Review {
  if (!isSource(path)) return { mistakes: [], warnings: [] };
  const copies = uncheckedCopies(text, surroundingsOf(path, { consults: true }));
  if (!namesPackage(text)) return { mistakes: [], warnings: copies, companion: { expected: undefined, span: TOP } };
  try {
    const { model, companion, mistakesAcrossFiles: mistakes, warnings } = inspectSource(text, path);
    const [first] = model.families;
    const span = first ? spanOf(first.declaration.nameNode) : TOP;
    return { mistakes, warnings: [...warnings, ...copies], companion: { expected: companion, span } };
  } catch (error) {
    if (error instanceof SourceError) return { mistakes: error.mistakes, warnings: [...error.warnings, ...copies] };
    throw error;
  }
}

export function companionFindings(context: Rule.RuleContext): Finding[] {
  const { companion } = reviewOf(context);
  const source = resolve(context.cwd, context.filename);
  // A processor names a block of code, in Markdown say, as if it were a file.
  const isBlock = context.filename !== context.physicalFilename;
  if (!companion || isBlock || !isTypeScript(source) || isInNodeModules(source)) return [];
  const { expected, span } = companion;
  if (isHidden(source)) {
    return expected === undefined ? [] : [{ span, problem: `This file ${HIDDEN_FILE}`, fix: "Rename one." }];
  }
  const path = companionOf(source);
  try {
    const state = companionState(path, textAt(path, source, expected));
    if (state === "current") return [];
    if (state === "foreign") return [{ span, problem: `${basename(path)} ${FOREIGN_FILE}`, fix: "" }];
    return [{ span, problem: `${basename(path)} is ${state}.`, fix: "Save this file, and run boilermates generate." }];
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    return [{ span, problem: `Cannot read ${basename(path)}: ${reasonOf(error)}.`, fix: "" }];
  }
}
