/** What can be known of a base class: something if it is in this file, and nothing if it is imported. */
import type * as t from "@babel/types";
import { namePath } from "./ast";
import { Findings } from "../errors/findings";
import type { Member } from "../model/declaration";
import type { ReadContext } from "./context";
import { readClassBody } from "./members";

export interface BaseClasses {
  members: Map<string, Member>;
  /** The nearest constructor. */
  constructorNode?: t.ClassMethod;
}

export function readBaseClasses(node: t.Class, context: ReadContext): BaseClasses {
  const bases: BaseClasses = { members: new Map() };
  // A base class's own markers and mistakes are not this class's business.
  const silent: ReadContext = { ...context, sites: new Map(), findings: new Findings() };
  const seen = new Set<t.Node>([node]);
  for (let base = baseOf(node, context); base && !seen.has(base); base = baseOf(base, context)) {
    seen.add(base);
    const { members, constructorNode } = readClassBody(base, silent);
    for (const member of members) if (!bases.members.has(member.key)) bases.members.set(member.key, member);
    bases.constructorNode ??= constructorNode;
  }
  return bases;
}

function baseOf({ superClass }: t.Class, context: ReadContext): t.Class | undefined {
  const path = superClass && namePath(superClass);
  return path?.length === 1 ? classNamed(path[0]!, context) : undefined;
}

export function classNamed(name: string, { bindings }: ReadContext): t.ClassDeclaration | undefined {
  return bindings.get(name)?.declarations.find((node) => node.type === "ClassDeclaration");
}
