/** The keys that say how a value travels. The model turns them into shapes, which have their own code. */
import type * as t from "@babel/types";
import type { SentAs } from "../markers/wire";
import { BIGINT_SYNTAX } from "../runtime/constants";
import { namePath } from "../syntax/ast";
import { literalNode } from "../syntax/made-nodes";
import type { Writer } from "../syntax/quote";
import type { RuleDefinition, RuleUse } from "./definition";
import { lazily } from "./given-values";
import { NAMING } from "./types";

export interface SentForm {
  declared: "Date" | "bigint";
  /** Absent where the value stays what it is. */
  wire?: {
    kind: "string" | "integer";
    rules: () => RuleUse[];
    to: (cx: Writer, value: t.Expression) => t.Expression;
    from: (cx: Writer, value: t.Expression) => t.Expression;
  };
}

/** The years 0000 to 9999, as for any other `Date`. */
const years = (unit: number) => (): RuleUse[] => [
  { key: "minimum", value: literalNode(-62167219200000 / unit) },
  { key: "maximum", value: literalNode(253402300800000 / unit - 1) },
];

export const SENT_FORMS: Record<SentAs & string, SentForm> = {
  day: {
    declared: "Date",
    wire: {
      kind: "string",
      rules: () => [{ key: "format", value: literalNode("date"), choice: "date" }],
      to: (cx, value) => cx.expression`${value}.toISOString().slice(0, -14)`,
      from: (cx, value) => cx.expression`new Date(${value})`,
    },
  },
  instant: { declared: "Date" },
  "epoch-ms": {
    declared: "Date",
    wire: {
      kind: "integer",
      rules: years(1),
      to: (cx, value) => cx.expression`${value}.getTime()`,
      from: (cx, value) => cx.expression`new Date(${value})`,
    },
  },
  "epoch-s": {
    declared: "Date",
    wire: {
      kind: "integer",
      rules: years(1000),
      to: (cx, value) => cx.expression`Math.floor(${value}.getTime() / 1000)`,
      from: (cx, value) => cx.expression`new Date(${value} * 1000)`,
    },
  },
  digits: {
    declared: "bigint",
    wire: {
      kind: "string",
      rules: () => [{ key: "pattern", value: { type: "RegExpLiteral", pattern: BIGINT_SYNTAX.source, flags: "" } }],
      to: (cx, value) => cx.expression`String(${value})`,
      from: (cx, value) => cx.expression`BigInt(${value})`,
    },
  },
};

/** `undefined` for a codec. */
export const formOf = ({ choice }: RuleUse): SentForm | undefined => SENT_FORMS[choice as SentAs & string];

/** Takes a value that is neither `null` nor `undefined` to the wire, or from it. */
export function coded(cx: Writer, use: RuleUse, direction: "to" | "from", value: t.Expression): t.Expression {
  const form = formOf(use);
  if (form) return form.wire![direction](cx, value);
  const codec = namePath(use.value) ? use.value : lazily(cx, use, "codec", () => use.value);
  return cx.expression`${codec}.${direction}(${value})`;
}

export const sentAs: RuleDefinition = {
  ...NAMING,
  read: ({ literal, asChoice, asCodec }) => (literal === undefined ? asCodec() : asChoice(Object.keys(SENT_FORMS))),
};

export const merge: RuleDefinition = {
  ...NAMING,
  subject: "an object type or a record",
  read: ({ asFlag }) => asFlag(),
};
