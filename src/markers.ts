/**
 * The markers' types. The macro erases every use, so these bodies run only when it has not been set up.
 * This file imports nothing, because it is also what a browser bundle gets.
 */

function untransformed(): never {
  throw new Error(
    'boilermates.macro was run without being compiled. Add "macros" (babel-plugin-macros) or "boilermates.macro/plugin" ' +
      "to your Babel plugins, or use boilermates.macro/vite, boilermates.macro/next or boilermates.macro/loader.",
  );
}

/** One class of the family, or several. */
type Names = string | readonly string[];

type AnyDecorator = (...args: never[]) => unknown;

// Each signature fits both `experimentalDecorators` and standard decorators.
type ClassMarker = (target: { readonly prototype: unknown }, context?: { readonly kind: "class" }) => void;

type MemberMarker<Kind = "field" | "accessor" | "method" | "getter" | "setter"> = (
  target: unknown,
  key: string | symbol | undefined | { readonly kind: Kind },
  descriptor?: unknown,
) => void;

type FieldMarker = MemberMarker<"field" | "accessor">;

interface FieldContext<Value> {
  readonly kind: "field" | "accessor";
  readonly access: { get(object: never): Value };
}

/** A field's type. Unlike `keyof`, this reaches a protected field too. */
type FieldType<Owner, Key extends string> = (Owner & Record<Key, unknown>)[Key];

/** Fits a field whose type the mapping function accepts. As a legacy decorator, it checks public fields only. */
interface MappingMarker<Accepted> {
  (target: unknown, key: undefined, parameterIndex: number): void;
  (target: unknown, context: FieldContext<Accepted | undefined>): void;
  <Owner, Key extends string>(
    target: Owner & (Key extends keyof Owner ? { readonly [K in Key]?: Accepted | undefined } : unknown),
    key: Key,
    descriptor?: object,
  ): void;
}

type Holds<Value, Result> = [Exact] extends [Result]
  ? unknown
  : [Result] extends [Value]
    ? unknown
    : { "the computed value does not fit the field": Result };

interface NamedContext<Owner, Key> {
  readonly kind: "field" | "accessor";
  readonly name: Key;
  readonly access: { get(object: Owner): unknown };
}

/** Fits a field that can hold what the function returns. */
interface ComputedMarker<Result> {
  <Owner, Key extends string>(
    target: undefined,
    context: NamedContext<Owner, Key> & Holds<FieldType<Owner, Key>, Result>,
  ): void;
  <Owner, Key extends string>(
    target: Owner & Holds<FieldType<Owner, Key>, Result>,
    key: Key,
    descriptor?: object,
  ): void;
}

type Element<Value> = Value extends null | undefined
  ? never
  : Value extends readonly (infer Item)[]
    ? Element<Item>
    : Value;

type Converts<Variant, Value> = Variant extends { from: (source: Element<Value>) => unknown }
  ? unknown
  : { "nestedIn needs a conversion that takes no arguments": never };

/** Fits a field that `Variant.from` converts with no second argument. */
interface NestingMarker<Variant> {
  (target: unknown, key: undefined, parameterIndex: number): void;
  <Value>(target: unknown, context: FieldContext<Value> & Converts<Variant, Value>): void;
  <Owner, Key extends string>(
    target: Owner & Converts<Variant, FieldType<Owner, Key>>,
    key: Key,
    descriptor?: object,
  ): void;
}

interface FamilyClass {
  readonly prototype: unknown;
  readonly from: (...args: never[]) => unknown;
}

/** A patch is merged rather than converted, so it need not be complete. */
type WayBack<Instance> = Instance extends { applyTo: unknown } ? FamilyClass : { from: (source: Instance) => unknown };

/** Any value. As a constraint, it keeps `"paid"` from being widened to `string`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- with null and undefined, it admits `unknown`
type Exact = string | number | boolean | bigint | {} | null | undefined;

type Lazy<Value> = Value | (() => Value);

type Literal = string | number | boolean | null | readonly Literal[] | { readonly [key: string]: Literal };

interface FamilyOptions {
  /** `false` leaves out the `setX` methods. */
  setters?: boolean;
  /** Packages whose member decorators stay on the marked class, such as `["typeorm"]`. */
  selfOnly?: readonly string[];
}

