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
  const label = `${owner.name}.${method}`;
  if (owner.role) return branch(family.self);
  const branchOnClass = (other: FamilyClass): t.Statement[] =>
    cx.statements`if (${argument} instanceof ${classOf(cx, other)}) ${branch(other)};`;
  // The method's own class is the least likely argument.
  const classes = [...family.classes.filter((other) => other !== owner), owner];
  if (family.declaration.structural) {
    // A plain object skips the other tests. This one is free, since V8 checks the object's shape to read it anyway.
    return cx.statements`
      if (${argument}?.constructor !== Object) {
        ${classes.filter(({ isSelf }) => !isSelf).map(branchOnClass)};
        demandRow(${argument}, ${label});
      }
      ${branch(family.self)};`;
  }
  const names = classes.map(({ name }) => name);
  return cx.statements`
    ${classes.map(branchOnClass)};
    throw outsider(${argument}, ${label}, ${listOf(names, "or")});`;
}
