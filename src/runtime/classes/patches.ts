/** What `applyTo` and `changes` call. */
import type { Issue } from "../parsers/protocol";
import { enterNested, nesting } from "./nesting";

/** Lets a patch tell a nested patch, which may come from any file, from a class with an `applyTo` of its own. */
export const PARTIAL = Symbol.for("partial variant");

type Target = Record<string, unknown>;

type Write = [object: Target, key: string, value: unknown] | (() => unknown);

type Before = [object: Target, key: string, value: unknown, existed: boolean];

interface Patch {
  applyTo: (target: unknown) => unknown;
}

interface PatchClass {
  new (): Patch;
  prototype: Patch;
  [PARTIAL]?: Protocol;
  /** The same, on a patch that has a role. */
  "~patch"?: Protocol;
}

/** A class from an earlier release has neither member. */
interface Protocol {
  plan?: (patch: Patch, target: unknown, writes: Write[]) => void;
  merge?: (patch: Patch, current: unknown) => unknown;
}

function protocolOf(Nested: PatchClass): Protocol | undefined {
  return Nested[PARTIAL] ?? Nested["~patch"];
}

function isPatch(Nested: PatchClass, value: unknown): value is Patch {
  return value instanceof Nested && protocolOf(Nested) !== undefined;
}

/** A subclass's own `applyTo`, or that of a class from an earlier release, cannot be planned. It runs with the writes. */
export function planNested(
  Nested: PatchClass,
  patch: unknown,
  target: unknown,
  writes: Write[],
  field: string,
  sentKey?: string,
): boolean {
  if (target === undefined || target === null || !isPatch(Nested, patch)) return false;
  enterNested(patch, planNested, field);
  try {
    const { plan } = protocolOf(Nested)!;
    if (plan && patch.applyTo === Nested.prototype.applyTo) plan(patch, target, writes);
    else writes.push(() => patch.applyTo(target));
    return true;
  } catch (error) {
    throw underKey(error, sentKey);
  } finally {
    nesting.depth--;
  }
}

export function mergeNested(
  Nested: PatchClass,
  patch: unknown,
  current: Target | null | undefined,
  key: string,
  field: string,
  sentKey?: string,
): unknown {
  const stored = isPatch(Nested, patch) ? storedIn(current, key, field) : undefined;
  if (stored === undefined || stored === null) return undefined;
  const { merge } = protocolOf(Nested)!;
  if (!merge) {
    throw new TypeError(`${Nested.name} was compiled by an earlier release, so changes cannot merge ${field}.`);
  }
  enterNested(patch, mergeNested, field);
  try {
    return merge(patch as Patch, stored);
  } catch (error) {
    throw underKey(error, sentKey);
  } finally {
    nesting.depth--;
  }
}

export function storedIn(current: Target | null | undefined, key: string, field: string): unknown {
  if (current === undefined || current === null) {
    throw new TypeError(`changes needs the current object, to merge ${field}.`);
  }
  return current[key];
}

/** The issues of a nested patch count from the outer one. */
function underKey(error: unknown, sentKey: string | undefined): unknown {
  if (sentKey !== undefined) issuesThrown(error)?.forEach(({ path }) => path.unshift(sentKey));
  return error;
}

/** `undefined` for any error but that of bad input. */
export function issuesThrown(error: unknown): Issue[] | undefined {
  const { name, issues } = (error ?? {}) as { name?: string; issues?: Issue[] };
  return name === "ValidationError" ? issues : undefined;
}

/** A write can still fail, in a setter or on a frozen object. Those before it are then taken back. */
export function commit(writes: Write[]): void {
  const done: Before[] = [];
  try {
    for (const write of writes) {
      if (typeof write === "function") {
        write();
        continue;
      }
      const [object, key, value] = write;
      const before: Before = [object, key, object[key], key in object];
      object[key] = value;
      done.push(before);
    }
  } catch (error) {
    for (const [object, key, value, existed] of done.reverse()) {
      if (existed) object[key] = value;
      else delete object[key];
    }
    throw error;
  }
}

/** A stored JSON value keeps all its keys. An ORM's object has keys of its own, so it is asked for the declared ones. */
export function copyOfRow(row: Target, keys: string[]): Target {
  if (row.constructor === Object) return { ...row };
  return Object.fromEntries(keys.filter((key) => row[key] !== undefined).map((key) => [key, row[key]]));
}
