/** Finds this package's imports, and every reference to them. */
import type * as t from "@babel/types";
import type { Findings } from "../errors/findings";
import { quote, suggest } from "../errors/wording";
import type { Binding } from "../model/declaration";
import { PACKAGE_NAME } from "../model/package-name";
import {
  isInScopePosition,
  isMemberAccess,
  keyValue,
  stringValue,
  typeParameterName,
  walk,
  wrapped,
} from "../syntax/ast";
import { requiredModule } from "./bindings";
import type { Marker } from "./marker";
import { isMarkerName, type MarkerName, MARKERS } from "./markers";
import { isShadowed } from "./scope";

export interface MarkerSite {
  name: string;
  marker: Marker;
  /** From the program down to the reference's parent. */
  ancestors: t.Node[];
}

const NAMED_IMPORTS = `Import the markers by name at the top of this file: import { boilermates } from "${PACKAGE_NAME}";`;

/** The statements and declarators that load this package. */
export function findMarkerImports(program: t.Program): t.Node[] {
  const found: t.Node[] = [];
  for (const statement of program.body) {
    const isTypeExport = "exportKind" in statement && statement.exportKind === "type";
    if (loadedModule(statement) === PACKAGE_NAME && !isTypeExport) found.push(statement);
    if (statement.type !== "VariableDeclaration") continue;
    found.push(...statement.declarations.filter(({ init }) => requiredModule(init) === PACKAGE_NAME));
  }
  return found;
}

function loadedModule(statement: t.Statement): string | undefined {
  if ("source" in statement) return statement.source?.value;
  if (statement.type !== "TSImportEqualsDeclaration") return undefined;
  const reference = statement.moduleReference;
  return reference.type === "TSExternalModuleReference" ? stringValue(reference.expression) : undefined;
}

/** Takes this package's names out of `bindings`. A namespace import maps to `*`. */
export function takeMarkerBindings(
  imports: t.Node[],
  bindings: Map<string, Binding>,
  findings: Findings,
): Map<string, MarkerName | "*"> {
  for (const node of imports) {
    if (node.type.startsWith("Export")) findings.mistake(node, "Markers cannot be re-exported.", NAMED_IMPORTS);
  }
  const markers = new Map<string, MarkerName | "*">();
  for (const { name, node, import: origin } of bindings.values()) {
    // These are types, which are read like any other.
    if (origin?.source !== PACKAGE_NAME || ["Ruled", "Issue", "Codec", "Rule", "Columns"].includes(origin.imported)) {
      continue;
    }
    bindings.delete(name);
    if (origin.imported === "*" || isMarkerName(origin.imported)) markers.set(name, origin.imported);
    else if (origin.imported === "default") {
      findings.mistake(node, `${PACKAGE_NAME} has no default export.`, NAMED_IMPORTS);
    } else if (!origin.typeOnly) reportUnknownMarker(origin.imported, node, findings);
  }
  return markers;
}

function reportUnknownMarker(name: string, node: t.Node, findings: Findings): void {
  findings.mistake(node, `${PACKAGE_NAME} has no marker ${quote(name)}.`, suggest(name, Object.keys(MARKERS)));
}

/** One walk over the file, for the references to markers and for the names that generated code must avoid. */
export function findMarkerSites(
  program: t.Program,
  imports: t.Node[],
  markers: Map<string, MarkerName | "*">,
  findings: Findings,
): { sites: Map<t.Node, MarkerSite>; usedNames: Set<string> } {
  const sites = new Map<t.Node, MarkerSite>();
  const usedNames = new Set<string>();
  walk(program, (node, ancestors) => {
    if (ancestors.length <= 2 && imports.includes(node)) return false;
    if (node.type === "CallExpression" && requiredModule(node) === PACKAGE_NAME) {
      findings.mistake(node, `${PACKAGE_NAME} cannot be loaded here.`, NAMED_IMPORTS);
    }
    if (node.type === "TSTypeParameter") usedNames.add(typeParameterName(node));
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return true;
    const parent = ancestors.at(-1)!;
    if (!isInScopePosition(node, parent)) return true;
    const marker = node.type === "Identifier" ? markers.get(node.name) : undefined;
    if (!marker || isInType(node, parent) || isShadowed(node.name, ancestors)) {
      usedNames.add(node.name);
    } else if (marker !== "*") {
      sites.set(node, { name: marker, marker: MARKERS[marker], ancestors: [...ancestors] });
    } else {
      const name = isMemberAccess(parent) ? keyValue(parent.property, parent.computed) : undefined;
      if (name === undefined) findings.mistake(node, `${node.name} does not exist at run time.`, NAMED_IMPORTS);
      else if (isMarkerName(name)) {
        sites.set(parent, { name, marker: MARKERS[name], ancestors: ancestors.slice(0, -1) });
      } else reportUnknownMarker(name, parent, findings);
    }
    return true;
  });
  return { sites, usedNames };
}

function isInType(node: t.Node, parent: t.Node): boolean {
  return parent.type.startsWith("TS") && parent.type !== "TSExportAssignment" && wrapped(parent) !== node;
}
