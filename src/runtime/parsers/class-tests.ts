/** Whether a test on the class has what it reads. */
import { MAX_ISSUES } from "../constants";
import type { Fields } from "./objects";
import type { Issue, Path } from "./protocol";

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
