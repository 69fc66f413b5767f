/** The markers that check untrusted input. */
import type * as t from "@babel/types";
import { correction, quote } from "../../errors/wording";
import type { Constraint, Rule } from "../../model/rules";
import { RULE_KEYS, RULES } from "../../rules";
import type { RuleKey } from "../../rules/definition";
import { isText, keyValue, literalValue, stringValue, unwrap } from "../../syntax/ast";
import { stringNode } from "../../syntax/made-nodes";
import { throughConstant } from "../constants";
import { NO_LINKS, type ReadContext } from "../context";
import { readBoolean, readChoice, readOptions, splitOptions } from "../literals";
import { type Marker, type MarkerUse, usageOf } from "../marker";
import { oneOrMany, readClassNames } from "../marker-use";
import { speltOut } from "../named-rules";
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
  onClass: (use, { rules }, context) => rules.push(...readRule(use, true, context)),
  onMember: (use, { markers }, context) => markers.rules.push(...readRule(use, false, context)),
};

/** Reads and checks options that no marker carries. They may have `keys`, `message` and `code`. None if there is a mistake. */
export function readConstraints(
  options: t.Node,
  context: ReadContext,
  keys: readonly RuleKey[] = RULE_KEYS,
): Constraint[] {
  const before = context.findings.mistakeCount;
  const constraints = constraintsFrom(useOf(options), readOptions(options, [...keys, ...WORDS], context), context);
  return context.findings.mistakeCount > before ? [] : constraints;
}

export const useOf = (options: t.Node): MarkerUse => ({
  name: "rule",
  marker: rule,
  node: options,
  args: [options],
  classes: [],
});

const WORDS = ["message", "code"] as const;
const ON_CLASS = ["test", "check", "path"] as const;

export function readRule(use: MarkerUse, isOnClass: boolean, context: ReadContext): Rule[] {
  const { findings } = context;
  const before = findings.mistakeCount;
  const { options: written, failure } = speltOut(use.args[0]!, context);
  const keys = [...(isOnClass ? ON_CLASS : RULE_KEYS), ...WORDS, "in" as const];
  const { in: names, path, ...options } = readOptions(written, [...new Set(keys)], context);
  if (names) use.classes = readClassNames(use, oneOrMany(throughConstant(names, context)), context);
  const [node, only] = [use.node, names && use.classes];
  if (failure) {
    findings.mistake(failure.node, `This rule cannot be read: ${failure.text}.`, failure.fix ?? usageOf(rule));
    // A class that extends or holds this one reads the rule itself.
    const unread: Constraint = { key: "message", value: use.args[0] as t.Expression, isUnread: true };
    return context.scopes.followed.reading.links === NO_LINKS ? [{ node, only, constraints: [unread] }] : [];
  }
  refusePrivateNames(use, use.args[0]!, context);
  const all = constraintsFrom(use, options, context);
  const constraints = all.filter(({ key }) => !isOnClass || key !== "message");
  if (findings.mistakeCount > before) return [];
  if (constraints.length === 0 && Object.keys(options).every((key) => key === "message" || key === "code")) {
    findings.mistake(node, "This rule checks nothing.", usageOf(rule));
  } else if (isOnClass && constraints.length > 1) {
    findings.mistake(node, "A rule on the class has a test or a check, not both.", "Give each a rule of its own.");
  }
  // A named rule keeps its place, which another file counts on before it has read it.
  if (constraints.length === 0 && (isOnClass || written === use.args[0])) return [];
  const ofClass = isOnClass && readClassTest(use, constraints[0]!.value, context);
  return [{ node, only, constraints, path: path as t.Expression | undefined, ...ofClass }];
}

type Options = Partial<Record<RuleKey | "code", t.Node>>;

function constraintsFrom(use: MarkerUse, options: Options, context: ReadContext): Constraint[] {
  const { message, code, ...checks } = options as Partial<Record<keyof Options, t.Expression>>;
  checkWords(options, context);
  const named = code && (throughConstant(code, context) as t.Expression);
  const words = { message, code: named && stringValue(named) !== undefined ? stringNode(stringValue(named)!) : code };
  const isTable = message && !isText(throughConstant(message, context));
  const entries = Object.entries(isTable ? { ...checks, message } : checks) as [RuleKey, t.Expression][];
  return entries.flatMap(([key, value]) => {
    const details = RULES[key].read(argumentOf(use, key, value, context));
    return details ? [{ key, value, ...(key !== "message" && words), ...details }] : [];
  });
}

function checkWords({ message, code, ...checks }: Options, context: ReadContext): void {
  const { findings } = context;
  const own = code && literalValue(throughConstant(code, context));
  if (own === "depth" || own === "" || (own !== undefined && typeof own !== "string")) {
    findings.mistake(code!, 'code takes a word, other than "depth".', 'Write it as in: code: "taken"');
  }
  // These have issues with other keys' codes.
  if (checks.sentAs ?? checks.schema ?? (code && own === undefined)) return;
  const codes = ["required", "type", ...Object.keys(checks), ...(own ? [String(own)] : [])];
  const table = message && unwrap(message);
  for (const entry of table?.type === "ObjectExpression" ? table.properties : []) {
    const name = entry.type === "ObjectProperty" ? keyValue(entry.key, entry.computed) : undefined;
    if (name === undefined || codes.includes(name)) continue;
    const problem = `This rule has no ${quote(name)}, so that message would never be shown.`;
    findings.mistake(entry, problem, correction({ name, node: (entry as t.ObjectProperty).key }, codes));
  }
}
