import { parse } from "@babel/parser";
import template from "@babel/template";
import * as types from "@babel/types";
import type { HelperSource } from "../emit/classes/runtime";
import type { Surroundings } from "../read/links";
import { findMarkerImports } from "../read/marker-sites";
import { expand, type Expansion } from "./expand";
import type { Expanded } from "./expanded";
import { parseSource, withoutMark } from "./parse";
import { originalsOf, print } from "./print";
import { chainMaps } from "./source-maps";

export interface SourceOptions {
  inputSourceMap?: object;
  /** Without it, the helpers are inlined. */
  helpers?: HelperSource;
}

/** Text in and text out, in the same language. `undefined` if the file does not import this package. */
export function expandSource(
  text: string,
  filename: string,
  surroundings: Surroundings,
  options: SourceOptions = {},
): (Expanded & Expansion) | undefined {
  const source = withoutMark(text);
  const file = parseSource(parse, source, filename);
  if (findMarkerImports(file.program).length === 0) return undefined;
  const originals = originalsOf(file.program);
  const expansion = expand(
    { types, template },
    { program: file.program, source, filename, surroundings },
    options.helpers,
  );
  const { classes, nameTables, unions, markerImports } = expansion.model.declaration;
  const calls = [...nameTables, ...unions].map(({ call }) => call);
  const changed = [...classes.map(({ node }) => node), ...calls, ...markerImports];
  const { code, mappings } = print(file, source, originals, changed);
  const map = { version: 3, sources: [filename], sourcesContent: [source], names: [], mappings };
  const earlier = options.inputSourceMap ? [options.inputSourceMap] : [];
  return { ...expansion, code, map: chainMaps(filename, [map, ...earlier]) };
}
