/** The markers that give a field another form in a variant. */
import type { Cause } from "./cause";
import type { Exact, FieldContext, FieldMarker, FieldType, Names } from "./shapes";
import { untransformed } from "./untransformed";

/** Fits a field whose type the mapping function accepts. As a legacy decorator, it checks public fields only. */
interface MappingMarker<Accepted> {
  (target: unknown, key: undefined, parameterIndex: number): void;
  (target: unknown, context: FieldContext<Accepted | undefined>): void;
  <Owner, Key extends string>(
    target: Owner & (Key extends keyof Owner ? { readonly [K in Key]?: Accepted | undefined } : unknown),
    key: Key,
    descriptor?: object,
  ): void;
  // TypeScript reports the last signature that it tried, so this one gives the cause.
  (
    target: unknown,
    cause: Cause<"the function given to mapIn does not take this field's type">,
    descriptor?: unknown,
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
  (
    target: unknown,
    cause: Cause<"this field cannot hold what the function given to computed returns">,
    descriptor?: unknown,
  ): void;
}

/**
 * Makes a field optional, with no default, in the named variants.
 *
 * @example
 * ```ts
 * @optionalIn("OrderRequest") address!: string;
 * ```
 */
export const optionalIn: (name: Names, ...names: Names[]) => FieldMarker = untransformed;

/**
 * Makes a field required in the named variants.
 *
 * @example
 * ```ts
 * @requiredIn("OrderResponse") id?: number;
 * ```
 */
export const requiredIn: (
  ...args: [name: Names, ...names: Names[]] | [name: Names, ...names: Names[], options: { nullable?: boolean }]
) => FieldMarker = untransformed;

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
 * In a view, `to` may take the viewer too.
 *
 * @example
 * ```ts
 * @mapIn("TaskJson", (due: Date): string => due.toISOString(), (due: string): Date => new Date(due)) due!: Date;
 * ```
 */
export const mapIn: <Declared, Mapped, Back extends Declared>(
  name: Names,
  to: (value: Declared, viewer: never) => Mapped,
  back?: (value: Mapped) => Back,
) => MappingMarker<Declared> = untransformed;

/**
 * Fills a field that the marked class lacks, when converting from that class.
 *
 * @example
 * ```ts
 * @onlyIn("OrderResponse") @computed((order: Order) => order.total()) protected price!: number;
 * ```
 */
export const computed: <Source, Result extends Exact>(
  compute: (source: Source, context: never) => Result,
  options?: {
    /** The members that it reads, where its source does not show them. A view's `select` and `Row` go by this. */
    reads?: readonly (keyof Source & string)[];
  },
) => ComputedMarker<Result> = untransformed;
