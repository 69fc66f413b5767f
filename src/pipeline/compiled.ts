/** Tells a TypeScript source from what a compiler has made of it, in which `private` and the types are gone. */
import { parse } from "@babel/parser";
import template from "@babel/template";
import * as t from "@babel/types";
import { SourceError, unlessMistaken } from "../errors/source-error";
import type { SourceFile } from "../read/file";
import type { Surroundings } from "../read/links";
import { findMarkerImports } from "../read/marker-sites";
import { unwrap, walk } from "../syntax/ast";
import { expand } from "./expand";
import { meaningOf } from "./meaning";
import { parseSource, withoutMark } from "./parse";

export const EXPAND_FIRST =
  'Run boilermates before whatever compiles TypeScript: first among the plugins, or as a loader with enforce: "pre".';

const MODIFIERS = ["accessibility", "readonly", "declare", "abstract", "definite", "override"];

/** What compilers take out of a file. A step from TypeScript to TypeScript does not take all of any of these. */
const ERASABLE: ((node: t.Node) => boolean)[] = [
  (node) => node.type.startsWith("TS") || MODIFIERS.some((key) => (node as unknown as Record<string, unknown>)[key]),
  (node) => node.type === "ClassProperty" && node.optional === true,
  (node) => node.type === "ClassProperty" && !node.value,
  (node) => node.type === "ClassProperty",
  (node) => node.type === "ClassPrivateProperty",
  (node) => node.type === "Decorator",
];

/**
 * `undefined` if `given` can stand for the source. If it was compiled, this throws, unless it happens to give the same
 * classes as the source does. The result is then the source's companion.
 */
export function judgeInput(
  given: string,
  source: string,
  filename: string,
  surroundings: Surroundings,
): { companion?: string } | undefined {
  const [input, original] = [given, source].map((text) => programOf(text, filename));
  if (!input || !original) return undefined;
  const [markerImport] = findMarkerImports(original);
  if (!markerImport || findMarkerImports(input).length === 0) return undefined;
  if (!ERASABLE.some((test) => has(original, test) && !has(input, test))) return undefined;

  const { companion } = expand({ types: t, template }, { program: original, source, filename, surroundings });
  if (
    expands({ program: input, source: given, filename, surroundings }) &&
    generatedIn(input) === generatedIn(original)
  ) {
    return { companion };
  }
  const problem = "This file was compiled before boilermates saw it, so its types and modifiers are gone.";
  throw new SourceError([{ span: markerImport.loc!, problem, fix: EXPAND_FIRST }], source, filename);
}

function programOf(text: string, filename: string): t.Program | undefined {
  return unlessMistaken(() => parseSource(parse, withoutMark(text), filename).program);
}

function expands(file: SourceFile): boolean {
  return unlessMistaken(() => expand({ types: t, template }, file)) !== undefined;
}

function has(program: t.Program, test: (node: t.Node) => boolean): boolean {
  let found = false;
  walk(program, (node) => !(found ||= test(node)));
  return found;
}

/** The generated code, and the names of the methods that were copied, all without types. */
function generatedIn({ body }: t.Program): string {
  const parts = body.flatMap((statement): unknown[] => {
    const node = ("declaration" in statement && statement.declaration) || statement;
    if (node.type !== "ClassDeclaration") return node.loc ? [] : [node];
    return node.body.body.flatMap((member): t.Node[] =>
      !member.loc ? [member] : !node.loc && "key" in member ? [member.key] : [],
    );
  });
  return meaningOf(parts, (node) => (unwrap(node).type.startsWith("TS") ? undefined : unwrap(node)));
}
