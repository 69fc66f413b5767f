/**
 * The helpers that gather issues. A checker returns what it built, or else an array of issues.
 * Issues are made only when there is one, and their paths grow on the way out, so valid input pays for neither.
 */
import { MAX_DEPTH, MAX_ISSUES } from "../../../model/parser";

export const ISSUES: Record<string, string> = {
  addIssue: `function addIssue(issues, path, code, message) {
    const issue = { path, code, message };
    if (!issues) return [issue];
    if (issues.length < ${MAX_ISSUES}) issues.push(issue);
    return issues;
  }`,

  wrongType: `function wrongType(issues, path, value, message, code = "type") {
    return value === undefined ? addIssue(issues, path, "required", "Is required.") : addIssue(issues, path, code, message);
  }`,

  // The inner loop is several times as fast as concat.
  adoptIssues: `function adoptIssues(issues, start, inner, message) {
    for (const each of inner) {
      const path = new Array(start.length + each.path.length);
      for (let at = 0; at < path.length; at++) path[at] = at < start.length ? start[at] : each.path[at - start.length];
      issues = addIssue(issues, path, each.code, message ?? each.message);
    }
    return issues;
  }`,

  tooDeep: `function tooDeep(path) {
    return addIssue(undefined, path, "depth", "Is nested more than ${MAX_DEPTH} levels deep.");
  }`,
};
