/** The markers that check untrusted input. */
import type * as t from "@babel/types";
import type { ClassReference } from "../../model/declaration";
import { type Constraint, CONSTRAINT_KEYS, FORMATS, type Rule, TYPE_NAMES } from "../../model/rules";
import { namePath, unwrap } from "../ast";
import { literalValue, throughConstant } from "../constants";
import type { ReadContext } from "../context";
import { readBoolean, readChoice, readOptions, splitOptions } from "../literals";
import { type Marker, type MarkerUse, usageOf } from "../marker";
import { oneOrMany, readClassNames } from "../marker-use";
import { readFunction, refusePrivateNames } from "../user-functions";
import { throughThunk } from "./nesting";

export const validated: Marker = {
  place: "class",
  example: '@validated("UserCreate", { unknownKeys: "reject" })',
  arguments: [0, Infinity],
  mayBeBare: true,
  needs: "nothing",
  names: "classes",
  namesIn: "own",
  repeats: "freely",
  onClass(use, declaration, context) {
    const [names, written] = splitOptions(use.args);
    const given = readOptions(written, ["unknownKeys", "coerce"], context);
    const unknownKeys = readChoice(given.unknownKeys, "unknownKeys", ["drop", "reject"], context);
    const options = {
      rejectsUnknownKeys: unknownKeys && unknownKeys === "reject",
      coerces: readBoolean(given.coerce, "coerce", context),
    };
    use.classes = names.length > 0 ? readClassNames(use, names, context) : [];
    declaration.validated ??= use.node;
    if (use.classes.length === names.length) declaration.validations.push({ classes: use.classes, options });
  },
};

export const rule: Marker = {
  place: "class or field",
  example: "@rule({ minLength: 1, maxLength: 80 })",
  arguments: [1, 1],
  needs: "validated",
  names: "holders",
  namesIn: "own",
  repeats: "freely",
  onClass: (use, { rules }, context) => rules.push(...readRule(use, ["test", "path"], context)),
  onMember: (use, { markers }, context) => markers.rules.push(...readRule(use, CONSTRAINT_KEYS, context)),
};

type RuleKey = Constraint["key"] | "path";

function readRule(use: MarkerUse, keys: readonly RuleKey[], context: ReadContext): Rule[] {
  const before = context.findings.mistakeCount;
  const { in: only, message, path, ...checks } = readOptions(use.args[0], [...keys, "message", "in"], context);
  if (only) use.classes = readClassNames(use, oneOrMany(throughConstant(only, context)), context);
  refusePrivateNames(use, use.args[0]!, context);
  const constraints = (Object.entries(checks) as [Constraint["key"], t.Expression][]).flatMap(([key, value]) => {
    const details = readDetails(use, key, value, context);
    return details ? [{ key, value, message: message as t.Expression | undefined, ...details }] : [];
  });
  if (context.findings.mistakeCount > before) return [];
  if (Object.keys(checks).length === 0) context.findings.mistake(use.node, "This rule checks nothing.", usageOf(rule));
  return constraints.length > 0
    ? [{ node: use.node, only: only && use.classes, constraints, path: path as t.Expression | undefined }]
    : [];
}

/** `undefined` if the key asks for nothing, or is wrong. */
function readDetails(
  use: MarkerUse,
  key: Constraint["key"],
  value: t.Expression,
  context: ReadContext,
): Partial<Constraint> | undefined {
  const constant = throughConstant(value, context);
  const literal = literalValue(constant);
  const refuse = (wanted: string, example: string): undefined =>
    void context.findings.mistake(value, `${key} takes ${wanted}.`, `Write it as in: @rule({ ${key}: ${example} })`);
  switch (key) {
    case "format":
    case "type":
      return { choice: readChoice<string>(constant, key, key === "type" ? TYPE_NAMES : FORMATS, context) };
    case "trim":
      return readBoolean(constant, key, context) ? {} : undefined;
    case "test":
      // Its promise would count as a pass.
      if ("async" in constant && constant.async) return refuse("a function that is not async", "(n) => n % 2 === 0");
      // A call such as `isMultipleOf(5)` makes a predicate too.
      return { reads: unwrap(value).type === "CallExpression" ? undefined : readFunction(use, value, context)?.reads };
    case "pattern":
      return literal === undefined ? {} : refuse("a regular expression", "/^[a-z]+$/");
    case "enum":
      return literal === undefined ? {} : refuse("an enum object or an array of values", '["red", "green"]');
    case "schema":
      return literal === undefined ? readSchemaNames(value) : refuse("a Standard Schema", "Address");
    case "minLength":
    case "maxLength":
    case "minItems":
    case "maxItems":
      return literal === undefined || (Number.isInteger(literal) && Number(literal) >= 0)
        ? {}
        : refuse("a whole number that is not negative", "1");
    default:
      return literal === undefined || typeof literal === "number" ? {} : refuse("a number", "0");
  }
}

function readSchemaNames(value: t.Expression): Partial<Constraint> {
  const referenceTo = (written: t.Node): ClassReference | undefined => {
    const node = throughThunk(written);
    const path = namePath(node);
    return path && { path, node };
  };
  const given = unwrap(throughThunk(value));
  const members = given.type === "ArrayExpression" ? given.elements : [value];
  return { named: referenceTo(value), allNamed: members.flatMap((each) => (each && referenceTo(each)) ?? []) };
}
