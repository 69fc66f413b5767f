import type * as t from "@babel/types";
import { listOf } from "../../errors/wording";
import type { Family, FamilyClass } from "../../model/family";
import type { EmitContext } from "./context";
import { runtime } from "./runtime";

const SUBJECTS = { from: "source", applyTo: "target" };

/** The body of a method that takes any class of the family: a branch for each, then a `TypeError`. */
export function dispatch(
  cx: EmitContext,
  family: Family,
  owner: FamilyClass,
  method: keyof typeof SUBJECTS,
  branch: (other: FamilyClass) => t.Statement[],
): t.Statement[] {
  const { t } = cx;
  // The method's own class is the least likely argument.
  const classes = [...family.classes.filter((other) => other !== owner), owner];
  const branches = classes.map((other) => {
    const body = branch(other);
    const test = t.binaryExpression("instanceof", cx.variable(SUBJECTS[method]), t.identifier(other.name));
    return t.ifStatement(test, body.length === 1 ? body[0]! : t.blockStatement(body));
  });
  const names = classes.map(({ name }) => name);
  const args = [
    cx.variable(SUBJECTS[method]),
    t.stringLiteral(`${owner.name}.${method}`),
    t.stringLiteral(listOf(names, "or")),
  ];
  return [...branches, t.throwStatement(t.callExpression(runtime(cx, "outsider"), args))];
}
