import { parse } from "@babel/parser";
import type * as t from "@babel/types";
import { isWithinLimits } from "../check/limits";
import { Findings } from "../errors/findings";
import type { FileModel } from "../model/family";
import { type Outline, outlinesOf } from "../model/outline";
import { resolveFamily } from "../model/resolve";
import { keyValue } from "../read/ast";
import { readFile } from "../read/file";
import { parseSource } from "./parse";

/** A name in another module. `*` is the module itself. */
export interface Imported {
  source: string;
  imported: string;
}

export interface ModuleOutline {
  types: Map<string, Outline>;
  imports: Map<string, Imported>;
  /** Each exported name, with the local name or the import that it stands for. */
  exports: Map<string, string | Imported>;
  /** The sources of `export *`. */
  stars: string[];
}

/** What another file's warnings can know of this one. Its own mistakes are reported when it has its turn. */
export function outlineSource(source: string, filename: string): ModuleOutline {
  const { program } = parseSource(parse, source, filename);
  const ignored = new Findings();
  const declaration = readFile({ program, source, filename }, ignored);
  const families = declaration.classes.filter((each) => isWithinLimits(each, ignored)).map(resolveFamily);
  const outline = { ...outlineModel({ declaration, families }), stars: [] as string[] };
  for (const statement of program.body) addReexports(statement, outline);
  return outline;
}

export function outlineModel(model: FileModel): Omit<ModuleOutline, "stars"> {
  const outline: Omit<ModuleOutline, "stars"> = { types: outlinesOf(model), imports: new Map(), exports: new Map() };
  for (const binding of model.declaration.bindings.values()) {
    if (binding.import) outline.imports.set(binding.name, binding.import);
    for (const name of binding.exportedAs) outline.exports.set(name, binding.name);
  }
  for (const { declaration } of model.families) {
    for (const { name } of declaration.variants) outline.exports.set(name, name);
  }
  return outline;
}

function addReexports(statement: t.Statement, { exports, stars }: ModuleOutline): void {
  if (statement.type === "ExportAllDeclaration") stars.push(statement.source.value);
  if (statement.type !== "ExportNamedDeclaration" || !statement.source) return;
  for (const specifier of statement.specifiers) {
    const imported =
      specifier.type === "ExportSpecifier"
        ? keyValue(specifier.local, false)!
        : specifier.type === "ExportDefaultSpecifier"
          ? "default"
          : "*";
    exports.set(keyValue(specifier.exported, false)!, { source: statement.source.value, imported });
  }
}
