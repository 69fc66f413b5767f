/** Every key of `rule`. One that the marker's type has and this table lacks is a compile error, and the reverse too. */
import { maxItems, minItems, uniqueItems } from "./arrays";
import type { RuleDefinition, RuleKey } from "./definition";
import { check, message, test, testAll, transform } from "./functions";
import { exclusiveMaximum, exclusiveMinimum, maximum, minimum, multipleOf } from "./numbers";
import { format, letterCase, maxLength, minLength, pattern, trim } from "./strings";
import { json, split } from "./text";
import { oneOf, schema, type } from "./types";
import { merge, sentAs } from "./wire";

export const RULES: Record<RuleKey, RuleDefinition> = {
  minimum,
  maximum,
  exclusiveMinimum,
  exclusiveMaximum,
  multipleOf,
  minLength,
  maxLength,
  pattern,
  trim,
  case: letterCase,
  format,
  minItems,
  maxItems,
  uniqueItems,
  split,
  json,
  type,
  enum: oneOf,
  schema,
  test,
  testAll,
  check,
  transform,
  sentAs,
  merge,
  message,
};

export const RULE_KEYS = Object.keys(RULES) as RuleKey[];

/** Whether an issue can have the key as its code. That of `type` is the code of any wrong type. */
export function isIssueCode(key: RuleKey): boolean {
  const definition = RULES[key];
  return "message" in definition || "failure" in definition || ["schema", "sentAs", "check"].includes(key);
}
