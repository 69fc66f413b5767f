/** The statements that check one value, and leave what they build of it in its variable. */
import type * as t from "@babel/types";
import type { Field } from "../../model/family";
import { type Alternative, contested, goesDeep, type Sent, type Shape, type Value } from "../../model/parser";
import { isView, needsContext } from "../../model/roles";
import type { Constraint } from "../../model/rules";
import { lazily, standardsOf } from "../../rules/given-values";
import { coded, formOf } from "../../rules/wire";
import { pascalCase } from "../../syntax/names";
import { isOneOf } from "../classes/branches";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { boxedCheck, delegate, depthAt, standardOf } from "./calls";
import { checkerOf, entryPointOf, objectCheckerOf } from "./checker";
import { checkCollection } from "./collections";
import { checkConstraints, type Place, whilePassing } from "./constraints";
import { inWordsOf, report, thenReword } from "./issues";
import { claims, refuse } from "./sorts";
import { checkTagged, dispensableIn, tryEach } from "./unions";
import { afterText, thenWhole } from "./whole-values";

export function checkValue(
  cx: EmitContext,
  subject: Subject,
  value: Value,
  place: Place,
  mayBeAbsent = value.undefinable,
): t.Statement[] {
  const present = thenReword(cx, value, place.path, checkPresent(cx, subject, value, place));
  const check = thenWhole(cx, value, place, present);
  return afterText(cx, subject, value, place, unlessEmpty(cx, value, place, mayBeAbsent, check));
}

function unlessEmpty(
  cx: EmitContext,
  value: Value,
  { variable }: Place,
  mayBeAbsent: boolean,
  check: t.Statement[],
): t.Statement[] {
  if (mayBeAbsent && value.nullable) {
    return cx.statements`if (${variable} !== undefined && ${variable} !== null) ${check};`;
  }
  if (mayBeAbsent) return cx.statements`if (${variable} !== undefined) ${check};`;
  return value.nullable ? cx.statements`if (${variable} !== null) ${check};` : check;
}

/** A branch for each sort of value. Alternatives that take the same sort are tried, or chosen by their tag. */
function checkPresent(cx: EmitContext, subject: Subject, value: Value, place: Place): t.Statement[] {
  const { alternatives, tag } = value;
  const [only] = alternatives;
  // These report a value of the wrong sort themselves.
  const isObject = !value.nullable && (only?.shape.kind === "class" || only?.shape.kind === "object");
  if (alternatives.length === 1 && (isObject || only!.shape.kind === "sent")) {
    return checkAlternative(cx, subject, only!, place);
  }
  const tried = contested(value).filter((each) => !tag?.members.includes(each));
  const plain = alternatives.filter((each) => !tried.includes(each) && !tag?.members.includes(each));
  const branches: [test: t.Expression, body: t.Statement[]][] = plain.map((each) => [
    claims(cx, each.shape, place),
    checkAlternative(cx, subject, each, place),
  ]);
  if (tag) branches.push([cx.expression`isRecord(${place.variable})`, checkTagged(cx, subject, tag, place)]);

  const refusal = tried.length > 0 ? tryEach(cx, subject, value, tried, place) : refuse(cx, value, place);
  return branches.reduceRight(
    (otherwise, [test, body]) =>
      body.length === 0
        ? cx.statements`if (${negate(cx, test)}) ${otherwise};`
        : cx.statements`if (${test}) ${body}; else ${otherwise};`,
    refusal,
  );
}

function negate(cx: EmitContext, test: t.Expression): t.Expression {
  return test.type === "BinaryExpression" && test.operator === "==="
    ? { ...test, operator: "!==" }
    : cx.expression`!${test}`;
}

/** For a value that the alternative claims. */
export function checkAlternative(
  cx: EmitContext,
  subject: Subject,
  alternative: Alternative,
  place: Place,
): t.Statement[] {
  return checkConstraints(cx, alternative, place, build(cx, subject, alternative, place));
}

