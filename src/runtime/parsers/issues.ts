/**
 * Gathering issues. A checker returns what it built, or else an array of issues.
 * Issues are made only when there is one, and their paths grow on the way out, so valid input pays for neither.
 */
import { MAX_DEPTH, MAX_ISSUES } from "../constants";
import { hasGetAll } from "./objects";
import type { Issue, Path } from "./protocol";

export function addIssue(
  issues: Issue[] | undefined,
  path: Path,
  code: string,
  message: string,
  params?: object,
): Issue[] {
  const issue = params ? { path, code, message, params } : { path, code, message };
  if (!issues) return [issue];
  if (issues.length < MAX_ISSUES) issues.push(issue);
  return issues;
}

export function wrongType(
  issues: Issue[] | undefined,
  path: Path,
  value: unknown,
  message: string,
  params?: object,
  code = "type",
): Issue[] {
  return value === undefined
    ? addIssue(issues, path, "required", "Is required.")
    : addIssue(issues, path, code, message, params);
}

export function notObject(value: unknown): Issue[] {
  const message = hasGetAll(value) ? "Must be an object. A form needs the option coerce." : "Must be an object.";
  return wrongType(undefined, [], value, message, { expected: "object" });
}

/** It takes `inner` over, which saves a copy of each issue. Plain loops beat `for…of` and `concat` here. */
export function adoptIssues(issues: Issue[] | undefined, start: Path, inner: Issue[]): Issue[] {
  for (let index = 0; index < inner.length; index++) {
    const each = inner[index]!;
    const end = each.path;
    const path: Path = new Array<never>(start.length + end.length);
    for (let at = 0; at < path.length; at++) path[at] = at < start.length ? start[at]! : end[at - start.length]!;
    each.path = path;
    if (issues && issues.length < MAX_ISSUES) issues.push(each);
  }
  return issues ?? inner;
}

export function tooDeep(path: Path): Issue[] {
  return addIssue(undefined, path, "depth", `Is nested more than ${MAX_DEPTH} levels deep.`, { depth: MAX_DEPTH });
}