interface FieldOptions {
  /** Leaves the field out. */
  skip?: boolean;
  /** The name to reflect it under. */
  rename?: string;
  /** Reflects the fields of its `@reflect` class in its place. */
  flatten?: boolean;
  /** Your own data, which `describe()` returns. */
  meta?: { readonly [key: string]: Literal };
}

/**
 * Declares the variants of a class. Each is exported beside it, with converters to and from all the others.
 *
 * @example
 * ```ts
 * @boilermates("OrderRequest", "OrderResponse")
 * export class Order { amount!: number }
 * ```
 */
export const boilermates: (
  ...args: [name: string, ...names: string[]] | [name: string, ...names: string[], options: FamilyOptions]
) => ClassMarker = untransformed;

/**
 * Puts a member in the named classes only. Declare it `protected` if the marked class is not one of them.
 *
 * @example
 * ```ts
 * @onlyIn("OrderRequest") protected jwtToken!: string;
 * ```
 */
export const onlyIn: (name: string, ...names: string[]) => MemberMarker = untransformed;

/**
 * Keeps a member out of the named classes.
 *
 * @example
 * ```ts
 * @notIn("OrderRequest") id!: string;
 * ```
 */
export const notIn: (name: string, ...names: string[]) => MemberMarker = untransformed;

/**
 * Keeps a member out of every variant.
 *
 * @example
 * ```ts
 * @onlyInSelf passwordHash!: string;
 * ```
 */
export const onlyInSelf: MemberMarker = untransformed;

/**
 * Puts decorators on the named class only, or on that class's copy of a member.
 *
 * @example
 * ```ts
 * @attrFor("OrderRequest", IsInt(), Min(1)) amount!: number;
 * ```
 */
export const attrFor: (
  name: Names,
  decorator: AnyDecorator,
  ...decorators: AnyDecorator[]
) => (target: unknown, key?: unknown, descriptor?: unknown) => void = untransformed;

/**
 * Makes every field of a variant optional, with no default, and gives it `applyTo`. The decorators go on each field.
 *
 * @example
 * ```ts
 * @boilermates("LampPatch") @partial("LampPatch", IsOptional())
 * export class Lamp { watts = 40 }
 * ```
 */
export const partial: (name: Names, ...decorators: AnyDecorator[]) => ClassMarker = untransformed;

/**
 * Makes a field optional, with no default, in the named variants.
 *
 * @example
 * ```ts
 * @optionalIn("OrderRequest") address!: string;
 * ```
 */
export const optionalIn: (name: string, ...names: string[]) => FieldMarker = untransformed;

/**
 * Makes a field required in the named variants.
 *
 * @example
 * ```ts
 * @requiredIn("OrderResponse") id?: number;
 * ```
 */
export const requiredIn: (name: string, ...names: string[]) => FieldMarker = untransformed;

/**
 * Gives a field another key in a variant.
 *
 * @example
 * ```ts
 * @renameIn("OrderResponse", "unit_cost") unitCost!: number;
 * ```
 */
export const renameIn: (name: Names, key: string) => FieldMarker = untransformed;

/**
 * Gives a field another type in a variant. Each function is inline, with a return type, or an imported or exported name.
 * Neither is called for `undefined`. Without `back`, converting out of the variant asks for the field.
 *
 * @example
 * ```ts
 * @mapIn("TaskJson", (due: Date): string => due.toISOString(), (due: string): Date => new Date(due)) due!: Date;
 * ```
 */
export const mapIn: <Declared, Mapped, Back extends Declared>(
  name: Names,
  to: (value: Declared) => Mapped,
  back?: (value: Mapped) => Back,
) => MappingMarker<Declared> = untransformed;

/**
 * Converts a field that holds another family's class, through arrays, `null` and `undefined`.
 * Give `self` to convert back as well. Write `() => Player` for a class that is declared further down.
 *
 * @example
 * ```ts
 * @nestedIn("TeamResponse", PlayerResponse, Player) players: Player[] = [];
 * ```
 */
export const nestedIn: <Variant extends FamilyClass>(
  name: Names,
  variant: Lazy<Variant>,
  self?: Lazy<WayBack<Variant["prototype"]>>,
) => NestingMarker<Variant> = untransformed;

