/** The tests and checks on a class. */
import type * as t from "@babel/types";
import { isCheck } from "../../model/checks";
import { planMergedTest, planTest, storedKeysOf, type TestPlan } from "../../model/class-tests";
import type { Field } from "../../model/family";
import type { Rule } from "../../model/rules";
import { givenFunction } from "../../rules/given-values";
import { isText } from "../../syntax/ast";
import type { Hole } from "../../syntax/quote";
import { joined } from "../classes/branches";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { classOf } from "../classes/nodes";
import { stateOf } from "../classes/patches";
import { read } from "../classes/properties";
import { decoded } from "../classes/wire";
import { literalDefault } from "./defaults";
import { inWordsOf, report } from "./issues";
import { putOff } from "./pending";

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

const pathOf = (cx: EmitContext, { path }: Rule): Hole[] =>
  !path || isText(path) ? [path] : [cx.t.spreadElement(cx.expression`[].concat(${path})`)];

/** Reports the test if all the conditions hold, the last of which is that it fails. */
function reportIf(cx: EmitContext, { rule }: Test, conditions: t.Expression[]): t.Statement[] {
  const wording = inWordsOf(cx, rule.constraints[0], { code: "test", message: "Is not valid." });
  return cx.statements`if (${joined(cx, "&&", conditions)}) { ${report(cx, pathOf(cx, rule), wording)}; }`;
}

/** Puts the rule off if all the conditions hold. A check waits for what `inside` has of the fields that it reads. */
function putOffIf(
  cx: EmitContext,
  subject: Subject,
  test: Test,
  conditions: t.Expression[],
  value?: t.Expression,
): t.Statement[] {
  const { rule, watched, fields, needsOnlyFields } = test;
  const run = functionOf(cx, subject, test);
  const whenSent = isCheck(rule)
    ? cx.expression`checkInPatch(${run}, [${watched}])`
    : cx.expression`(value) => passesInPatch(${run}, value, [${watched}])`;
  const inside = needsOnlyFields
    ? cx.expression`pendingUnder(inside, [${fields.map(({ key }) => key)}])`
    : cx.expression`inside`;
  const note = putOff(cx, rule.constraints[0]!, {
    ask: watched.length > 0 ? whenSent : run,
    path: cx.expression`[${pathOf(cx, rule)}]`,
    value: value ?? cx.expression`instance`,
    hasRow: subject.owner.readsRow,
    isMerged: !value,
    inside: isCheck(rule) ? inside : undefined,
  });
  return conditions.length > 0 ? cx.statements`if (${joined(cx, "&&", conditions)}) ${note};` : note;
}

/** Under `against`, a rule that is written for self gets the merged row, and not the patch. */
const unlessMerged = (cx: EmitContext, { owner }: Subject, { rule }: Test): t.Expression[] =>
  owner.parser!.mergedRules.includes(rule) ? [cx.expression`!row`] : [];

const withInside = (cx: EmitContext, notes: t.Statement[]): t.Statement[] =>
  notes.length > 0 ? cx.statements`const inside = pending.slice(start); ${notes};` : [];

