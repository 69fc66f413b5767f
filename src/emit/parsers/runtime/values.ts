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

// RFC 3339's full-date and full-time.
const DATE = raw`\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;
const HOURS_AND_MINUTES = raw`(?:[01]\d|2[0-3]):[0-5]\d`;
const TIME = raw`${HOURS_AND_MINUTES}:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-]${HOURS_AND_MINUTES})`;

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

  isDate: `function isDate(text) {
    return /^${DATE}$/.test(text) && dayExists(text);
  }`,

  isTime: `function isTime(text) {
    return /^${TIME}$/i.test(text) && (text[6] !== "6" || isLeapSecond(text));
  }`,

  isDateTime: `function isDateTime(text) {
    return /^${DATE}T${TIME}$/i.test(text) && dayExists(text) && (text[17] !== "6" || isLeapSecond(text.slice(11)));
  }`,

  // Given a day that its month lacks, Date either rolls over or gives up.
  dayExists: `function dayExists(text) {
    const day = text[8] * 10 + +text[9];
    return day < 29 || new Date(text.slice(0, 10)).getUTCDate() === day;
  }`,

  // A leap second is the last second of a day in UTC.
  isLeapSecond: `function isLeapSecond(time) {
    return new Date("2000-01-01T" + time.toUpperCase().replace(":60", ":59")).toISOString().includes("T23:59");
  }`,

  // Returns the message where there is no date. A Date has no leap seconds, so one becomes the second after it.
  // V8 misreads a fraction of ten digits or more that starts with a zero.
  toDate: raw`function toDate(value) {
    if (typeof value !== "string") return Number.isNaN(value.getTime()) ? "Must be a valid date." : new Date(value.getTime());
    if (isDateTime(value) || isDate(value)) {
      const text = (value.length > 29 ? value.replace(/(\.\d{3})\d+/, "$1") : value).toUpperCase();
      return new Date(text[17] === "6" ? Date.parse(text.replace(":60", ":59")) + 1000 : text);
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
