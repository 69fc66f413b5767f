/** Asks the rules that a checker has put off, and gives their issues a place among its own. */
import { MAX_IN_FLIGHT, MAX_ISSUES } from "../constants";
import type { Issue, Path, Waiting, WaitingRule } from "./protocol";

/** One rule at one place of the input. */
export interface Job {
  rule: WaitingRule;
  around: Around | undefined;
  /** How many of the checker's issues come before its own. */
  after: number;
  needs: Job[] | undefined;
  /** It is asked when all of a lower rank have answered. */
  rank: number;
  verdict: "passed" | "failed" | undefined;
}

interface Around {
  path: Path;
  outer: Around | undefined;
}

export function listJobs(notes: Waiting[], around: Around | undefined, before: number, jobs: Job[]): Job[] {
  // Few rules wait for others, so only then is it noted where each note's jobs stand.
  const spans = notes.some((note) => (note as WaitingRule).inside?.length) && new Map<Waiting, [number, number]>();
  for (const note of notes) {
    const from = jobs.length;
    const after = before + note.after;
    if ("inner" in note) listJobs(note.inner, { path: note.path, outer: around }, after, jobs);
    else {
      const needs = spans ? note.inside?.flatMap((each) => jobs.slice(...spans.get(each)!)) : undefined;
      const rank = needs?.reduce((highest, each) => Math.max(highest, each.rank + 1), 0) ?? 0;
      jobs.push({ rule: note, around, after, needs, rank, verdict: undefined });
    }
    if (spans) spans.set(note, [from, jobs.length]);
  }
  return jobs;
}

/** A row or a text would count as a pass. */
function verdictOf(answer: unknown, job: Job): Job["verdict"] {
  if (!answer) return "failed";
  if (answer === true || job.rule.isTest) return "passed";
  const sort = typeof answer === "object" ? "an object" : `a ${typeof answer}`;
  throw new TypeError(`A check has to answer true or false, and that of ${placeOfJob(job)} gave ${sort}.`);
}

function pathOfJob({ rule, around }: Job): Path {
  const path = rule.path.slice();
  for (let each = around; each; each = each.outer) path.unshift(...each.path);
  return path;
}

const placeOfJob = ({ rule }: Job): string => (rule.path.length > 0 ? String(rule.path[0]) : "a class");

/** It returns a promise only if some check did. `room` is how many issues may still be found. */
export function askJobs(jobs: Job[], context: unknown, room: number): Promise<void> | undefined {
  const queue = jobs.some(({ rank }) => rank > 0) ? jobs.slice().sort((a, b) => a.rank - b.rank) : jobs;
  let next = 0;
  let inFlight = 0;
  let done: (() => void) | undefined;
  let fail: ((error: unknown) => void) | undefined;
  const note = (job: Job, answer: unknown): void => {
    if ((job.verdict = verdictOf(answer, job)) === "failed") room--;
  };
  const stop = (error: unknown): void => {
    room = 0;
    fail?.(error);
  };
  const wait = (job: Job, answer: unknown): void => {
    inFlight++;
    Promise.resolve(answer).then((given) => {
      try {
        inFlight--;
        note(job, given);
        advance();
        if (inFlight === 0) done?.();
      } catch (error) {
        stop(error);
      }
    }, stop);
  };
  const advance = (): void => {
    while (next < queue.length && room > 0 && inFlight < MAX_IN_FLIGHT) {
      const job = queue[next]!;
      if (inFlight > 0 && job.rank > queue[next - 1]!.rank) return;
      next++;
      if (job.needs?.some(({ verdict }) => verdict !== "passed")) continue;
      const { ask, value, row, isMerged } = job.rule;
      const answer = ask(isMerged ? (row!.merged ?? value) : value, context, row?.current);
      if (typeof (answer as PromiseLike<unknown> | undefined)?.then === "function") wait(job, answer);
      else note(job, answer);
    }
  };
  try {
    advance();
  } catch (error) {
    stop(error);
    throw error;
  }
  return inFlight === 0 ? undefined : new Promise((resolve, reject) => ([done, fail] = [resolve, reject]));
}

export function withVerdicts(result: object | Issue[], jobs: Job[]): object | Issue[] {
  const hasFailed = ({ verdict }: Job): boolean => verdict === "failed";
  if (!jobs.some(hasFailed)) return result;
  const issues = Array.isArray(result) ? (result as Issue[]) : [];
  for (const job of jobs.filter(hasFailed).reverse()) {
    issues.splice(job.after, 0, { path: pathOfJob(job), code: job.rule.code, message: job.rule.message });
  }
  return issues.slice(0, MAX_ISSUES);
}
