/** `boilermates.macro/plugin` */
import type { BabelFile, ParserOptions } from "@babel/core";
import type { Babel } from "../emit/classes/context";
import { namesPackage } from "../model/package-name";
import { hasDecoratorSyntax, type Parse, parseWithDecorators } from "../pipeline/parse";
import type * as BabelFileHost from "./babel-file";
import { readBabelOptions } from "./options";
import type { BabelOptions } from "./public-types";

/** The Babel plugin. It needs neither babel-plugin-macros nor a plugin that parses decorators. */
function boilermatesPlugin(babel: object, options?: BabelOptions): { name: string } {
  const settings = readBabelOptions(options);
  const plugin = {
    name: "boilermates",
    // Turning decorators on for every file would clash with a host's own decorators plugin.
    parserOverride: (source: string, parserOptions: ParserOptions, parse: Parse) =>
      namesPackage(source) && !hasDecoratorSyntax(parserOptions)
        ? parseWithDecorators(parse, source, parserOptions)
        : undefined,
    // `pre` runs before every plugin's visitor, so the place in the `plugins` list does not matter.
    pre(file: BabelFile): void {
      if (!namesPackage(file.code ?? "")) return;
      // Loaded here, so that a worker which sees no model never loads the pipeline.
      (require("./babel-file") as typeof BabelFileHost).expandBabelFile(babel as Babel, file, settings);
    },
    visitor: {},
  };
  return plugin;
}

export = boilermatesPlugin;
