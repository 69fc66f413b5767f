/** A variant that is declared by what it is for. */
import type { ClassDeclaration, ClassReference, ComputedFunction, ListedKey, Named } from "./declaration";
import type { ClassFacts } from "./class-facts";
import type { FamilyClass, Field } from "./family";
import { goesDeep, isComposite, type Shape, shapesWithin } from "./parser";
import type { ValidationOptions } from "./rules";
import type { Reason, Type } from "./types";

export type Role = "input" | "patch" | "view";

export const KEY_CASES = ["snake_case", "kebab-case", "PascalCase"] as const;

export type KeyCase = (typeof KEY_CASES)[number];

export interface RoleDeclaration {
  kind: Role;
  name: Named;
  /** As written, so with each `"...Other"`. */
  keys: ListedKey[];
  keyCase?: KeyCase;
  fromJSON: boolean;
  options: ValidationOptions;
}

/** A marked class or a variant, of this file or another. */
export interface KnownClass {
  name: string;
  /** The same for every way to reach it. */
  identity: string;
  /** That of the marked class of its family. */
  selfIdentity: string;
  role?: Role;
  /** It can be asked for once the families of this file are resolved. */
  facts(): ClassFacts | undefined;
  /** A name of this file for the marked class of its family. */
  reachSelf(): ClassReference | Reason;
  /** The type of that class. */
  selfType(): Type;
  /** Whether it has a function that takes a context, as a check does, and the classes of its own sort that it nests. */
  context(): { isOwn: boolean; nested: KnownClass[] };
}

/** What an argument of `nestedIn` stands for. */
export interface NestedClass {
  reference: ClassReference;
  type: Type;
}

export const isView = ({ role }: FamilyClass): boolean => role?.kind === "view";

export const hasRoles = ({ roles }: ClassDeclaration): boolean => roles.length > 0;

export const hasVariants = ({ boilermates, roleMarker }: ClassDeclaration): boolean =>
  (boilermates ?? roleMarker) !== undefined;

/** Some class of it checks values or describes them. */
export const hasParsers = ({ validated, roleMarker }: ClassDeclaration): boolean =>
  (validated ?? roleMarker) !== undefined;

/** It has `parse`. */
export const parses = (owner: FamilyClass): boolean =>
  owner.validation !== undefined && !owner.isOnlyBase && !isView(owner);

/** All that a class nests, itself included, at any depth. */
export function nestedWithin(root: KnownClass): KnownClass[] {
  const found = new Map([[root.identity, root]]);
  for (const each of found.values()) {
    for (const inner of each.context().nested) if (!found.has(inner.identity)) found.set(inner.identity, inner);
  }
  return [...found.values()];
}

export const needsContext = (known: KnownClass): boolean => nestedWithin(known).some((each) => each.context().isOwn);

/** The user's functions that give a view's field its value, and that take the context. */
export function contextTakers({ member, mapping }: Field): ComputedFunction[] {
  const functions = [member.markers.computed, mapping?.kind === "map" ? mapping.to : undefined];
  return functions.flatMap((each) => (each?.takesContext() === true ? [each] : []));
}

/** The classes that a view holds, and that cannot be read back from JSON. */
export function unreadIn({ parser }: FamilyClass): { field: Field; known: KnownClass }[] {
  return parser!.entries.flatMap(({ field, value }) =>
    shapesWithin([value]).flatMap(({ held: { known } = {} }) =>
      !known || known.facts()?.parses || known.facts()?.fromJSON ? [] : [{ field, known }],
    ),
  );
}

/** A view with holes can whenever the views that fill them can. */
export const readsBack = (view: FamilyClass): boolean =>
  view.role!.fromJSON || (view.hasHoles === true && unreadIn(view).length === 0);

/** Whether a row could lead back to itself through one of a view's shapes. A family watches its own. */
export function viewMayCycle(view: FamilyClass, shape: Shape): boolean {
  const { known, variant } = shape.held ?? {};
  if (known?.role !== "view") return isComposite(shape) && shape.recursive;
  return variant ? nestedWithin(known).some(({ identity }) => identity === view.known().identity) : goesDeep(shape);
}

/** `userID` gives `user_id`, and `line1` stays. What a key starts with, such as `_`, is kept. */
export function recased(key: string, keyCase: KeyCase | undefined): string {
  const [, start, rest] = /^([^\p{L}\p{N}]*)(.*)$/su.exec(key)!;
  if (!keyCase || !rest) return key;
  // A run of capitals is one word, and keeps the `s` of a plural such as `IDs`.
  const words = rest
    .split(/[\s_-]+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/u)
    .filter(Boolean);
  if (keyCase === "PascalCase") {
    return start + words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join("");
  }
  return start + words.map((word) => word.toLowerCase()).join(keyCase === "snake_case" ? "_" : "-");
}
