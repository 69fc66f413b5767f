/** One definition for each format that `rule` takes. */
import type * as t from "@babel/types";
import type { FormatName } from "../markers/rule-options";
import { WEB_MAILBOX_SYNTAX, WEB_URL_SYNTAX } from "../runtime/constants";
import type { Writer } from "../syntax/quote";

export type Format = FormatName;

interface FormatDefinition {
  /** The helper that tests a string. */
  test: (cx: Writer) => t.Expression;
  /** What a value that fails must be. */
  noun: string;
  /** Validators refuse a format that JSON Schema does not define, so ours are patterns there. */
  schema: { format: string; pattern?: string } | { pattern: string };
}

export const FORMATS: Record<Format, FormatDefinition> = {
  "web-email": {
    test: (cx) => cx.expression`isWebEmail`,
    noun: "an email address",
    schema: { format: "email", pattern: WEB_MAILBOX_SYNTAX.source },
  },
  "web-url": {
    test: (cx) => cx.expression`isWebUrl`,
    noun: "a web address that starts with http:// or https://",
    schema: { pattern: WEB_URL_SYNTAX.source },
  },
  email: { test: (cx) => cx.expression`isEmail`, noun: "an email address", schema: { format: "email" } },
  uuid: { test: (cx) => cx.expression`isUuid`, noun: "a UUID", schema: { format: "uuid" } },
  uri: { test: (cx) => cx.expression`isUri`, noun: "an absolute URI", schema: { format: "uri" } },
  date: { test: (cx) => cx.expression`isDate`, noun: "a date that exists, as YYYY-MM-DD", schema: { format: "date" } },
  "date-time": {
    test: (cx) => cx.expression`isDateTime`,
    noun: "an RFC 3339 date and time, with an offset",
    schema: { format: "date-time" },
  },
  time: { test: (cx) => cx.expression`isTime`, noun: "an RFC 3339 time, with an offset", schema: { format: "time" } },
  ipv4: { test: (cx) => cx.expression`isIpv4`, noun: "an IPv4 address", schema: { format: "ipv4" } },
  ipv6: { test: (cx) => cx.expression`isIpv6`, noun: "an IPv6 address", schema: { format: "ipv6" } },
};
