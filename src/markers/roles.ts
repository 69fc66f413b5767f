/** The markers that declare a variant by what it is for. */
import type { FieldType } from "./shapes";
import { untransformed } from "./untransformed";

interface RoleOptions {
  /** Respells the keys, and those of nested object types. `renameIn` wins. `"as-declared"` undoes a project's default. */
  keys?: "snake_case" | "kebab-case" | "PascalCase" | "as-declared";
}

interface InputOptions extends RoleOptions {
  /** With `"reject"`, a key that is not listed is an issue. By default it is dropped. */
  unknownKeys?: "drop" | "reject";
  /** Also reads text: a `FormData`, a `URLSearchParams` or an object of strings. */
  coerce?: boolean;
  /** With `"reject"`, `coerce` demands a boolean or a list that is not given. By default it is `false` or empty, as in a form. */
  missing?: "imply" | "reject";
  /** Says that class-validator's decorators on its fields are run elsewhere, so they draw no warning. */
  classValidator?: boolean;
}

interface ViewOptions extends RoleOptions {
  /** Adds `fromJSON`, with which a client checks what a server sent and revives its dates. */
  fromJSON?: boolean;
}

/** `Self` is `unknown` where TypeScript does not tell a decorator its class: before 5.0, and in `annotate`. */
type Key<Self> = unknown extends Self ? string : (keyof Self & string) | `...${string}` | `${string}?`;

/** What one argument may be. A key that is not public is accepted, though not offered. */
type Listed<Self, Given, Options> = Given extends string
  ? unknown extends FieldType<Self, Given>
    ? Key<Self>
    : Given | Key<Self>
  : Options;

type Role<Options> = <Self, List extends (string | object)[]>(
  name: string,
  ...list: { [At in keyof List]: Listed<Self, List[At], Options> }
) => (target: { readonly prototype: Self }, context?: { readonly kind: "class" }) => void;

/**
 * Declares what a client may send: the listed fields and no others. It has `parse`, `changes`, `into` and `applyTo`.
 * `"...Other"` stands for the list of another variant, and `"key?"` makes a key optional.
 *
 * @example
 * ```ts
 * @input("Signup", "email", "name")
 * export class User { id!: number; email!: string; name!: string }
 * ```
 */
export const input: Role<InputOptions> = untransformed;

/**
 * Declares what a client may change: as `input`, with every field optional and no default. It has `changes` and `applyTo`.
 *
 * @example
 * ```ts
 * @input("Signup", "email", "name") @patch("UserPatch", "...Signup")
 * export class User { id!: number; email!: string; name!: string }
 * ```
 */
export const patch: Role<InputOptions> = untransformed;

/**
 * Declares what a client may see: the listed fields and getters, and in them only what their types declare. It has `from` and `select`.
 *
 * @example
 * ```ts
 * @view("UserPublic", "id", "name")
 * export class User { id!: number; name!: string; passwordHash!: string }
 * ```
 */
export const view: Role<ViewOptions> = untransformed;
