import { parse } from "@babel/parser";
import { analyse } from "./analyse";
import type { FileModel } from "./model/family";
import { parseSource } from "./read/parse";

/** The checked model of a file's text, for callers that generate no classes. */
export function analyseSource(source: string, filename: string): FileModel {
  return analyse({ program: parseSource(parse, source, filename).program, source, filename });
}
