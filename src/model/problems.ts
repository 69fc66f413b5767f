/** What stops a parser from being compiled, or makes it check less than its types say. */
import type { ClassReference } from "./declaration";
import type { Field } from "./family";
import type { Constraint } from "./rules";
import type { Reason, Type } from "./types";

/** A type or a member of one, for an error. */
export interface Whereabouts {
  name: string;
  /** Absent for this file. */
  file?: string;
}

export type Problem = { field: Field } & (
  | {
      kind: "unseen";
      type: Type;
      /** Rules do not reach it: it is inside an object, a tuple or a record. */
      isInside: boolean;
      /** The innermost member around it, and the innermost named type within that. */
      member?: Whereabouts;
      alias?: Whereabouts;
    }
  | { kind: "not validated"; reference: ClassReference; isOnlyBase: boolean }
  /** A role holds a marked class that keeps these fields back. */
  | { kind: "whole"; name: string; withheld: string[] }
  | { kind: "role"; why: Reason }
  | { kind: "misfit"; constraint: Constraint; bySchema: boolean }
);

export type Doubt = { field: Field } &
  /** A `type` rule stands for a type that cannot be read, and which may have fewer values. */
  (
    | { kind: "assumed"; type: Type; constraint: Constraint }
    /** These rules do not fit the type that `mapIn` or `nestedIn` gives the field. */
    | { kind: "unmapped"; constraints: Constraint[] }
    /** A role holds an unmarked class that has a decorator, as an entity has. Or an input holds one with views alone. */
    | { kind: "entity"; name: string; hasOnlyViews?: true }
    /** An interface adds these keys to a class that it holds, and they cannot be read. */
    | { kind: "merged"; keys: string[] }
    /** The class's index signature cannot be checked. */
    | { kind: "unindexed" }
    /** Its type has typia's tags. */
    | { kind: "typia" }
    /** A base's field cannot be checked, so it takes no part. */
    | { kind: "left out"; problem: Problem }
  );
