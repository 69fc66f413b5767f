import type * as t from "@babel/types";
import type { Findings } from "../errors/findings";
import { factsOf } from "../model/class-facts";
import type { ClassDeclaration, FileDeclaration } from "../model/declaration";
import type { Family } from "../model/family";
import { once } from "../model/once";
import { asType, readAmbience, readBindings, readListedExports } from "./bindings";
import { readClass } from "./class";
import { createContext, type ReadContext } from "./context";
import { importedRows } from "./known-classes";
import type { MarkedClass, Module, Surroundings } from "./links";
import { findMarkerImports, findMarkerSites, takeMarkerBindings } from "./marker-sites";
import { reportMisplaced } from "./marker-use";
import { type AnnotateCall, readAnnotations } from "./markers/annotate";
import { readUnions } from "./markers/unions";
import { readNameTables } from "./markers/variant-names";
import { readNamed } from "./types/named";
import { wrappedPackage } from "./wrapped-decorators";

export interface SourceFile {
  program: t.Program;
  source: string;
  filename: string;
  /** Imports that are in the source, but that an earlier Babel plugin may have taken out of `program`. */
  originalImports?: t.ImportDeclaration[];
  surroundings: Surroundings;
}

/** A class may extend one above it, so reading asks for that one's family. */
type FamilyOf = (declaration: ClassDeclaration) => Family | undefined;

export function readFile(file: SourceFile, findings: Findings, familyOf: FamilyOf): FileDeclaration {
  const { program, source, surroundings, originalImports = [] } = file;
  const markerImports = findMarkerImports(program);
  const bindings = readBindings([...originalImports, ...program.body]);
  const allBindings = new Map(bindings);
  const markers = takeMarkerBindings(markerImports, bindings, findings);
  const { sites, usedNames } = findMarkerSites(program, markerImports, markers, findings);
  for (const binding of bindings.values()) {
    usedNames.add(binding.name);
    binding.asType = asType(binding, source);
  }
  const marked = new Set<t.Class>();
  const classes: ClassDeclaration[] = [];
  const module: Module = {
    path: surroundings.path,
    source,
    bindings,
    markers: allBindings,
    ...readAmbience(program.body),
    isMarked: (node) => marked.has(node),
    kinOf(name) {
      const declaration = declaring(classes, name);
      return (
        declaration && { self: declaration.name, role: declaration.roles.find((role) => role.name.name === name)?.kind }
      );
    },
    marked: (name) => markedClassIn(classes, name, familyOf),
  };
  const settings = markerImports.length > 0 ? surroundings.settings?.() : undefined;
  if (settings?.fault) findings.mistake(markerImports[0]!, settings.fault.problem, settings.fault.fix);
  const context = createContext(module, surroundings, { sites, findings, settings, usedNames });

  const nameTables = readNameTables(context);
  const unions = readUnions(context);
  const annotations = readAnnotations(program, context);
  for (const node of findMarkedClasses(annotations, context)) marked.add(node);
  const topLevel = new Map(
    program.body.map((statement) => ["declaration" in statement ? statement.declaration : statement, statement]),
  );
  for (const node of marked) {
    const statement = node.type === "ClassDeclaration" ? topLevel.get(node) : undefined;
    classes.push(readClass(node, statement, annotations.get(node), context));
    for (const { name } of classes.at(-1)!.variants) usedNames.add(name);
  }
  reportUnclaimedMarkers(classes, context);
  return {
    typescript: context.typescript,
    markerImports,
    classes,
    classImports: context.classImports.used,
    wrappedPackage: (name, packages) => wrappedPackage(name, packages, module, surroundings.consulted),
    consult: (name) => readNamed(name, name, context.scopes.consulted),
    importedRows: once(() => importedRows(context.scopes.consulted)),
    nameTables,
    unions,
    bindings,
    listedExports: readListedExports(program.body),
    usedNames,
  };
}

const declaring = (classes: ClassDeclaration[], name: string): ClassDeclaration | undefined =>
  classes.find((each) => each.name === name || each.variants.some((variant) => variant.name === name));

export function markedClassIn(classes: ClassDeclaration[], name: string, familyOf: FamilyOf): MarkedClass | undefined {
  const declaration = declaring(classes, name);
  const family = declaration && familyOf(declaration);
  const owner = family?.classes.find((each) => each.name === name);
  return owner && { family, facts: factsOf(owner, family!) };
}

function findMarkedClasses(annotations: Map<t.Class, AnnotateCall>, { sites }: ReadContext): t.Class[] {
  const marked = [...annotations.keys()];
  for (const { ancestors } of sites.values()) {
    const owner = ancestors[ancestors.findLastIndex(({ type }) => type === "Decorator") - 1];
    if (owner?.type === "ClassDeclaration" || owner?.type === "ClassExpression") marked.push(owner);
  }
  return marked.sort((a, b) => a.start! - b.start!);
}

function reportUnclaimedMarkers(classes: ClassDeclaration[], context: ReadContext): void {
  for (const [node, { name, marker, ancestors }] of context.sites) {
    const isOnMember = ancestors.some(
      ({ type }, depth) => type === "ClassBody" && ancestors[depth + 2]?.type === "Decorator",
    );
    const isInMarkedClass = classes.some((each) => ancestors.includes(each.node));
    const lacksClassMarker = isOnMember && !isInMarkedClass && marker.place !== "class";
    const where = lacksClassMarker
      ? `in a class without @${marker.needs === "nothing" ? "boilermates" : marker.needs}`
      : "here";
    reportMisplaced({ name, marker, node }, where, context);
  }
}
