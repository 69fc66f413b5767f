/** Changes to the source that an editor can offer. Each is `undefined` where it might not be right. */
import type * as t from "@babel/types";
import type { Edit } from "../errors/findings";
import type { Binding, Member } from "../model/declaration";
import { decoratorsOf } from "../syntax/ast";

export function protecting({ keyKind, keyNode, parts }: Member): Edit | undefined {
  // Overloads, and a getter and its setter, would have to change together.
  if (keyKind !== "plain" || parts.length !== 1) return undefined;
  const { node } = parts[0]!;
  const flags = node as unknown as Record<string, unknown>;
  const keywords = [
    ...["declare", "abstract", "override", "readonly", "async"].filter((keyword) => flags[keyword]),
    ...["get", "set"].filter((keyword) => flags.kind === keyword),
    ...(node.type === "ClassAccessorProperty" ? ["accessor"] : []),
  ];
  const kept = keywords.map((keyword) => `${keyword} `).join("") + (flags.generator ? "*" : "");
  const { accessibility } = node as t.ClassProperty;
  return rewriteKeywords(node, keyNode, accessibility ? `${accessibility} ${kept}` : kept, `protected ${kept}`);
}

export function exporting({ declarations, exportedAs }: Binding): Edit | undefined {
  const [node] = declarations;
  if (!node || declarations.length > 1 || exportedAs.length > 0) return undefined;
  if (node.type === "ClassDeclaration" && decoratorsOf(node).length > 0) {
    const keywords = node.abstract ? "abstract class " : "class ";
    return node.declare ? undefined : rewriteKeywords(node, node.id!, keywords, `export ${keywords}`);
  }
  // A `var` may stand in a block.
  if (node.type === "VariableDeclaration" && (node.kind === "var" || node.declarations.length > 1)) return undefined;
  return { start: node.start!, end: node.start!, text: "export " };
}

export function importingAsValue({ name, declarations }: Binding): Edit | undefined {
  const [node] = declarations;
  if (node?.type !== "ImportDeclaration") return undefined;
  const specifier = node.specifiers.find(({ local }) => local.name === name)!;
  if (specifier.type !== "ImportSpecifier") return undefined;
  if (node.importKind !== "type") return { start: specifier.start!, end: specifier.imported.start!, text: "" };
  // The other names may be types.
  if (node.specifiers.length > 1 || specifier.leadingComments) return undefined;
  return { start: node.start!, end: specifier.start!, text: "import { " };
}

/** Replaces what stands between a declaration's decorators and its name. The tree has no places for keywords. */
function rewriteKeywords(node: t.Node, name: t.Node, written: string, wanted: string): Edit | undefined {
  const end = name.start!;
  if (written === "") return { start: end, end, text: wanted };
  const decorator = decoratorsOf(node).at(-1);
  if (name.leadingComments || decorator?.trailingComments) return undefined;
  if (!decorator) return { start: node.start!, end, text: wanted };
  const { line, column } = name.loc!.start;
  const isBelow = line > decorator.loc!.end.line && column - written.length === node.loc!.start.column;
  return isBelow
    ? { start: end - written.length, end, text: wanted }
    : { start: decorator.end!, end, text: ` ${wanted}` };
}
