import type * as t from "@babel/types";
import type { Findings } from "../errors/findings";
import type { ClassDeclaration, FileDeclaration } from "../model/declaration";
import { isTypeScript } from "../model/file-kinds";
import { readAnnotations } from "./markers/annotate";
import { readUnmarkedTypes } from "./base-classes";
import { readBindings, readListedExports } from "./bindings";
import { readClass } from "./class";
import type { ReadContext } from "./context";
import { findMarkerImports, findMarkerSites, takeMarkerBindings } from "./marker-sites";
import { reportMisplaced } from "./marker-use";
import { readNameTables } from "./markers/variant-names";

export interface SourceFile {
  program: t.Program;
  source: string;
  filename: string;
  /** Imports that are in the source, but that an earlier Babel plugin may have taken out of `program`. */
  originalImports?: t.ImportDeclaration[];
}

export function readFile(file: SourceFile, findings: Findings): FileDeclaration {
  const { program, source, filename, originalImports = [] } = file;
  const markerImports = findMarkerImports(program);
  const bindings = readBindings([...originalImports, ...program.body], source);
  const markers = takeMarkerBindings(markerImports, bindings, findings);
  const { sites, usedNames } = findMarkerSites(program, markerImports, markers, findings);
  for (const name of bindings.keys()) usedNames.add(name);
  const context: ReadContext = {
    source,
    typescript: isTypeScript(filename),
    bindings,
    sites,
    aliases: new Map(),
    findings,
  };

  const nameTables = readNameTables(context);
  const classes = readClasses(program, context);
  reportUnclaimedMarkers(classes, context);
  const listedExports = readListedExports(program.body);
  const unmarked = readUnmarkedTypes(classes, context);
  return {
    typescript: context.typescript,
    markerImports,
    classes,
    unmarked,
    nameTables,
    bindings,
    listedExports,
    usedNames,
  };
}

function readClasses(program: t.Program, context: ReadContext): ClassDeclaration[] {
  const annotations = readAnnotations(program, context);
  const marked = new Set<t.Class>(annotations.keys());
  for (const { ancestors } of context.sites.values()) {
    const owner = ancestors[ancestors.findLastIndex(({ type }) => type === "Decorator") - 1];
    if (owner?.type === "ClassDeclaration" || owner?.type === "ClassExpression") marked.add(owner);
  }
  const topLevel = new Map(
    program.body.map((statement) => ["declaration" in statement ? statement.declaration : statement, statement]),
  );
  return [...marked]
    .sort((a, b) => a.start! - b.start!)
    .map((node) =>
      readClass(
        node,
        node.type === "ClassDeclaration" ? topLevel.get(node) : undefined,
        annotations.get(node),
        context,
      ),
    );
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
