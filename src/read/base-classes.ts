/** What can be known of a base class: something if it is in this file, and nothing if it is imported. */
import type * as t from "@babel/types";
import { namePath } from "./ast";
import { Findings } from "../errors/findings";
import type { ClassDeclaration, Member, UnmarkedType } from "../model/declaration";
import type { ReadContext } from "./context";
import { readClassBody } from "./members";
import { isDefinition, readNamed } from "./type-tree";

export interface BaseClasses {
  members: Map<string, Member>;
  /** The nearest constructor. */
  constructorNode?: t.ClassMethod;
}

export function readBaseClasses(node: t.Class, context: ReadContext): BaseClasses {
  const bases: BaseClasses = { members: new Map() };
  const seen = new Set<t.Node>([node]);
  for (let base = baseOf(node, context); base && !seen.has(base); base = baseOf(base, context)) {
    seen.add(base);
    const { members, constructorNode } = readClassBody(base, silent(context));
    for (const member of members) if (!bases.members.has(member.key)) bases.members.set(member.key, member);
    bases.constructorNode ??= constructorNode;
  }
  return bases;
}

/** An unmarked class's own oddities are not ours to report. */
const silent = (context: ReadContext): ReadContext => ({ ...context, sites: new Map(), findings: new Findings() });

/** What a warning may need to know of the types that a marked class, here or elsewhere, extends or holds. */
export function readUnmarkedTypes(marked: ClassDeclaration[], context: ReadContext): UnmarkedType[] {
  return [...context.bindings.values()].flatMap(({ name, node, declarations, exportedAs }): UnmarkedType[] => {
    const classNode = classNamed(name, context);
    if (classNode) {
      if (marked.some((each) => each.node === classNode)) return [];
      const base = classNode.superClass ? namePath(classNode.superClass) : undefined;
      return [{ name, base, members: readClassBody(classNode, silent(context)).members }];
    }
    const isExportedType = exportedAs.length > 0 && declarations.some(isDefinition);
    return isExportedType ? [{ name, members: [], type: readNamed(node, node, new Map(), context) }] : [];
  });
}

function baseOf({ superClass }: t.Class, context: ReadContext): t.Class | undefined {
  const path = superClass && namePath(superClass);
  return path?.length === 1 ? classNamed(path[0]!, context) : undefined;
}

export function classNamed(name: string, { bindings }: ReadContext): t.ClassDeclaration | undefined {
  return bindings.get(name)?.declarations.find((node) => node.type === "ClassDeclaration");
}
