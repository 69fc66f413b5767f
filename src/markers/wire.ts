/** How a value travels. */
import type { RuleOptions } from "./rule-options";
import type { Leaf } from "./validation";

export type DateForm = "day" | "instant" | "epoch-ms" | "epoch-s";

type NotForWire = "schema" | "testAll" | "check" | "transform" | "path" | "in" | "sentAs" | "merge" | "split" | "json";

/**
 * What the rule key `sentAs` takes: the way from a field's type to what JSON carries, and back.
 *
 * @example
 * ```ts
 * export const money: Codec<Decimal, string> = {
 *   to: (amount) => amount.toFixed(2),
 *   from: (text) => new Decimal(text),
 *   rule: { pattern: /^\d{1,8}(\.\d\d?)?$/ },
 * };
 * ```
 */
export interface Codec<Value, Wire> {
  to: (value: Value) => Wire;
  /** What it throws is an issue of `parse`. */
  from: (sent: Wire) => Value;
  /** Checks what is sent, before `from` gets it. It is in the JSON Schema. */
  rule?: Omit<RuleOptions<Leaf<Wire>, "integer", readonly (string | number | boolean)[]>, NotForWire>;
}

export type SentAs = DateForm | "digits" | { to: (value: never) => unknown; from: (sent: never) => unknown };

/** What `sentAs` sees of a field: it reaches through arrays and records, and passes over `null`. */
type Carried<Value, Depth = [1, 2, 3, 4]> = Contents<Leaf<Value>, Depth>;

type Contents<Value, Depth> = Value extends object
  ? [keyof Value, Depth] extends [string | number, [unknown, ...infer Rest]]
    ? string extends keyof Value
      ? Carried<Value[keyof Value], Rest>
      : number extends keyof Value
        ? Carried<Value[keyof Value], Rest>
        : Value
    : Value
  : Value;

type FormsOf<Value> =
  | { to: (value: Value) => unknown; from: (sent: never) => Value }
  | ([Value] extends [Date] ? DateForm : [Value] extends [bigint] ? "digits" : never);

/** What a field of this type may be sent as. */
export type SentAsFor<Value> = FormsOf<Carried<Value>>;
