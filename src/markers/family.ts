/** The markers that declare a family. */
import type { AnyDecorator, ClassMarker, Names } from "./shapes";
import { untransformed } from "./untransformed";

interface FamilyOptions {
  /** `false` leaves out the `setX` methods. */
  setters?: boolean;
  /** Packages whose member decorators stay on the marked class, such as `["typeorm"]`. */
  selfOnly?: readonly string[];
  /**
   * Treats the marked class as a shape: it gets no generated methods, and `from` and `applyTo` take any object as one.
   * For Prisma and Drizzle rows, Mongoose documents, Sequelize models and Redux state. It implies `setters: false`.
   */
  structural?: boolean;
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
 * Lets fields of the base class take part, before the class's own. `@inherited([])` says that no other is wanted.
 *
 * @example
 * ```ts
 * @boilermates("PostDraft") @inherited("id", notIn("PostDraft"))
 * export class Post extends Stored { title!: string }
 * ```
 */
export const inherited: (key: string | readonly string[], ...markers: AnyDecorator[]) => ClassMarker = untransformed;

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
