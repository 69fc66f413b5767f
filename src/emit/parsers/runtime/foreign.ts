/** The helpers behind `rule({ schema })`, which may be given another library's schema. */
import { MAX_ISSUES } from "../../../model/parser";

/** A longer message is likely to list what it was given, and searching it for each value would take quadratic time. */
const MAX_MESSAGE = 1000;

export const FOREIGN: Record<string, string> = {
  standardsOf: `function standardsOf(given, field) {
    if (Array.isArray(given)) return given.flatMap((each) => standardsOf(each, field));
    if (given?.["~standard"]) return [given["~standard"]];
    if (typeof given === "function" && !/^class\\b/.test(String(given))) return standardsOf(given(), field);
    throw new TypeError(\`The schema of \${field} is neither a Standard Schema nor a validated class.\`);
  }`,

  // What it returns gives { value } or issues.
  schemaChecker: `function schemaChecker(standards, field) {
    const checks = standards.map((standard) => (value, depth, tried) => checkBySchema(standard, value, depth, tried, field));
    if (checks.length === 1) return checks[0];
    const tag = tagOf(standards, field);
    return (value, depth, tried) => {
      const selected = tag && checks[tag.lists.findIndex((list) => list.includes(ownValue(value, tag.key)))];
      return selected ? selected(value, depth, tried) : once(checks, value, tried, (known) => bestFit(checks, value, depth, known));
    };
  }`,

  // The key whose literal values tell the schemas apart. Only their JSON Schemas can show it.
  tagOf: `function tagOf(standards, field) {
    const how = () => ({ target: "draft-2020-12", output: false, forForm: true });
    const tables = standards.map((standard) => (standard.vendor === "boilermates" ? standard.describe(how()) : describeBySchema([standard], how(), field)).properties ?? {});
    for (const key of Object.keys(tables[0] ?? {})) {
      const lists = tables.map((table) => ownValue(table, key)).map((own) => (own?.const === undefined ? own?.enum : [own.const]));
      if (lists.every(Array.isArray) && new Set(lists.flat()).size === lists.flat().length) return { key, lists };
    }
  }`,

  checkBySchema: `function checkBySchema(standard, value, depth, tried, field) {
    if (standard.vendor === "boilermates") {
      const result = standard.check(value, depth, tried);
      return Array.isArray(result) ? result : { value: result };
    }
    if (isTooDeep(value, depth)) return tooDeep([]);
    const result = standard.validate(value);
    if (typeof result.then === "function") {
      result.then(undefined, () => {});
      throw new TypeError(\`The schema of \${field} is asynchronous, and parse cannot wait for it.\`);
    }
    if (!result.issues) return { value: result.value };
    let issues;
    for (const issue of Array.prototype.slice.call(result.issues, 0, ${MAX_ISSUES})) {
      const path = Array.from(issue.path ?? [], (part) => (typeof part === "object" ? part.key : part));
      const culprit = path.reduce((inner, key) => inner?.[key], value);
      const isSafe = issue.message.length <= ${MAX_MESSAGE} && !isRepeatedIn(issue.message.toLowerCase(), culprit);
      issues = addIssue(issues, path, "schema", isSafe ? issue.message : "Is not valid.");
    }
    return issues ?? addIssue(undefined, [], "schema", "Is not valid.");
  }`,

  // Some libraries quote the value in their messages: whole or cut short, and perhaps trimmed or in another case.
  isRepeatedIn: `function isRepeatedIn(message, value) {
    if (typeof value === "number") return message.includes(value) && message.split(/[^\\w.+-]+|\\.$/).includes(String(value));
    if (isContainer(value)) return Object.values(value).some((inner) => isRepeatedIn(message, inner));
    const start = typeof value === "string" ? value.trim().slice(0, 8).toLowerCase() : "";
    if (start === "") return false;
    const forms = [start, JSON.stringify(start).slice(1, -1)];
    return forms.some((form) => (start.length < 4 ? message.split(/["']/).slice(1, -1).some((quoted) => quoted.trim() === form) : message.includes(form)));
  }`,

  describeBySchema: `function describeBySchema(standards, how, field) {
    const schemas = standards.map((standard) => {
      if (standard.vendor === "boilermates") return defineSchema(standard.describe, how, standard.title);
      try {
        const target = how.forForm ? "draft-2020-12" : how.target;
        return adoptSchema(standard.jsonSchema[how.output ? "output" : "input"]({ target }), how, field);
      } catch (cause) {
        if (how.forForm) return {};
        throw new TypeError(\`The schema of \${field} offers no JSON Schema\${standard.jsonSchema ? ": " + cause.message : "."}\`, { cause });
      }
    });
    return schemas.length === 1 ? schemas[0] : { anyOf: schemas };
  }`,

  // Its references count from its own root, so its definitions move to ours under new names.
  adoptSchema: `function adoptSchema(given, how, field) {
    const names = new Map();
    const nameFor = (own) => names.get(own) ?? names.set(own, reserveDefinition(own || field, how)).get(own);
    const { $schema: dialect, $defs: defs, definitions, ...schema } = JSON.parse(JSON.stringify(given), (key, value) => {
      const match = key === "$ref" && typeof value === "string" && /^#(?:\\/(?:\\$defs|definitions)\\/([^/]+))?(.*)$/.exec(value);
      return match ? pathOfDefinition(nameFor((match[1] ?? "").replace(/~1/g, "/").replace(/~0/g, "~")), how) + match[2] : value;
    });
    const definitionOf = (own) => (defs ?? definitions)[own] ?? (defs ?? definitions)[globalThis.decodeURIComponent(own)];
    for (const [own, name] of names) definitionsOf(how)[name] = own ? definitionOf(own) : JSON.parse(JSON.stringify(schema));
    return schema;
  }`,
};
