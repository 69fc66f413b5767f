/** Running the user's tests and checks: whether one on the class has what it reads, and whether it has answered. */
import { MAX_ISSUES } from "../constants";
import type { Fields } from "./objects";
import type { Issue, Path, WaitingRule } from "./protocol";

/** Once the list is full, it no longer shows what failed. */
export function havePassed(issues: Issue[], keys: Path): boolean {
  return issues.length < MAX_ISSUES && !issues.some(({ path }) => keys.includes(path[0]!));
}

/** For a test whose source does not show what it reads. It counts as passed if it asks for one of `keys` that the patch lacks. */
export function passesInPatch(test: (patch: Fields) => unknown, patch: Fields, keys: (string | symbol)[]): unknown {
  const lacking = keys.filter((key) => patch[key as string] === undefined);
  if (lacking.length === 0) return test(patch);
  let isSkipped = false;
  const get = (_target: Fields, key: string): unknown => {
    isSkipped ||= lacking.includes(key);
    const value = patch[key];
    // A method may read a #private member, which a proxy does not have.
    return typeof value === "function" && key !== "constructor" ? value.bind(patch) : value;
  };
  try {
    return test(new Proxy(patch, { get })) || isSkipped;
  } catch (error) {
    if (isSkipped) return true;
    throw error;
  }
}

/** As `passesInPatch`, for a check. It is stopped at the key, so that it asks the database nothing about `undefined`. */
export function checkInPatch(ask: WaitingRule["ask"], keys: string[]): WaitingRule["ask"] {
  return (value, context, current) => {
    const patch = value as Fields;
    if (keys.every((key) => patch[key] !== undefined)) return ask(patch, context, current);
    let isSkipped = false;
    const get = (_target: Fields, key: string): unknown => {
      const held = patch[key];
      if (held === undefined && keys.includes(key)) isSkipped = true;
      if (isSkipped) throw new TypeError(`The patch has no ${key}.`);
      return typeof held === "function" && key !== "constructor" ? held.bind(patch) : held;
    };
    return new Promise((resolve) => resolve(ask(new Proxy(patch, { get }), context, current))).then(
      (answer) => isSkipped || answer,
      (error: unknown) => {
        if (isSkipped) return true;
        throw error;
      },
    );
  };
}

/** A promise would count as a pass, or become the value. */
export function notPromised(answer: unknown, subject: string): unknown {
  if (typeof answer !== "object" || typeof (answer as Fields | null)?.then !== "function") return answer;
  if (answer instanceof Promise) answer.catch(() => {});
  throw new TypeError(
    `The ${subject} returned a promise, which parse cannot wait for. Use check for a rule that waits.`,
  );
}
