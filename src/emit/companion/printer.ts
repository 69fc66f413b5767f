import type { FamilyClass } from "../../model/family";
import type { GeneratedMember, GeneratedOf } from "../../model/generated-members";
import type { FamilyTypes } from "./family-types";

export type Printer<Member> = (types: FamilyTypes, owner: FamilyClass, member: Member) => string[];

/** The lines that declare each kind of generated member. */
export type Printers<Kinds extends GeneratedMember["kind"] = GeneratedMember["kind"]> = {
  [Kind in Kinds]: Printer<GeneratedOf<Kind>>;
};
