/** Finds what a name stands for, through namespaces and imports. */
import type * as t from "@babel/types";
import type { Binding, ImportMode } from "../../model/declaration";
import { isSource } from "../../model/file-kinds";
import type { Reason } from "../../model/types";
import { namePath } from "../../syntax/ast";
import { readBindings, statementsIn } from "../bindings";
import type { MarkedClass } from "../links";
import { type Meaning, meaningOf } from "./known-names";
import { type Place, type Scope, topOf, withoutParameters } from "./scope";

export interface Declared {
  /** Where it is declared. */
  scope: Scope;
  name: string;
  /** None for a variant, which no syntax declares. */
  declarations: t.Node[];
  /** What is left of the path: a member of an enum or of a constant. */
  rest: string[];
  /** The path is good at run time too, where it was written. */
  isValue: boolean;
}

export type Found =
  | Declared
  | { meaning: Meaning; name: string }
  | { problem: Reason; unopened?: { package: string; name: string } }
  /** Nothing in scope has that name. */
  | undefined;

export type Wanted = "type" | "value";

const TYPES = /^(ClassDeclaration|TS(Enum|Interface|TypeAlias|Module|ImportEquals)Declaration)$/;
const ONLY_TYPES = /^TS(Interface|TypeAlias)Declaration$/;

/** Names can stand for each other in a circle, as two barrels' `import a = b.c` do. */
const MAX_STEPS = 100;

export function lookUp(path: string[], wanted: Wanted, scope: Scope, steps = 0): Found {
  if (steps > MAX_STEPS) return { problem: { text: `${path.join(".")} is defined in terms of itself` } };
  const [name, ...rest] = path as [string, ...string[]];
  for (let place: Place | undefined = scope.place; place; place = place.outer) {
    const binding = place.names.get(name);
    const found = binding && inBinding(binding, rest, wanted, { ...withoutParameters(scope), place }, steps);
    if (found) return found;
  }
  // As a type, a variant of this file is left for the model to find, since its class may not be read yet.
  const isVariant =
    (wanted === "value" || scope.place.module !== scope.reading.own) && scope.place.module.marked(name) !== undefined;
  return isVariant ? { scope: withoutParameters(scope), name, declarations: [], rest, isValue: true } : undefined;
}

function inBinding(binding: Binding, rest: string[], wanted: Wanted, scope: Scope, steps: number): Found {
  const { name, import: origin } = binding;
  const declarations = binding.declarations.filter(({ type }) =>
    wanted === "type" ? TYPES.test(type) : !ONLY_TYPES.test(type) && type !== "ImportDeclaration",
  );
  // An import of a type may stand beside a constant of the same name, and the other way round.
  if (origin && (declarations.length === 0 || binding.declarations.length === 1)) {
    const found = lookUpExport(
      origin.source,
      origin.imported === "*" ? rest : [origin.imported, ...rest],
      wanted,
      scope,
      steps,
      origin.mode,
    );
    return found && "scope" in found && origin.typeOnly ? { ...found, isValue: false } : found;
  }
  const [first] = declarations;
  if (first?.type === "TSImportEqualsDeclaration") {
    return lookUp([...(namePath(first.moduleReference) ?? []), ...rest], wanted, scope, steps + 1);
  }
  const inside = rest.length > 0 ? blockWith(rest[0]!, binding, scope.place) : undefined;
  if (inside) return lookUp(rest, wanted, { ...scope, place: inside }, steps + 1);
  return first && { scope, name, declarations, rest, isValue: true };
}

