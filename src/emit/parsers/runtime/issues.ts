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

  isContainer: `function isContainer(value) {
    return Array.isArray(value) || isRecord(value);
  }`,

  // An assignment to __proto__ would set the prototype. For a key such as 1000, V8 sets aside kilobytes,
  // which a small input could ask for many times over, unless the object has once had a far larger one.
  recordOf: `function recordOf(entries) {
    const record = {};
    if (entries.some(([key]) => key[0] <= "9" && key > 16)) {
      record[2 ** 31] = 0;
      delete record[2 ** 31];
    }
    for (const [key, value] of entries) {
      if (key in record) Object.defineProperty(record, key, { __proto__: null, value, writable: true, enumerable: true, configurable: true });
      else record[key] = value;
    }
    return record;
  }`,

  tooDeep: `function tooDeep(path) {
    return addIssue(undefined, path, "depth", "Is nested more than ${MAX_DEPTH} levels deep.");
  }`,

  // A value that nothing checks could still overflow the stack of whatever reads it next.
  isTooDeep: `function isTooDeep(value, depth) {
    if (!isContainer(value)) return false;
    return depth >= ${MAX_DEPTH} || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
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
