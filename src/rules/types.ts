/** The keys that say what a field's type is. The model turns them into shapes, which have their own code. */
import type { NamedTypes } from "../markers/rule-options";
import type { RuleDefinition } from "./definition";
import { enumValuesOf } from "./given-values";
import { beyondJsonSchema } from "./parts";

export const TYPE_NAMES = ["integer", "string", "number", "boolean", "date", "any"] satisfies (keyof NamedTypes)[];

export const NAMING = {
  subject: "another type",
  reach: "elements",
  fits: () => false,
  step: "names the type",
  keywords: beyondJsonSchema,
} satisfies Partial<RuleDefinition>;

export const type: RuleDefinition = { ...NAMING, read: ({ asChoice }) => asChoice(TYPE_NAMES) };

export const schema: RuleDefinition = {
  ...NAMING,
  read: ({ literal, asSchemas, refuse }) =>
    literal === undefined ? asSchemas() : refuse("a Standard Schema", "Address"),
};

/** On a type that can be read, it is a check like any other. */
export const oneOf: RuleDefinition = {
  subject: "another type",
  reach: "elements",
  fits: ({ kind }) => ["string", "number", "integer", "boolean", "literals"].includes(kind),
  read: ({ literal, refuse }) =>
    literal === undefined ? {} : refuse("an enum object or an array of values", '["red", "green"]'),
  step: "checks",
  passes: (site, value) => site.cx.expression`${enumValuesOf(site)}.includes(${value})`,
  message: (site) => site.cx.expression`oneOfMessage(${enumValuesOf(site)})`,
  params: (site) => site.cx.expression`{ allowed: ${enumValuesOf(site)}.slice() }`,
  keywords: (site) => [["enum", site.cx.properties`enum: ${enumValuesOf(site)}.filter((value) => value !== null)`]],
};
