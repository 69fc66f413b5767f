/** A file that another one's analysis looks into. Its own mistakes are reported when it has its turn. */
import { parse } from "@babel/parser";
import { Findings } from "../errors/findings";
import type { FileModel } from "../model/family";
import { isSource } from "../model/file-kinds";
import { namesPackage } from "../model/package-name";
import { readAmbience, readBindings } from "../read/bindings";
import { NO_LINKS } from "../read/context";
import { type Exports, readExports } from "../read/exports";
import { markedClassIn } from "../read/file";
import type { MarkedClass, Module } from "../read/links";
import type { ProjectSettings } from "../read/role-options";
import { modelOf } from "./analyse";
import { parseSource } from "./parse";

/** Throws a `SourceError` if it does not parse. */
export function readModule(
  source: string,
  path: string,
  settings?: () => ProjectSettings,
): { module: Module; exports: Exports } {
  const { program } = parseSource(parse, source, path, "leniently");
  const bindings = readBindings(program.body);
  const mayBeMarked = isSource(path) && namesPackage(source);
  let model: FileModel | undefined;
  // It is read by itself, so that what is known of it holds for as long as its text and settings do.
  const ownModel = (): FileModel =>
    (model ??= modelOf(
      { program, source, filename: path, surroundings: { path, followed: NO_LINKS, settings } },
      new Findings(),
    ));
  const classes = new Map<string, MarkedClass | undefined>();
  const marked = (name: string): MarkedClass | undefined => {
    if (!mayBeMarked || !source.includes(name)) return undefined;
    const { declaration, families } = ownModel();
    if (!classes.has(name)) {
      classes.set(
        name,
        markedClassIn(declaration.classes, name, (wanted) => families.find((each) => each.declaration === wanted)),
      );
    }
    return classes.get(name);
  };
  return {
    module: {
      path,
      source,
      bindings,
      ...readAmbience(program.body),
      marked,
      kinOf: (name) => marked(name)?.facts,
      isMarked: ({ id }) => !!id && marked(id.name) !== undefined,
    },
    exports: readExports(program, bindings, !isSource(path)),
  };
}
