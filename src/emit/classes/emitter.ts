import type * as t from "@babel/types";
import type { Family, FamilyClass } from "../../model/family";
import type { GeneratedMember, GeneratedOf } from "../../model/generated-members";
import type { EmitContext } from "./context";

/** The class that is being emitted. */
export interface Subject {
  family: Family;
  owner: FamilyClass;
}

export type Emitter<Member> = (cx: EmitContext, subject: Subject, member: Member) => t.ClassMethod[];

/** The code of each kind of generated member. */
export type Emitters<Kinds extends GeneratedMember["kind"]> = { [Kind in Kinds]: Emitter<GeneratedOf<Kind>> };
