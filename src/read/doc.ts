import type * as t from "@babel/types";
import { decoratorsOf } from "./ast";

/** A doc comment may stand before the decorators or after any of them. */
export function readDoc(node: t.Node, key: t.Node): string | undefined {
  const decorators = decoratorsOf(node);
  if (!node.leadingComments && decorators.length === 0) return undefined;
  const comments = [
    ...(node.leadingComments ?? []),
    ...decorators.flatMap((each) => [...(each.leadingComments ?? []), ...(each.trailingComments ?? [])]),
    ...(key.leadingComments ?? []),
  ];
  const doc = comments.findLast(({ type, value }) => type === "CommentBlock" && value.startsWith("*"));
  const lines = doc?.value.slice(1).split(/\r\n?|\n/);
  return (
    lines
      ?.map((line, index) => (index === 0 ? line : line.replace(/^\s*\*? ?/, "")).trimEnd())
      .join("\n")
      .trim() || undefined
  );
}
