// The types that a companion declares for its own use, each only if it needs it. The build copies their text.
// A built-in is reached through `globalThis`, since the user's file may have a type of that name.
/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-wrapper-object-types */

/** A companion takes the codes from the package, and a published one lists them. */
type CODES = string;

type PARAMS = object;

export type Issue = {
  path: (string | number)[];
  message: string;
  code: CODES;
  params?: PARAMS;
};

export type ParseResult<Data> =
  { success: true; data: Data; issues?: undefined } | { success: false; data?: undefined; issues: Issue[] };

export type JsonSchema = { [keyword: string]: unknown };

export type JsonSchemaOptions = {
  target?: "draft-2020-12" | "draft-07" | "openapi-3.0";
  io?: "input" | "output";
  components?: object;
  named?: boolean;
};

export type OpenApiParameter = { name: string; in: "query" | "path" | "header"; required: boolean; schema: JsonSchema };

export type StandardOptions = { readonly libraryOptions?: { [name: string]: unknown } | undefined };

/** Standard Schema and Standard JSON Schema. */
export type Standard<In, Out, Answer = { value: Out; issues?: undefined } | { issues: Issue[] }> = {
  readonly version: 1;
  readonly vendor: string;
  readonly types?: { readonly input: In; readonly output: Out } | undefined;
  readonly validate: (input: unknown, options?: StandardOptions) => Answer;
  readonly jsonSchema: {
    readonly [Side in "input" | "output"]: (options: StandardOptions & { readonly target: string }) => JsonSchema;
  };
};

/** What a schema, or a class that has one, accepts. */
export type InputOf<Given, Otherwise> = Given extends {
  readonly "~standard": { readonly types?: { readonly input: infer In } | undefined };
}
  ? In
  : Given extends { readonly withoutChecks: infer Plain }
    ? InputOf<Plain, Otherwise>
    : Given extends { readonly schema: infer Own } | readonly (infer Own)[]
      ? InputOf<Own, Otherwise>
      : Otherwise;

export type Parsers<In, Out> = {
  parse(this: void, input: unknown): Out;
  safeParse(this: void, input: unknown): ParseResult<Out>;
  readonly schema: { readonly "~standard": Standard<In, Out> };
  readonly "~standard": Standard<In, Out>;
};

export type LateStandard<In, Out> = Standard<
  In,
  Out,
  globalThis.Promise<{ value: Out; issues?: undefined } | { issues: Issue[] }>
>;

export type LateParsers<In, Out> = {
  parse(this: void, input: unknown): globalThis.Promise<Out>;
  safeParse(this: void, input: unknown): globalThis.Promise<ParseResult<Out>>;
  readonly schema: { readonly "~standard": LateStandard<In, Out> };
  readonly "~standard": LateStandard<In, Out>;
};

/** It stands in the place of what would skip a class's checks. An error shows the sentence. */
export type Unchecked<Why extends string> = object & { readonly [Key in Why]?: never };

/** `Own` are the types of the class's checks, and `Held` the classes in it that have some. No such key exists at run time, and any subclass's fits it. */
export type WithoutChecks<In, Out, Id, Own, Held> = Parsers<In, Out> & {
  readonly listSchema: { readonly "~standard": Standard<In[], Out[]> };
  readonly "~asks"?: { id: Id; own: Own; held: Held } | object;
};

export type AsksOf<Class, Seen> = Class extends { readonly withoutChecks: { readonly "~asks"?: infer Asks } }
  ? globalThis.Exclude<globalThis.Extract<Asks, { id: string }>, { id: Seen }>
  : never;

/** The checks of these classes and of all that they hold, which may lead back to them. */
export type ChecksWithin<Asks, Seen = never, Found = never> = [Asks] extends [never]
  ? Found
  : [Asks] extends [{ id: infer Id; own: infer Own; held: infer Held }]
    ? ChecksWithin<AsksOf<Held, Seen | Id>, Seen | Id, Found | Own>
    : Found;

/** What all the checks ask for. */
export type ContextOf<Check> = (
  Check extends (value: never, context: infer Own, current: never) => unknown ? (context: Own) => void : never
) extends (context: infer All) => void
  ? All
  : unknown;

export type CurrentOf<Check> = Check extends (value: never, context: never, current: infer Own) => unknown
  ? unknown extends Own
    ? unknown
    : globalThis.NonNullable<Own>
  : unknown;

export type ContextArgument<Context> = undefined extends Context ? [context?: Context] : [context: Context];

export type Checked<In, Out> = LateParsers<In, Out> & {
  readonly listSchema: { readonly "~standard": LateStandard<In[], Out[]> };
};

