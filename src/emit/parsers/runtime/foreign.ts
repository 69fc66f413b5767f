/** The helpers behind `rule({ schema })`, which may be given another library's schema. */

export const FOREIGN: Record<string, string> = {
  standardsOf: `function standardsOf(given, field) {
    if (Array.isArray(given)) return given.flatMap((each) => standardsOf(each, field));
    if (given?.["~standard"]) return [given["~standard"]];
    if (typeof given === "function" && !/^class\\b/.test(String(given))) return standardsOf(given(), field);
    throw new TypeError(\`The schema of \${field} is neither a Standard Schema nor a validated class.\`);
  }`,

  // Returns { value } or issues.
  checkBySchema: `function checkBySchema(standard, value, depth, field) {
    if (standard.vendor === "boilermates") {
      const result = standard.check(value, depth);
      return Array.isArray(result) ? result : { value: result };
    }
    if (isTooDeep(value, depth)) return tooDeep();
    const result = standard.validate(value);
    if (typeof result.then === "function") {
      result.then(undefined, () => {});
      throw new TypeError(\`The schema of \${field} is asynchronous, and parse cannot wait for it.\`);
    }
    if (!result.issues) return { value: result.value };
    let issues;
    for (const issue of Array.prototype.slice.call(result.issues, 0, 100)) {
      const path = Array.from(issue.path ?? [], (part) => (typeof part === "object" ? part.key : part));
      const culprit = path.reduce((inner, key) => inner?.[key], value);
      issues = addIssue(issues, path, "schema", isRepeatedIn(issue.message, culprit) ? "Is not valid." : issue.message);
    }
    return issues ?? addIssue(undefined, [], "schema", "Is not valid.");
  }`,

  // Some libraries quote the value in their messages, whole or cut short.
  isRepeatedIn: `function isRepeatedIn(message, value) {
    if (typeof value === "number") return message.split(/[^\\w.+-]+|\\.$/).includes(String(value));
    if (Array.isArray(value) || isRecord(value)) return Object.values(value).some((inner) => isRepeatedIn(message, inner));
    if (typeof value !== "string" || value === "") return false;
    const start = value.slice(0, 8);
    const forms = value.length < 4 ? [JSON.stringify(value), \`"\${value}"\`, \`'\${value}'\`] : [start, JSON.stringify(start).slice(1, -1)];
    return forms.some((form) => message.includes(form));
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
      return match ? pathOfDefinition(nameFor(decodeURIComponent(match[1] ?? "")), how) + match[2] : value;
    });
    for (const [own, name] of names) definitionsOf(how)[name] = own ? (defs ?? definitions)[own] : JSON.parse(JSON.stringify(schema));
    return schema;
  }`,
};
