/** The keys that run a function of the user's. */
import type * as t from "@babel/types";
import { ON_ARRAYS } from "./arrays";
import type { RuleDefinition, Site } from "./definition";
import { givenFunction } from "./given-values";
import { beyondJsonSchema } from "./parts";

const call = ({ cx, constraint, field }: Site, value: t.Expression): t.Expression =>
  cx.expression`${givenFunction(cx, constraint, field.member.key)}(${value})`;

export const test: RuleDefinition = {
  subject: "values",
  reach: "elements",
  fits: () => true,
  read: ({ asFunction }) => asFunction("(n) => n % 2 === 0"),
  step: "tests",
  passes: call,
  message: () => "Is not valid.",
  keywords: beyondJsonSchema,
};

export const testAll: RuleDefinition = {
  ...test,
  ...ON_ARRAYS,
  read: ({ asFunction }) => asFunction("(shares) => shares.some((share) => share > 0)"),
};

export const transform: RuleDefinition = {
  subject: "values",
  reach: "whole",
  fits: () => true,
  read: ({ asFunction }) => asFunction("(text) => text.normalize()"),
  step: "transforms",
  change: call,
  keywords: beyondJsonSchema,
};

export const check: RuleDefinition = {
  subject: "values",
  reach: "whole",
  fits: () => true,
  read: ({ asCheck }) => asCheck(),
  step: "waits",
  keywords: beyondJsonSchema,
};

/** Only one that may be a table is a key in its own right, since that also reaches what no rule checks. */
export const message: RuleDefinition = {
  ...check,
  read: ({ literal, refuse }) => (literal === undefined ? {} : refuse("a string, or a table of them", '"Too short."')),
  step: "words the issues",
};
