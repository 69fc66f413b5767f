/** A doc comment as JSON Schema's annotations. */
import type * as t from "@babel/types";
import { asSent, type Value } from "../../model/parser";
import { type DocPart, splitDoc } from "../../syntax/doc";
import type { EmitContext } from "../classes/context";
import type { Keywords } from "./keywords";

/** `value` is what the comment is on, unless that is a class. `taken` are the keywords that the source itself gives. */
export function annotationsOf(cx: EmitContext, doc: string | undefined, value?: Value, taken: string[] = []): Keywords {
  if (!doc) return [];
  const sent = value && asSent(value);
  const parts = splitDoc(doc).map((part) => ({
    ...part,
    example: part.tag === "example" && exampleFrom(part.body, sent),
    keyword: keywordFrom(part, sent),
  }));
  const description = parts
    .flatMap(({ tag, text, body, example, keyword }) =>
      example || keyword ? [] : tag !== "deprecated" ? [text] : body ? [`Deprecated: ${body}\n`] : [],
    )
    .join("")
    .trim();
  const examples = parts.flatMap(({ example }) => (example ? [jsonNode(cx, example.value)] : []));
  const isTaken = (key: string): boolean => taken.includes(key) || (key === "format" && hasFormat(sent));
  const keywords = new Map(
    parts.flatMap(({ tag, keyword }) => (keyword?.value === undefined || isTaken(tag!) ? [] : [[tag!, keyword.value]])),
  );
  return cx.properties`
    ${description !== "" && cx.properties`description: ${description}`},
    ${parts.some(({ tag }) => tag === "deprecated") && cx.properties`deprecated: true`},
    ${examples.length > 0 && cx.properties`...exampleKeywords([${examples}], how)`},
    ${[...keywords].map(([key, given]) => cx.properties`${key}: ${jsonNode(cx, given)}`)}`;
}

/** A format that `parse` holds a value to is not for a comment to replace. */
const hasFormat = (value: Value | undefined): boolean =>
  (value?.alternatives ?? []).some(
    ({ shape, constraints }) =>
      shape.kind === "date" ||
      shape.kind === "file" ||
      constraints.some(({ key, choice }) => key === "format" && choice !== "web-url"),
  );

/** `undefined` for a part that stays in the description. A bare `@format` is Prettier's, and gives no value. */
function keywordFrom({ tag, body }: DocPart, value: Value | undefined): { value: unknown } | undefined {
  if (tag === "default") return exampleFrom(body, value);
  if (tag?.startsWith("x-")) return parseJson(body) ?? { value: body || true };
  if (body.includes("\n") || (tag !== "format" && tag !== "title")) return undefined;
  return { value: body || undefined };
}

/** JSON, or else bare text where a string is meant. Anything else, such as code, stays in the description. */
function exampleFrom(body: string, value: Value | undefined): { value: unknown } | undefined {
  const [, language, fenced] = /^```(\w*)\s*\n([^]*?)\s*```$/.exec(body) ?? [];
  const text = fenced ?? body.replace(/^`([^`]*)`$/, "$1");
  const takesText = value?.alternatives.map(({ shape }) =>
    shape.kind === "literals"
      ? shape.values.every((each) => typeof each === "string")
      : ["string", "date", "bigint"].includes(shape.kind),
  );
  const parsed = parseJson(text);
  // A postcode is a string, though it reads as a number.
  const isMisread = takesText?.every(Boolean) && typeof parsed?.value !== "string" && parsed?.value !== null;
  if (parsed && !isMisread) return parsed;
  const isText = takesText?.some(Boolean) && text !== "" && !language && !text.includes("\n");
  return isText ? { value: text.replace(/^'(.*)'$/, "$1") } : undefined;
}

function parseJson(text: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

/** Babel's own builder would let a key `__proto__` set the prototype. */
function jsonNode(cx: EmitContext, value: unknown): t.Expression {
  if (typeof value !== "object" || value === null) return cx.t.valueToNode(value);
  if (Array.isArray(value)) return cx.expression`[${value.map((item) => jsonNode(cx, item))}]`;
  return cx.expression`{ ${Object.entries(value).map(([key, item]) => cx.properties`${key}: ${jsonNode(cx, item)}`)} }`;
}
