import { parse } from "@babel/parser";
import { meaningOf } from "../pipeline/meaning";

/** Whether a formatter could have made one companion from the other. */
export function isReformatted(actual: string, expected: string): boolean {
  try {
    return declared(actual) === declared(expected);
  } catch {
    // A merge conflict, say.
    return false;
  }
}

function declared(text: string): string {
  const { program, comments } = parse(text, {
    sourceType: "module",
    plugins: [["typescript", { dts: true }]],
    attachComment: false,
    allowUndeclaredExports: true,
  });
  // Comments show on hover, so each one counts, with the word that it stands before.
  const notes = (comments ?? []).map(({ value, end }) => [
    value.replace(/(\s*\n\s*\*?)?\s+|\n\*/g, " ").trim(),
    /[\p{ID_Continue}$]+/u.exec(text.slice(end))?.[0],
  ]);
  return meaningOf([program.body, notes]);
}
