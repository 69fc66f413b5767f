/** A program's marked files, each analysed once for its companion, its warnings and its code. */
import { resolve } from "node:path";
import type TS from "typescript";
import { standingAlone } from "../../emit/companion";
import type { Finding, Position } from "../../errors/findings";
import { SourceError } from "../../errors/source-error";
import { isSource } from "../../model/file-kinds";
import { once } from "../../model/once";
import { namesPackage } from "../../model/package-name";
import { isReshaped } from "../../model/parser";
import type * as ExpandSource from "../../pipeline/expand-source";
import type { Expanded } from "../../pipeline/expanded";
import { publishedFacts } from "../../pipeline/published-facts";
import { CacheFolder } from "../../project/cache-folder";
import { digest } from "../../project/dependants";
import { ReviewStore } from "../../project/review-store";
import { type Review, type Reviewed, Reviews } from "../../project/reviews";
import { Snapshot, type TrackedSurroundings } from "../../project/surroundings";
import { packageFingerprint } from "../fingerprint";
import { type Compiler, ownFiles } from "./compiler";

/** Plain data: keeping the model would keep every file's syntax tree. */
export interface Expansion extends Expanded {
  /** As it is published. */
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

interface Outcome extends Review {
  expansion?: Expansion;
}

/** They read and print the code, and an install may update them alone. */
const TOOLS = ["@babel/parser", "@babel/generator", "@babel/template", "@babel/types"];

const maker = once((): string => {
  const versions = TOOLS.map((name) => (require(`${name}/package.json`) as { version: string }).version);
  return [packageFingerprint(), process.version, ...versions].join();
});

const cache = CacheFolder.near(process.cwd());

export const reviews = new Reviews(expand, cache && new ReviewStore(cache, maker));

let snapshot: Snapshot | undefined;

/** A compilation runs without a pause, and sees the files as they were when it began. */
export function currentSnapshot(): Snapshot {
  if (!snapshot) queueMicrotask(lookAgain);
  return (snapshot ??= new Snapshot());
}

/** For when one project has been emitted, and the next may read that. */
export function lookAgain(): void {
  snapshot = undefined;
}

type Source = Pick<TS.SourceFile, "fileName" | "text">;

export function mayBeMarked({ fileName, text }: Source): boolean {
  return isSource(fileName) && namesPackage(text);
}

function expand(text: string, fileName: string, surroundings: TrackedSurroundings): Outcome {
  const { expandSource } = require("../../pipeline/expand-source") as typeof ExpandSource;
  const result = expandSource(text, fileName, surroundings);
  if (!result) return { companion: undefined, facts: "", warnings: [], mistakesAcrossFiles: [] };
  const { code, map, companion, model, warnings, mistakesAcrossFiles } = result;
  const families = model.families.map(({ classes }) =>
    classes.map(({ name, isSelf, fields }) => ({
      name,
      isSelf,
      fields: [...fields.values()].map(({ key, member, optional, hasDefault, mapping, entry }) => ({
        key,
        declaredKey: member.key,
        optional,
        hasDefault,
        isMapped: mapping !== undefined || isReshaped(entry),
      })),
    })),
  );
  const facts = publishedFacts(model);
  const expansion = { code, map, companion: companion && standingAlone(companion), facts, families };
  return { companion, facts, warnings, mistakesAcrossFiles, expansion };
}

export function reviewOf(file: Source): Reviewed<Outcome> | undefined {
  return mayBeMarked(file) ? reviews.of(resolve(file.fileName), file.text, currentSnapshot()) : undefined;
}

export function expansionOf(file: TS.SourceFile): Expansion | undefined {
  const outcome = reviewOf(file)?.outcome;
  return outcome instanceof SourceError ? undefined : outcome?.expansion;
}

const digests = new WeakMap<object, string>();

/** Of what a file expands to. `undefined` where its own text decides that. */
export function digestOf(file: Source): string | undefined {
  const reviewed = reviewOf(file);
  if (!reviewed || reviewed.dependencies.isEmpty) return undefined;
  const { outcome } = reviewed;
  if (!digests.has(outcome)) {
    const parts =
      outcome instanceof SourceError ? outcome.mistakes : [outcome.expansion?.code, outcome.companion, outcome.facts];
    digests.set(outcome, digest(JSON.stringify(parts)));
  }
  return digests.get(outcome);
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
  const outcome = reviewOf(file)?.outcome;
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
  return diagnosticsOf(outcome, locate);
}

/** `locate` makes a diagnostic in the form that the compiler has. */
export function diagnosticsOf<Diagnostic>(
  { mistakes }: SourceError,
  locate: (span: Finding["span"], message: string) => Diagnostic,
): (Diagnostic & { relatedInformation: Diagnostic[] | undefined })[] {
  return mistakes.map(({ span, problem, fix, related }) => ({
    ...locate(span, `boilermates: ${problem} ${fix}`),
    relatedInformation: related && [locate(related, "The other one is here.")],
  }));
}
