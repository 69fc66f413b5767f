/** The keys for strings. */
import { literalValue, unwrap } from "../syntax/ast";
import type { RuleDefinition } from "./definition";
import { type Format, FORMATS } from "./formats";
import { beyondJsonSchema, readCount, sameKeyword, saying, underItsKey } from "./parts";

const ON_STRINGS = {
  subject: "strings",
  reach: "elements",
  fits: ({ kind }) => kind === "string",
} satisfies Partial<RuleDefinition>;

export const trim: RuleDefinition = {
  ...ON_STRINGS,
  read: ({ asFlag }) => asFlag(),
  step: "tidies",
  change: ({ cx }, value) => cx.expression`${value}.trim()`,
  keywords: beyondJsonSchema,
};

export const letterCase: RuleDefinition = {
  ...ON_STRINGS,
  read: ({ asChoice }) => asChoice(["lower", "upper"]),
  step: "tidies",
  change: ({ cx, constraint }, value) =>
    constraint.choice === "lower" ? cx.expression`${value}.toLowerCase()` : cx.expression`${value}.toUpperCase()`,
  keywords: beyondJsonSchema,
};

export const minLength: RuleDefinition = {
  ...ON_STRINGS,
  read: readCount,
  step: "checks",
  passes: ({ cx, constraint }, value) =>
    literalValue(constraint.value) === 1
      ? cx.expression`${value}.length`
      : cx.expression`hasAtLeast(${value}, ${constraint.value})`,
  message: saying("Must have at least", "character"),
  params: underItsKey,
  keywords: sameKeyword,
};

export const maxLength: RuleDefinition = {
  ...ON_STRINGS,
  read: readCount,
  step: "checks",
  passes: ({ cx, constraint }, value) => cx.expression`hasAtMost(${value}, ${constraint.value})`,
  message: saying("Must have at most", "character"),
  params: underItsKey,
  keywords: sameKeyword,
};

export const pattern: RuleDefinition = {
  ...ON_STRINGS,
  read: ({ literal, refuse }) => (literal === undefined ? {} : refuse("a regular expression", "/^[a-z]+$/")),
  step: "checks",
  passes({ cx, constraint, field }, value) {
    const written = unwrap(constraint.value);
    // Unlike test, search starts from the beginning whatever the flags.
    if (written.type !== "RegExpLiteral" || written.flags.includes("y")) {
      return cx.expression`${value}.search(${constraint.value}) >= 0`;
    }
    const stateless = cx.t.regExpLiteral(written.pattern, written.flags.replace("g", ""));
    const shared = cx.commonHelper(
      constraint,
      `${field.member.key}Pattern`,
      (name) => cx.statements`const ${name} = ${stateless};`,
    );
    return cx.expression`${shared}.test(${value})`;
  },
  message: () => "Does not have the right form.",
  params({ cx, constraint: { value } }) {
    const written = unwrap(value);
    return cx.expression`{ pattern: ${written.type === "RegExpLiteral" ? written.pattern : cx.expression`${value}.source`} }`;
  },
  keywords({ cx, constraint: { value } }) {
    const written = unwrap(value);
    const isPlain =
      written.type === "RegExpLiteral" && !/[imsy]/.test(written.flags) && suitsUnicodeMode(written.pattern);
    return [["pattern", cx.properties`pattern: ${isPlain ? written.pattern : cx.expression`patternText(${value})`}`]];
  },
};

/** Validators read a pattern with the `u` flag, which refuses what other modes forgive, such as a needless escape. */
function suitsUnicodeMode(source: string): boolean {
  try {
    return new RegExp(source, "u").unicode;
  } catch {
    return false;
  }
}

export const format: RuleDefinition = {
  ...ON_STRINGS,
  read: ({ asChoice }) => asChoice(Object.keys(FORMATS)),
  step: "checks",
  passes: ({ cx, constraint }, value) => cx.expression`${FORMATS[constraint.choice as Format].test(cx)}(${value})`,
  message: ({ constraint }) => `Must be ${FORMATS[constraint.choice as Format].noun}.`,
  params: ({ cx, constraint }) => cx.expression`{ format: ${constraint.choice} }`,
  keywords: ({ cx, constraint }) =>
    Object.entries(FORMATS[constraint.choice as Format].schema).map(([key, text]) => [
      key,
      cx.properties`${key}: ${text}`,
    ]),
};
