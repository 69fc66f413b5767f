import type { RuleOptions } from "./rule-options";
import type { SentAs } from "./wire";

type NeedsCode = "schema" | "test" | "testAll" | "check" | "transform" | "path" | "in" | "merge";

/** The keys of `rule` whose values are literals. */
export interface TypeRules extends Omit<RuleOptions, NeedsCode | "pattern" | "type" | "enum" | "sentAs"> {
  /** The source of a regular expression, which is read with the `u` flag. */
  pattern?: string;
  type?: "integer";
  enum?: readonly (string | number | boolean)[];
  /** A codec is given as `typeof money`. */
  sentAs?: SentAs;
}

/**
 * `Type`, with rules that apply wherever it is validated, before a field's own. To TypeScript it is just `Type`.
 *
 * @example
 * ```ts
 * export type Email = Ruled<string, { trim: true; case: "lower"; format: "web-email" }>;
 * ```
 */
export type Ruled<Type, _Rules extends TypeRules & Record<Exclude<keyof _Rules, keyof TypeRules>, never>> = Type;
