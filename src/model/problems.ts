/** What stops a parser from being compiled. */
import type { ClassReference } from "./declaration";
import type { Field } from "./family";
import type { Constraint } from "./rules";
import type { Type } from "./types";

export type Problem = { field: Field } & (
  | {
      kind: "unseen";
      type: Type;
      /** Rules do not reach it: it is inside an object, a tuple or a record. */ isInside: boolean;
    }
  | { kind: "not validated"; reference: ClassReference }
  | { kind: "misfit"; constraint: Constraint; bySchema: boolean }
);
