/** The keys for an array itself, rather than its elements. */
import type { RuleDefinition } from "./definition";
import { readCount, sameKeyword, saying, underItsKey } from "./parts";

export const ON_ARRAYS = {
  subject: "arrays",
  reach: "array",
  fits: ({ kind }) => kind === "array",
} satisfies Partial<RuleDefinition>;

export const minItems: RuleDefinition = {
  ...ON_ARRAYS,
  read: readCount,
  step: "checks",
  passes: ({ cx, constraint }, value) => cx.expression`${value}.length >= ${constraint.value}`,
  message: saying("Must have at least", "item"),
  params: underItsKey,
  keywords: sameKeyword,
};

export const maxItems: RuleDefinition = {
  ...ON_ARRAYS,
  read: readCount,
  step: "checks",
  passes: ({ cx, constraint }, value) => cx.expression`${value}.length <= ${constraint.value}`,
  message: saying("Must have at most", "item"),
  params: underItsKey,
  keywords: sameKeyword,
};

/** It sees the elements as they are built, so that trimming or a dropped key cannot leave two alike in the result. */
export const uniqueItems: RuleDefinition = {
  ...ON_ARRAYS,
  read: ({ asFlag }) => asFlag(),
  step: "compares elements",
  passes: ({ cx }, value) => cx.expression`areUnique(${value})`,
  message: () => "Must not have the same item twice.",
  keywords: ({ cx }) => [["uniqueItems", cx.properties`uniqueItems: true`]],
};
