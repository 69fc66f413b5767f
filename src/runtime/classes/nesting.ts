/** Walking nested values, and noticing data that leads back to itself. */
import { WATCHED_DEPTH } from "../constants";

interface Step {
  value: unknown;
  convert: unknown;
  field: string;
}

export const nesting = { depth: 0, trail: [] as Step[] };

export function enterNested(value: unknown, convert: unknown, field: string): void {
  if (nesting.depth >= WATCHED_DEPTH) refuseCycle(value, convert, field);
  nesting.depth++;
}

function refuseCycle(value: unknown, convert: unknown, field: string): void {
  const steps = nesting.trail;
  steps.length = nesting.depth - WATCHED_DEPTH;
  const start = steps.findIndex((step) => step.value === value && step.convert === convert);
  if (start >= 0) {
    const fields = steps
      .splice(0)
      .slice(start)
      .map((step) => step.field);
    const path = fields.filter((each, index) => fields.indexOf(each) === index).join(" and ");
    throw new TypeError(`Cyclic data cannot be converted: a value leads back to itself through ${path}.`);
  }
  steps.push({ value, convert, field });
}

/** Unlike an assignment, this takes the key `__proto__` as data. A Mongoose document has a Map where its lean form has a record. */
export function mapRecord<From, To>(
  record: Map<string, From> | Record<string, From>,
  convert: (value: From) => To,
  keeps?: (key: string) => boolean,
): Record<string, To> {
  const entries = record instanceof Map ? Array.from(record) : Object.entries(record);
  const kept = keeps ? entries.filter(([key]) => keeps(String(key))) : entries;
  return Object.fromEntries(kept.map(([key, value]) => [key, convert(value)]));
}

export function onlyNull(value: unknown, field: string): null {
  if (value === null) return null;
  throw new TypeError(`${field} cannot be merged here, and its nestedIn names no class to convert back to.`);
}

export function onlyFit(fits: boolean[]): number | undefined {
  return fits.indexOf(true) === fits.lastIndexOf(true) ? fits.indexOf(true) : undefined;
}
