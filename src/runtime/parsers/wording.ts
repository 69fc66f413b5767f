/** A rule's own `message` and `code`, where only the running program shows what they are. */
import { ownValue } from "../classes/construction";
import type { Issue } from "./protocol";

/** `given` is a message, or a table of them. */
export function wordedBy(given: unknown, fallback: string, key: string, code = key): string {
  return typeof given === "string" ? given : (ownValue(given, code) ?? ownValue(given, key) ?? fallback);
}

/** For what a rule's schema found. */
export function asRuleSays(issues: Issue[], given: unknown, code?: string): Issue[] {
  for (const issue of issues) {
    issue.code = code ?? issue.code;
    issue.message = wordedBy(given, issue.message, "schema", code);
  }
  return issues;
}

/** A table also reaches the field's `required` and `type`, wherever those were found. `length` is that of its path. */
export function rewordField(issues: Issue[], from: number, length: number, table: unknown): void {
  for (const issue of typeof table === "object" ? issues.slice(from) : []) {
    const isOwn = issue.path.length === length && (issue.code === "required" || issue.code === "type");
    if (isOwn) issue.message = wordedBy(table, issue.message, issue.code);
  }
}
