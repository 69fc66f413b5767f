/** The types that the markers of several areas are made of. */

/** One class of the family, or several. */
export type Names = string | readonly string[];

export type AnyDecorator = (...args: never[]) => unknown;

// Each signature fits both `experimentalDecorators` and standard decorators.
export type ClassMarker = (target: { readonly prototype: unknown }, context?: { readonly kind: "class" }) => void;

export type MemberMarker<Kind = "field" | "accessor" | "method" | "getter" | "setter"> = (
  target: unknown,
  key: string | symbol | undefined | { readonly kind: Kind },
  descriptor?: unknown,
) => void;

export type FieldMarker = MemberMarker<"field" | "accessor" | "getter">;

export interface FieldContext<Value> {
  readonly kind: "field" | "accessor" | "getter";
  readonly access: { get(object: never): Value };
}

/** A field's type. Unlike `keyof`, this reaches a protected field too. */
export type FieldType<Owner, Key extends string> = (Owner & Record<Key, unknown>)[Key];

/** Any value. As a constraint, it keeps `"paid"` from being widened to `string`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- with null and undefined, it admits `unknown`
export type Exact = string | number | boolean | bigint | {} | null | undefined;
