/** What a class says of itself at run time. */
import type { ForeignResult, JsonSchema } from "../../runtime/parsers/protocol";

export type Class = abstract new (...args: never[]) => unknown;

export type Side = "input" | "output";

export type AnyIssue = NonNullable<ForeignResult["issues"]>[number] & { code?: unknown; params?: object };

interface Result {
  value?: unknown;
  issues?: readonly AnyIssue[];
}

/** Any library's `"~standard"`, with the keys that ours add. */
export interface Described {
  vendor: string;
  validate(input: unknown): Result | Promise<Result>;
  view?: boolean;
  title?: string;
  /** Present if it has checks. */
  for?(context: unknown): Parsers;
  jsonSchema?: Record<
    Side,
    (options: { target: string; components: Record<string, JsonSchema>; named?: object }) => JsonSchema
  >;
}

/** A class, or what its `for` gives. Only a patch's has `against`. */
export interface Parsers extends Holder {
  against?(current: unknown): Parsers;
}

interface Holder {
  "~standard"?: Described;
  /** In its place on a view that needs a context. */
  "~described"?: Described;
}

export function standardOf(holder: unknown): Described | undefined {
  return (holder as Holder | undefined)?.["~standard"] ?? (holder as Holder | undefined)?.["~described"];
}

/** An unmarked subclass inherits its base's, which knows nothing of the subclass's fields. */
export function ownStandardOf(type: unknown): Described | undefined {
  const isOwn = typeof type === "function" && (Object.hasOwn(type, "~standard") || Object.hasOwn(type, "~described"));
  return isOwn ? standardOf(type) : undefined;
}

/** A class's, or a list's. */
export function isOurs(standard: Described | undefined): standard is Described {
  return standard?.vendor === "boilermates" || standard?.vendor === "boilermates list";
}
