import generate from "@babel/generator";
import { parse } from "@babel/parser";
import template from "@babel/template";
import * as types from "@babel/types";
import { findMarkerImports } from "../read/marker-sites";
import { expand, type Expansion, type HostPasses } from "./expand";
import type { Expanded } from "./expanded";
import { parseSource, withoutMark } from "./parse";

export interface SourceOptions extends HostPasses {
  inputSourceMap?: object;
}

/** Text in and text out, in the same language. `undefined` if the file does not import this package. */
export function expandSource(
  text: string,
  filename: string,
  options: SourceOptions = {},
): (Expanded & Expansion) | undefined {
  const source = withoutMark(text);
  const file = parseSource(parse, source, filename);
  if (findMarkerImports(file.program).length === 0) return undefined;
  const expansion = expand({ types, template }, { program: file.program, source, filename }, options);
  const settings = { sourceMaps: true, sourceFileName: filename, inputSourceMap: options.inputSourceMap };
  const { code, map } = generate(file, { ...settings, jsescOption: { minimal: true } }, source);
  // Turbopack drops a map that does not name its file.
  return { ...expansion, code, map: { ...map!, file: filename } };
}