export function lookUpExport(
  specifier: string,
  path: string[],
  wanted: Wanted,
  scope: Scope,
  steps = 0,
  mode?: ImportMode,
): Found {
  const [name, ...rest] = path;
  if (name === undefined) return { problem: { text: `"${specifier}" is a whole module` } };
  const { reading, place } = scope;
  const knownAs = (from: string, exported: string): Meaning | undefined => meaningOf(from, rest.at(-1) ?? exported);
  const meaning = knownAs(specifier, name);
  if (meaning) return { meaning, name: path.at(-1)! };
  if ("refusal" in reading.links) {
    const text = `${name === "default" ? "it" : name} comes from "${specifier}", and imports are not followed here`;
    return {
      problem: { text, cause: "not followed", fix: reading.links.refusal },
      unopened: { package: specifier, name },
    };
  }
  const link = reading.links.find(
    place.module.path,
    specifier,
    name,
    (...given) => knownAs(...given) !== undefined,
    mode,
  );
  if ("problem" in link) return link;
  if ("package" in link) return { meaning: knownAs(link.package, link.name)!, name: rest.at(-1) ?? link.name };

  // The file that is being compiled may be newer than what is on disk.
  const module = link.module.path === reading.own.path ? reading.own : link.module;
  const trail = [...scope.trail, { specifier, name, leavesPackage: link.leavesPackage }];
  const there = { ...topOf(module, reading, trail), lineage: scope.lineage };
  const found =
    link.local === undefined
      ? lookUpExport(module.path, rest, wanted, there, steps + 1)
      : (lookUp([link.local, ...(link.member ? [link.member] : []), ...rest], wanted, there, steps + 1) ??
        (module.bindings.has(link.local)
          ? { problem: { text: `${name} of "${specifier}" is not a ${wanted}` } }
          : { scope: there, name: link.local, declarations: [], rest, isValue: true }));
  return found && "scope" in found && link.typeOnly ? { ...found, isValue: false } : found;
}

/** The top level of the file at a path, on the way to a name of it. */
export function topOfFile(path: string, name: string, { reading }: Scope): Scope | undefined {
  if (path === reading.own.path || "refusal" in reading.links) return topOf(reading.own, reading);
  const link = reading.links.find(reading.own.path, path, "*");
  const installedAs = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path.replaceAll("\\", "/"))?.[1];
  const hop = { specifier: installedAs ?? path, name, leavesPackage: installedAs !== undefined };
  return "module" in link ? topOf(link.module, reading, [hop]) : undefined;
}

/** A top-level name of the file at a path, which need not export it. */
export function lookUpDeclared(path: string, name: string, scope: Scope): Declared | undefined {
  const there = topOfFile(path, name, scope);
  const found = there && lookUp([name], "type", there);
  return found && "scope" in found ? { ...found, isValue: there.trail.length === 0 } : undefined;
}

const namespaces = new WeakMap<Binding, { own: Map<string, Binding>; names: Map<string, Binding> }[]>();

/** The block of a namespace that declares a name. Each sees its own names, and those that the others export. */
function blockWith(name: string, binding: Binding, outer: Place): Place | undefined {
  if (!namespaces.has(binding)) {
    const isAmbient = (node: t.Node): boolean =>
      !isSource(outer.module.path) || (node as { declare?: boolean }).declare === true;
    const exportsOf = (node: t.Node): t.Statement[] =>
      statementsIn(node).filter(({ type }) => isAmbient(node) || /^(Export|TSModule)/.test(type));
    const blocks = binding.declarations.map((block) => {
      const seen = binding.declarations.flatMap((each) => (each === block ? statementsIn(each) : exportsOf(each)));
      return { own: readBindings(exportsOf(block)), names: readBindings(seen) };
    });
    namespaces.set(binding, blocks);
  }
  const blocks = namespaces.get(binding)!;
  const names = (blocks.find(({ own }) => own.has(name)) ?? blocks.find((each) => each.names.has(name)))?.names;
  return names && { module: outer.module, names, outer };
}

/** The marked class or the variant that was found, if it is one. */
export function markedAs({ scope: { place }, name, rest }: Declared): MarkedClass | undefined {
  return rest.length === 0 && !place.outer ? place.module.marked(name) : undefined;
}