function build(cx: EmitContext, subject: Subject, { shape, namedBy }: Alternative, place: Place): t.Statement[] {
  const { variable, path, field } = place;
  switch (shape.kind) {
    case "sent":
      return checkSent(cx, subject, shape, place);
    case "date":
    case "bigint": {
      const format = shape.kind === "date" && shape.isInstant && cx.properties`format: "date-time"`;
      const params = cx.expression`{ expected: ${shape.kind}, ${format} }`;
      return cx.statements`
        ${variable} = ${shape.kind !== "date" ? cx.expression`toBigInt` : shape.isInstant ? cx.expression`toInstant` : cx.expression`toDate`}(${variable});
        if (typeof ${variable} === "string") ${report(cx, path, inWordsOf(cx, namedBy, { code: "type", message: variable, params }))};`;
    }
    case "literals": {
      const [big, others] = [true, false].map((wanted) =>
        shape.values.filter((value) => (typeof value === "bigint") === wanted),
      );
      const convert = big!.length > 0 ? cx.statements`${variable} = BigInt(${variable});` : [];
      return convert.length > 0 && others!.length > 0
        ? cx.statements`if (!${isOneOf(cx, variable, others!)}) ${convert};`
        : convert;
    }
    case "any":
      return cx.statements`if (isTooDeep(${variable}, ${depthAt(cx, place)})) return tooDeep([${path}]);`;
    case "schema": {
      const check = schemaCheck(cx, subject, shape.constraint, field);
      return delegate(cx, subject, place, { check, boxed: true, deep: true, namedBy: shape.constraint });
    }
    case "class": {
      const check = classCheck(cx, subject, shape, place);
      const { known } = shape;
      const isUnasked = isView(subject.owner) && known && known.role !== "view" && needsContext(known);
      return delegate(cx, subject, place, { check, deep: goesDeep(shape), namedBy: shape.namedBy, isUnasked });
    }
    case "object":
      return delegate(cx, subject, place, { check: objectCheckerOf(cx, subject, shape, field), deep: goesDeep(shape) });
    case "array":
    case "tuple":
    case "record": {
      if (!shape.standsAlone) return checkCollection(cx, subject, shape, place);
      const check = boxedCheck(cx, subject, shape, `check${pascalCase(shape.name)}`, field, (inner) =>
        checkCollection(cx, subject, shape, inner),
      );
      return delegate(cx, subject, place, { check, boxed: true, deep: goesDeep(shape) });
    }
    case "string":
    case "number":
    case "integer":
    case "boolean":
    case "file":
    case "enum":
      return [];
  }
}

/** A role keeps the wire's value. What that stands for is made all the same, since a codec may refuse it. */
function checkSent(
  cx: EmitContext,
  subject: Subject,
  { constraint, wire, declared, isHeld }: Sent,
  place: Place,
): t.Statement[] {
  const { variable, path } = place;
  const inner = { ...place, variable: cx.expression`decoded` };
  const decode = coded(cx, constraint, "from", variable);
  const keep = !isHeld && cx.statements`${variable} = decoded;`;
  const ofWire = checkValue(cx, subject, wire, place);
  if (formOf(constraint)) {
    const rules = checkConstraints(cx, declared.alternatives[0]!, inner, []);
    const ofDeclared = rules.length > 0 || keep ? cx.statements`{ const decoded = ${decode}; ${rules}; ${keep}; }` : [];
    return whilePassing(cx, place, [ofWire, ofDeclared]);
  }
  const [only] = declared.alternatives;
  const rules =
    only?.shape.kind === "any" ? checkConstraints(cx, only, inner, []) : checkValue(cx, subject, declared, inner);
  // What it throws may repeat the value, so that is not passed on.
  const ofDeclared = cx.statements`{
    let decoded;
    try { decoded = ${decode}; } catch {}
    if (decoded === undefined) ${report(cx, path, inWordsOf(cx, constraint, { code: "sentAs", message: "Is not valid." }))};
    else ${[rules, keep]};
  }`;
  return whilePassing(cx, place, [ofWire, ofDeclared]);
}

function classCheck(
  cx: EmitContext,
  { owner }: Subject,
  shape: Shape & { kind: "class" },
  { field }: Place,
): t.Expression {
  const { local } = shape;
  if (!local) return cx.expression`${standardOf(cx, shape, field)}.check`;
  // A class that reads text has read it for the classes inside it too.
  return (owner.validation!.coerces ? checkerOf : entryPointOf)(cx, cx.subjectOf(local));
}

function schemaCheck(cx: EmitContext, subject: Subject, constraint: Constraint, field: Field): t.Expression {
  return lazily(
    cx,
    constraint,
    `${field.member.key}Checker`,
    () =>
      cx.expression`schemaChecker(${standardsOf({ cx, constraint, field })}, ${field.label}, ${dispensableIn(subject)})`,
  );
}
