/** The tests of the formats. Each takes linear time, by its pattern or by a limit on the length. */
import {
  DATE_SYNTAX,
  DATE_TIME_SYNTAX,
  DOTTED_MAILBOX_SYNTAX,
  MAILBOX_SYNTAX,
  TIME_SYNTAX,
  URI_SYNTAX,
  WEB_URL_SYNTAX,
} from "../constants";

const DOTTED_MAILBOX = DOTTED_MAILBOX_SYNTAX;

export function isWebEmail(text: string): boolean {
  return text.length <= 254 && DOTTED_MAILBOX.test(text);
}

const WEB_URL = WEB_URL_SYNTAX;

/** `URL` alone would forgive spaces and missing slashes. It judges the host and the port, so `new URL` takes what passes. */
export function isWebUrl(text: string): boolean {
  try {
    return WEB_URL.test(text) && new URL(text).hostname !== "";
  } catch {
    return false;
  }
}

const MAILBOX = MAILBOX_SYNTAX;

export function isEmail(text: string): boolean {
  if (text.length > 254 || !MAILBOX.test(text)) return false;
  if (text[text.length - 1] !== "]") return true;
  const address = text.slice(text.lastIndexOf("[") + 1, -1);
  return /^IPv6:/i.test(address) ? isIpv6(address.slice(5)) : isIpv4(address);
}

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function isUuid(text: string): boolean {
  return UUID.test(text);
}

const URI = URI_SYNTAX;

export function isUri(text: string): boolean {
  const match = URI.exec(text);
  if (!match || /%(?![\da-f]{2})/i.test(text)) return false;
  return match[1] === undefined || isIpv6(match[1]) || /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(match[1]);
}

export function isIpv4(text: string): boolean {
  return /^(?:(?:25[0-5]|(?:2[0-4]|1\d|[1-9]?)\d)(?:\.(?!$)|$)){4}$/.test(text);
}

export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const halves = text.replace(/[^:]*\.[^:]*$/, (end) => (isIpv4(end) ? "0:0" : end)).split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  const isWhole = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

export function isDate(text: string): boolean {
  return DATE_SYNTAX.test(text) && dayExists(text);
}

export function isTime(text: string): boolean {
  return TIME_SYNTAX.test(text) && (text[6] !== "6" || isLeapSecond(text));
}

export function isDateTime(text: string): boolean {
  return DATE_TIME_SYNTAX.test(text) && dayExists(text) && (text[17] !== "6" || isLeapSecond(text.slice(11)));
}

/** Given a day that its month lacks, `Date` either rolls over or gives up. */
function dayExists(text: string): boolean {
  const day = +text[8]! * 10 + +text[9]!;
  return day < 29 || new Date(text.slice(0, 10)).getUTCDate() === day;
}

/** A leap second is the last second of a day in UTC. */
function isLeapSecond(time: string): boolean {
  return new Date("2000-01-01T" + time.toUpperCase().replace(":60", ":59")).toISOString().includes("T23:59");
}
