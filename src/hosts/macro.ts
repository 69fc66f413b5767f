/** The package's `main`, which babel-plugin-macros loads. */
import type { BabelFile, ParserOptions, PluginObj } from "@babel/core";
import type * as t from "@babel/types";
import { createMacro, MacroError, type MacroParams } from "babel-plugin-macros";
import { noDecoratorsAreEmitted } from "../check/decorator-support";
import * as markers from "../markers";
import { PACKAGE_NAME } from "../model/package-name";
import { findMarkerImports } from "../read/marker-sites";
import { hasDecoratorSyntax } from "../pipeline/parse";
import { expandBabelFile } from "./babel-file";
import { readBabelOptions } from "./options";

const expanded = new WeakSet<BabelFile>();

function boilermatesMacro({ babel, state: { file }, config, source }: MacroParams): { keepImports: true } {
  // One call does the whole file, however many imports it has.
  if (!expanded.has(file)) {
    if (source !== PACKAGE_NAME || findMarkerImports(file.path.node).length === 0) {
      throw new MacroError(`Import the markers from "${PACKAGE_NAME}", by that name, at the top level of the file.`);
    }
    expanded.add(file);
    expandBabelFile(babel, file, {
      ...readBabelOptions(config),
      originalImports: importsBeforeTypeScript(babel, file),
      hostRule: hasDecoratorSyntax(file.opts.parserOpts ?? {}) ? undefined : noDecoratorsAreEmitted,
    });
  }
  // They are gone already, and removing them again would take another statement with them.
  return { keepImports: true };
}

/** TypeScript's plugin, if it is listed before macros, has by now dropped the imports that only types use. */
function importsBeforeTypeScript(
  babel: MacroParams["babel"],
  { opts, code }: BabelFile,
): t.ImportDeclaration[] | undefined {
  const order = (opts.plugins as (PluginObj & { key: string })[]).map(({ key }) => key);
  const position = order.indexOf("transform-typescript");
  if (position < 0 || position > order.indexOf("macros")) return undefined;
  const parserOpts = opts.parserOpts as ParserOptions;
  const original = babel.parseSync(code, {
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    parserOpts,
  });
  return original?.program.body.filter((statement) => statement.type === "ImportDeclaration");
}

// The markers ride along, so that a `require` which was never compiled gets their advice.
export = Object.assign(createMacro(boilermatesMacro, { configName: "boilermates" }) as object, markers);