/** For an `instance`, which is built when every field has passed. */
export function testInstance(cx: EmitContext, subject: Subject): t.Statement[] {
  const { owner, family } = subject;
  const instance = (test: Test): t.Expression => asDeclared(cx, test, cx.expression`instance`);
  const given = (test: Test): t.Expression[] => test.skippedWithout.map((field) => isGiven(cx, field));
  const [tests, checks] = byKind(testsOf(subject));
  const reports = tests.map((test) => {
    const run = functionOf(cx, subject, test);
    const passes =
      test.watched.length > 0
        ? cx.expression`passesInPatch(${run}, ${instance(test)}, [${test.watched}])`
        : cx.expression`${run}(${instance(test)})`;
    return reportIf(cx, test, [...unlessMerged(cx, subject, test), ...given(test), cx.expression`!${passes}`]);
  });
  const [mergedTests, mergedChecks] = byKind(
    owner.parser!.mergedRules.map((rule) => ({ rule, ...planMergedTest(rule, owner, family) })),
  );
  const notes = [
    owner.readsRow &&
      cx.statements`if (row) {
        awaitRow(instance, row, ${owner.parser!.mergedRules.length > 0 && layingOver(cx, subject)});
        ${mergedTests.map((test) => putOffIf(cx, subject, test, given(test)))};
      }`,
    withInside(cx, [
      ...checks.flatMap((test) =>
        putOffIf(cx, subject, test, [...unlessMerged(cx, subject, test), ...given(test)], instance(test)),
      ),
      ...mergedChecks.flatMap((test) => putOffIf(cx, subject, test, [cx.expression`row`, ...given(test)])),
    ]),
  ];
  const isPuttingOff = owner.readsRow === true || checks.length > 0;
  return cx.statements`${reports}; ${isPuttingOff && cx.statements`if (!issues) ${notes};`};`;
}

const byKind = (all: Test[]): [tests: Test[], checks: Test[]] => [
  all.filter(({ rule }) => !isCheck(rule)),
  all.filter(({ rule }) => isCheck(rule)),
];

/** The stored row with the patch's changes, what only the patch has, and self's methods. */
function layingOver(cx: EmitContext, { owner, family }: Subject): t.Expression {
  const { self } = family;
  const reads = owner.parser!.mergedRules.map((rule) => storedKeysOf(rule, family));
  const isData = (key: string): boolean => (family.members.get(key)?.kind ?? "field") === "field";
  const keys = [...new Set(reads.flatMap((each) => each ?? stateOf(family)))];
  const extras = [...owner.fields.values()].filter(({ member }) => !self.members.has(member));
  const sent = extras.map(
    (field) =>
      cx.properties`${field.member.key}: ${decoded(cx, field, field.entry!.value, read(cx, cx.expression`instance`, field.key))}`,
  );
  const changes = extras.length > 0 ? cx.expression`{ ...changes, ${sent} }` : cx.expression`changes`;
  const blank = owner.known().facts()!.startsBlank ? cx.expression`new ${classOf(cx, self)}()` : cx.expression`{}`;
  const prototype = cx.expression`${classOf(cx, self)}.prototype`;
  return cx.expression`(current, changes) => laidOver(current ?? ${blank}, [${keys.filter(isData)}], ${changes}, ${prototype})`;
}

/** Where some field has failed. A constructor must not see that value, so a rule gets an object of what it reads. */
export function testPassedFields(cx: EmitContext, subject: Subject): t.Statement[] {
  const all = testsOf(subject).filter(({ needsOnlyFields }) => needsOnlyFields);
  const [tests, checks] = byKind(all);
  // One test's issue must not pass for a field's.
  const isCopied = tests.length > 0 && all.length > 1;
  const found = isCopied ? cx.expression`fieldIssues` : cx.expression`issues`;
  const conditionsOf = ({ fields, skippedWithout }: Test): t.Expression[] => {
    const unknowable = fields.filter((field) => isFilledIn(field) && !literalDefault(cx, field));
    return [
      cx.expression`havePassed(${found}, [${fields.map(({ key }) => key)}])`,
      ...[...new Set([...skippedWithout, ...unknowable])].map((field) => isGiven(cx, field)),
    ];
  };
  const valueOf = (test: Test): t.Expression => asDeclared(cx, test, standIn(cx, subject, test));
  const reports = tests.map((test) =>
    reportIf(cx, test, [...conditionsOf(test), cx.expression`!${functionOf(cx, subject, test)}(${valueOf(test)})`]),
  );
  const havePassedTests = isCopied ? [cx.expression`issues.length === fieldIssues.length`] : [];
  const notes = checks.flatMap((test) =>
    putOffIf(cx, subject, test, [...havePassedTests, ...conditionsOf(test)], valueOf(test)),
  );
  return cx.statements`${isCopied && cx.statements`const fieldIssues = issues.slice();`}; ${reports}; ${withInside(cx, notes)};`;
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
