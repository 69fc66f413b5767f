/**
 * Putting a rule off. A checker never waits: it notes each `check` with its value, and `askJobs` asks them afterwards.
 * The notes form a tree, so that leaving a nested value takes one step, however many it has.
 */
import type { Check, Issue, Outcome, Path, Pending, Waiting, WaitingRule } from "./protocol";

export function checksNotRun(name: string): TypeError {
  return new TypeError(
    `${name} has checks, which this would skip. Use ${name}.for(context), or ${name}.withoutChecks if that is meant.`,
  );
}

/** For what a nested checker has noted since `mark`. It comes before that checker's issues are taken over. */
export function nestPending(pending: Pending, mark: number, path: Path, issues: Issue[] | undefined): void {
  pending.push({ path, after: issues?.length ?? 0, inner: pending.splice(mark) });
}

/** What a check on the class has to wait for: the tests on the class, and what is in the fields that it reads. */
export function pendingUnder(all: Waiting[], keys: Path): Waiting[] {
  return all.filter((each) => (each as WaitingRule).isTest ?? keys.includes(each.path[0]!));
}

/** Each alternative of a union keeps its own notes, so that only the one that is chosen asks anything. */
export function keepingPending(checks: Check[], pending: Pending | undefined): Check[] {
  if (!pending) return checks;
  return checks.map((check) => (value, depth, tried) => {
    const waiting: Pending = Object.assign([], { current: pending.current });
    const result = check(value, depth, tried, waiting);
    return Array.isArray(result) ? result : { value: result.value, waiting };
  });
}

export function chosenWithPending(result: Outcome, pending: Pending | undefined): Outcome {
  if (!Array.isArray(result) && result.waiting?.length) pending!.push({ path: [], after: 0, inner: result.waiting });
  return result;
}