/** A method, so that a subclass may ask for more than its base. */
export type For<Class, Result> = {
  method(...context: ContextArgument<ContextOf<ChecksWithin<AsksOf<Class, never>>>>): Result;
}["method"];

/** It goes by the class that it is called on, and so serves the subclasses too. TypeScript 7 would not let one have its own. */
export type ForSelf<Self> = {
  method<Class extends { readonly withoutChecks: Self }>(
    this: Class,
    ...context: ContextArgument<ContextOf<ChecksWithin<AsksOf<Class, never>>>>
  ): Class["withoutChecks"] extends { "~standard": { types?: { input: infer In; output: infer Out } | undefined } }
    ? Checked<In, Out>
    : never;
}["method"];

/** Those of the keys that a stored row has. */
export type Stored<Self, Keys> = {
  readonly [
    Key in keyof Self as Key extends Keys ? (Self[Key] extends (...args: never) => unknown ? never : Key) : never
  ]: Self[Key];
};

/** What is left inside the arrays. */
export type Leaf<Value> = Value extends null | undefined
  ? never
  : Value extends readonly (infer Item)[]
    ? Leaf<Item>
    : Value;

/**
 * A FormData or a URLSearchParams, which not every project has a type for, or a record of strings.
 * Each has the keys, since form libraries take field names from those that every member of a union has.
 */
export type TextInput<Key extends string> =
  ({ getAll(name: string): unknown[] } & { [K in Key]?: unknown }) | { [K in Key]?: never };

/** A name in a form, such as `address.city` or `items[0]`. */
export type PartName<Key extends string> = `${Key}${"." | "["}${string}`;

export type Omittable<T> = { [K in keyof T]?: T[K] | undefined };

/** Refuses an instance, which has a `toPlain`, and a whole row, which has keys that the variant lacks. */
export type Only<Data, Self> = Data & {
  [Key in globalThis.Exclude<keyof Self | "toPlain", keyof Data | keyof Object>]?: never;
};

/** What a role does not look inside. */
export type Whole =
  string | number | bigint | boolean | null | undefined | { toJSON(): unknown } | { valueOf(): number | string };

export type ToPlain<Value> = Value extends { toPlain(): infer Plain }
  ? Plain
  : Value extends Whole
    ? Value
    : { [Key in keyof Value]: ToPlain<Value[Key]> };

export type ToDecoded<Value> = Value extends { "~decoded"(): infer Decoded }
  ? Decoded
  : Value extends { toPlain(): infer Plain }
    ? Plain
    : Value extends Whole
      ? Value
      : { [Key in keyof Value]: ToDecoded<Value[Key]> };

export type WithDigits<Value> = Value extends bigint
  ? string
  : Value extends Whole
    ? Value
    : { [Key in keyof Value]: WithDigits<Value[Key]> };

/** The value as it is sent. `How` has its keys, and `[Wire]` in the place of what is mapped, or `[Wire, "or"]` if that may be. */
export type Sent<Value, How> = Value extends null | undefined
  ? Value
  : How extends [infer Wire, ...infer Or]
    ? Wire | (Or extends [] ? never : Value)
    : Value extends Whole | { toPlain(): unknown }
      ? Value
      : { [Key in keyof Value]: Key extends keyof How ? Sent<Value[Key], How[Key]> : Value[Key] };

/** What a patch merges: each key is optional, and `null` removes one that the value can do without. */
export type Merging<Value> = unknown extends Value
  ? Value
  : Value extends Whole | readonly unknown[]
    ? Value
    : { [Key in keyof Value]?: Merging<Value[Key]> | ({} extends globalThis.Pick<Value, Key> ? null : never) };

/** A view whose `from` needs nothing but the row. */
export type AnyView =
  { from(row: never): unknown; listSchema: unknown } | { for(context: never): { from(row: never): unknown } };

export type FromOf<View> = View extends { for(context: never): { from: infer From } }
  ? From
  : View extends { from: infer From }
    ? From
    : never;

export type RowOf<View> = FromOf<View> extends (row: infer Row) => unknown ? Row : never;

export type SentBy<View> = FromOf<View> extends (row: never) => infer Instance ? Instance : never;

export type Viewing<Given extends unknown[], View> = {
  from(this: void, ...given: Given): View;
  schema: { readonly "~standard": Standard<Given[0], View> };
  listSchema: { readonly "~standard": Standard<Given[0][], View[]> };
};

