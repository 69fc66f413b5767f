/** Fits an edit to the text around it, which the checks that make edits do not see. */
import type { Rule, SourceCode } from "eslint";
import type { Edit } from "../../errors/findings";

export function suggestionFor(edit: Edit, sourceCode: SourceCode): Rule.SuggestionReportDescriptor[] {
  const { start, end } = edit;
  const old = sourceCode.text.slice(start, end);
  const text = fitted(edit, old, sourceCode);
  if (text === old) return [];
  return [{ desc: titleOf(old, text), fix: (fixer) => fixer.replaceTextRange([start, end], text) }];
}

function fitted({ start, text }: Edit, old: string, sourceCode: SourceCode): string {
  if (old.startsWith("'") && /^"[^'\\]*"$/.test(text)) return `'${text.slice(1, -1)}'`;
  // In `{ tset }`, only the key is misspelt.
  const parent = (sourceCode.getNodeByRangeIndex(start) as Rule.Node | null)?.parent;
  return parent?.type === "Property" && parent.shorthand && text !== old ? `${text}: ${old}` : text;
}

/** Names only the words that change. */
function titleOf(old: string, text: string): string {
  const [before, after] = [old, text].map((each) => each.replace("{", " ").trim().split(/\s+/)) as [string[], string[]];
  const removed = before.filter((word) => !after.includes(word)).join(" ");
  const added = after.filter((word) => !before.includes(word)).join(" ");
  if (!removed) return `Add ${added}`;
  return added ? `Change ${removed} to ${added}` : `Remove ${removed}`;
}
