import type * as t from "@babel/types";
import { listOf } from "../../errors/wording";
import type { FamilyClass } from "../../model/family";
import type { EmitContext } from "./context";
import type { Subject } from "./emitter";
import { classOf } from "./nodes";

/** The body of a method that takes any class of the family: a branch for each, then a `TypeError`. */
export function dispatch(
  cx: EmitContext,
  { family, owner }: Subject,
  method: string,
  argument: t.Expression,
  branch: (other: FamilyClass) => t.Statement[],
): t.Statement[] {
  // The method's own class is the least likely argument.
  const classes = [...family.classes.filter((other) => other !== owner), owner];
  const names = listOf(
    classes.map(({ name }) => name),
    "or",
  );
  return cx.statements`
    ${classes.map((other) => cx.statements`if (${argument} instanceof ${classOf(cx, other)}) ${branch(other)};`)};
    throw outsider(${argument}, ${`${owner.name}.${method}`}, ${names});`;
}
