/** The marker that joins two families. */
import type { Cause } from "./cause";
import type { FieldContext, FieldMarker, FieldType, Names } from "./shapes";
import { untransformed } from "./untransformed";

type Element<Value> = Value extends null | undefined
  ? never
  : Value extends readonly (infer Item)[]
    ? Element<Item>
    : Value;

type Contents<Value> =
  Value extends ReadonlyMap<unknown, infer Item>
    ? Item
    : Value extends ReadonlySet<infer Item>
      ? Item
      : Value[keyof Value];

/** `Depth` bounds the search through records, maps and sets. */
type Converts<Variant, Value, Depth = [1, 2, 3]> = Variant extends { from: (source: Element<Value>) => unknown }
  ? unknown
  : Depth extends [unknown, ...infer Rest]
    ? [Element<Contents<Element<Value>>>] extends [never]
      ? never
      : Converts<Variant, Contents<Element<Value>>, Rest>
    : never;

/** Fits a field that `Variant.from` converts with no second argument. */
interface NestingMarker<Variant> {
  (target: unknown, key: undefined, parameterIndex: number): void;
  <Value>(target: unknown, context: FieldContext<Value> & Converts<Variant, Value>): void;
  <Owner, Key extends string>(
    target: Owner & Converts<Variant, FieldType<Owner, Key>>,
    key: Key,
    descriptor?: object,
  ): void;
  // TypeScript reports the last signature that it tried, so this one gives the cause.
  (
    target: unknown,
    cause: Cause<"nestedIn names a class of another family than this field holds, or one whose from needs a second argument">,
    descriptor?: unknown,
  ): void;
}

interface FamilyClass {
  readonly prototype: unknown;
  readonly from: (...args: never[]) => unknown;
}

/** A patch is merged rather than converted, so it need not be complete. */
type WayBack<Instance> = Instance extends { applyTo: unknown } ? FamilyClass : { from: (source: Instance) => unknown };

type RoleClass = { readonly prototype: unknown } & ({ readonly listSchema: unknown } | { readonly for: unknown });

type ClassItself = (abstract new (...args: never[]) => unknown) & { readonly from?: undefined };

interface NestingOptions {
  /** The value is stored in a column, as JSON is. To a view's `select`, any other nested field is a relation. */
  column?: boolean;
  /** Merges a list of patches into the stored list by this key of its elements. */
  by?: string;
  /** With `false`, it says that you store the patch's `changes`, so a nested input need not be enough to build its class. */
  applyTo?: false;
}

type Lazy<Value> = Value | (() => Value);

/**
 * Converts a field that holds another family's class, through arrays, records, maps, sets, `null` and `undefined`.
 * In a role, it may also be an array of variants for a tagged union, or the class itself if all of that is meant.
 * In a `@boilermates` family, give `self` to convert back as well. Write `() => Player` for a class that is declared further down.
 *
 * @example
 * ```ts
 * @nestedIn("TeamResponse", PlayerResponse, Player) players: Player[] = [];
 * ```
 */
export const nestedIn: {
  // The compiler checks that these belong to what the field holds.
  (
    name: Names,
    variants: Lazy<RoleClass | ClassItself | readonly Lazy<{ readonly prototype: unknown }>[]>,
    options?: NestingOptions,
  ): FieldMarker;
  <Variant extends FamilyClass>(
    name: Names,
    variant: Lazy<Variant>,
    self?: Lazy<WayBack<Variant["prototype"]>>,
  ): NestingMarker<Variant>;
} = untransformed;
