/** The helpers that check one string or number. Each takes linear time, by its pattern or by a limit on the length. */
import type { Format } from "../../../model/rules";

const { raw } = String;

/** The helper that tests each format, and what a value that fails must be. */
export const FORMAT_CHECKS: Record<Format, [helper: string, noun: string]> = {
  email: ["isEmail", "an email address"],
  uuid: ["isUuid", "a UUID"],
  uri: ["isUri", "an absolute URI"],
  date: ["isDate", "a date that exists, as YYYY-MM-DD"],
  "date-time": ["isDateTime", "an RFC 3339 date and time, with an offset"],
  time: ["isTime", "an RFC 3339 time, with an offset"],
  ipv4: ["isIpv4", "an IPv4 address"],
  ipv6: ["isIpv6", "an IPv6 address"],
};

/** Reading digits takes more than linear time, so there is a limit. */
export const BIGINT_PATTERN = raw`^-?\d{1,1000}$`;

export const NUMERIC_KEY_PATTERN = raw`^-?(0|[1-9]\d*)(\.\d+)?$`;

// RFC 5321's Mailbox: dotted atoms or a quoted string, then a domain or an address in brackets.
const ATOM = raw`[\w!#-'*+/=?^\x60{-~-]+`;
const LOCAL_PART = raw`(?:${ATOM}(?:\.${ATOM})*|"(?:[ !#-[\]-~]|\\[ -~])*")`;
const DOMAIN = raw`[a-z\d]+(?:(?:-+|\.)[a-z\d]+)*`;

// RFC 3986's unreserved characters and sub-delimiters, with the percent sign.
const URI_CHARACTERS = raw`\w.~!$&'()*+,;=%\-`;
const AUTHORITY = raw`(?:[${URI_CHARACTERS}:]*@)?(?:\[([^\]]*)\]|[${URI_CHARACTERS}]*)(?::\d*)?`;
const PATH = raw`[${URI_CHARACTERS}:@/]*`;
const QUERY = raw`[${URI_CHARACTERS}:@/?]*`;

export const VALUES: Record<string, string> = {
  // A code point takes one or two units, so the units alone decide most cases.
  hasAtLeast: `function hasAtLeast(text, count) {
    return text.length >= 2 * count || codePoints(text) >= count;
  }`,

  hasAtMost: `function hasAtMost(text, count) {
    return text.length <= count || codePoints(text) <= count;
  }`,

  codePoints: `function codePoints(text) {
    let count = 0;
    for (let at = 0; at < text.length; count++) at += text.codePointAt(at) > 0xffff ? 2 : 1;
    return count;
  }`,

  MAILBOX: raw`const MAILBOX = /^${LOCAL_PART}@(?:${DOMAIN}|\[[\w:.]+\])$/i;`,

  isEmail: `function isEmail(text) {
    if (text.length > 254 || !MAILBOX.test(text)) return false;
    if (text[text.length - 1] !== "]") return true;
    const address = text.slice(text.lastIndexOf("[") + 1, -1);
    return /^IPv6:/i.test(address) ? isIpv6(address.slice(5)) : isIpv4(address);
  }`,

  UUID: raw`const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;`,

  isUuid: `function isUuid(text) {
    return UUID.test(text);
  }`,

  URI: raw`const URI = /^[a-z][a-z\d+.-]*:(?:\/\/${AUTHORITY}(?:\/${PATH})?|(?!\/\/)${PATH})(?:\?${QUERY})?(?:#${QUERY})?$/i;`,

  isUri: raw`function isUri(text) {
    const match = URI.exec(text);
    if (!match || /%(?![\da-f]{2})/i.test(text)) return false;
    return match[1] === undefined || isIpv6(match[1]) || /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(match[1]);
  }`,

  isIpv4: raw`function isIpv4(text) {
    return /^(?:(?:25[0-5]|(?:2[0-4]|1\d|[1-9]?)\d)(?:\.(?!$)|$)){4}$/.test(text);
  }`,

  isIpv6: raw`function isIpv6(text) {
    if (text.length > 45) return false;
    const halves = text.replace(/[^:]*\.[^:]*$/, (end) => (isIpv4(end) ? "0:0" : end)).split("::");
    const groups = halves.flatMap((half) => (half ? half.split(":") : []));
    const isWhole = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
    return isWhole && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
  }`,

  isDate: raw`function isDate(text) {
    if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
    const year = +text.slice(0, 4);
    const month = +text.slice(5, 7);
    const day = +text.slice(8);
    const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
    return day > 0 && day <= [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
  }`,

  // A leap second is the last second of a day in UTC.
  isTime: raw`function isTime(text) {
    const match = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i.exec(text);
    if (match?.[3] !== "60") return match !== null;
    const offset = match[4] ? (match[4] + 1) * (match[5] * 60 + +match[6]) : 0;
    return (match[1] * 60 + +match[2] - offset + 1) % 1440 === 0;
  }`,

  isDateTime: `function isDateTime(text) {
    return (text[10] === "T" || text[10] === "t") && isDate(text.slice(0, 10)) && isTime(text.slice(11));
  }`,

  // Returns the message where there is no date. A Date has no leap seconds, so one becomes the second after it.
  toDate: raw`function toDate(value) {
    if (typeof value !== "string") return Number.isNaN(value.getTime()) ? "Must be a valid date." : new Date(value.getTime());
    if (isDate(value)) return new Date(value);
    if (isDateTime(value)) {
      const isLeapSecond = value[17] === "6";
      const text = value.toUpperCase().replace(/(\.\d{3})\d+/, "$1");
      return new Date(isLeapSecond ? Date.parse(text.replace(":60", ":59")) + 1000 : text);
    }
    return /^[\d-]{10}[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/i.test(value)
      ? "Needs a time zone offset after the seconds, such as Z or +02:00."
      : "Must be a date that exists, as YYYY-MM-DD or as an RFC 3339 time with an offset.";
  }`,

  toBigInt: `function toBigInt(value) {
    const isWhole = typeof value === "string" ? /${BIGINT_PATTERN}/.test(value) : typeof value === "bigint" || Number.isSafeInteger(value);
    return isWhole ? BigInt(value) : "Must be a whole number: as digits, if it is beyond the safe integers.";
  }`,

  // A numeric enum's object also maps each number back to its name, which is not one of its values.
  enumValues: `function enumValues(source) {
    const isReverse = (key) => typeof source[source[key]] === "number" && typeof source[key] === "string" && String(source[source[key]]) === key;
    return Array.from(new Set(Array.isArray(source) ? source : Object.keys(source).filter((key) => !isReverse(key)).map((key) => source[key])));
  }`,

  oneOfMessage: `function oneOfMessage(values) {
    return values.length > 20 ? "Must be one of the allowed values." : \`Must be one of \${values.map((value) => JSON.stringify(value)).join(", ")}.\`;
  }`,
};
