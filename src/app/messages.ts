/** `boilermates.macro/messages`. It runs in the application, or in the browser, so it loads nothing of the compiler. */
import type { Issue } from "../markers/issue.js";
import type { Table } from "./messages/table.js";

export { de } from "./messages/de.js";
export { es } from "./messages/es.js";
export { fr } from "./messages/fr.js";
export { ja } from "./messages/ja.js";
export { pt } from "./messages/pt.js";
export type { Messages } from "./messages/table.js";
export { zh } from "./messages/zh.js";

/** Ours, also where a framework hands it on with Standard Schema's type. */
interface AnyIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

const entryIn = (table: Table | undefined, key: unknown): Table[string] =>
  table && typeof key === "string" && Object.prototype.hasOwnProperty.call(table, key) ? table[key] : undefined;

/**
 * New issues, in the words of a table. It looks up the message, then the code. An issue with neither stays as it is, and
 * so do all if there is no table.
 *
 * @example
 * ```ts
 * translate(issues, { ...fr, taken: "Cette adresse est déjà utilisée." });
 * ```
 */
export function translate<Given extends AnyIssue>(issues: readonly Given[], table: Table | undefined): Given[] {
  return issues.map((given) => {
    const issue = given as AnyIssue as Issue;
    const entry = entryIn(table, issue.message) ?? entryIn(table, issue.code) ?? issue.message;
    return { ...given, message: typeof entry === "function" ? entry(issue.params ?? {}, issue) : entry };
  });
}

interface Schema {
  readonly "~standard": { readonly validate: (input: unknown) => Result | Promise<Result> };
}

interface Result {
  readonly issues?: readonly AnyIssue[] | undefined;
}

/** The schema with its issues translated, for a library that shows them itself, as react-hook-form does. */
export function translating<Given extends Schema>(schema: Given, table: Table | undefined): Pick<Given, "~standard"> {
  const standard = schema["~standard"];
  const finish = (result: Result): Result => (result.issues ? { issues: translate(result.issues, table) } : result);
  const validate = (input: unknown): Result | Promise<Result> => {
    const result = standard.validate(input);
    return "then" in result ? result.then(finish) : finish(result);
  };
  return { "~standard": { ...standard, validate } };
}

/** Whether it is what `parse` throws for bad input, as do `changes` and `applyTo` for a patch that does not fit its row. */
export function isValidationError(error: unknown): error is TypeError & { issues: Issue[] } {
  const { name, issues } = (error ?? {}) as { name?: unknown; issues?: unknown };
  return name === "ValidationError" && Array.isArray(issues);
}

/** The messages under each field's name in a form, as in `{ "lines.0.qty": ["…"] }`. Those of the whole input are under `""`. */
export function byField(issues: readonly AnyIssue[]): Record<string, string[] | undefined> {
  const groups = new Map<string, string[]>();
  for (const { path = [], message } of issues) {
    const name = path.map((step) => String(typeof step === "object" ? step.key : step)).join(".");
    (groups.get(name) ?? groups.set(name, []).get(name)!).push(message);
  }
  // Unlike an assignment, this makes `__proto__` an ordinary key.
  return Object.fromEntries(groups);
}
