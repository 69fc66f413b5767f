/** What a program's own files expand to. */
import { join } from "node:path";
import type { Finding, Position } from "../../../errors/findings";
import { SourceError } from "../../../errors/source-error";
import { isCompanion, isSource } from "../../../model/file-kinds";
import { Dependencies } from "../../../project/imports/disk";
import { readSource, readText } from "../../../project/source-text";
import { diagnosticsOf, type Expansion, reviewOf } from "../expansions";
import { type Diagnostic, ERROR, type Program } from "./api";

export interface Listing {
  all: readonly string[];
  /** The sources that it compiles, and their companions: no libraries, and no other packages. */
  own: string[];
  /** The package.json files that say what kind of module those are. */
  manifests: string[];
}

export async function listFiles(program: Program): Promise<Listing> {
  const all = await program.getSourceFileNames();
  const names = all.filter((name) => isSource(name) || isCompanion(name));
  const facts = await Promise.all(names.map((name) => program.getSourceFileMetadata(name)));
  const folders = new Set(facts.flatMap((each) => each?.packageJsonDirectory || []));
  return {
    all,
    own: names.filter((_name, index) => !facts[index]?.isFromExternalLibrary),
    manifests: [...folders].map((folder) => join(folder, "package.json")),
  };
}

export interface Analysis {
  expansions: Map<string, Expansion>;
  mistakes: Diagnostic[];
  /** The other files that were looked into or looked for. */
  dependencies: Dependencies;
}

export function analyse(names: string[]): Analysis {
  const analysis: Analysis = { expansions: new Map(), mistakes: [], dependencies: new Dependencies() };
  for (const fileName of names.filter(isSource)) {
    try {
      const reviewed = reviewOf({ fileName, text: readSource(fileName, fileName) });
      if (!reviewed) continue;
      const { outcome, dependencies } = reviewed;
      analysis.dependencies.add(dependencies);
      if (outcome instanceof SourceError) throw outcome;
      if (outcome.expansion) analysis.expansions.set(fileName, outcome.expansion);
    } catch (error) {
      if (error instanceof SourceError) analysis.mistakes.push(...mistakesIn(fileName, error));
      // A file that has just gone is the compiler's to report.
      else if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    }
  }
  return analysis;
}

/** A longer span is shown by its first two and last two lines, as `tsc` shows it. */
const MOST_LINES = 4;

function mistakesIn(fileName: string, error: SourceError): Diagnostic[] {
  const lines = readText(fileName).split(/(?<=\n|\r(?!\n)|\u2028|\u2029)/);
  const offset = ({ line, column }: Position): number => lines.slice(0, line - 1).join("").length + column;
  return diagnosticsOf(error, ({ start, end = start }: Finding["span"], text): Diagnostic => {
    const spanned = lines.map((text, line) => ({ line, text })).slice(start.line - 1, end.line);
    return {
      category: ERROR,
      code: 0,
      text,
      fileName: fileName as Diagnostic["fileName"],
      pos: offset(start),
      end: offset(end),
      startPosition: { line: start.line - 1, character: start.column },
      endPosition: { line: end.line - 1, character: end.column },
      sourceLines: spanned.length > MOST_LINES ? [...spanned.slice(0, 2), ...spanned.slice(-2)] : spanned,
    };
  });
}
