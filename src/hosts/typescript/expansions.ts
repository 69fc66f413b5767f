/** A program's marked files, expanded once for each version of their text. */
import type TS from "typescript";
import type { Finding, Position } from "../../errors/findings";
import { SourceError } from "../../errors/source-error";
import { isSource } from "../../model/file-kinds";
import { namesPackage } from "../../model/package-name";
import type * as ExpandSource from "../../pipeline/expand-source";
import type { Expanded } from "../../pipeline/expanded";
import { publishedFacts } from "../../pipeline/published-facts";
import { surroundingsOf } from "../../project/surroundings";
import { type Compiler, ownFiles } from "./compiler";

/** Plain data: keeping the model would keep every file's syntax tree. */
export interface Expansion extends Expanded {
  companion: string | undefined;
  /** What a published copy of the companion ends with. */
  facts: string;
  families: ClassOutline[][];
}

export interface ClassOutline {
  name: string;
  isSelf: boolean;
  fields: FieldOutline[];
}

export interface FieldOutline {
  key: string;
  /** Its key on self. */
  declaredKey: string;
  optional: boolean;
  hasDefault: boolean;
  /** Its type is not the declared one. */
  isMapped: boolean;
}

const outcomes = new WeakMap<TS.SourceFile, Expansion | SourceError | undefined>();

export function mayBeMarked({ fileName, text }: TS.SourceFile): boolean {
  return isSource(fileName) && namesPackage(text);
}

function expand({ text, fileName }: TS.SourceFile): Expansion | undefined {
  const { expandSource } = require("../../pipeline/expand-source") as typeof ExpandSource;
  const result = expandSource(text, fileName, surroundingsOf(fileName));
  if (!result) return undefined;
  const { code, map, companion, model } = result;
  const families = model.families.map(({ classes }) =>
    classes.map(({ name, isSelf, fields }) => ({
      name,
      isSelf,
      fields: [...fields.values()].map(({ key, member, optional, hasDefault, mapping }) => ({
        key,
        declaredKey: member.key,
        optional,
        hasDefault,
        isMapped: mapping !== undefined,
      })),
    })),
  );
  return { code, map, companion, facts: publishedFacts(model), families };
}

function outcomeOf(file: TS.SourceFile): Expansion | SourceError | undefined {
  if (outcomes.has(file) || !mayBeMarked(file)) return outcomes.get(file);
  try {
    outcomes.set(file, expand(file));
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
