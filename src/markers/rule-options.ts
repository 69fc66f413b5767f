/** What `rule` takes. Each key has its definition in `rules/`. */

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a decorator's argument cannot learn the field's type
export type Unsaid = any;

export type FormatName =
  "web-email" | "web-url" | "email" | "uuid" | "uri" | "date" | "date-time" | "time" | "ipv4" | "ipv6";

export interface NamedTypes {
  integer: number;
  number: number;
  string: string;
  boolean: boolean;
  date: Date;
  any: unknown;
}

export interface RuleOptions<
  Tested = never,
  TypeName = never,
  Values = never,
  Schemas = never,
  In = never,
  List = never,
  Taken = never,
  Returned = never,
  Sent = never,
  Current = never,
> {
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  /** In decimal, so 19.99 is a multiple of 0.01. */
  multipleOf?: number;
  /** Counted in code points. */
  minLength?: number;
  /** Counted in code points. */
  maxLength?: number;
  pattern?: RegExp;
  /** Drops the spaces around a string before it is checked. */
  trim?: boolean;
  /** Changes a string's letter case before it is checked, in no locale. */
  case?: "lower" | "upper";
  /** `"web-email"` and `"web-url"` are what a form means. The others are as JSON Schema defines them. */
  format?: FormatName;
  minItems?: number;
  maxItems?: number;
  /** No two elements of the result are equal, however deep they are. */
  uniqueItems?: boolean;
  /** Also takes one string for the array, cut at this separator. The parts are read as a form's text is. */
  split?: string;
  /** Also takes a string of JSON for the object or array. */
  json?: boolean;
  /** `"integer"` narrows a number. The others say what a type that cannot be read is, and `"any"` leaves it unchecked. */
  type?: TypeName;
  /** An enum object, or an array of values. */
  enum?: Values;
  /** A synchronous Standard Schema, a function that returns one, or an array of them for a union. */
  schema?: Schemas;
  /** Runs only on a value that passed the other checks: on each element of an array, or on a class's instance. */
  test?: (value: Tested) => boolean;
  /** As `test`, but it gets the whole array. */
  testAll?: (values: List) => boolean;
  /**
   * A rule that needs the request or the database, and may wait. It gets the field's whole value, or a class's instance,
   * once that has passed all else. The class is then parsed with `X.for(context)`. `current` is what `against` was given.
   */
  check?: (value: Taken, context: Unsaid, current: Current | undefined) => boolean | PromiseLike<boolean>;
  /** Gets the field's whole value once it has passed, and returns what the field is to hold. */
  transform?: (value: Taken) => Returned;
  /** How it travels in every variant: `"day"`, `"instant"`, `"epoch-ms"` or `"epoch-s"` for a `Date`, `"digits"` for a `bigint`, or a `Codec`. */
  sentAs?: Sent;
  /** A patch merges the object or the record into the stored one, as RFC 7396 does. `null` removes a key. */
  merge?: boolean;
  /** Replaces the message of this rule's checks. A table gives one for each code, and also takes `required` and `type`. */
  message?: string | { readonly [code: string]: string };
  /** Replaces the code of this rule's checks. */
  code?: string;
  /** On a class: where the issue is reported. */
  path?: string | readonly (string | number)[];
  /** The classes that it applies to. By default, all in which the field has its declared type. */
  in?: In;
}

/** The keys that take a limit, which an issue gives back in its `params`. */
export type Bounds = Pick<
  RuleOptions,
  Extract<keyof RuleOptions, `${"min" | "max" | "exclusive"}${string}` | "multipleOf">
>;
