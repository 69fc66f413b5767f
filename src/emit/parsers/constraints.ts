/** The checks that rules add to a value whose type is right. */
import type * as t from "@babel/types";
import type { Field } from "../../model/family";
import type { Constraint, Format } from "../../model/rules";
import { pascalCase } from "../../model/names";
import { MAX_ISSUES } from "../../model/parser";
import { unwrap } from "../../read/ast";
import { literalValue } from "../../read/constants";
import type { EmitContext } from "../classes/context";
import type { Hole } from "../classes/quote";
import { FORMATS } from "../../rules/formats";

/** A value that is being checked. */
export interface Place {
  /** The variable that holds it, and that is given what the check builds. */
  variable: t.Expression;
  /** From the start of the function that checks it. */
  path: Hole[];
  field: Field;
}

export function report(cx: EmitContext, path: Hole[], code: string, message: Hole): t.Statement[] {
  return cx.statements`issues = addIssue(issues, [${path}], ${code}, ${message});`;
}

/** `before` runs first. Every failed constraint is reported, but a test runs only if nothing else failed. */
export function checkConstraints(
  cx: EmitContext,
  constraints: Constraint[],
  place: Place,
  before: t.Statement[] = [],
): t.Statement[] {
  const { variable, path } = place;
  const check = (constraint: Constraint): t.Statement[] => {
    const [passes, message] = conditionOf(cx, constraint, place);
    return cx.statements`if (!${passes}) ${report(cx, path, constraint.key, constraint.message ?? message)};`;
  };
  const tests = constraints.filter(({ key }) => key === "test");
  const others = [
    ...before,
    ...(constraints.some(({ key }) => key === "trim") ? cx.statements`${variable} = ${variable}.trim();` : []),
    ...constraints.filter(({ key }) => key !== "test" && key !== "trim").flatMap(check),
  ];
  if (tests.length === 0 || others.length === 0) return [...others, ...tests.flatMap(check)];
  // Once the list is full, its length no longer shows whether something failed.
  const count = cx.named("local", `count${path.length || ""}`);
  return cx.statements`{
    const ${count} = issues?.length ?? 0;
    ${others};
    if ((issues?.length ?? 0) === ${count} && ${count} < ${MAX_ISSUES}) ${tests.map(check)};
  }`;
}

/** Each is written as what passes, so that a limit which turns out to be `undefined` lets nothing through. */
function conditionOf(
  cx: EmitContext,
  constraint: Constraint,
  { variable, field }: Place,
): [passes: t.Expression, message: Hole] {
  const { key, value: limit, choice } = constraint;
  const saying = (start: string, unit = "", end = "."): Hole => {
    const known = literalValue(limit);
    const noun = unit && ` ${unit}${known === 1 ? "" : "s"}`;
    return known === undefined
      ? cx.expression`${`${start} `} + ${limit} + ${noun + end}`
      : `${start} ${known}${noun}${end}`;
  };
  switch (key) {
    case "minimum":
      return [cx.expression`${variable} >= ${limit}`, saying("Must be at least")];
    case "maximum":
      return [cx.expression`${variable} <= ${limit}`, saying("Must be at most")];
    case "exclusiveMinimum":
      return [cx.expression`${variable} > ${limit}`, saying("Must be more than")];
    case "exclusiveMaximum":
      return [cx.expression`${variable} < ${limit}`, saying("Must be less than")];
    case "minLength":
      return [
        literalValue(limit) === 1
          ? cx.expression`${variable}.length`
          : cx.expression`hasAtLeast(${variable}, ${limit})`,
        saying("Must have at least", "character"),
      ];
    case "maxLength":
      return [cx.expression`hasAtMost(${variable}, ${limit})`, saying("Must have at most", "character")];
    case "minItems":
      return [cx.expression`${variable}.length >= ${limit}`, saying("Must have at least", "item")];
    case "maxItems":
      return [cx.expression`${variable}.length <= ${limit}`, saying("Must have at most", "item")];
    case "pattern":
      return [matches(cx, constraint, variable, field), "Does not have the right form."];
    case "format": {
      const { test, noun } = FORMATS[choice as Format];
      return [cx.expression`${test(cx)}(${variable})`, `Must be ${noun}.`];
    }
    case "enum": {
      const values = enumValuesOf(cx, constraint, field);
      return [cx.expression`${values}.includes(${variable})`, cx.expression`oneOfMessage(${values})`];
    }
    default:
      return [cx.expression`${predicate(cx, constraint, field.member.key)}(${variable})`, "Is not valid."];
  }
}

function matches(cx: EmitContext, constraint: Constraint, variable: t.Expression, { member }: Field): t.Expression {
  const written = unwrap(constraint.value);
  // Unlike test, search starts from the beginning whatever the flags.
  if (written.type !== "RegExpLiteral" || written.flags.includes("y")) {
    return cx.expression`${variable}.search(${constraint.value}) >= 0`;
  }
  const stateless = cx.t.regExpLiteral(written.pattern, written.flags.replace("g", ""));
  const pattern = cx.helper(constraint, `${member.key}Pattern`, (name) => cx.statements`const ${name} = ${stateless};`);
  return cx.expression`${pattern}.test(${variable})`;
}

export function predicate(cx: EmitContext, constraint: Constraint, subject: string): t.Identifier {
  return cx.helper(
    constraint,
    `test${pascalCase(subject)}`,
    (name) => cx.statements`
    function ${name}(value) {
      return ${constraint.value}(value);
    }`,
  );
}

/** Evaluated once, when it is first needed, so that files may load in any order. */
export function lazily(cx: EmitContext, owner: unknown, wanted: string, make: () => t.Expression): t.Expression {
  const cache = cx.helper(owner, `${wanted}Cache`, (name) => cx.statements`let ${name};`);
  const get = cx.helper(
    owner,
    wanted,
    (name) => cx.statements`function ${name}() { return (${cache} ??= ${make()}); }`,
  );
  return cx.expression`${get}()`;
}

export function enumValuesOf(cx: EmitContext, constraint: Constraint, { member }: Field): t.Expression {
  return lazily(cx, constraint, `${member.key}Values`, () => cx.expression`enumValues(${constraint.value})`);
}

export function standardsOf(cx: EmitContext, constraint: Constraint, { member, label }: Field): t.Expression {
  return lazily(
    cx,
    constraint,
    `${member.key}Schemas`,
    () => cx.expression`standardsOf(${constraint.value}, ${label})`,
  );
}
