const FILL = {};
let schemaOfMemberCreateCache;
export class Member {
  constructor(token, id, name, age, role, tags) {
    const filling = token === FILL;
    if (filling) {
      this.id = id;
      this.name = name;
      if (age !== undefined) this.age = age;
    }
    this.role = filling && role !== undefined ? role : "reader";
    this.tags = filling && tags !== undefined ? tags : [];
  }
  static of(init) {
    init = fieldsOf(init, "Member");
    return new Member(FILL, init.id, init.name, init.age, init.role, init.tags);
  }
  static from(source, rest) {
    if (source instanceof MemberCreate) return source.intoMember(required(rest?.id, "Member.from", "id"));
    if (source instanceof Member) return copyMember(source);
    throw outsider(source, "Member.from", "MemberCreate or Member");
  }
  intoMemberCreate() {
    return new MemberCreate(FILL, this.name, this.age, this.role, this.tags);
  }
  intoMemberCreateDefaults() {
    return this.intoMemberCreate();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
}
export class MemberCreate {
  constructor(token, name, age, role, tags) {
    const filling = token === FILL;
    if (filling) {
      this.name = name;
      if (age !== undefined) this.age = age;
    }
    this.role = filling && role !== undefined ? role : "reader";
    this.tags = filling && tags !== undefined ? tags : [];
  }
  static of(init) {
    init = fieldsOf(init, "MemberCreate");
    return new MemberCreate(FILL, init.name, init.age, init.role, init.tags);
  }
  static from(source, rest) {
    if (source instanceof Member) return source.intoMemberCreate();
    if (source instanceof MemberCreate) return copyMemberCreate(source);
    throw outsider(source, "MemberCreate.from", "Member or MemberCreate");
  }
  intoMember(id) {
    return new Member(FILL, id, this.name, this.age, this.role, this.tags);
  }
  intoMemberDefaults(id) {
    return this.intoMember(id);
  }
  into(target, rest) {
    return target.from(this, rest);
  }
  static parse(input) {
    return dataOrThrow(checkMemberCreate(input, 0), "MemberCreate");
  }
  static safeParse(input) {
    return outcomeOf(checkMemberCreate(input, 0));
  }
  static get schema() {
    return schemaOfMemberCreate();
  }
  static get "~standard"() {
    return schemaOfMemberCreate()["~standard"];
  }
  static jsonSchema(options) {
    return jsonSchemaOf(schemaOfMemberCreate(), options);
  }
  toPlain() {
    if (this.age !== undefined) return {
      name: this.name,
      age: this.age,
      role: this.role,
      tags: this.tags
    };
    return {
      name: this.name,
      role: this.role,
      tags: this.tags
    };
  }
  static parameters(place, options) {
    return parametersOf(schemaOfMemberCreate(), place, options);
  }
}
function copyMemberCreate(source) {
  return new MemberCreate(FILL, source.name, source.age, source.role, source.tags);
}
function checkMemberCreate(input, depth, tried) {
  if (input === undefined || input === null) return notObject(input);
  let name = input.name;
  let age = input.age;
  let role = input.role;
  let tags = input.tags;
  const base = Object.getPrototypeOf(input);
  if (base !== null && (base !== Object.prototype || "name" in base || "age" in base || "role" in base || "tags" in base)) {
    return isRecord(input) ? checkMemberCreate(ownFields(input), depth, tried) : notObject(input);
  }
  let issues;
  if (typeof name === "string") {
    name = name.trim();
    if (!name.length) issues = addIssue(issues, ["name"], "minLength", "Must have at least 1 character.", {
      minLength: 1
    });
    if (!hasAtMost(name, 80)) issues = addIssue(issues, ["name"], "maxLength", "Must have at most 80 characters.", {
      maxLength: 80
    });
  } else {
    issues = wrongType(issues, ["name"], name, "Must be a string.", {
      expected: "string"
    });
  }
  if (age !== undefined) {
    if (Number.isSafeInteger(age)) {
      if (!(age >= 0)) issues = addIssue(issues, ["age"], "minimum", "Must be at least 0.", {
        minimum: 0
      });
    } else {
      issues = wrongType(issues, ["age"], age, "Must be a whole number.", {
        expected: "integer"
      });
    }
  }
  if (role !== undefined) {
    if (!(role === "reader" || role === "writer")) issues = wrongType(issues, ["role"], role, "Must be \"reader\" or \"writer\".", {
      allowed: ["reader", "writer"]
    });
  }
  if (tags !== undefined) {
    if (Array.isArray(tags)) {
      const given = tags;
      tags = new Array(given.length);
      for (let index = 0; index < given.length; index++) {
        let item = given[index];
        if (typeof item !== "string") issues = wrongType(issues, ["tags", index], item, "Must be a string.", {
          expected: "string"
        });
        tags[index] = item;
        if (issues !== undefined && issues.length >= 100) break;
      }
    } else {
      issues = wrongType(issues, ["tags"], tags, "Must be an array.", {
        expected: "array"
      });
    }
  }
  if (issues) return issues;
  return new MemberCreate(FILL, name, age, role, tags);
}
function describeMemberCreate(how) {
  return {
    title: "MemberCreate",
    type: "object",
    properties: {
      name: {
        type: "string",
        minLength: 1,
        maxLength: 80,
        description: "As it is shown to others."
      },
      age: {
        type: "integer",
        maximum: 9007199254740991,
        minimum: 0
      },
      role: {
        type: "string",
        enum: ["reader", "writer"],
        default: "reader"
      },
      tags: {
        type: "array",
        items: {
          type: "string"
        },
        default: [],
        ...(how.forForm && {
          keepsEmpty: true
        })
      }
    },
    required: how.output ? ["name", "role", "tags"] : ["name"]
  };
}
function schemaOfMemberCreate() {
  return schemaOfMemberCreateCache ??= standardSchema("MemberCreate", checkMemberCreate, describeMemberCreate);
}
function copyMember(source) {
  return new Member(FILL, source.id, source.name, source.age, source.role, source.tags);
}
function fieldsOf(init, className) {
  if (init === undefined || init === null) throw new TypeError(`${className}.of takes an object, not ${init}.`);
  return (typeof init === "object" ? Array.isArray(init) : typeof init !== "function") ? {} : init;
}
function outsider(value, method, family) {
  const given = value === null || value === undefined ? value : value.constructor?.name ?? "Object";
  const advice = given === "Object" ? " For plain rows, mark the class { structural: true }." : family.split(/,? /).includes(given) ? " It is from another copy of the class, as after a hot reload." : "";
  return new TypeError(`${method} takes an instance of ${family}, not ${given}.${advice}`);
}
function addIssue(issues, path, code, message, params) {
  const issue = params ? {
    path,
    code,
    message,
    params
  } : {
    path,
    code,
    message
  };
  if (!issues) return [issue];
  if (issues.length < 100) issues.push(issue);
  return issues;
}
function codePoints(text) {
  let count = 0;
  for (let at = 0; at < text.length; count++) at += text.codePointAt(at) > 65535 ? 2 : 1;
  return count;
}
function hasAtMost(text, count) {
  return text.length <= count || codePoints(text) <= count;
}
function wrongType(issues, path, value, message, params, code = "type") {
  return value === undefined ? addIssue(issues, path, "required", "Is required.") : addIssue(issues, path, code, message, params);
}
function hasGetAll(value) {
  return typeof value?.getAll === "function";
}
function notObject(value) {
  const message = hasGetAll(value) ? "Must be an object. A form needs the option coerce." : "Must be an object.";
  return wrongType(undefined, [], value, message, {
    expected: "object"
  });
}
function isRecord(value) {
  return Object.prototype.toString.call(value) === "[object Object]";
}
function ownFields(value) {
  return Object.assign(Object.create(null), value);
}
function dataOrThrow(result, className) {
  if (!Array.isArray(result)) return result;
  const lines = result.map(({
    path,
    message
  }) => `\n  ${path.join(".").slice(0, 200) || className}: ${message}`);
  throw Object.assign(new TypeError(`Invalid ${className}:${lines.join("")}`), {
    name: "ValidationError",
    issues: result
  });
}
function outcomeOf(result) {
  return Array.isArray(result) ? {
    success: false,
    issues: result
  } : {
    success: true,
    data: result
  };
}
function componentName(wanted) {
  return wanted.replace(/[^\w.-]/gu, "_");
}
function ownValue(object, key) {
  return Object.prototype.hasOwnProperty.call(object ?? {}, key) ? object[key] : undefined;
}
function componentOf(describe, title, isView, how) {
  const name = componentName(how.output && !isView ? `${title}Output` : title);
  if (!how.written.includes(describe)) {
    how.written.push(describe);
    for (const prefix of ["", name]) {
      const own = {
        [name]: {}
      };
      const definitions = {
        "components/schemas": own
      };
      const schema = describe({
        ...how,
        prefix,
        definitions,
        owner: name,
        open: undefined
      });
      own[name] = {
        ...schema,
        title: schema.title === title ? name : schema.title
      };
      const taken = Object.keys(own).find(key => JSON.stringify(ownValue(how.components, key) ?? own[key]) !== JSON.stringify(own[key]));
      if (!taken) {
        Object.assign(how.components, own);
        break;
      }
      if (prefix) throw new TypeError(`Two different schemas are named ${taken}. Rename one.`);
    }
  }
  return {
    $ref: `#/components/schemas/${name}`
  };
}
function standardSchema(title, check, describe, view) {
  const toJsonSchema = output => ({
    target = "draft-2020-12",
    libraryOptions,
    components = libraryOptions?.components,
    named = libraryOptions?.named
  } = {}) => {
    if (!["draft-2020-12", "draft-07", "openapi-3.0"].includes(target)) {
      throw new TypeError(`Unknown target: ${target}`);
    }
    const how = {
      target,
      output: view ?? output
    };
    if (components) {
      return componentOf(describe, title, view, {
        ...how,
        components: components.schemas ?? components,
        named,
        written: []
      });
    }
    const schema = describe(how);
    how.last?.forEach(step => step());
    return {
      ...schema,
      ...how.definitions
    };
  };
  const validate = input => {
    const result = check(input, 0);
    return Array.isArray(result) ? {
      issues: result
    } : {
      value: result
    };
  };
  const jsonSchema = {
    input: toJsonSchema(false),
    output: toJsonSchema(true)
  };
  return {
    "~standard": {
      version: 1,
      vendor: "boilermates",
      validate,
      jsonSchema,
      title,
      check,
      describe,
      view
    }
  };
}
function jsonSchemaOf(schema, options) {
  const io = options?.io ?? "input";
  if (io !== "input" && io !== "output") throw new TypeError(`Unknown io: ${io}`);
  return schema["~standard"].jsonSchema[io](options);
}
function parametersOf(schema, place, options) {
  if (!["query", "path", "header"].includes(place)) throw new TypeError(`Unknown place: ${place}`);
  const components = options?.components?.schemas ?? options?.components ?? {};
  const before = Object.keys(components);
  const root = schema["~standard"].jsonSchema.input(options);
  const resolved = each => components[each.$ref?.split("/")[3] ?? ""] ?? each;
  const {
    properties = {},
    required: demanded = [],
    title
  } = resolved(root);
  const isObject = each => [resolved(each).type].flat().includes("object") || (each.anyOf ?? each.allOf ?? []).some(isObject);
  const parameters = Object.entries(properties).map(([name, {
    description,
    deprecated,
    ...own
  }]) => ({
    name,
    in: place,
    ...(description && {
      description
    }),
    ...(deprecated && {
      deprecated
    }),
    required: place === "path" || demanded.includes(name),
    ...(place === "query" && isObject(own) && {
      style: "deepObject",
      explode: true
    }),
    schema: own
  }));
  const own = root.$ref?.split("/")[3] ?? String(title);
  if (!before.includes(own) && !JSON.stringify(components).includes(`/${own}"`)) delete components[own];
  return parameters;
}
function required(value, method, key) {
  if (value === undefined) throw new TypeError(`${method} needs "${key}" in its second argument.`);
  return value;
}
export const result = [MemberCreate.parse({
  id: 9,
  name: " Ada "
}), MemberCreate.safeParse({
  age: 1.5,
  role: "admin",
  tags: ["a", 2]
}), MemberCreate.jsonSchema()];
