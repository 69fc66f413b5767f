/** The one place where bytes become text. */
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { SourceError } from "../errors/source-error";
import { namesPackage } from "../model/package-name";
import { withoutMark } from "../pipeline/parse";

/** UTF-8 or UTF-16, with or without a byte-order mark. */
export function readText(path: string): string {
  // Node reads UTF-8 much faster than it reads bytes, and any other encoding leaves one of these two behind.
  const text = readFileSync(path, "utf8");
  return text.includes("\uFFFD") || text.includes("\0") ? decode(readFileSync(path)) : withoutMark(text);
}

function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0;
  if (bytes.length % 2 !== 0 || !(isBigEndian || isLittleEndian)) return withoutMark(bytes.toString("utf8"));
  return withoutMark((isBigEndian ? Buffer.from(bytes).swap16() : bytes).toString("utf16le"));
}

/** A file in another encoding is refused, if it uses this package, rather than read with its letters replaced. */
export function readSource(path: string, displayName: string): string {
  const text = readText(path);
  const isUtf32 = text.includes("\0") && !namesPackage(text) && namesPackage(text.replaceAll("\0", ""));
  const damage =
    text.includes("\uFFFD") && namesPackage(text) && !isUtf8(readFileSync(path)) ? text.indexOf("\uFFFD") : -1;
  if (!isUtf32 && damage < 0) return text;
  const lines = text.slice(0, Math.max(damage, 0)).split(/\r\n?|\n/);
  const span = { start: { line: lines.length, column: lines.at(-1)!.length } };
  const problem = `This file is not UTF-8. It seems to be ${isUtf32 ? "UTF-32" : "in a legacy code page, such as Windows-1252"}.`;
  throw new SourceError([{ span, problem, fix: "Save it as UTF-8." }], isUtf32 ? "" : text, displayName);
}
