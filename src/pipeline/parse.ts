/** Parsing for the hosts that bring no parser, or one that knows no decorators. */
import type { ParserOptions, ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";
import type { Position } from "../errors/findings";
import { SourceError } from "../errors/source-error";
import { isSource, isTypeScript } from "../model/file-kinds";
import { namesPackage, PACKAGE_NAME } from "../model/package-name";
import { rethrowLocated } from "./too-deep";

export type Parse = (source: string, options: ParserOptions) => t.File;

interface ParseError extends Error {
  reasonCode: string;
  pos: number;
  loc: Position;
}

/** Without a byte-order mark. */
export function withoutMark(text: string): string {
  return text.replace(/^\uFEFF+/, "");
}

export function hasDecoratorSyntax({ plugins }: ParserOptions): boolean {
  return (plugins ?? []).some((plugin) => /^decorators(-legacy)?$/.test(Array.isArray(plugin) ? plugin[0] : plugin));
}

/** Each of Babel's two decorator grammars rejects something that TypeScript accepts, so both are tried. */
export function parseWithDecorators(parse: Parse, source: string, options: ParserOptions): t.File {
  const attempt = (grammar: ParserPlugin): t.File => {
    const plugins: ParserPlugin[] = [...(options.plugins ?? []), grammar, "decoratorAutoAccessors"];
    const file = parse(source, { ...options, plugins, errorRecovery: true });
    const errors = (file as { errors?: ParseError[] }).errors ?? [];
    const error = options.errorRecovery
      ? undefined
      : errors.find((each) => !isAcceptedByTypeScript(each, file, plugins));
    if (error) throw error;
    return file;
  };
  try {
    return attempt("decorators");
  } catch (standardError) {
    try {
      return attempt("decorators-legacy");
    } catch (legacyError) {
      throw (legacyError as ParseError).pos > (standardError as ParseError).pos ? legacyError : standardError;
    }
  }
}

function isAcceptedByTypeScript(
  { reasonCode, pos }: ParseError,
  { program }: t.File,
  plugins: ParserPlugin[],
): boolean {
  if (reasonCode === "UnsupportedParameterDecorator") return true;
  if (!plugins.includes("typescript")) return false;
  // A type may name its parameter `package`, and an ambient module may export what another file declares.
  if (reasonCode === "UnexpectedReservedWord") return true;
  if (reasonCode !== "ModuleExportUndefined") return false;
  const statement = program.body.find(({ end }) => pos < end!);
  return statement?.type !== "ExportNamedDeclaration" || statement.specifiers.length === 0;
}

const IMPORT_SYNTAX: ParserPlugin[] = ["deprecatedImportAssert", "deferredImportEvaluation", "sourcePhaseImports"];

/** What only TypeScript reads, and a spelling of the same length and meaning that Babel does. */
const RESPELLINGS: [RegExp, string][] = [
  // import("a", { assert: … }) as a type
  [/^assert(?=\s*:)/, "with  "],
  // enum E { ["a"] = 1 }
  [/^\[(\s*(["'])(?:\\.|(?!\2).)*\2\s*)\](?=\s*[=,}])/, " $1 "],
  [/^\[`([^`"$\n]*)`\](?=\s*[=,}])/, ' "$1" '],
];

function parseRespelling(parse: Parse, source: string, options: ParserOptions): t.File {
  try {
    return parseWithDecorators(parse, source, options);
  } catch (error) {
    const { pos } = error as ParseError;
    const rest = source.slice(pos);
    const respelling = options.plugins!.includes("typescript") && RESPELLINGS.find(([pattern]) => pattern.test(rest));
    if (!respelling) throw error;
    return parseRespelling(parse, source.slice(0, pos) + rest.replace(...respelling), options);
  }
}

/** As opposed to naming it in a comment, or importing one of its entry points. */
export function mayImportPackage(source: string): boolean {
  return ['"', "'", "`"].some((quote) => source.includes(quote + PACKAGE_NAME + quote));
}

/** Parses a file by its extension alone. A syntax error is reported like any other mistake, or `leniently` only if it leaves no tree. */
export function parseSource(parse: Parse, source: string, filename: string, manner?: "leniently"): t.File {
  const language: ParserPlugin = !isTypeScript(filename)
    ? "flow"
    : isSource(filename) || !manner
      ? "typescript"
      : ["typescript", { dts: true }];
  const plugins: ParserPlugin[] = [language, ...IMPORT_SYNTAX];
  if (!/\.[cm]?ts$/.test(filename)) plugins.push("jsx");
  try {
    const sourceType = /\.c?js$/.test(filename) ? "unambiguous" : "module";
    return parseRespelling(parse, source, {
      sourceType,
      plugins,
      allowReturnOutsideFunction: true,
      errorRecovery: manner !== undefined,
    });
  } catch (error) {
    const { loc, message, reasonCode } = error as ParseError;
    if (!loc) rethrowLocated(error, source, filename);
    // Its syntax is no business of ours.
    if (!manner && namesPackage(source) && !mayImportPackage(source)) return parse("", {});
    const fix =
      reasonCode === "ModuleExportUndefined"
        ? "If that is a variant, remove it from the list: variants are exported beside their class."
        : "Correct the syntax.";
    const problem = `Syntax error: ${message.replace(/ \(\d+:\d+\)$/, "")}`;
    throw new SourceError([{ span: { start: loc }, problem, fix }], source, filename);
  }
}
