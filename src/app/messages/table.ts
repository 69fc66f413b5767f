/** What a table of messages is, and how those that ship are made of a language's phrases. */
import type { BuiltInCode, Issue, IssueParams } from "../../markers/issue.js";
import type { FormatName } from "../../markers/rule-options.js";

type Entry = string | ((params: IssueParams, issue: Issue) => string);

/** By code, or by a message of your own. */
export type Table = { readonly [codeOrMessage: string]: Entry | undefined };

/** A table that has every built-in code. */
export type Messages = { readonly [Code in BuiltInCode]: Entry } & Table;

type Sort = "string" | "number" | "integer" | "boolean" | "bigint" | "date" | "file" | "array" | "object";

type Bound = Exclude<keyof IssueParams, "expected" | "allowed" | "pattern" | "format">;

export interface Phrases extends Record<Bound, (limit: number) => string> {
  required: string;
  invalid: string;
  unknownKey: string;
  pattern: string;
  uniqueItems: string;
  json: string;
  /** It is given a list of nouns and values. */
  mustBe: (what: string) => string;
  /** Between the entries of that list, and before its last. */
  separators: [comma: string, or: string];
  anAllowedValue: string;
  sorts: Record<Sort, string>;
  formats: Record<FormatName, string>;
}

const MAX_LISTED = 20;

export function tableOf(phrases: Phrases): Messages {
  const { required, invalid, unknownKey, pattern, uniqueItems, json, mustBe, separators, sorts, formats } = phrases;
  // A rule may have been given another rule's code, and then has other params.
  const bound =
    (key: Bound): Entry =>
    (params) =>
      params[key] === undefined ? invalid : phrases[key](params[key]);
  const expectation = ({ expected, allowed = [], format, minItems, maxItems }: IssueParams): string => {
    if (minItems !== undefined) {
      const limits = [phrases.minItems(minItems), ...(maxItems === undefined ? [] : [phrases.maxItems(maxItems)])];
      return limits.join(" ");
    }
    const values = allowed.length > MAX_LISTED ? [phrases.anAllowedValue] : allowed.map((each) => JSON.stringify(each));
    const nouns = format
      ? [formats[format as FormatName]]
      : (expected?.split(" | ") ?? []).map((each) => sorts[each as Sort] ?? each);
    const list = [...new Set([...values, ...nouns])];
    const last = list.pop();
    return last ? mustBe(list.length > 0 ? list.join(separators[0]) + separators[1] + last : last) : invalid;
  };
  return {
    ...{ required, unknownKey, pattern, uniqueItems, json },
    ...{ type: expectation, enum: expectation, format: expectation },
    ...{ schema: invalid, test: invalid, testAll: invalid, check: invalid, sentAs: invalid },
    depth: bound("depth"),
    minimum: bound("minimum"),
    maximum: bound("maximum"),
    exclusiveMinimum: bound("exclusiveMinimum"),
    exclusiveMaximum: bound("exclusiveMaximum"),
    multipleOf: bound("multipleOf"),
    minLength: bound("minLength"),
    maxLength: bound("maxLength"),
    minItems: bound("minItems"),
    maxItems: bound("maxItems"),
  };
}
