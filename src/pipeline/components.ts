/** A component's script is not a file of its own, so it can have no companion, and no route expands it. */
import { parse } from "@babel/parser";
import type * as t from "@babel/types";
import { SourceError } from "../errors/source-error";
import { findMarkerImports } from "../read/marker-sites";
import { parseSource } from "./parse";

const SCRIPT = /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?>)([^]*?)<\/script\s*>|^(\s*---)([^]*?)^---/gim;

export function refuseMarkersInComponent(text: string, filename: string): void {
  for (const { index, 1: tag, 2: script, 3: fence, 4: frontMatter } of text.matchAll(SCRIPT)) {
    if (script === undefined && (index > 0 || frontMatter === undefined)) continue;
    // Blanks in place of what comes before keep the lines and columns.
    const before = text.slice(0, index + (tag ?? fence!).length).replace(/[^\r\n]/g, " ");
    const found = valueImportIn(before + (script ?? frontMatter!));
    if (!found) continue;
    const problem = `Markers do not work in a ${/\.\w+$/.exec(filename)![0]} file.`;
    const fix = "Move the class to a .ts file, and import it here.";
    throw new SourceError([{ span: found.loc!, problem, fix }], text, filename);
  }
}

function valueImportIn(script: string): t.Node | undefined {
  for (const name of ["script.ts", "script.tsx"]) {
    try {
      return findMarkerImports(parseSource(parse, script, name).program).find((node) => !importsOnlyTypes(node));
    } catch (error) {
      // A syntax error is for the component's own compiler to report.
      if (!(error instanceof SourceError)) throw error;
    }
  }
  return undefined;
}

function importsOnlyTypes(node: t.Node): boolean {
  if (node.type !== "ImportDeclaration") return false;
  return (
    node.importKind === "type" || node.specifiers.every((each) => "importKind" in each && each.importKind === "type")
  );
}
