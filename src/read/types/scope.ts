/** Where a type is written, and how far it is being read. */
import { dirname, relative, sep } from "node:path";
import type * as t from "@babel/types";
import type { Binding } from "../../model/declaration";
import type { Alias, Sight, Type } from "../../model/types";
import type { ClassImports } from "../class-imports";
import type { Module, Surroundings } from "../links";

/** The top level of a file, or the inside of a namespace. */
export interface Place {
  module: Module;
  names: Map<string, Binding>;
  outer?: Place;
}

/** One import on the way to a name. */
export interface Hop {
  specifier: string;
  name: string;
  leavesPackage: boolean;
}

/** What all the types that one file reads with one sight have in common. */
export interface Reading {
  sight: Sight;
  /** Nothing that it finds may change the output. */
  isForWarnings: boolean;
  own: Module;
  links: Surroundings["followed"];
  imports: ClassImports;
  /** The definitions read so far, each by the type arguments of that reading. */
  instances: Map<t.Node, Map<string, Alias>>;
  /** The places that the checker may be asked about. */
  checked: Map<t.Node, Alias>;
  /** Counts what a limit bounds. */
  genericInstances: number;
}

export interface Scope {
  reading: Reading;
  place: Place;
  /** What each type parameter stands for. */
  parameters: ReadonlyMap<string, Type>;
  /** The file as an error names it. Absent for the one that is being compiled. */
  file?: string;
  /** From the file that is being compiled to this place. */
  trail: Hop[];
  /** The definitions that are being read around it, the innermost first. */
  lineage?: Lineage;
}

export interface Lineage {
  definition: t.Node;
  depth: number;
  outer?: Lineage;
}

const NO_PARAMETERS = new Map<string, Type>();

export function topOf(module: Module, reading: Reading, trail: Hop[] = []): Scope {
  return {
    reading,
    place: { module, names: module.bindings },
    parameters: NO_PARAMETERS,
    file: nameOf(module, reading.own),
    trail,
  };
}

function nameOf(module: Module, own: Module): string | undefined {
  if (module === own) return undefined;
  const path = relative(dirname(own.path), module.path).split(sep).join("/");
  return /^.*node_modules\/(.*)/.exec(path)?.[1] ?? (path.startsWith("../") ? path : `./${path}`);
}

export const withoutParameters = (scope: Scope): Scope => ({ ...scope, parameters: NO_PARAMETERS });

export const isOwn = ({ place, reading }: Scope): boolean => place.module === reading.own;

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

/** The same place, read with the checker's help. A warning gets that too, but may not make the output depend on it. */
export function withChecker(scope: Scope): Scope {
  const { reading } = scope;
  if (reading.sight === "checked" || reading.sight === "own") return scope;
  if (!twins.has(reading)) {
    twins.set(reading, { ...reading, sight: "checked", instances: new Map(), checked: new Map(), genericInstances: 0 });
  }
  return { ...scope, reading: twins.get(reading)! };
}

const twins = new WeakMap<Reading, Reading>();
