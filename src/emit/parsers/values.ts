/** The statements that check one value, and leave what they build of it in its variable. */
import type * as t from "@babel/types";
import { listOf } from "../../errors/wording";
import { pascalCase } from "../../model/names";
import {
  type Alternative,
  contested,
  MAX_DEPTH,
  mayGoDeep,
  type Shape,
  type Tag,
  type Value,
} from "../../model/parser";
import type { Constraint } from "../../model/rules";
import type { LiteralValue } from "../../model/types";
import type { EmitContext } from "../classes/context";
import type { Subject } from "../classes/emitter";
import { classOf, pure } from "../classes/nodes";
import type { Hole } from "../classes/quote";
import { checkerOf, entryPointOf, objectCheckerOf } from "./checker";
import { checkCollection } from "./collections";
import { checkConstraints, enumValuesOf, type Place, report, standardsOf } from "./constraints";

export function checkValue(
  cx: EmitContext,
  subject: Subject,
  value: Value,
  place: Place,
  mayBeAbsent = value.undefinable,
): t.Statement[] {
  const { variable } = place;
  const check = checkPresent(cx, subject, value, place);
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
  if (alternatives.length === 1 && !value.nullable && (only!.shape.kind === "class" || only!.shape.kind === "object")) {
    return checkAlternative(cx, subject, only!, place);
  }
  const tried = contested(value).filter((each) => !tag?.values.has(each));
  const plain = alternatives.filter((each) => !tried.includes(each) && !tag?.values.has(each));
  const branches: [test: t.Expression, body: t.Statement[]][] = plain.map((each) => [
    claims(cx, each.shape, place),
    checkAlternative(cx, subject, each, place),
  ]);
  if (tag) branches.push([cx.expression`isRecord(${place.variable})`, checkTagged(cx, subject, tag, place)]);

  const refusal = tried.length > 0 ? tryEach(cx, subject, tried, place) : refuse(cx, value, place);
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

function refuse(cx: EmitContext, value: Value, place: Place): t.Statement[] {
  const isEnum = value.alternatives.length === 1 && value.alternatives[0]!.shape.kind === "enum";
  return cx.statements`issues = wrongType(issues, [${place.path}], ${place.variable}, ${expectation(cx, value, place)}, ${isEnum && "enum"});`;
}

const NOUNS: Record<Exclude<Shape["kind"], "literals">, string> = {
  string: "a string",
  number: "a finite number",
  integer: "a safe integer",
  boolean: "a boolean",
  bigint: "a whole number",
  date: "a date",
  file: "a file",
  any: "given",
  enum: "one of the allowed values",
  schema: "valid",
  array: "an array",
  tuple: "an array",
  object: "an object",
  record: "an object",
  class: "an object",
};

const NO_FIT = "Fits none of the allowed types.";

const MAX_LISTED = 20;

function literalNouns(values: LiteralValue[]): string[] {
  return values.length > MAX_LISTED
    ? [NOUNS.enum]
    : values.map((value) => (typeof value === "bigint" ? String(value) : JSON.stringify(value)));
}

function expectation(cx: EmitContext, { alternatives, nullable }: Value, { field }: Place): Hole {
  const shape = alternatives.length === 1 ? alternatives[0]!.shape : undefined;
  const own = alternatives.find(({ namedBy }) => namedBy?.message)?.namedBy?.message;
  if (own) return own;
  if (shape?.kind === "enum") {
    return shape.constraint.message ?? cx.expression`oneOfMessage(${enumValuesOf(cx, shape.constraint, field)})`;
  }
  const nouns = alternatives.flatMap(({ shape }) =>
    shape.kind === "literals" ? literalNouns(shape.values) : [NOUNS[shape.kind]],
  );
  return `Must be ${listOf([...new Set(nouns), ...(nullable ? ["null"] : [])], "or") || "absent"}.`;
}

function isOneOf(cx: EmitContext, variable: t.Expression, values: LiteralValue[]): t.Expression {
  const equals = (value: LiteralValue): t.Expression =>
    typeof value === "bigint"
      ? cx.expression`toBigInt(${variable}) === BigInt(${String(value)})`
      : cx.expression`${variable} === ${cx.t.valueToNode(value)}`;
  if (values.length > MAX_LISTED && values.every((value) => typeof value !== "bigint")) {
    const set = cx.helper(
      values,
      "allowedValues",
      (name) => cx.statements`const ${name} = new Set([${values.map((value) => cx.t.valueToNode(value))}]);`,
    );
    return cx.expression`${set}.has(${variable})`;
  }
  return values.map(equals).reduce((any, next) => cx.expression`${any} || ${next}`);
}

/** Whether a value is of the sort that a shape takes. */
function claims(cx: EmitContext, shape: Shape, { variable, field }: Place): t.Expression {
  switch (shape.kind) {
    case "string":
    case "boolean":
      return cx.expression`typeof ${variable} === ${shape.kind}`;
    case "number":
      return cx.expression`Number.isFinite(${variable})`;
    case "integer":
      return cx.expression`Number.isSafeInteger(${variable})`;
    case "bigint":
      return cx.expression`typeof ${variable} === "string" || typeof ${variable} === "number" || typeof ${variable} === "bigint"`;
    case "date":
      return cx.expression`typeof ${variable} === "string" || ${variable} instanceof Date`;
    case "file":
      return cx.expression`isFile(${variable})`;
    case "literals":
      return isOneOf(cx, variable, shape.values);
    case "enum":
      return cx.expression`${enumValuesOf(cx, shape.constraint, field)}.includes(${variable})`;
    case "array":
    case "tuple":
      return cx.expression`Array.isArray(${variable})`;
    case "object":
    case "record":
    case "class":
      return cx.expression`isRecord(${variable})`;
    default:
      return cx.expression`${variable} !== undefined`;
  }
}

const depthAt = (cx: EmitContext, { path }: Place): t.Expression =>
  path.length > 0 ? cx.expression`depth + ${path.length}` : cx.expression`depth`;

/** Takes what a function returns: issues, or else the value, which is in a box where it may be an array itself. */
function adopt(
  cx: EmitContext,
  call: t.Expression,
  place: Place,
  how: { boxed?: true; deep?: boolean; message?: Hole },
): t.Statement[] {
  const result = how.deep
    ? cx.expression`${depthAt(cx, place)} < ${MAX_DEPTH} || typeof ${place.variable} !== "object" ? ${call} : tooDeep()`
    : call;
  return cx.statements`{
    const result = ${result};
    if (Array.isArray(result)) issues = adoptIssues(issues, [${place.path}], result, ${how.message});
    else ${place.variable} = ${how.boxed ? cx.expression`result.value` : cx.expression`result`};
  }`;
}

/** A function of `(value, depth)` that returns `{ value }` or issues. */
function boxedCheck(
  cx: EmitContext,
  owner: unknown,
  wanted: string,
  { field }: Place,
  check: (place: Place) => t.Statement[],
): t.Identifier {
  return cx.helper(
    owner,
    wanted,
    (name) => cx.statements`
    function ${name}(value, depth) {
      let issues;
      ${check({ variable: cx.expression`value`, path: [], field })};
      return issues ?? { value };
    }`,
  );
}

/** For a value that the alternative claims. */
function checkAlternative(cx: EmitContext, subject: Subject, alternative: Alternative, place: Place): t.Statement[] {
  const { shape, constraints } = alternative;
  // An array's own length is reported before its elements.
  if (shape.kind === "array") {
    return [...checkConstraints(cx, constraints, place), ...build(cx, subject, alternative, place)];
  }
  return checkConstraints(cx, constraints, place, build(cx, subject, alternative, place));
}

function build(cx: EmitContext, subject: Subject, { shape, namedBy }: Alternative, place: Place): t.Statement[] {
  const { variable, path, field } = place;
  const depth = depthAt(cx, place);
  switch (shape.kind) {
    case "date":
    case "bigint":
      return cx.statements`
        ${variable} = ${shape.kind === "date" ? cx.expression`toDate` : cx.expression`toBigInt`}(${variable});
        if (typeof ${variable} === "string") ${report(cx, path, "type", namedBy?.message ?? variable)};`;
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
      return cx.statements`if (isTooDeep(${variable}, ${depth})) issues = adoptIssues(issues, [${path}], tooDeep());`;
    case "schema":
      return adopt(cx, cx.expression`${schemaCheck(cx, shape.constraint, place)}(${variable}, ${depth})`, place, {
        boxed: true,
        deep: true,
        message: shape.constraint.message,
      });
    case "class":
      return adopt(cx, cx.expression`${classCheck(cx, subject, shape, place)}(${variable}, ${depth})`, place, {
        deep: true,
        message: shape.message,
      });
    case "object":
      return adopt(cx, cx.expression`${objectCheckerOf(cx, subject, shape, field)}(${variable}, ${depth})`, place, {
        deep: shape.recursive,
      });
    case "array":
    case "tuple":
    case "record": {
      if (!shape.recursive) return checkCollection(cx, subject, shape, place);
      const check = boxedCheck(cx, shape, `check${pascalCase(shape.name)}`, place, (inner) =>
        checkCollection(cx, subject, shape, inner),
      );
      return adopt(cx, cx.expression`${check}(${variable}, ${depth})`, place, { boxed: true, deep: true });
    }
    default:
      return [];
  }
}

function classCheck(
  cx: EmitContext,
  { owner }: Subject,
  { reference, local }: Shape & { kind: "class" },
  { field }: Place,
): t.Expression {
  if (!local) return cx.expression`parserOf(${classOf(cx, reference)}, ${field.label}).check`;
  // A class that reads text has read it for the classes inside it too.
  return (owner.validation!.coerces ? checkerOf : entryPointOf)(cx, cx.subjectOf(local));
}

function schemaCheck(cx: EmitContext, constraint: Constraint, { field }: Place): t.Identifier {
  return cx.helper(constraint, `check${pascalCase(field.member.key)}`, (name) => {
    const standards = standardsOf(cx, constraint, field);
    const bySchema = cx.expression`(standard) => (inner, below) => checkBySchema(standard, inner, below, ${field.label})`;
    const union = cx.helper(
      constraint,
      `${field.member.key}Union`,
      (id) => cx.statements`
      const ${id} = ${pure(cx, cx.expression`remembering((value, depth) => bestFit(${standards}.map(${bySchema}), value, depth, "Is not valid."))`)};`,
    );
    return cx.statements`
      function ${name}(value, depth) {
        const standards = ${standards};
        return standards.length === 1 ? checkBySchema(standards[0], value, depth, ${field.label}) : ${union}(value, depth);
      }`;
  });
}

function tryEach(cx: EmitContext, subject: Subject, alternatives: Alternative[], place: Place): t.Statement[] {
  const name = pascalCase(place.field.member.key);
  const checks = alternatives.map((each) =>
    boxedCheck(cx, each, `try${name}`, place, (inner) =>
      checkPresent(cx, subject, { nullable: false, undefinable: false, alternatives: [each] }, inner),
    ),
  );
  const union = cx.helper(alternatives[0], `checkAnyOf${name}`, (id) => {
    const check = cx.expression`(value, depth) => bestFit([${checks}], value, depth, ${NO_FIT})`;
    const isDeep = mayGoDeep([{ nullable: false, undefinable: false, alternatives }]);
    return cx.statements`const ${id} = ${isDeep ? pure(cx, cx.expression`remembering(${check})`) : check};`;
  });
  return adopt(cx, cx.expression`${union}(${place.variable}, ${depthAt(cx, place)})`, place, { boxed: true });
}

function checkTagged(cx: EmitContext, subject: Subject, { key, values, isRequired }: Tag, place: Place): t.Statement[] {
  const tag = cx.named("local", `tag${place.path.length || ""}`);
  const message = `Must be ${listOf(literalNouns([...values.values()].flat()), "or")}.`;
  const refusal = cx.statements`issues = wrongType(issues, [${place.path}, ${key}], ${tag}, ${message});`;
  const untagged = isRequired
    ? refusal
    : cx.statements`
    if (${tag} === undefined) ${tryEach(cx, subject, [...values.keys()], place)};
    else ${refusal};`;
  const branches = [...values].reduceRight(
    (otherwise, [alternative, literals]) =>
      cx.statements`if (${isOneOf(cx, tag, literals)}) ${checkAlternative(cx, subject, alternative, place)}; else ${otherwise};`,
    untagged,
  );
  return cx.statements`{
    const ${tag} = ownValue(${place.variable}, ${key});
    ${branches};
  }`;
}
