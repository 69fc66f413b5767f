/** The rules of another class, as this file can apply them. */
import type * as t from "@babel/types";
import { type ClassFacts, RULE_VALUES, type RuleFacts, type ValueFacts } from "../model/class-facts";
import type { ClassReference } from "../model/declaration";
import type { CarriedRule } from "../model/inheritance";
import type { Rule } from "../model/rules";
import type { Reason } from "../model/types";
import { callNode, literalNode, memberNode, pathNode, stringNode } from "../syntax/made-nodes";
import { codecAt } from "./codecs";
import type { Declared } from "./types/look-up";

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
  return { facts, holder: ruleHolder, reachHolder, codecOf };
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
  const constraints = facts.constraints.map(({ key, value, choice, reads, message, codec }) => ({
    key,
    choice,
    value: expressionOf(value),
    allNamed: [],
    reads: reads?.map((read) => ({ key: read, node, deferred: false })),
    message: message && expressionOf(message),
    codec: key === "sentAs" && !choice ? codecOf(codec, expressionOf(value)) : undefined,
  }));
  const path = facts.path && expressionOf(facts.path);
  return obstacle ?? { node, constraints, path };
}
