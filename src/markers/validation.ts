/** The markers that check untrusted input. */
import type { Cause } from "./cause";
import type { ClassMarker, FieldContext, FieldType, Names } from "./shapes";
import { untransformed } from "./untransformed";

interface ValidationOptions {
  /** With `"reject"`, a key that the class does not declare is an issue. By default it is dropped. */
  unknownKeys?: "drop" | "reject";
  /** Also reads text: a `FormData`, a `URLSearchParams` or an object of strings. */
  coerce?: boolean;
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
type Schema = { readonly "~standard": { readonly version: 1 } } | { readonly schema: { readonly "~standard": object } };

type Scalar = string | number | boolean | null;

type LazySchema = Schema | (() => Schema);

interface NamedTypes {
  integer: number;
  number: number;
  string: string;
  boolean: boolean;
  date: Date;
  any: unknown;
}

interface RuleOptions<Tested, TypeName, Values, Schemas, In> {
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  /** Counted in code points. */
  minLength?: number;
  /** Counted in code points. */
  maxLength?: number;
  pattern?: RegExp;
  /** Drops the spaces around a string before it is checked. */
  trim?: boolean;
  format?: "email" | "uuid" | "uri" | "date" | "date-time" | "time" | "ipv4" | "ipv6";
  minItems?: number;
  maxItems?: number;
  /** `"integer"` narrows a number. The others say what a type from another file is, and `"any"` leaves it unchecked. */
  type?: TypeName;
  /** An enum object, or an array of values. */
  enum?: Values;
  /** A synchronous Standard Schema, a function that returns one, or an array of them for a union. */
  schema?: Schemas;
  /** Runs only on a value that passed the other checks. On a class, it gets the built instance. */
  test?: (value: Tested) => boolean;
  /** Replaces the message of this rule's checks. */
  message?: string;
  /** On a class: where the issue is reported. */
  path?: string | readonly (string | number)[];
  /** The classes that it applies to. By default, all in which the field has its declared type. */
  in?: In;
}

/** What rules see of a field: they pass over `null` and `undefined`, and reach the elements of an array. */
type Leaf<Value> = Value extends null | undefined ? never : Value extends readonly (infer Item)[] ? Leaf<Item> : Value;

type OutputOf<Given> = Given extends {
  readonly "~standard": { readonly types?: { readonly output: infer Output } | undefined };
}
  ? Output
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

interface RuleMarker<Given, Named, Tested> {
  (target: { readonly prototype: unknown }, context?: { readonly kind: "class" }): void;
  (target: unknown, key: undefined, parameterIndex: number): void;
  <Value>(target: unknown, context: FieldContext<Value> & Fits<Leaf<Value>, Given, Named, Tested>): void;
  <Owner, Key extends string>(
    target: Owner & Fits<Leaf<FieldType<Owner, Key>>, Given, Named, Tested>,
    key: Key,
    descriptor?: object,
  ): void;
  // TypeScript reports the last signature that it tried, so this one gives the cause.
  (
    target: unknown,
    cause: Cause<"this rule's type, enum, schema or test does not fit the field's type">,
    descriptor?: unknown,
  ): void;
}

type AnyPlace = (target: unknown, key?: unknown, descriptor?: unknown) => void;

/**
 * Adds checks to a field of a `@validated` class, in JSON Schema's words. On the class, `test` checks the whole instance.
 *
 * @example
 * ```ts
 * @rule({ format: "email" }) email!: string;
 * @rule({ type: "integer", minimum: 1 }) quantity!: number;
 * @rule({ enum: Role }) role: Role = Role.Member;
 * ```
 */
export const rule: <
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a decorator's argument cannot learn the field's type
  Tested = any,
  TypeName extends keyof NamedTypes = "any",
  // As a constraint, this keeps `["a", "b"]` from being widened to `string[]`.
  Item extends Scalar = Scalar,
  Values extends readonly Item[] | { readonly [key: string]: Scalar } = never,
  Schemas extends LazySchema | readonly LazySchema[] = never,
  In extends Names = never,
>(
  options: RuleOptions<Tested, TypeName, Values, Schemas, In>,
  // Where `in` names the classes, the field may have another type there than the one that is declared.
) => [In] extends [never] ? RuleMarker<ValuesOf<Values> | OutputOf<Schemas>, NamedTypes[TypeName], Tested> : AnyPlace =
  untransformed;
