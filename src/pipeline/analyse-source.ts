import { parse } from "@babel/parser";
import type { Surroundings } from "../read/links";
import { analyse, type Analysis } from "./analyse";
import { parseSource, withoutMark } from "./parse";

/** The checked model of a file's text, for callers that generate no classes and so need not load a printer. */
export function analyseSource(text: string, filename: string, surroundings: Surroundings): Analysis {
  const source = withoutMark(text);
  return analyse({ program: parseSource(parse, source, filename).program, source, filename, surroundings });
}
