/** The rules of another class, as this file can apply them. */
import type * as t from "@babel/types";
import { type ClassFacts, RULE_VALUES, type RuleFacts, type ValueFacts } from "../model/class-facts";
import type { Rule } from "../model/rules";
import type { Reason } from "../model/types";
import type { ClassImports } from "./class-imports";
import type { CarriedRule } from "./inheritance";
import { callNode, literalNode, memberNode, pathNode, stringNode } from "./made-nodes";
import type { Declared } from "./types/look-up";

/** `written` is the path by which this file has the class that was found. */
export function carriedFrom(
  found: Declared,
  { self, ruleHolder = self }: ClassFacts,
  facts: RuleFacts,
  written?: string[],
): CarriedRule {
  if (ruleHolder === found.name) return { facts, from: found, written };
  const declarations = found.scope.place.module.bindings.get(ruleHolder)?.declarations ?? [];
  return { facts, from: { ...found, name: ruleHolder, declarations } };
}

/** Or why a value of it is out of reach. `node` is where it counts as written. */
export function carriedRule({ facts, from, written }: CarriedRule, node: t.Node, imports: ClassImports): Rule | Reason {
  let obstacle: Reason | undefined;
  const expressionOf = (value: ValueFacts): t.Expression => {
    if ("literal" in value) return literalNode(value.literal);
    if ("pattern" in value) return { type: "RegExpLiteral", ...value };
    const holder = imports.reach(from, written);
    if ("text" in holder) obstacle = holder;
    return callNode(
      memberNode(pathNode("path" in holder ? holder.path : [from.name]), RULE_VALUES),
      stringNode(value.id),
    );
  };
  const constraints = facts.constraints.map(({ key, value, choice, reads, message }) => ({
    key,
    choice,
    value: expressionOf(value),
    allNamed: [],
    reads: reads?.map((read) => ({ key: read, node, deferred: false })),
    message: message && expressionOf(message),
  }));
  const path = facts.path && expressionOf(facts.path);
  return obstacle ?? { node, constraints, path };
}
