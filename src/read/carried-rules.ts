/** The rules of another class, as this file can apply them. */
import type * as t from "@babel/types";
import {
  CHECK_TYPES,
  type ClassFacts,
  factsOfRule,
  RULE_VALUES,
  type RuleFacts,
  type ValueFacts,
} from "../model/class-facts";
import type { ClassReference } from "../model/declaration";
import type { CarriedRule } from "../model/inheritance";
import type { CheckSignature, Rule } from "../model/rules";
import type { Reason } from "../model/types";
import { callNode, literalNode, memberNode, pathNode, stringNode } from "../syntax/made-nodes";
import { codecAt } from "./codecs";
import { isolatedContext } from "./context";
import { readRule, useOf } from "./markers/validation";
import type { Declared } from "./types/look-up";
import type { Scope } from "./types/scope";

/** `written` is the path by which this file has the class that was found. */
export function carriedFrom(
  found: Declared,
  { self, ruleHolder = self }: ClassFacts,
  facts: RuleFacts,
  written?: string[],
): CarriedRule {
  const { place, reading } = found.scope;
  const reachHolder = (): ClassReference | Reason => {
    if (ruleHolder === found.name) return reading.imports.reach(found, written);
    const declarations = place.module.bindings.get(ruleHolder)?.declarations ?? [];
    return reading.imports.reach({ ...found, name: ruleHolder, declarations });
  };
  const codecOf: CarriedRule["codecOf"] = (path, value) =>
    codecAt({ node: path ? pathNode(path) : value, scope: found.scope, reach: () => structuredClone(value) });
  const read = factsAfterReading(facts, found.scope);
  if (!("text" in read)) return { facts: read, holder: ruleHolder, reachHolder, codecOf };
  return { facts, holder: ruleHolder, reachHolder: () => read, codecOf };
}

/** Another file's classes are read with no import followed, so a rule that names a third file's constant is read here. */
function factsAfterReading(facts: RuleFacts, { place, reading }: Scope): RuleFacts | Reason {
  const unread = facts.constraints[0]?.unread;
  if (!unread) return facts;
  const context = isolatedContext(place.module, reading.links);
  const [rule] = readRule(useOf(unread.options), unread.isOnClass, context);
  const [mistake] = context.findings.mistakes();
  if (!mistake && rule) return factsOfRule(rule, unread.id, unread.isOnClass);
  return { text: mistake?.problem.replace(/^This rule/, "it").replace(/\.$/, "") ?? "it checks nothing" };
}

/** Or why a value of it is out of reach. `node` is where it counts as written. */
export function carriedRule({ facts, holder, reachHolder, codecOf }: CarriedRule, node: t.Node): Rule | Reason {
  let obstacle: Reason | undefined;
  const expressionOf = (value: ValueFacts): t.Expression => {
    if ("literal" in value) return literalNode(value.literal);
    if ("pattern" in value) return { type: "RegExpLiteral", ...value };
    const reached = reachHolder();
    if ("text" in reached) obstacle = reached;
    return callNode(
      memberNode(pathNode("path" in reached ? reached.path : [holder]), RULE_VALUES),
      stringNode(value.id),
    );
  };
  const signatureOf = (value: ValueFacts): CheckSignature => {
    const reached = reachHolder();
    const path = "path" in reached ? reached.path : [holder];
    const text = `${path.join(".")}.${CHECK_TYPES}[${JSON.stringify("id" in value ? value.id : "")}]`;
    return { whole: { text, mentions: [{ name: path[0]!, node, offset: 0 }] } };
  };
  const constraints = facts.constraints.map(({ key, value, choice, reads, message, code, codec }) => ({
    key,
    choice,
    value: expressionOf(value),
    allNamed: [],
    reads: reads?.map((read) => ({ key: read, node, deferred: false })),
    message: message && expressionOf(message),
    code: code && expressionOf(code),
    signature: key === "check" ? signatureOf(value) : undefined,
    codec: key === "sentAs" && !choice ? codecOf(codec, expressionOf(value)) : undefined,
  }));
  const path = facts.path && expressionOf(facts.path);
  return obstacle ?? { node, constraints, path };
}
