/**
 * The helpers that checkers share. A checker returns what it built, or else an array of issues.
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

  adoptIssues: `function adoptIssues(issues, path, inner, message) {
    for (const each of inner) issues = addIssue(issues, path.concat(each.path), each.code, message ?? each.message);
    return issues;
  }`,

  // What is no ordinary object, such as an array or a FormData, has no fields to give.
  ownFields: `function ownFields(value) {
    return isRecord(value) ? Object.assign(Object.create(null), value) : null;
  }`,

  isRecord: `function isRecord(value) {
    return Object.prototype.toString.call(value) === "[object Object]";
  }`,

  isFile: `function isFile(value) {
    return Object.prototype.toString.call(value) === "[object File]";
  }`,

  tooDeep: `function tooDeep() {
    return addIssue(undefined, [], "depth", "Is nested more than ${MAX_DEPTH} levels deep.");
  }`,

  // A value that nothing checks could still overflow the stack of whatever reads it next.
  isTooDeep: `function isTooDeep(value, depth) {
    if (!Array.isArray(value) && !isRecord(value)) return false;
    return depth >= ${MAX_DEPTH} || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
  }`,

  depthAlone: `function depthAlone(issues) {
    const found = issues.find((issue) => issue.code === "depth");
    return found ? [found] : issues;
  }`,

  // Each check returns { value } or issues. Of several objects that fit, the one that keeps the most keys wins.
  bestFit: `function bestFit(checks, value, depth, message) {
    let best;
    let mostKept = -1;
    const near = [];
    for (const check of checks) {
      const result = check(value, depth);
      if (!Array.isArray(result)) {
        if (!isRecord(value)) return result;
        const kept = Object.keys(result.value ?? {}).filter((key) => key in value).length;
        if (kept > mostKept) [best, mostKept] = [result, kept];
      } else if (result.some((issue) => issue.code === "depth")) {
        return result;
      } else if (result.some((issue) => issue.path.length > 0 || issue.code !== "type")) {
        near.push(result);
      }
    }
    return best ?? (near.length === 1 ? near[0] : wrongType(undefined, [], value, message));
  }`,

  // Where alternatives contain their own union, trying each at every level would take exponential time.
  remembering: `function remembering(check) {
    let results;
    return (value, depth) => {
      if (typeof value !== "object") return check(value, depth);
      const isOutermost = !results;
      results ??= new Map();
      try {
        if (!results.has(value)) results.set(value, check(value, depth));
        return results.get(value);
      } finally {
        if (isOutermost) results = undefined;
      }
    };
  }`,

  outcomeOf: `function outcomeOf(result) {
    return Array.isArray(result) ? { success: false, issues: result } : { success: true, data: result };
  }`,

  dataOrThrow: `function dataOrThrow(result, className) {
    if (!Array.isArray(result)) return result;
    const lines = result.map(({ path, message }) => \`\\n  \${path.join(".") || className}: \${message}\`);
    throw Object.assign(new TypeError(\`Invalid \${className}:\${lines.join("")}\`), { name: "ValidationError", issues: result });
  }`,

  // title, check and describe are how one validated class uses another, in whatever file.
  standardSchema: `function standardSchema(title, check, describe) {
    const toJsonSchema = (output) => ({ target = "draft-2020-12" } = {}) => {
      if (!["draft-2020-12", "draft-07", "openapi-3.0"].includes(target)) throw new TypeError(\`Unknown target: \${target}\`);
      const how = { target, output };
      return { ...describe(how), ...how.definitions };
    };
    const validate = (input) => {
      const result = check(input, 0);
      return Array.isArray(result) ? { issues: result } : { value: result };
    };
    const jsonSchema = { input: toJsonSchema(false), output: toJsonSchema(true) };
    return { "~standard": { version: 1, vendor: "boilermates", validate, jsonSchema, title, check, describe } };
  }`,

  parserOf: `function parserOf(Class, field) {
    const parser = Class["~standard"];
    if (parser?.vendor !== "boilermates") throw new TypeError(\`\${field} holds \${Class.name}, which is not validated.\`);
    return parser;
  }`,
};
