/** How generated code reaches what a rule is given. None of it is evaluated at load, so files may load in any order. */
import type * as t from "@babel/types";
import { pascalCase } from "../syntax/names";
import type { Writer } from "../syntax/quote";
import type { RuleUse, Site } from "./definition";

/** `subject` is the key or the class that it is about. */
export function givenFunction(cx: Writer, constraint: RuleUse, subject: string): t.Identifier {
  const { key, value, cannotWait } = constraint;
  return cx.helper(constraint, key + pascalCase(subject), (name) => {
    if (key === "check") {
      return cx.statements`function ${name}(value, context, current) { return ${value}(value, context, current); }`;
    }
    const call = cx.expression`${value}(value)`;
    const answer = cannotWait ? call : cx.expression`notPromised(${call}, ${`${key} of ${subject}`})`;
    return cx.statements`function ${name}(value) { return ${answer}; }`;
  });
}

/** Evaluated once, when it is first needed. */
export function lazily(cx: Writer, owner: unknown, wanted: string, make: () => t.Expression): t.Expression {
  const cache = cx.helper(owner, `${wanted}Cache`, (name) => cx.statements`let ${name};`);
  const get = cx.helper(
    owner,
    wanted,
    (name) => cx.statements`function ${name}() { return (${cache} ??= ${make()}); }`,
  );
  return cx.expression`${get}()`;
}

export function enumValuesOf({ cx, constraint, field }: Site): t.Expression {
  return lazily(cx, constraint, `${field.member.key}Values`, () => cx.expression`enumValues(${constraint.value})`);
}

export function standardsOf({ cx, constraint, field: { member, label } }: Site): t.Expression {
  return lazily(
    cx,
    constraint,
    `${member.key}Schemas`,
    () => cx.expression`standardsOf(${constraint.value}, ${label})`,
  );
}
