/** The tests on a class. */
import type * as t from "@babel/types";
import { planTest, type TestPlan } from "../../model/class-tests";
import type { Field } from "../../model/family";
import type { Rule } from "../../model/rules";
import { givenFunction } from "../../rules/given-values";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { classOf } from "../classes/nodes";
import { read } from "../classes/properties";
import { decoded } from "../classes/wire";
import { literalDefault } from "./defaults";

type Test = { rule: Rule } & TestPlan;

const testsOf = ({ owner, family }: Subject): Test[] =>
  owner.parser!.rules.map((rule) => ({ rule, ...planTest(rule, owner, family) }));

const functionOf = (cx: EmitContext, { family }: Subject, { rule }: Test): t.Identifier =>
  givenFunction(cx, rule.constraints[0]!, family.self.name);

const isGiven = (cx: EmitContext, field: Field): t.Expression => cx.expression`${cx.variableFor(field)} !== undefined`;

function asDeclared(cx: EmitContext, { decodes }: Test, instance: t.Expression): t.Expression {
  if (decodes.length === 0) return instance;
  const values = decodes.map(
    (field) =>
      cx.properties`${field.key}: ${decoded(cx, field, field.entry!.value, read(cx, cx.expression`given`, field.key))}`,
  );
  return cx.expression`((given) => withValues(given, { ${values} }))(${instance})`;
}

/** Reports the test if all the conditions hold, the last of which is that it fails. */
function reportIf(cx: EmitContext, { rule: { constraints, path } }: Test, conditions: t.Expression[]): t.Statement[] {
  return cx.statements`
    if (${conditions.reduce((all, next) => cx.expression`${all} && ${next}`)}) {
      issues = addIssue(issues, ${path ? cx.expression`[].concat(${path})` : cx.expression`[]`}, "test", ${constraints[0]!.message ?? "Is not valid."});
    }`;
}

/** For an `instance`, which is built when every field has passed. */
export function testInstance(cx: EmitContext, subject: Subject): t.Statement[] {
  return testsOf(subject).flatMap((test) => {
    const run = functionOf(cx, subject, test);
    const instance = asDeclared(cx, test, cx.expression`instance`);
    const passes =
      test.watched.length > 0
        ? cx.expression`passesInPatch(${run}, ${instance}, [${test.watched}])`
        : cx.expression`${run}(${instance})`;
    return reportIf(cx, test, [...test.skippedWithout.map((field) => isGiven(cx, field)), cx.expression`!${passes}`]);
  });
}

/** Where some field has failed. A constructor must not see that value, so a test gets an object of what it reads. */
export function testPassedFields(cx: EmitContext, subject: Subject): t.Statement[] {
  const tests = testsOf(subject).filter(({ needsOnlyFields }) => needsOnlyFields);
  // One test's issue must not pass for a field's.
  const found = tests.length > 1 ? cx.expression`fieldIssues` : cx.expression`issues`;
  const checks = tests.map((test) => {
    const { fields, skippedWithout } = test;
    const unknowable = fields.filter((field) => isFilledIn(field) && !literalDefault(cx, field));
    return reportIf(cx, test, [
      cx.expression`havePassed(${found}, [${fields.map(({ key }) => key)}])`,
      ...[...new Set([...skippedWithout, ...unknowable])].map((field) => isGiven(cx, field)),
      cx.expression`!${functionOf(cx, subject, test)}(${asDeclared(cx, test, standIn(cx, subject, test))})`,
    ]);
  });
  return cx.statements`${tests.length > 1 && cx.statements`const fieldIssues = issues.slice();`}; ${checks};`;
}

/** Where it is left out, a default or a base class may give it a value. */
const isFilledIn = (field: Field): boolean =>
  field.entry!.hasDefault || (field.optional && (field.member.origin === "inherited" || field.member.ambient));

function standIn(cx: EmitContext, { owner }: Subject, { fields, callsMethods }: Test): t.Expression {
  const properties = fields.map((field) => {
    const [value, fallback] = [cx.variableFor(field), literalDefault(cx, field)];
    return cx.properties`${field.key}: ${fallback ? cx.expression`${value} === undefined ? ${fallback} : ${value}` : value}`;
  });
  const data = cx.expression`{ ${properties} }`;
  return callsMethods ? cx.expression`Object.setPrototypeOf(${data}, ${classOf(cx, owner)}.prototype)` : data;
}
