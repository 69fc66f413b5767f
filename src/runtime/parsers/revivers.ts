/** The values that JSON has no type for. Each function returns the message where there is no such value. */
import { BIGINT_SYNTAX } from "../constants";
import { isDate, isDateTime } from "./formats";

/** A `Date` has no leap seconds, so one becomes the second after it. */
export function toDate(value: Date | string): Date | string {
  if (typeof value !== "string") {
    return Number.isNaN(value.getTime()) ? "Must be a valid date." : ofFourDigits(new Date(value.getTime()));
  }
  if (isDateTime(value) || isDate(value)) {
    // V8 misreads a fraction of ten digits or more that starts with a zero.
    const text = (value.length > 29 ? value.replace(/(\.\d{3})\d+/, "$1") : value).toUpperCase();
    return ofFourDigits(new Date(text[17] === "6" ? Date.parse(text.replace(":60", ":59")) + 1000 : text));
  }
  return /^[\d-]{10}[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/i.test(value)
    ? "Needs a time zone offset after the seconds, such as Z or +02:00."
    : "Must be a date that exists, as YYYY-MM-DD or as an RFC 3339 time with an offset.";
}

/** Any other is sent with a year of six digits, which RFC 3339 lacks. */
function ofFourDigits(date: Date): Date | string {
  const time = date.getTime();
  return time >= -62167219200000 && time < 253402300800000 ? date : "Must be in the years 0000 to 9999, in UTC.";
}

export function toBigInt(value: string | number | bigint): bigint | string {
  const isWhole =
    typeof value === "string" ? BIGINT_SYNTAX.test(value) : typeof value === "bigint" || Number.isSafeInteger(value);
  return isWhole ? BigInt(value) : "Must be a whole number: as digits, if it is beyond the safe integers.";
}

export function toInstant(value: Date | string): Date | string {
  return typeof value === "string" && value.length <= 10
    ? "Must be an RFC 3339 date and time, with an offset."
    : toDate(value);
}
