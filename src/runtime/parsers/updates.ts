/** How a patch is laid over what is stored. What is wrong with it there is the client's fault, and so is thrown as `parse` throws. */
import { ownValue } from "../classes/construction";
import { issuesThrown } from "../classes/patches";
import { MAX_ISSUES } from "../constants";
import { addIssue, adoptIssues } from "./issues";
import { type Fields, isRecord, recordOf, setOwn } from "./objects";
import type { Issue, Path } from "./protocol";
import { dataOrThrow } from "./statics";

/** Where a patch holds a value: the name of its class, and then the path. */
export type Whereabouts = [patch: string, ...path: Path];

export interface ListKey {
  Patch: { prototype: { changes(current: object): Fields } };
  key: string;
  sentKey: string;
  /** What a new element cannot do without: each key on self, and as it is sent. */
  demanded: [key: string, sentKey: string][];
}

/** A `Date` or an `ObjectId` is the same by its text. */
function comparable(id: unknown): unknown {
  return typeof id === "object" ? JSON.stringify(id) : id;
}

export function listByKey(
  patches: Fields[] | null,
  stored: Iterable<Fields> | null | undefined,
  { Patch, key, sentKey, demanded }: ListKey,
  [className, ...path]: Whereabouts,
  merge: (patch: Fields, child: Fields) => Fields,
  create: (patch: Fields) => Fields,
): Fields[] | null {
  if (patches === null) return null;
  const children = new Map<unknown, Fields | null>();
  for (const child of stored ?? []) children.set(comparable(child[key]), child);
  const list: Fields[] = [];
  let issues: Issue[] | undefined;
  for (let at = 0; at < patches.length && (issues?.length ?? 0) < MAX_ISSUES; at++) {
    const patch = patches[at]!;
    const sent = patch[sentKey];
    try {
      if (sent === undefined || sent === null) {
        const child = create(patch);
        list.push(child);
        for (const [own, asSent] of demanded) {
          if (child[own] === undefined) issues = addIssue(issues, [...path, at, asSent], "required", "Is required.");
        }
        continue;
      }
      // The patch's own changes know what its key stands for. They leave out one that is readonly.
      const id = comparable(Patch.prototype.changes.call({ [sentKey]: sent }, {})[key] ?? sent);
      const child = children.get(id);
      if (child) list.push(merge(patch, child));
      else if (child === null) {
        issues = addIssue(issues, [...path, at, sentKey], "uniqueItems", "Must not have the same item twice.");
      } else issues = addIssue(issues, [...path, at, sentKey], "unknownKey", "Is not the key of a stored item.");
      if (child) children.set(id, null);
    } catch (error) {
      const inner = issuesThrown(error);
      if (!inner) throw error;
      issues = adoptIssues(issues, [...path, at], inner);
    }
  }
  return issues ? dataOrThrow<never>(issues, className) : list;
}

export type Merge = (stored: unknown, sent: unknown, where: Whereabouts) => unknown;

export interface MergedKey {
  key: string;
  sentKey: string;
  isRemovable?: true;
  isDemanded?: true;
  merge?: Merge;
}

/** An ORM's object has keys of its own, so it is asked for the declared ones. */
function storedEntries(stored: unknown, keys: MergedKey[]): [string, unknown][] {
  if (stored instanceof Map) return Array.from(stored as Map<string, unknown>);
  if (!isRecord(stored)) return [];
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(stored) ?? stored) === null;
  if (isPlain || keys.length === 0) return Object.entries(stored);
  return keys.flatMap(({ key }): [string, unknown][] => (stored[key] === undefined ? [] : [[key, stored[key]]]));
}

/** `other` merges what is under the keys that `keys` lacks. */
export function mergeKeys(
  stored: unknown,
  sent: unknown,
  where: Whereabouts,
  keys: MergedKey[],
  other?: Merge,
): unknown {
  if (!isRecord(sent)) return sent;
  const merged = recordOf(storedEntries(stored, keys));
  for (const [key, value] of Object.entries(sent)) {
    const own: Omit<MergedKey, "key"> = keys.find((each) => each.key === key) ?? {
      sentKey: key,
      isRemovable: true,
      merge: other,
    };
    if (value === null && own.isRemovable) delete merged[key];
    else if (value !== undefined) {
      setOwn(merged, key, own.merge?.(ownValue(merged, key), value, [...where, own.sentKey]) ?? value);
    }
  }
  const [className, ...path] = where;
  let issues: Issue[] | undefined;
  for (const { key, sentKey, isDemanded } of keys) {
    if (isDemanded && ownValue(merged, key) === undefined) {
      issues = addIssue(issues, [...path, sentKey], "required", "Is required.");
    }
  }
  return issues ? dataOrThrow(issues, className) : merged;
}

export function mergeJson(stored: unknown, sent: unknown, where: Whereabouts): unknown {
  return mergeKeys(stored, sent, where, [], mergeJson);
}
