/** How reading looks a name up in another file. It is handed these, and so touches no file itself. */
import type * as t from "@babel/types";
import type { ClassFacts } from "../model/class-facts";
import type { Binding, ImportMode } from "../model/declaration";
import type { Family } from "../model/family";
import { PACKAGE_NAME } from "../model/package-name";
import type { Role } from "../model/roles";
import type { Reason } from "../model/types";
import { namePath, unwrap } from "../syntax/ast";
import type { ProjectSettings } from "./role-options";
import type { Answer, Question } from "./types/answer";

/** The top level of a file. */
export interface Module extends Ambience {
  path: string;
  source: string;
  bindings: Map<string, Binding>;
  /** In the file that is being compiled, the markers are here and not in `bindings`. */
  markers?: Map<string, Binding>;
  /** Whether a class of this file carries markers. */
  isMarked(node: t.Class): boolean;
  /** The family that a name belongs to. Unlike `marked`, it needs no family to be resolved. */
  kinOf(name: string): { self: string; role?: Role } | undefined;
  /** A marked class or a variant. */
  marked(name: string): MarkedClass | undefined;
}

/** What a file adds to the types of others. */
export interface Ambience {
  /** Its `declare module` and `declare global` blocks. */
  augmentations: t.TSModuleDeclaration[];
  /** The files of the project that it imports with no name, which may have such blocks. */
  sideEffects: string[];
}

export const bindingIn = ({ bindings, markers }: Module, name: string): Binding | undefined =>
  bindings.get(name) ?? markers?.get(name);

/** The call of a marker that an expression is, in any file. */
export function markerCall(
  node: t.Node | null | undefined,
  marker: string,
  module: Module,
): t.CallExpression | undefined {
  const call = node && unwrap(node);
  const [first, member] = (call?.type === "CallExpression" && namePath(call.callee)) || [];
  const origin = first === undefined ? undefined : bindingIn(module, first)?.import;
  return origin?.source === PACKAGE_NAME && (member ?? origin.imported) === marker
    ? (call as t.CallExpression)
    : undefined;
}

export interface MarkedClass {
  facts: ClassFacts;
  /** Absent where only a declaration file is left of it. */
  family?: Family;
}

export type Link =
  | {
      module: Module;
      /** Its name there. Absent if it is the module itself, as after `export * as`. */
      local?: string;
      /** After `export =`, what is wanted is a member of that. */
      member?: string;
      /** It was reached through the name of a package. */
      leavesPackage: boolean;
      /** An `export type` is on the way, so there is no such value at run time. */
      typeOnly: boolean;
    }
  | { package: string; name: string }
  | { problem: Reason; /** The package that was not opened. */ unopened?: { package: string; name: string } };

/** Says of a package and a name that it is one whose meaning we know, so that it need not be opened. */
export type IsKnown = (specifier: string, name: string) => boolean;

export interface Links {
  /** What `import { name } from specifier` gives, through any re-exports. */
  find(importer: string, specifier: string, name: string, isKnown?: IsKnown, mode?: ImportMode): Link;
  /** Of a class in another file, as the files on disk show it. */
  circleOf(known: ClassInFile): ClassCircle;
  /** Asks the TypeScript of the project that `compiled` belongs to. */
  ask(compiled: string, question: Question): Answer;
}

export interface ClassInFile {
  module: Module;
  name: string;
}

/** Classes that each nest all the others, at some depth. Most are alone in theirs. */
export interface ClassCircle {
  /** A `computed` or a `check` takes one, in these classes or in one that they lead to. */
  needsContext: boolean;
  /** Their names, by the path of their file. */
  members: Map<string, string[]>;
}

/** What a host lets one file's analysis see of the others. */
export interface Surroundings {
  /** The file's own path, as the links spell it. */
  path: string;
  /** For the output. In their place stands the advice to give, where the host may not follow imports. */
  followed: Links | { refusal: string };
  /** For warnings. */
  consulted?: Links;
  /** The output depends on them once they are asked for. */
  settings?(): ProjectSettings;
}
