/** From a form's flat names, such as `items[0].qty`, to nested objects. */
import { ownValue } from "../classes/construction";
import { MAX_DEPTH } from "../constants";
import { addIssue, tooDeep } from "./issues";
import { type Fields, hasGetAll, isRecord, recordOf } from "./objects";
import type { Reading } from "./text-options";

/** A Map stands for an object while it is gathered, and an array for the values that one name has had. */
type Gathered = Map<string, Gathered> | unknown[];

export function nestNames(input: unknown, declared: object | undefined, state: Reading): unknown {
  const isForm = hasGetAll(input);
  if (!isForm && !(isRecord(input) && Object.keys(input).some((name) => /[.[]/.test(name)))) return input;
  const isDeclared = (key: string): boolean => ownValue(declared, key) !== undefined;
  const root = new Map<string, Gathered>();
  for (const [name, value] of isForm
    ? Array.from(input as Iterable<[string, unknown]>)
    : Object.entries(input as Fields)) {
    // React adds these to the form of a server action.
    if (isForm && name.startsWith("$ACTION_")) continue;
    const parts = name.replace(/(?:\[\]|\])$/, "").split(/\]?[.[]/, MAX_DEPTH + 1);
    const keys = isDeclared(name) || !isDeclared(parts[0]!) ? [name] : parts;
    if (keys.length > MAX_DEPTH) {
      state.issues = tooDeep([]);
      return undefined;
    }
    let node: Gathered = root;
    let depth = 0;
    for (; depth < keys.length && node instanceof Map; depth++) {
      if (!node.has(keys[depth]!)) node.set(keys[depth]!, depth < keys.length - 1 ? new Map() : []);
      node = node.get(keys[depth]!)!;
    }
    if (depth === keys.length && Array.isArray(node)) node.push(value);
    else {
      state.issues = addIssue(
        state.issues,
        keys.slice(0, depth),
        "type",
        "Is given both as a value and as a group of values.",
      );
    }
  }
  const finish = (node: Gathered): unknown =>
    node instanceof Map
      ? recordOf(Array.from(node, ([key, inner]) => [key, finish(inner)]))
      : node.length === 1
        ? node[0]
        : node;
  return finish(root);
}
