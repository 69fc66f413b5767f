/** The markers that make names available at run time. */
import type { ClassMarker, FieldMarker } from "./shapes";
import { untransformed } from "./untransformed";

type Literal = string | number | boolean | null | readonly Literal[] | { readonly [key: string]: Literal };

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
 * For a `const enum`, write `variantNames<typeof Link>()`.
 *
 * @example
 * ```ts
 * const LinkNames = variantNames(Link, { rename: { Down: "down_by_server" }, skip: ["Broken"] });
 * const StatusNames = variantNames<Status, { skip: ["lost"] }>();
 * ```
 */
export const variantNames: VariantNames = untransformed;
