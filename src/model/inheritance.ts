/** What a class gets from its bases. */
import type * as t from "@babel/types";
import type { Literal } from "../syntax/made-nodes";
import type { ClassFacts, RuleFacts } from "./class-facts";
import type { ClassReference, Member } from "./declaration";
import type { Constraint, ValidationOptions } from "./rules";
import type { IndexSignature, Reason, Type } from "./types";

export interface Inheritance {
  /** The public fields, base first. */
  fields: Map<string, BaseField>;
  /** The public getters, which a view may list. */
  getters: Map<string, BaseField>;
  /** The classes that it extends, nearest first. */
  bases: Base[];
  /** The rules on those classes. */
  rules: CarriedRule[];
  options: Partial<ValidationOptions>;
  /** Why the bases from some point on cannot be read. */
  gap?: Reason & { package?: string };
  /** Present if `fieldsOf` is at the root of its bases: the keys that come from there. */
  columns?: Map<string, BaseField>;
  /** The index signatures of the nearest base that has any. */
  signatures?: () => IndexSignature[];
  /** The rules that cannot be carried, each as a sentence. */
  losses: string[];
}

export interface Base {
  name: string;
  members: Member[];
  constructorNode?: t.ClassMethod;
  isForeign: boolean;
  /** Present if it is marked. */
  facts?: ClassFacts;
  type?: () => Type;
  /** The types of what it holds and does not show. */
  hidden?: () => Type[];
  /** Present if it is a library's, and no part of a model. */
  package?: string;
}

export interface BaseField extends Pick<
  Member,
  "key" | "optional" | "readonly" | "doc" | "annotation" | "otherChecks"
> {
  /** The class that declares it. */
  owner: string;
  isForeign: boolean;
  hasDefault: boolean;
  isPatched?: boolean;
  /** An interface of the class's name declares it. */
  isMerged?: boolean;
  /** Nest's `PartialType` fills in defaults, which would turn a patch into a reset. */
  dropsDefault?: boolean;
  /** The class with `parse` that one of Nest's mapped types took it from. */
  copiedFrom?: string;
  rules: CarriedRule[];
  type: () => Type;
  /** Its default, if that is JSON. */
  fallback: () => Literal | undefined;
}

export interface CarriedRule {
  facts: RuleFacts;
  /** The class that holds its values. */
  holder: string;
  /** Makes that a name of this file, or says why it cannot be. */
  reachHolder: () => ClassReference | Reason;
  /** Reads a codec by its name in that class's file. `value` gives it at run time. */
  codecOf: (path: string[] | undefined, value: t.Expression) => Constraint["codec"];
}

export const nothingInherited = (gap?: Inheritance["gap"]): Inheritance => ({
  fields: new Map(),
  getters: new Map(),
  bases: [],
  rules: [],
  options: {},
  gap,
  losses: [],
});
