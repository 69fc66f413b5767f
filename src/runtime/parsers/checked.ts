/** What is behind `for`, `withoutChecks` and `against`. */
import { issuesThrown } from "../classes/patches";
import { MAX_ISSUES } from "../constants";
import { adoptIssues } from "./issues";
import { checksNotRun, nestPending } from "./pending";
import type { Describe, ForeignResult, Issue, OwnStandard, Pending } from "./protocol";
import { listSchemaOf, refusedWhole, type Schema } from "./roles";
import { askJobs, type Job, listJobs, withVerdicts } from "./settling";
import { dataOrThrow, outcomeOf, standardSchema } from "./statics";

type Built = object | Issue[];

/** One way to parse a class. */
interface Way {
  /** With `"none"`, the build saw no check, so one that turns up is a fault. */
  checks: "run" | "skip" | "none";
  context?: unknown;
  current?: object;
  hasAgainst?: true;
}

/** A list's key that is not stored, or a merge that leaves a gap, is an issue here, where `applyTo` would throw. */
function mergedOrIssues(patch: Built, current: object): Built {
  try {
    if (!Array.isArray(patch)) (patch as { changes(current: object): object }).changes(current);
    return patch;
  } catch (error) {
    const issues = issuesThrown(error);
    if (!issues) throw error;
    return issues;
  }
}

function judge(check: OwnStandard["check"], title: string, way: Way, input: unknown): Built | Promise<Built> {
  const { checks, context, current } = way;
  const pending: Pending = [];
  if (current) pending.current = current;
  let result = check(input, 0, undefined, pending);
  if (current) result = mergedOrIssues(result, current);
  const issues = Array.isArray(result) ? (result as Issue[]) : undefined;
  if (pending.length === 0 || issues?.[0]!.code === "depth") return result;
  let jobs = listJobs(pending, undefined, 0, []);
  if (checks === "none" && jobs.some(({ rule }) => !rule.isTest)) throw checksNotRun(title);
  if (checks === "skip" || (current && issues)) {
    const isAsked = ({ rule: { isTest, isMerged, row } }: Job): boolean =>
      (isTest ?? checks !== "skip") && (!issues || !row || (row.isKnown && (!isMerged || row.merged !== undefined)));
    jobs = jobs.filter(isAsked);
  }
  const answers = askJobs(jobs, context, MAX_ISSUES - (issues?.length ?? 0));
  return answers ? answers.then(() => withVerdicts(result, jobs)) : withVerdicts(result, jobs);
}

/** The elements' checks share one limit. The list is boxed, since issues are an array too. */
function checkerOfList(check: OwnStandard["check"]): OwnStandard["check"] {
  return (list, depth, tried, pending) => {
    if (!Array.isArray(list)) return refusedWhole("array").issues as Issue[];
    const items: object[] = [];
    let issues: Issue[] | undefined;
    for (let at = 0; at < list.length && (issues?.length ?? 0) < MAX_ISSUES; at++) {
      const mark = pending!.length;
      const result = check(list[at], depth, tried, pending);
      if (pending!.length > mark) nestPending(pending!, mark, [at], issues);
      if (Array.isArray(result)) issues = adoptIssues(issues, [at], result as Issue[]);
      else items.push(result);
    }
    return issues ?? { items };
  };
}

/** With checks the answer is always a promise, so that what one throws is always a rejection. */
function parserBy<Result>(
  check: OwnStandard["check"],
  title: string,
  way: Way,
  finish: (result: Built, title: string) => Result,
): (input: unknown) => Result | Promise<Result> {
  if (way.checks !== "run") return (input) => finish(judge(check, title, way, input), title);
  return (input) => {
    try {
      const result = judge(check, title, way, input);
      const isLate = result instanceof Promise;
      return isLate ? result.then((each: Built) => finish(each, title)) : Promise.resolve(finish(result, title));
    } catch (error) {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it is passed on as it is
      return Promise.reject(error);
    }
  };
}

function schemaBy(own: OwnStandard, way: Way): Schema {
  const finish = (result: Built): ForeignResult => (Array.isArray(result) ? { issues: result } : { value: result });
  const validate = parserBy(own.check, own.title, way, finish);
  // As a field's schema it has no way to wait, or to be given the row.
  const check: OwnStandard["check"] = (value, depth, tried) => {
    if (way.checks === "skip" && !way.current) return own.check(value, depth, tried, []);
    throw new TypeError(`A field's schema cannot come from for or against. Name ${own.title} itself.`);
  };
  return { "~standard": { ...own, validate, check, for: undefined } };
}

function listSchemaBy(own: OwnStandard, way: Way): object {
  const finish = (result: Built): ForeignResult =>
    Array.isArray(result) ? { issues: result } : { value: (result as { items: object[] }).items };
  const validate = parserBy(checkerOfList(own.check), own.title, way, finish);
  return { "~standard": { ...(listSchemaOf({ "~standard": own }) as Schema)["~standard"], validate } };
}

interface Parsers {
  "~own": OwnStandard;
  "~way": Way;
  schema: Schema;
}

/** `for` is called for each request, and most never ask for these. */
const LAZY_PARSERS: ThisType<Parsers> = {
  get schema(): Schema {
    return schemaBy(this["~own"], this["~way"]);
  },
  get "~standard"(): OwnStandard {
    return this.schema["~standard"];
  },
  get listSchema(): object | undefined {
    return this["~way"].current ? undefined : listSchemaBy(this["~own"], this["~way"]);
  },
};

export function parsersBy(own: OwnStandard, way: Way): object {
  const parsers = Object.create(LAZY_PARSERS) as Record<string, unknown>;
  parsers["~own"] = own;
  parsers["~way"] = way;
  parsers.parse = parserBy(own.check, own.title, way, dataOrThrow);
  parsers.safeParse = parserBy(own.check, own.title, way, outcomeOf);
  if (way.hasAgainst) parsers.against = (current: object) => parsersAgainst(own, way, current);
  return parsers;
}

export function parsersAgainst(own: OwnStandard, { checks, context }: Way, current: object): object {
  if (typeof current !== "object" || !current || typeof (current as PromiseLike<unknown>).then === "function") {
    const given = current && typeof current === "object" ? "a promise" : current === null ? "null" : typeof current;
    throw new TypeError(`${own.title}.against takes the stored row, not ${given}.`);
  }
  return parsersBy(own, { checks, context, current });
}

/** It describes the class, and lets others nest it. Its own `validate` throws, as its checker does with no `pending`. */
export function checkedSchema(
  title: string,
  check: OwnStandard["check"],
  describe: Describe,
  hasAgainst?: true,
): Schema {
  const own = standardSchema(title, check, describe)["~standard"];
  return { "~standard": { ...own, for: (context) => parsersBy(own, { checks: "run", context, hasAgainst }) } };
}

/** For Nest's pipe, which finds the context. */
export function checkedListSchema(schema: Schema): object {
  const own = schema["~standard"];
  const validate = (): never => {
    throw checksNotRun(own.title);
  };
  const forContext = (context: unknown): object => listSchemaBy(own, { checks: "run", context });
  return { "~standard": { ...(listSchemaOf(schema) as Schema)["~standard"], validate, for: forContext } };
}
