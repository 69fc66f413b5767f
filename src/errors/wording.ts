import type { Node } from "@babel/types";
import type { Fix } from "./findings";

export function quote(text: string): string {
  return JSON.stringify(text);
}

/** `a, b or c` */
export function listOf(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** The likeliest of the valid names if one is close, else all of them. */
export function suggest(given: string, valid: readonly string[]): string {
  const best = closest(given, valid);
  if (best !== undefined) return `Did you mean ${quote(best)}?`;
  return valid.length > 0 ? `Use ${listOf(valid.map(quote), "or")}.` : "Remove it.";
}

/** The same for a name in the source, with the edit that puts the likeliest in its place. */
export function correction({ name, node }: { name: string; node: Node }, valid: readonly string[]): Fix {
  const best = closest(name, valid);
  const text =
    best !== undefined && node.type === "Identifier" && /^[a-z_$][\w$]*$/i.test(best) ? best : quote(best ?? "");
  return {
    advice: suggest(name, valid),
    edit: best === undefined ? undefined : { start: node.start!, end: node.end!, text },
  };
}

function closest(given: string, valid: readonly string[]): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(Math.max(1, Math.floor(given.length / 3)) + 1, given.length);
  for (const candidate of valid) {
    const distance = editDistance(given.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** Insertions, deletions, replacements and swaps of neighbours each count as one. */
function editDistance(a: string, b: string): number {
  let beforePrevious: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, replace, swapped ? beforePrevious[j - 2]! + 1 : Infinity);
    }
    [beforePrevious, previous] = [previous, row];
  }
  return previous[b.length]!;
}
