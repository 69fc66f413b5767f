/** The markers that check untrusted input. */
import type * as t from "@babel/types";
import type { Constraint, Rule } from "../../model/rules";
import { RULE_KEYS, RULES } from "../../rules";
import type { RuleKey } from "../../rules/definition";
import { throughConstant } from "../constants";
import type { ReadContext } from "../context";
import { readBoolean, readChoice, readOptions, splitOptions } from "../literals";
import { type Marker, type MarkerUse, usageOf } from "../marker";
import { oneOrMany, readClassNames } from "../marker-use";
import { argumentOf, readClassTest } from "../rule-arguments";
import { refusePrivateNames } from "../user-functions";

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
    const given = readOptions(written, ["unknownKeys", "coerce", "missing", "classValidator"], context);
    const unknownKeys = readChoice(given.unknownKeys, "unknownKeys", ["drop", "reject"], context);
    const missing = readChoice(given.missing, "missing", ["imply", "reject"], context);
    const options = {
      rejectsUnknownKeys: unknownKeys && unknownKeys === "reject",
      coerces: readBoolean(given.coerce, "coerce", context),
      rejectsMissing: missing && missing === "reject",
      keepsClassValidator: readBoolean(given.classValidator, "classValidator", context),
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
  onClass(use, { rules }, context) {
    for (const each of readRule(use, ["test", "path"], context)) {
      rules.push({ ...each, ...readClassTest(use, each.constraints[0]!.value, context) });
    }
  },
  onMember: (use, { markers }, context) => markers.rules.push(...readRule(use, RULE_KEYS, context)),
};

/** Reads and checks options that no marker carries. They may have `keys` and `message`. None if there is a mistake. */
export function readConstraints(
  options: t.Node,
  context: ReadContext,
  keys: readonly RuleKey[] = RULE_KEYS,
): Constraint[] {
  const before = context.findings.mistakeCount;
  const use = { name: "rule", marker: rule, node: options, args: [options], classes: [] };
  const constraints = constraintsFrom(use, readOptions(options, [...keys, "message"], context), context);
  return context.findings.mistakeCount > before ? [] : constraints;
}

function readRule(use: MarkerUse, keys: readonly (RuleKey | "path")[], context: ReadContext): Rule[] {
  const before = context.findings.mistakeCount;
  const { in: only, path, ...options } = readOptions(use.args[0], [...keys, "message", "in"], context);
  if (only) use.classes = readClassNames(use, oneOrMany(throughConstant(only, context)), context);
  refusePrivateNames(use, use.args[0]!, context);
  const constraints = constraintsFrom(use, options, context);
  if (context.findings.mistakeCount > before) return [];
  if (Object.keys(options).every((key) => key === "message")) {
    context.findings.mistake(use.node, "This rule checks nothing.", usageOf(rule));
  }
  return constraints.length > 0
    ? [{ node: use.node, only: only && use.classes, constraints, path: path as t.Expression | undefined }]
    : [];
}

function constraintsFrom(
  use: MarkerUse,
  { message, ...checks }: Partial<Record<RuleKey | "message", t.Node>>,
  context: ReadContext,
): Constraint[] {
  return (Object.entries(checks) as [RuleKey, t.Expression][]).flatMap(([key, value]) => {
    const details = RULES[key].read(argumentOf(use, key, value, context));
    return details ? [{ key, value, message: message as t.Expression | undefined, ...details }] : [];
  });
}
