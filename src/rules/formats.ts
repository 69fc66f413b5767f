/** Each format: its test, and what a value that fails must be. */
import type * as t from "@babel/types";
import type { EmitContext } from "../emit/classes/context";
import type { Format } from "../model/rules";

interface FormatDefinition {
  test: (cx: EmitContext) => t.Expression;
  noun: string;
}

export const FORMATS: Record<Format, FormatDefinition> = {
  email: { test: (cx) => cx.expression`isEmail`, noun: "an email address" },
  uuid: { test: (cx) => cx.expression`isUuid`, noun: "a UUID" },
  uri: { test: (cx) => cx.expression`isUri`, noun: "an absolute URI" },
  date: { test: (cx) => cx.expression`isDate`, noun: "a date that exists, as YYYY-MM-DD" },
  "date-time": { test: (cx) => cx.expression`isDateTime`, noun: "an RFC 3339 date and time, with an offset" },
  time: { test: (cx) => cx.expression`isTime`, noun: "an RFC 3339 time, with an offset" },
  ipv4: { test: (cx) => cx.expression`isIpv4`, noun: "an IPv4 address" },
  ipv6: { test: (cx) => cx.expression`isIpv6`, noun: "an IPv6 address" },
};
