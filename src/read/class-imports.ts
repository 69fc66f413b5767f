/** Gives the generated code a name for a marked class or a codec of another file, with an import of its own where the file has none. */
import { dirname, isAbsolute, relative, sep } from "node:path";
import type * as t from "@babel/types";
import type { ClassReference } from "../model/declaration";
import type { Reason } from "../model/types";
import { nameNode, stringNode } from "../syntax/made-nodes";
import { nameAllocator } from "../syntax/names";
import { classIn, inheritanceOf } from "./inheritance";
import { type Declared, lookUpExport } from "./types/look-up";
import { type Hop, isOwn, topOf } from "./types/scope";

const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

export class ClassImports {
  /** The top-level names that generated code relies on being imported as values. */
  readonly used = new Set<string>();
  readonly #added = new Map<string, ClassReference | Reason>();

  constructor(readonly usedNames: Set<string>) {}

  /** `written` is a path by which this file has the class already. */
  reach(found: Declared, written?: string[]): ClassReference | Reason {
    const path = isOwn(found.scope) ? [found.name] : written;
    if (path) {
      this.used.add(path[0]!);
      return { path, node: nameNode(path[0]!) };
    }
    const identity = `${found.name} ${found.scope.place.module.path}`;
    if (!this.#added.has(identity)) this.#added.set(identity, this.#add(found));
    return this.#added.get(identity)!;
  }

  #add(found: Declared): ClassReference | Reason {
    const { reading, file } = found.scope;
    const origin = originOf(found);
    if (!origin) {
      return {
        text: `${found.name} is a ${classIn(found) || found.declarations.length === 0 ? "marked class" : "constant"} in ${file}, and this file has no way to import it`,
        fix: `Export ${found.name}, from its package too.`,
      };
    }
    const node = classIn(found);
    const base = node && inheritanceOf(node, found.scope).bases.find(({ isForeign }) => !isForeign);
    if (base) {
      const text = `${found.name} in ${file} extends ${base.name} of this file, so importing it here would load it too early`;
      return { text, fix: `Declare ${found.name} in this file.` };
    }
    const name = nameAllocator(this.usedNames)(found.name);
    const local = nameNode(name);
    const imported = nameNode(origin.imported);
    const declaration: t.ImportDeclaration = {
      type: "ImportDeclaration",
      specifiers: [{ type: "ImportSpecifier", local, imported }],
      source: stringNode(origin.source),
    };
    this.usedNames.add(name);
    this.used.add(name);
    reading.own.bindings.set(name, {
      name,
      node: local,
      declarations: [declaration],
      exportedAs: [],
      import: { ...origin, typeOnly: false },
    });
    return { path: [name], node: local };
  }
}

/** Within a package, the class's own file: a barrel could start a cycle, and nothing may resolve an alias at run time. */
function originOf(found: Declared): { source: string; imported: string } | undefined {
  const { scope, name, declarations } = found;
  const { reading, place, trail } = scope;
  if (!trail.some(({ leavesPackage }) => leavesPackage)) {
    const exportedAs = declarations.length === 0 ? [name] : (place.names.get(name)?.exportedAs ?? []);
    const imported = exportedAs.includes(name) || /\.d\.[cm]?ts$/.test(place.module.path) ? name : exportedAs[0];
    return imported === undefined ? undefined : { source: relativeSpecifier(found), imported };
  }
  const isUsable = ({ specifier }: Hop, at: number): boolean =>
    !isAbsolute(specifier) && (at === 0 || !isRelative(specifier));
  const candidates = trail.filter(isUsable).flatMap(({ specifier: source, name: asked }) => [
    { source, imported: name },
    { source, imported: asked },
  ]);
  return candidates.find(({ source, imported }) => {
    const other = lookUpExport(source, [imported], "value", topOf(reading.own, reading));
    return (
      other &&
      "scope" in other &&
      other.isValue &&
      other.name === name &&
      other.scope.place.module.path === place.module.path
    );
  });
}

/** It ends as the project's other imports do. */
function relativeSpecifier({ scope: { reading, place, trail } }: Declared): string {
  const own = [...reading.own.bindings.values()].flatMap((binding) => binding.import?.source ?? []);
  const models = [...trail.map(({ specifier }) => specifier), ...own].filter(isRelative);
  const all = [...models, ...trail.map(({ specifier }) => specifier).filter((each) => !isAbsolute(each))];
  const path = relative(dirname(reading.own.path), place.module.path).split(sep).join("/");
  const [, stem, declares, kind] = /^(.*?)(\.d)?\.([cm]?)[jt]sx?$/.exec(path)!;
  const isModule = /\.m[jt]s$/.test(reading.own.path);
  const spelt =
    !declares && all.some((each) => /\.[cm]?tsx?$/.test(each))
      ? path
      : kind || isModule || all.some((each) => /\.[cm]?jsx?$/.test(each))
        ? `${stem}.${kind}js`
        : stem!;
  return spelt.startsWith("../") ? spelt : `./${spelt}`;
}
