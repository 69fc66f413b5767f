import type * as t from "@babel/types";
import { Findings } from "../errors/findings";
import type { Binding } from "../model/declaration";
import { isTypeScript } from "../model/file-kinds";
import type { Sight } from "../model/types";
import { ClassImports } from "./class-imports";
import type { Module, Surroundings } from "./links";
import type { MarkerSite } from "./marker-sites";
import type { ProjectSettings } from "./role-options";
import { type Scope, topOf, withChecker } from "./types/scope";

/** What every reader needs to know about the file. */
export interface ReadContext {
  source: string;
  typescript: boolean;
  bindings: Map<string, Binding>;
  /** The references to markers that no reader has taken yet. What is left at the end is misplaced. */
  sites: Map<t.Node, MarkerSite>;
  /** The top level of the file, for reading types. */
  scopes: Record<Sight, Scope>;
  classImports: ClassImports;
  findings: Findings;
  settings?: ProjectSettings;
}

/** For a file that is read by itself. */
export const NO_LINKS = { refusal: "" };

export function createContext(
  module: Module,
  { followed, consulted }: Omit<Surroundings, "path">,
  parts: Pick<ReadContext, "sites" | "findings" | "settings"> & { usedNames: Set<string> },
): ReadContext {
  const { sites, findings, settings, usedNames } = parts;
  const imports = new ClassImports(usedNames);
  const scopeOf = (sight: Sight, links: Surroundings["followed"]): Scope =>
    topOf(module, {
      sight,
      isForWarnings: sight === "consulted",
      own: module,
      links,
      imports,
      instances: new Map(),
      checked: new Map(),
      genericInstances: 0,
    });
  const forOutput = scopeOf("followed", followed);
  return {
    source: module.source,
    typescript: isTypeScript(module.path),
    bindings: module.bindings,
    sites,
    scopes: {
      own: scopeOf("own", followed),
      followed: forOutput,
      checked: withChecker(forOutput),
      consulted: scopeOf("consulted", consulted ?? NO_LINKS),
    },
    classImports: imports,
    findings,
    settings,
  };
}

/** For a look at some syntax that takes no marker and reports to nobody. */
export function isolatedContext(module: Module, followed: Surroundings["followed"] = NO_LINKS): ReadContext {
  return createContext(module, { followed }, { sites: new Map(), findings: new Findings(), usedNames: new Set() });
}
