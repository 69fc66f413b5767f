/** A rule that is a constant, or spreads one. It is read as if its keys were written in place. */
import type * as t from "@babel/types";
import type { Reason } from "../model/types";
import { keyValue, namePath, unwrap } from "../syntax/ast";
import { propertyNode } from "../syntax/made-nodes";
import { definitionOf, entriesOf, expressionOf, type Located } from "./constant-objects";
import type { ReadContext } from "./context";

type Property = t.ObjectExpression["properties"][number];

const origins = new WeakMap<t.Node, Located>();

/** Where the value of a key is written, if it has come from a named rule. */
export const originOf = (value: t.Node): Located | undefined => origins.get(value);

export interface Spelt {
  options: t.Node;
  /** A part that cannot be read, and is left out. */
  failure?: Reason & { node: t.Node };
}

export function speltOut(written: t.Node, { scopes }: ReadContext): Spelt {
  const node = unwrap(written);
  const isSpread = (each: t.Node): each is t.SpreadElement => each.type === "SpreadElement";
  const parts = node.type === "ObjectExpression" ? node.properties : [];
  if (!namePath(node) && !parts.some(isSpread)) return { options: written };
  let properties: Property[] = [];
  let failure: Spelt["failure"];
  const made = new Set<t.Node>();
  const keyOf = (each: Property): string | undefined => ("key" in each ? keyValue(each.key, each.computed) : undefined);
  // A later key replaces a spread one, and a spread any earlier one. A key that is written twice stays a mistake.
  const add = (property: Property): void => {
    const isReplaced = (each: Property): boolean =>
      keyOf(each) === keyOf(property) && (made.has(each) || made.has(property));
    properties = [...properties.filter((each) => !isReplaced(each)), property];
  };
  const spread = (name: t.Node): void => {
    const given = { node: name, scope: scopes.followed };
    const entries = whyNotRule(given) ?? entriesOf(given);
    if (!(entries instanceof Map)) return void (failure ??= { ...entries, node: name });
    for (const [key, entry] of entries) {
      // What is wrong with it is reported where it is used.
      const property = propertyNode(key, entry.reach ? { ...expressionOf(entry), loc: name.loc } : expressionOf(entry));
      property.key.loc = property.loc = name.loc;
      origins.set(property.value, entry);
      made.add(property);
      add(property);
    }
  };
  if (namePath(node)) spread(node);
  for (const part of parts) {
    if (isSpread(part)) spread(unwrap(part.argument));
    else add(part);
  }
  return { options: { type: "ObjectExpression", properties, loc: node.loc }, failure };
}

function whyNotRule(given: Located): Reason | undefined {
  const name = namePath(given.node)?.[0];
  if (name && given.scope.place.module.bindings.get(name)?.import?.typeOnly) {
    return { text: `${name} is imported as a type only`, fix: "Remove type from its import." };
  }
  const definition = definitionOf(given);
  if ("text" in definition || unwrap(definition.node).type !== "ArrayExpression") return undefined;
  return { text: `${name ?? "it"} is a list`, fix: "Give each rule a name, and write the list in place." };
}
