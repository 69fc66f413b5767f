/** Printing helpers. Whatever comes from the user passes through one of them. */
import type { Literal } from "../../syntax/made-nodes";
import { isIdentifierName } from "../../syntax/names";

const PLAIN_WORD = /^[a-z_$][\w$]*$/i;

export function stringType(text: string): string {
  if (PLAIN_WORD.test(text)) return `"${text}"`;
  // TypeScript 4.9 takes these two for line ends, even inside a string.
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
}

export function propertyName(key: string): string {
  // In an interface, a bare `new` followed by brackets would be a construct signature.
  if (key === "new") return stringType(key);
  return PLAIN_WORD.test(key) || (isIdentifierName(key) && /^[\0-\uffff]*$/u.test(key)) ? key : stringType(key);
}

export function unionOf(types: string[]): string {
  return types.join(" | ") || "never";
}

export function objectType(members: string[]): string {
  return members.length > 0 ? `{ ${members.join("; ")} }` : "{}";
}

export function literalType(value: Literal | undefined): string {
  if (typeof value === "string") return stringType(value);
  if (typeof value === "number" && !Number.isFinite(value)) return "number";
  if (Array.isArray(value)) return `readonly [${value.map(literalType).join(", ")}]`;
  if (!(value instanceof Map)) return String(value);
  return objectType([...value].map(([key, item]) => `readonly ${propertyName(key)}: ${literalType(item)}`));
}

export function docComment(text: string | undefined): string[] {
  if (text === undefined) return [];
  const lines = text.replaceAll("*/", "*\\/").split("\n");
  return lines.length === 1 ? [`/** ${lines[0]} */`] : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** Only the start of each entry is indented: a line break within one may be inside a template literal type. */
export function block(head: string, entries: string[], tail = "}", open = " {"): string[] {
  if (entries.length === 0) return [head + open + tail];
  const lines = [head + open];
  for (const entry of entries) lines.push(entry && `  ${entry}`);
  lines.push(tail);
  return lines;
}

export function extending(bases: string[]): string {
  return bases.length > 0 ? ` extends ${bases.join(", ")}` : "";
}
