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
