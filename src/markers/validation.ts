/** The markers that check untrusted input. */
import type { Cause } from "./cause";
import type { NamedTypes, RuleOptions, Unsaid } from "./rule-options";
import type { ClassMarker, Exact, FieldContext, FieldType, Names } from "./shapes";
import { untransformed } from "./untransformed";
import type { SentAs, SentAsFor } from "./wire";

interface ValidationOptions {
  /** With `"reject"`, a key that the class does not declare is an issue. By default it is dropped. */
  unknownKeys?: "drop" | "reject";
  /** Also reads text: a `FormData`, a `URLSearchParams` or an object of strings. */
  coerce?: boolean;
  /** With `"reject"`, `coerce` demands a boolean or a list that is not given. By default it is `false` or empty, as in a form. */
  missing?: "imply" | "reject";
  /** Says that class-validator's decorators on its fields are meant too, and are run elsewhere, so they draw no warning. */
  classValidator?: boolean;
}

/**
 * Gives the named classes `parse`, `safeParse`, `schema` and `jsonSchema`, compiled from their fields' types.
 * With no names, it means every class of the family.
 *
 * @example
 * ```ts
 * @boilermates("UserCreate") @validated("UserCreate")
 * export class User { name!: string }
 * ```
 */
export const validated: ClassMarker &
  ((...args: [...names: string[]] | [...names: string[], options: ValidationOptions]) => ClassMarker) = untransformed;

/** A Standard Schema, or a marked class, which has one as its `schema`. */
type Schema =
  | { readonly "~standard": { readonly version: 1 } }
  | { readonly schema: { readonly "~standard": object } }
  | { readonly withoutChecks: { readonly "~standard": object } };

type Scalar = string | number | boolean | null;

export type LazySchema = Schema | (() => Schema);

/** What rules see of a field: they pass over `null` and `undefined`, and reach the elements of an array, but not of a tuple. */
export type Leaf<Value> = Value extends null | undefined
  ? never
  : Value extends readonly [unknown, ...unknown[]]
    ? Value
    : Value extends readonly (infer Item)[]
      ? Leaf<Item>
      : Value;

type OutputOf<Given> = Given extends {
  readonly "~standard": { readonly types?: { readonly output: infer Output } | undefined };
}
  ? Output
  : Given extends { readonly withoutChecks: infer Plain }
    ? OutputOf<Plain>
    : Given extends { readonly schema: infer Own }
      ? OutputOf<Own>
      : Given extends (() => infer Inner) | readonly (infer Inner)[]
        ? OutputOf<Inner>
        : never;

type ValuesOf<Values> = Values extends readonly (infer Value)[] ? Value : Values[Exclude<keyof Values, number>];

/** `Given` is what the rule lets through, `Named` what its `type` says, and `Tested` what its `test` takes. */
type Fits<Value, Given, Named, Tested> = [NonNullable<Given>] extends [Value]
  ? [Value] extends [Tested]
    ? unknown extends Value | Named
      ? unknown
      : [Extract<Value, Named>] extends [never]
        ? never
        : unknown
    : never
  : never;

/** `List` is what its `testAll` takes. Its `check` and `transform` take `Taken`, and the latter gives `Returned`. */
type FitsWhole<Value, List, Taken, Returned> = [
  Extract<Value, readonly unknown[]>,
  NonNullable<Value>,
  Returned,
] extends [List, Taken, Value]
  ? unknown
  : never;

type FitsWire<Value, Sent> = [Sent] extends [never] ? unknown : [Sent] extends [SentAsFor<Value>] ? unknown : never;

type IsGiven<Parameter> = unknown extends Parameter ? false : true;

/** A decorator's type cannot name the field's, so the likeliest cause is told from the rule alone. */
type CauseOf<Tested, List, Taken, Returned> = [IsGiven<Tested>, Tested] extends [true, readonly unknown[]]
  ? "this rule does not fit the field's type: test gets each element of an array, and testAll gets the whole array"
  : IsGiven<List> extends true
    ? "this rule does not fit the field's type: testAll gets the whole array"
    : [IsGiven<Taken>, Returned] extends [false, never]
      ? "this rule's type, enum, schema or test does not fit the field's type"
      : [Returned] extends [never]
        ? "this rule does not fit the field's type: check gets the field's whole value"
        : "this rule does not fit the field's type: transform gets the field's whole value, and returns the same type";

interface RuleMarker<Given, Named, Tested, List, Taken, Returned, Sent> {
  (target: { readonly prototype: unknown }, context?: { readonly kind: "class" }): void;
  (target: unknown, key: undefined, parameterIndex: number): void;
  <Value>(
    target: unknown,
    context: FieldContext<Value> &
      Fits<Leaf<Value>, Given, Named, Tested> &
      FitsWhole<Value, List, Taken, Returned> &
      FitsWire<Value, Sent>,
  ): void;
  <Owner, Key extends string>(
    target: Owner &
      Fits<Leaf<FieldType<Owner, Key>>, Given, Named, Tested> &
      FitsWhole<FieldType<Owner, Key>, List, Taken, Returned> &
      FitsWire<FieldType<Owner, Key>, Sent>,
    key: Key,
    descriptor?: object,
  ): void;
  // TypeScript reports the last signature that it tried, so this one gives the cause.
  (
    target: unknown,
    cause: Cause<
      [Sent] extends [never]
        ? CauseOf<Tested, List, Taken, Returned>
        : "this rule does not fit the field's type: sentAs is for another"
    >,
    descriptor?: unknown,
  ): void;
}

/**
 * A rule with a name, for `@rule(isbn)` or `@rule({ ...isbn, message: "…" })` in any file.
 *
 * @example
 * ```ts
 * export const isbn = { trim: true, pattern: /^\d{13}$/ } satisfies Rule;
 * ```
 */
export type Rule<Value = Unsaid> = RuleOptions<
  0 extends 1 & Value ? Unsaid : Leaf<Value>,
  keyof NamedTypes,
  readonly Scalar[] | { readonly [key: string]: Scalar },
  LazySchema | readonly LazySchema[],
  never,
  Value,
  Value,
  Value,
  SentAs,
  Unsaid
>;

type AnyPlace = (target: unknown, key?: unknown, descriptor?: unknown) => void;

/**
 * Adds checks to a field of a `@validated` class, in JSON Schema's words. On the class, `test` and `check` get the whole instance.
 *
 * @example
 * ```ts
 * @rule({ format: "web-email" }) email!: string;
 * @rule({ type: "integer", minimum: 1 }) quantity!: number;
 * @rule({ enum: Role }) role: Role = Role.Member;
 * ```
 */
export const rule: <
  Tested = Unsaid,
  TypeName extends keyof NamedTypes = "any",
  // As a constraint, this keeps `["a", "b"]` from being widened to `string[]`.
  Item extends Scalar = Scalar,
  Values extends readonly Item[] | { readonly [key: string]: Scalar } = never,
  Schemas extends LazySchema | readonly LazySchema[] = never,
  In extends Names = never,
  List = Unsaid,
  Taken = Unsaid,
  Returned extends Exact = never,
  Sent extends SentAs = never,
  Current = Unsaid,
>(
  options: RuleOptions<Tested, TypeName, Values, Schemas, In, List, Taken, Returned, Sent, Current>,
  // Where `in` names the classes, the field may have another type there than the one that is declared.
) => [In] extends [never]
  ? RuleMarker<ValuesOf<Values> | OutputOf<Schemas>, NamedTypes[TypeName], Tested, List, Taken, Returned, Sent>
  : AnyPlace = untransformed;
