/** What helpers need to know at build time. The build writes each value in the place of its name. */
const { raw } = String;

export const MAX_DEPTH = 128;
export const MAX_ISSUES = 100;

/** How many checks of one input may wait for their answers at a time. */
export const MAX_IN_FLIGHT = 16;

/** Ordinary data pays for a counter only: nested values are remembered from a depth that it rarely reaches. */
export const WATCHED_DEPTH = 64;

/** A longer message is likely to list what it was given, and searching it for each value would take quadratic time. */
export const MAX_MESSAGE = 1000;

/** Reading digits takes more than linear time, so there is a limit. */
export const BIGINT_SYNTAX = /^-?\d{1,1000}$/;

export const NUMERIC_KEY_SYNTAX = /^-?(0|[1-9]\d*)(\.\d+)?$/;

// RFC 5321's Mailbox: dotted atoms or a quoted string, then a domain or an address in brackets.
const ATOM = raw`[\w!#-'*+/=?^\x60{-~-]+`;
const LOCAL_PART = raw`(?:${ATOM}(?:\.${ATOM})*|"(?:[ !#-[\]-~]|\\[ -~])*")`;
const DOMAIN = raw`[a-z\d]+(?:(?:-+|\.)[a-z\d]+)*`;

export const MAILBOX_SYNTAX = new RegExp(raw`^${LOCAL_PART}@(?:${DOMAIN}|\[[\w:.]+\])$`, "i");

/** Of the mailboxes, those with no quotes, and with a dot in a domain that is no address in brackets. */
export const WEB_MAILBOX_SYNTAX = /^[^"@]+@[^@.[]+\./;

// It has no flags, since it is also a JSON Schema pattern. Encoding a host takes quadratic time, so its length is bounded.
const UNPASTED = raw`\s\x00-\x1f\x7f`;
export const WEB_URL_SYNTAX = new RegExp(
  raw`^[Hh][Tt][Tt][Pp][Ss]?://[^${UNPASTED}/?#\\]{1,1000}(?:[/?#][^${UNPASTED}]*)?$`,
);

export const DOTTED_MAILBOX_SYNTAX = new RegExp(raw`^${ATOM}(?:\.${ATOM})*@(?=[^.]*\.)${DOMAIN}$`, "i");

// RFC 3986's unreserved characters and sub-delimiters, with the percent sign.
const URI_CHARACTERS = raw`\w.~!$&'()*+,;=%\-`;
const AUTHORITY = raw`(?:[${URI_CHARACTERS}:]*@)?(?:\[([^\]]*)\]|[${URI_CHARACTERS}]*)(?::\d*)?`;
const PATH = raw`[${URI_CHARACTERS}:@/]*`;
const QUERY = raw`[${URI_CHARACTERS}:@/?]*`;

export const URI_SYNTAX = new RegExp(
  raw`^[a-z][a-z\d+.-]*:(?:\/\/${AUTHORITY}(?:\/${PATH})?|(?!\/\/)${PATH})(?:\?${QUERY})?(?:#${QUERY})?$`,
  "i",
);

// RFC 3339's full-date and full-time.
const DATE = raw`\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;
const HOURS_AND_MINUTES = raw`(?:[01]\d|2[0-3]):[0-5]\d`;
const TIME = raw`${HOURS_AND_MINUTES}:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-]${HOURS_AND_MINUTES})`;

export const DATE_SYNTAX = new RegExp(`^${DATE}$`);
export const TIME_SYNTAX = new RegExp(`^${TIME}$`, "i");
export const DATE_TIME_SYNTAX = new RegExp(`^${DATE}T${TIME}$`, "i");

// The parts of a regular expression.
const ESCAPE = raw`\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>|[^])`;
const CLASS_ATOM = raw`${ESCAPE}|[^]`;

export const PATTERN_TOKEN = new RegExp(raw`${ESCAPE}|\(\?<[^=!>]+>|\{\d+(?:,\d*)?\}|\[(?:\\[^]|[^\]\\])*\]|[^]`, "gu");
export const CLASS_MEMBER = new RegExp(raw`(${CLASS_ATOM})(?:-(${CLASS_ATOM}))?`, "gu");
export const LINE_END = "[\\n\\r\\u2028\\u2029]";
