import type { Rule } from "eslint";
import type { Finding } from "../../errors/findings";
import { companionFindings, reviewOf } from "./review";
import { suggestionFor } from "./suggestion";

export const RULES = {
  mistakes: reporting("Report mistakes in the use of the markers", (context) => reviewOf(context).mistakes),
  warnings: reporting("Report values that may leak or be lost", (context) => reviewOf(context).warnings),
  companion: reporting("Report a companion that does not match its source", companionFindings),
};

function reporting(
  description: string,
  find: (context: Rule.RuleContext) => Finding[],
): { meta: Rule.RuleMetaData; create(context: Rule.RuleContext): { Program(): void } } {
  return {
    meta: { type: "problem", docs: { description }, hasSuggestions: true, schema: [] },
    create: (context) => ({
      Program() {
        for (const finding of find(context)) {
          const { span, edit } = finding;
          context.report({
            loc: span.end ? { start: span.start, end: span.end } : span.start,
            message: messageOf(finding),
            suggest: edit && suggestionFor(edit, context.sourceCode),
          });
        }
      },
    }),
  };
}

/** On one line, as ESLint's formatters expect. */
function messageOf({ problem, fix, related }: Finding): string {
  const other = related && `The other one is on line ${related.start.line}.`;
  return [problem, other, fix.replace(/\s*\n\s*/g, " ")].filter(Boolean).join(" ");
}
