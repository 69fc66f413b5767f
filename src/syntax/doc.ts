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
  return doc && docText(doc.value.slice(1));
}

/** `inside` is what stands between a doc comment's opening and its end. */
export function docText(inside: string): string | undefined {
  return (
    inside
      .split(/\r\n?|\n/)
      .map((line, index) => (index === 0 ? line : line.replace(/^\s*\*? ?/, "")).trimEnd())
      .join("\n")
      .trim() || undefined
  );
}

export interface DocPart {
  /** Absent for the prose before the first tag. */
  tag?: string;
  /** As it is written, so that the parts join to the whole. */
  text: string;
  /** What follows the tag. */
  body: string;
}

/** Cuts a comment's text before each tag. One starts a line, but those that JSON Schema knows may also follow prose. */
export function splitDoc(doc: string): DocPart[] {
  const marks = [
    ...doc.matchAll(
      /```[^]*?```|`[^`\n]*`|"[^"\n]*"|(?<=^[ \t]*)@(x-[\w-]+|\w+)|(?<=\s)@(example|deprecated|format|title|default|x-[\w-]+)(?!\S)/gm,
    ),
  ];
  const tags = marks.flatMap(({ 1: leading, 2: following, index }) => {
    const tag = leading ?? following;
    return tag ? [{ tag, index }] : [];
  });
  return [{ tag: undefined, index: 0 }, ...tags].map(({ tag, index }, at) => {
    const text = doc.slice(index, tags[at]?.index);
    return { tag, text, body: text.slice(tag ? tag.length + 1 : 0).trim() };
  });
}
