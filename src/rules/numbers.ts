/** The keys for numbers. Each is written as what passes, so that a limit which turns out to be `undefined` lets nothing through. */
import type { Keyword, RuleDefinition, Site } from "./definition";
import { sameKeyword, saying, underItsKey } from "./parts";

const ON_NUMBERS = {
  subject: "numbers",
  reach: "elements",
  fits: ({ kind }) => kind === "number" || kind === "integer",
  read: ({ literal, refuse }) => (literal === undefined || typeof literal === "number" ? {} : refuse("a number", "0")),
  step: "checks",
  params: underItsKey,
} satisfies Partial<RuleDefinition>;

/** OpenAPI 3.0 writes it as a flag on the inclusive keyword, so the two share a slot. */
const exclusive =
  (inclusive: string) =>
  ({ cx, constraint: { key, value } }: Site): Keyword[] => [
    [inclusive, cx.properties`...exclusiveBound(${key}, ${inclusive}, ${value}, how)`],
  ];

export const minimum: RuleDefinition = {
  ...ON_NUMBERS,
  passes: ({ cx, constraint }, value) => cx.expression`${value} >= ${constraint.value}`,
  message: saying("Must be at least"),
  keywords: sameKeyword,
};

export const maximum: RuleDefinition = {
  ...ON_NUMBERS,
  passes: ({ cx, constraint }, value) => cx.expression`${value} <= ${constraint.value}`,
  message: saying("Must be at most"),
  keywords: sameKeyword,
};

export const exclusiveMinimum: RuleDefinition = {
  ...ON_NUMBERS,
  passes: ({ cx, constraint }, value) => cx.expression`${value} > ${constraint.value}`,
  message: saying("Must be more than"),
  keywords: exclusive("minimum"),
};

export const exclusiveMaximum: RuleDefinition = {
  ...ON_NUMBERS,
  passes: ({ cx, constraint }, value) => cx.expression`${value} < ${constraint.value}`,
  message: saying("Must be less than"),
  keywords: exclusive("maximum"),
};

export const multipleOf: RuleDefinition = {
  ...ON_NUMBERS,
  read: ({ literal, refuse }) =>
    literal === undefined || (typeof literal === "number" && literal > 0) ? {} : refuse("a number above 0", "0.01"),
  passes: ({ cx, constraint }, value) => cx.expression`isMultipleOf(${value}, ${constraint.value})`,
  message: saying("Must be a multiple of"),
  keywords: sameKeyword,
};