/**
 * Fills a field that the marked class lacks, when converting from that class.
 *
 * @example
 * ```ts
 * @onlyIn("OrderResponse") @computed((order: Order) => order.total()) protected price!: number;
 * ```
 */
export const computed: <Source, Result extends Exact>(compute: (source: Source) => Result) => ComputedMarker<Result> =
  untransformed;

/**
 * Lets a field of the base class take part, before the class's own fields.
 *
 * @example
 * ```ts
 * @boilermates("PostDraft") @inherited("id", notIn("PostDraft"))
 * export class Post extends Stored { title!: string }
 * ```
 */
export const inherited: (key: string, ...markers: AnyDecorator[]) => ClassMarker = untransformed;

/**
 * Gives a class `FIELDS`, `Field`, `fieldByName`, `describe`, `fieldEntries` and `setField`.
 *
 * @example
 * ```ts
 * @reflect
 * export class User { userName!: string }
 * ```
 */
export const reflect: ClassMarker = untransformed;

/**
 * Adjusts how one field is reflected. Conversion is not affected.
 *
 * @example
 * ```ts
 * @field({ rename: "_id", meta: { label: "Number" } }) id!: number;
 * ```
 */
export const field: (options: FieldOptions) => FieldMarker = untransformed;

/**
 * Applies markers without decorator syntax. Call it at the top level, after the class.
 *
 * @example
 * ```js
 * annotate(Order, [boilermates("OrderRequest")], { id: notIn("OrderRequest"), status: [onlyInSelf] });
 * ```
 */
export const annotate: (
  target: { readonly prototype: unknown },
  classMarkers: readonly ClassMarker[],
  memberMarkers?: { readonly [key: string]: AnyDecorator | readonly AnyDecorator[] },
) => void = untransformed;

type KeysOf<Source> = Source extends string ? Source : keyof Source & string;

type Renamed<Key, Rename> = Key extends keyof Rename ? Rename[Key] : Key;

/** Written as one mapped type, so that a library's declarations spell it out and need nothing from this package. */
type NameTable<Key extends string, Rename> = {
  readonly [K in Key | "VARIANTS"]: K extends Key ? Renamed<K, Rename> : readonly Renamed<Key, Rename>[];
} extends infer Table
  ? { [K in keyof Table]: Table[K] }
  : never;

type Renames<Source, Name = string> = { readonly [K in KeysOf<Source>]?: Name };

interface VariantNames {
  <Enum extends object, Name extends string, Rename extends Renames<Enum, Name>, Skip extends KeysOf<Enum> = never>(
    source: Enum,
    options: { rename: Rename; skip?: readonly Skip[] },
  ): NameTable<Exclude<KeysOf<Enum>, Skip>, Rename>;
  <
    Source,
    Options extends { rename?: Renames<Source>; skip?: readonly KeysOf<Source>[] } = Record<never, never>,
  >(): NameTable<
    Exclude<KeysOf<Source>, Options extends { skip: readonly (infer Skip)[] } ? Skip : never>,
    Options extends { rename: infer Rename } ? Rename : unknown
  >;
  <Enum extends object, Skip extends KeysOf<Enum> = never>(
    source: Enum,
    options?: { skip?: readonly Skip[] },
  ): NameTable<Exclude<KeysOf<Enum>, Skip>, unknown>;
  // With a type argument, TypeScript infers nothing from the options, so these two say only what is certain.
  <Source>(options: {
    rename?: Renames<Source>;
    skip?: never;
  }): NameTable<KeysOf<Source>, Record<KeysOf<Source>, string>>;
  <Source>(options: {
    rename?: Renames<Source>;
    skip: readonly KeysOf<Source>[];
  }): { readonly [K in KeysOf<Source>]?: string } & { readonly VARIANTS: readonly string[] };
}

/**
 * The names of an enum's members, or of a union's strings, as an object with a `VARIANTS` list.
 * The enum or union must be in the same file. For a `const enum`, write `variantNames<typeof Link>()`.
 *
 * @example
 * ```ts
 * const LinkNames = variantNames(Link, { rename: { Down: "down_by_server" }, skip: ["Broken"] });
 * const StatusNames = variantNames<Status, { skip: ["lost"] }>();
 * ```
 */
export const variantNames: VariantNames = untransformed;