/** What `with` gives. `Views` is the union of what it was given. */
export type Filled<Given extends unknown[], View, Views> = (abstract new () => View) & {
  jsonSchema(options?: JsonSchemaOptions): JsonSchema;
} & ([globalThis.Extract<Views, { for: unknown }>] extends [never]
    ? Viewing<Given, View> & { readonly "~standard": Standard<Given[0], View> }
    : (Views extends { for(context: infer Own): unknown } ? (context: Own) => void : never) extends (
          context: infer All,
        ) => void
      ? { for(context: All): Viewing<Given, View> }
      : never) &
  ([Views] extends [{ fromJSON: unknown }]
    ? { fromJSON(value: unknown): View; decode(value: unknown): ToDecoded<View> }
    : unknown);

/** The value with its arrays `readonly`, since a view only reads them. */
export type Readable<Value> = unknown extends Value
  ? Value
  : Value extends readonly (infer Item)[]
    ? Item[] extends Value
      ? readonly Readable<Item>[]
      : { readonly [I in keyof Value]: Readable<Value[I]> }
    : Value extends Whole | ((...args: never) => unknown)
      ? Value
      : { [Key in keyof Value]: Readable<Value[Key]> };

/** The value with its keys respelt as `Keys` says. */
export type Recased<Value, Keys> = unknown extends Value
  ? Value
  : Value extends readonly unknown[]
    ? { [I in keyof Value]: Recased<Value[I], Keys> }
    : Value extends Whole | { toPlain(): unknown }
      ? Value
      : { [Key in keyof Value as Key extends keyof Keys ? Keys[Key] & string : Key]: Recased<Value[Key], Keys> };

/** The fields that `into` has to be given, and those that it may be. A function is a method, unless `Fields` has it. */
export type Missing<Self, Given, Defaulted extends keyof Self, Fields = never> = {
  [
    Key in keyof Self as Key extends Given | Defaulted | symbol
      ? never
      : Self[Key] extends (...args: never) => unknown
        ? Key & Fields
        : Key
  ]: globalThis.Exclude<Self[Key], undefined>;
} & { [Key in Defaulted]?: Self[Key] };

/** An argument that may be left out if all its keys may. */
export type Argument<Rest> = {} extends Rest ? [rest?: Rest] : [rest: Rest];

/** `Then`, if a nested input is enough to build its class. */
export type IfEnough<Input, Then> = Input extends { into(target: never): unknown } ? Then : never;

/** The value with `Element` inside its arrays, or what `Converter` returns, which has the element's type arguments. */
export type Nested<Value, Element, Converter extends string = ""> = Value extends null | undefined
  ? Value
  : Value extends readonly unknown[]
    ? { [I in keyof Value]: Nested<Value[I], Element, Converter> }
    : IsContainer<Value> extends true
      ? { "nestedIn could not read this Record, Map or Set: spell it out in the field's type": never }
      : Converter extends keyof Value
        ? Value[Converter] extends (...args: never) => infer Result
          ? Result
          : Element
        : Element;

export type IsContainer<Value> = 0 extends 1 & Value
  ? false
  : Value extends globalThis.ReadonlyMap<unknown, unknown> | globalThis.ReadonlySet<unknown>
    ? true
    : string extends keyof Value
      ? Value extends { into: object }
        ? false
        : true
      : false;

/** `Containers` has an entry for each record, map or set that is still to be entered. */
export type NestedWithin<Containers, Value, Element, Converter extends string = ""> = Containers extends [
  unknown,
  ...infer Rest,
]
  ? Value extends null | undefined
    ? Value
    : Value extends readonly unknown[]
      ? { [I in keyof Value]: NestedWithin<Containers, Value[I], Element, Converter> }
      : Value extends globalThis.Map<infer Key, infer Item>
        ? globalThis.Map<Key, NestedWithin<Rest, Item, Element, Converter>>
        : Value extends globalThis.ReadonlyMap<infer Key, infer Item>
          ? globalThis.ReadonlyMap<Key, NestedWithin<Rest, Item, Element, Converter>>
          : Value extends globalThis.Set<infer Item>
            ? globalThis.Set<NestedWithin<Rest, Item, Element, Converter>>
            : Value extends globalThis.ReadonlySet<infer Item>
              ? globalThis.ReadonlySet<NestedWithin<Rest, Item, Element, Converter>>
              : { [K in keyof Value]: NestedWithin<Rest, Value[K], Element, Converter> }
  : Nested<Value, Element, Converter>;

export type MaybeEntry<Entry> = Entry extends { name: infer Name; value: infer Value }
  ? { name: Name; value: Value | undefined }
  : never;

/** A method is read from its class with this mark, so that each `this` in its return type can be found again. */
export type ThisMark = { readonly "this mark": true };

/** A method's return type, with the variant in the place of each `this`. */
export type OnVariant<Result, Self, This> = Result extends ThisMark
  ? This
  : Result extends globalThis.Promise<infer Value>
    ? globalThis.Promise<OnVariant<Value, Self, This>>
    : Result extends Self
      ? Result | This
      : Result;
