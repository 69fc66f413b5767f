/** What a marker's definition has to say. The definitions are in `markers/`. */
import type * as t from "@babel/types";
import type { ClassDeclaration, DecoratorUse, MarkerRules, Member, Named } from "../model/declaration";
import type { ReadContext } from "./context";

export type Marker = MarkerRules & {
  example: string;
  /** The least and the most. A bare marker has no brackets. */
  arguments: "bare" | [min: number, max: number];
  /** It may also be written with no brackets. */
  mayBeBare?: true;
  /** Which arguments are class names. The first may be one name or an array. With `own`, its reader finds them. */
  namesIn?: "every argument" | "first argument" | "own";
} & (
    | { place: "class"; onClass: ClassReader }
    | { place: "member" | "field"; onMember: MemberReader }
    | { place: "class or member" | "class or field"; onClass: ClassReader; onMember: MemberReader }
    | { place: "statement" | "expression" | "constant" | "base" }
  );

type ClassReader = (use: MarkerUse, declaration: ClassDeclaration, context: ReadContext) => void;

/** `decorators` are the other people's decorators so far, on the declaration that carries the marker. */
type MemberReader = (use: MarkerUse, member: Member, context: ReadContext, decorators: DecoratorUse[]) => void;

export interface MarkerUse {
  name: string;
  marker: Marker;
  node: t.Node;
  args: t.Node[];
  /** Empty if any name is unusable, so that a broken marker has no effect. */
  classes: Named[];
}

const PLACES: Record<Marker["place"], string> = {
  class: "It goes on a top-level class",
  member: "It goes on a field, method or accessor of a @boilermates class",
  field: "It goes on a field of a marked class",
  "class or member": "It goes on a @boilermates class or on one of its members",
  "class or field": "It goes on a marked class or on one of its fields",
  statement: "Call it at the top level of the file, after the class",
  expression: "Call it directly",
  constant: "Give its result to a constant at the top level of the file",
  base: "It goes after extends, on a class that has roles, @validated or @boilermates",
};

export function whereItBelongs({ place, example }: Marker): string {
  return `${PLACES[place]}, as in: ${example}`;
}

export function usageOf({ example }: Marker): string {
  return `Write it as in: ${example}`;
}
