/** The base class that takes a class's fields from a type. */
import type { NamedTypes, RuleOptions } from "./rule-options";
import type { Names } from "./shapes";
import { untransformed } from "./untransformed";
import type { Leaf, LazySchema } from "./validation";
import type { SentAsFor } from "./wire";

type Values<Value> = readonly Value[] | { readonly [key: string]: Value | string };

type FieldRule<Value, Row> = RuleOptions<
  Leaf<Value>,
  keyof NamedTypes,
  Values<Leaf<Value>>,
  LazySchema | readonly LazySchema[],
  Names,
  Extract<Value, readonly unknown[]>,
  NonNullable<Value>,
  Value,
  SentAsFor<Value>,
  Row
>;

/**
 * As a base class, it gives the class each property of a type as a field, with the rules of the table. At run time the
 * class extends nothing.
 *
 * @example
 * ```ts
 * @input("Signup", "email", "bio?") @view("Profile", "id", "bio")
 * export class User extends fieldsOf<typeof users.$inferSelect>({ email: { format: "web-email" } }) {}
 * ```
 */
export const fieldsOf: <Row extends object>(rules?: {
  readonly [Key in keyof Row]?: FieldRule<Row[Key], Row> | readonly FieldRule<Row[Key], Row>[];
}) => new () => { [Key in keyof Row]: Row[Key] } = untransformed;
