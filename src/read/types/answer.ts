/** What the type checker is asked, and what it answers. Both are JSON, so that an answer can be kept on disk. */
import type { Primitive, Reason } from "../../model/types";

/** What the type at a place in a file is. */
export interface Question {
  path: string;
  /** The file as it is being compiled, which may not be what is on disk. */
  source: string;
  start: number;
  end: number;
  /** All of the file that the answer can depend on, so that another edit to it changes no answer. */
  basis: string[];
  /** The specifiers that the basis imports from. */
  imports: string[];
}

/** The first is the type itself. Each names the others by their positions, and so may contain itself. */
export type Answer = { types: Described[] } | { failure: Reason };

export type Described = { /** That of its alias, interface or enum. */ name?: string } & (
  | { kind: "primitive"; primitive: Primitive }
  | { kind: "literal"; value: string | number | boolean; isBigInt?: true; /** Of an enum. */ member?: string }
  | { kind: "template"; texts: string[]; parts: number[] }
  | { kind: "union" | "intersection"; parts: number[] }
  | { kind: "tuple"; parts: number[]; required: number; rest?: number; isReadonly: boolean }
  /** One of TypeScript's own, such as `Date` and `Array`. */
  | { kind: "built-in"; global: string; parts: number[] }
  /** A class is read from its source, which shows its markers. */
  | { kind: "class"; declared: Declaration; parts: number[] }
  | { kind: "object"; properties: DescribedProperty[]; signatures: [key: number, element: number][] }
  | { kind: "ruled"; type: number; rules: number }
  /** Its keys are all symbols. */
  | { kind: "brand" }
  | { kind: "refused"; why: Reason }
);

export interface Declaration {
  path: string;
  name: string;
}

export interface DescribedProperty {
  key: string;
  type: number;
  optional: boolean;
  readonly: boolean;
  numeric?: boolean;
  doc?: string;
  /** The class that declares it. */
  owner?: Declaration;
  /** Present if it is `sentAs: typeof money`: that name, and the file where it is written. */
  codec?: { path: string; name: string[] };
  /** It is one of an ORM's row. */
  isColumn?: boolean;
}
