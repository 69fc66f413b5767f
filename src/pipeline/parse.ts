/** Parsing for the hosts that bring no parser, or one that knows no decorators. */
import type { ParserOptions, ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";
import type { Position } from "../errors/findings";
import { SourceError } from "../errors/source-error";
import { isTypeScript } from "../model/file-kinds";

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
  const attempt = (grammar: ParserPlugin, errorRecovery: boolean): t.File => {
    const plugins: ParserPlugin[] = [...(options.plugins ?? []), grammar, "decoratorAutoAccessors"];
    const file = parse(source, { ...options, plugins, errorRecovery });
    const errors = (file as { errors?: ParseError[] }).errors ?? [];
    const error = errors.find(({ reasonCode }) => reasonCode !== "UnsupportedParameterDecorator");
    if (error) throw error;
    return file;
  };
  try {
    return attempt("decorators", true);
  } catch (standardError) {
    try {
      return attempt("decorators-legacy", false);
    } catch (legacyError) {
      throw (legacyError as ParseError).pos > (standardError as ParseError).pos ? legacyError : standardError;
    }
  }
}

/** Parses a file by its extension alone. A syntax error is reported like any other mistake. */
export function parseSource(parse: Parse, source: string, filename: string): t.File {
  const plugins: ParserPlugin[] = isTypeScript(filename) ? ["typescript"] : ["flow"];
  if (!/\.[cm]?ts$/.test(filename)) plugins.push("jsx");
  try {
    const sourceType = /\.c?js$/.test(filename) ? "unambiguous" : "module";
    return parseWithDecorators(parse, source, { sourceType, plugins, allowReturnOutsideFunction: true });
  } catch (error) {
    const { loc, message, reasonCode } = error as ParseError;
    if (!loc) throw error;
    const fix =
      reasonCode === "ModuleExportUndefined"
        ? "If that is a variant, remove it from the list: variants are exported beside their class."
        : "Correct the syntax.";
    const problem = `Syntax error: ${message.replace(/ \(\d+:\d+\)$/, "")}`;
    throw new SourceError([{ span: { start: loc }, problem, fix }], source, filename);
  }
}
