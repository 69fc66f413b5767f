/** The markers that say which classes get a member or a decorator. */
import type { AnyDecorator, ClassMarker, MemberMarker, Names } from "./shapes";
import { untransformed } from "./untransformed";

/**
 * Makes a variant an allow-list: it has these fields and getters, and the fields whose `onlyIn` names it.
 * A field that is added to the class later is not in it.
 *
 * @example
 * ```ts
 * @boilermates("UserPublic") @pick("UserPublic", "id", "name")
 * export class User { id!: number; name!: string; passwordHash!: string }
 * ```
 */
export const pick: (name: Names, ...keys: string[]) => ClassMarker = untransformed;

/**
 * Puts a member in the named classes only. Declare it `protected` if the marked class is not one of them.
 *
 * @example
 * ```ts
 * @onlyIn("OrderRequest") protected jwtToken!: string;
 * ```
 */
export const onlyIn: (name: Names, ...names: Names[]) => MemberMarker = untransformed;

/**
 * Keeps a member out of the named classes.
 *
 * @example
 * ```ts
 * @notIn("OrderRequest") id!: string;
 * ```
 */
export const notIn: (name: Names, ...names: Names[]) => MemberMarker = untransformed;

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
