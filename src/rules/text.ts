/** The keys that let one string stand for an array or an object. They fit no field that a string could be the value of. */
import type { RuleDefinition } from "./definition";
import { beyondJsonSchema } from "./parts";

export const split: RuleDefinition = {
  subject: "arrays",
  reach: "whole",
  fits: ({ kind }) => kind === "array" || kind === "tuple",
  read: ({ literal, refuse }) =>
    literal === undefined || (typeof literal === "string" && literal !== "")
      ? {}
      : refuse("the text between two elements", '","'),
  step: "reads text",
  fromText: ({ cx, constraint, text, readAsForm }) =>
    readAsForm?.(cx.expression`[${text}]`) ?? cx.expression`splitEach([${text}], ${constraint.value})`,
  forForm: ({ cx, constraint }, schema) => cx.expression`splitSchema(${schema}, ${constraint.value}, how)`,
  keywords: beyondJsonSchema,
};

export const json: RuleDefinition = {
  subject: "objects and arrays",
  reach: "whole",
  fits: ({ kind }) => ["object", "record", "class", "array", "tuple", "schema", "any"].includes(kind),
  read: ({ asFlag }) => asFlag(),
  step: "reads text",
  fromText: ({ cx, text }) => cx.expression`fromJson(${text}, tried)`,
  failure: "Must be valid JSON.",
  forForm: ({ cx }, schema) => cx.expression`orJsonText(${schema}, how)`,
  keywords: beyondJsonSchema,
};
