/** A string's length in code points. Each takes one or two units, so the units alone decide most cases. */

export function hasAtLeast(text: string, count: number): boolean {
  return text.length >= 2 * count || codePoints(text) >= count;
}

export function hasAtMost(text: string, count: number): boolean {
  return text.length <= count || codePoints(text) <= count;
}

function codePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  return count;
}
