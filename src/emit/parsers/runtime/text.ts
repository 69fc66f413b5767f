/**
 * The helpers behind `coerce`. They turn text into the values that it stands for, and leave judging those to the checker.
 * They follow the class's JSON Schema, so that they reach into nested classes from other files, which need no code for it.
 */
import { MAX_DEPTH } from "../../../model/parser";

export const TEXT: Record<string, string> = {
  // Returns { value } or issues.
  textReader: `function textReader(describe) {
    let schema;
    const cache = new Map();
    return (input) => {
      if (!schema) {
        const how = { target: "draft-2020-12", output: false, forForm: true };
        schema = { ...describe(how), ...how.definitions };
      }
      const state = { root: schema, cache, path: [], issues: undefined };
      const value = convertText(nestNames(input, schema.properties, state), schema, false, state);
      return state.issues ?? { value };
    };
  }`,

  // A Map stands for an object while it is gathered, and an array for the values that one name has had.
  nestNames: `function nestNames(input, declared, state) {
    const isForm = typeof input?.getAll === "function";
    if (!isForm && !(isRecord(input) && Object.keys(input).some((name) => /[.[]/.test(name)))) return input;
    const isDeclared = (key) => ownValue(declared, key) !== undefined;
    const root = new Map();
    for (const [name, value] of isForm ? Array.from(input) : Object.entries(input)) {
      // React adds these to the form of a server action.
      if (isForm && name.startsWith("$ACTION_")) continue;
      const parts = name.replace(/(?:\\[\\]|\\])$/, "").split(/\\]?[.[]/, ${MAX_DEPTH + 1});
      const keys = isDeclared(name) || !isDeclared(parts[0]) ? [name] : parts;
      if (keys.length > ${MAX_DEPTH}) {
        state.issues = tooDeep([]);
        return undefined;
      }
      let node = root;
      let depth = 0;
      for (; depth < keys.length && node instanceof Map; depth++) {
        if (!node.has(keys[depth])) node.set(keys[depth], depth < keys.length - 1 ? new Map() : []);
        node = node.get(keys[depth]);
      }
      if (depth === keys.length && Array.isArray(node)) node.push(value);
      else state.issues = addIssue(state.issues, keys.slice(0, depth), "type", "Is given both as a value and as a group of values.");
    }
    const finish = (node) =>
      node instanceof Map ? recordOf(Array.from(node, ([key, inner]) => [key, finish(inner)])) : node.length === 1 ? node[0] : node;
    return finish(root);
  }`,

  // The schemas that a value may fit, each with one type or none.
  optionsOf: `function optionsOf(schema, state) {
    if (typeof schema !== "object") return [{ type: "any" }];
    if (!state.cache.has(schema)) {
      state.cache.set(schema, []);
      const inner = schema.$ref ? [state.root.$defs?.[schema.$ref.split("/")[2]] ?? {}] : schema.type ? undefined : (schema.anyOf ?? schema.oneOf);
      const values = "const" in schema ? [schema.const] : schema.enum;
      const own = () => [].concat(schema.type ?? values?.map((value) => (value === null ? "null" : typeof value)) ?? "any");
      state.cache.set(schema, inner ? inner.flatMap((each) => optionsOf(each, state)) : own().map((type) => ({ ...schema, type, enum: values })));
    }
    return state.cache.get(schema);
  }`,

  convertText: `function convertText(value, schema, keepsEmpty, state) {
    if (value === undefined || value === null || state.path.length > ${MAX_DEPTH}) return value;
    const options = optionsOf(schema, state);
    const optionFor = (type) => options.find((option) => option.type === type);
    if (optionFor("any")) return value;
    if (value === "" || (isFile(value) && value.size === 0)) {
      if (optionFor("null")) return null;
      const isString = (option) => option.type === "string" && !option.standsFor && (option.enum?.includes("") ?? true);
      return keepsEmpty && value === "" && options.some(isString) ? value : undefined;
    }
    const lists = options.filter((option) => option.type === "array");
    const listFrom = (values) => convertList(values, closestTo(values, lists, state), state);
    if (Array.isArray(value)) {
      if (lists.length > 0) return listFrom(value);
      // A hidden field before a checkbox sends one value, and the ticked box another.
      const last = value[value.length - 1];
      if (!optionFor("boolean") || value.length < 2 || typeof last !== "string") return value;
      const converted = convertText(last, schema, false, state);
      return typeof (converted ?? false) === "boolean" ? converted : value;
    }
    if (isRecord(value)) {
      const objects = options.filter((option) => option.type === "object");
      const keys = Object.keys(value);
      const isIndexed = lists.length > 0 && keys.length > 0 && keys.every((key) => /^\\d+$/.test(key));
      if (objects.length > 0 && !(isIndexed && objects.every((option) => option.properties))) {
        return convertObject(value, closestTo(value, objects, state), state);
      }
      if (!isIndexed) return value;
      if (keys.every((key, index) => key === String(index))) return listFrom(Object.values(value));
      state.issues = addIssue(state.issues, state.path.slice(), "type", "Must have indexes that count from 0, with no gap.");
      return value;
    }
    const scalar = scalarFrom(value, options);
    return scalar ?? (lists.length > 0 && (typeof value === "string" || isFile(value)) ? listFrom([value]) : value);
  }`,

  // Gives undefined if the text stands for none of the options.
  scalarFrom: `function scalarFrom(text, options) {
    if (isFile(text)) return options.some((option) => option.format === "binary") ? text : undefined;
    if (typeof text !== "string") return undefined;
    const has = (kind) => options.some((option) => option.standsFor === kind);
    const takes = (type, value) => options.some((option) => option.type === type && !option.standsFor && (option.enum?.includes(value) ?? true));
    if (takes("string", text)) return text;
    const trimmed = text.trim();
    const number = /^[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)$/.test(trimmed) ? Number(trimmed) : undefined;
    const isDigits = has("bigint") && /^-?\\d+$/.test(trimmed);
    if (isDigits && !Number.isSafeInteger(number)) return trimmed;
    if (number !== undefined && (takes("number", number) || takes("integer", number))) return number;
    if (isDigits) return trimmed;
    if (/^(?:true|on|1|yes)$/i.test(text) && takes("boolean", true)) return true;
    if (/^(?:false|off|0|no)$/i.test(text) && takes("boolean", false)) return false;
    return has("date") && /^\\d{4}-/.test(text) ? text : undefined;
  }`,

  // Like convertObject, it returns what it was given if there was no text to read, so that a union knows it again.
  convertList: `function convertList(values, list, state) {
    const given = list.prefixItems ? values : values.filter((value) => !isFile(value) || value.size > 0);
    const result = given.map((value, index) => convertAt(index, value, schemaAt(list, index), true, state));
    while (list.prefixItems && result.length > (list.minItems ?? 0) && result[result.length - 1] === undefined) result.pop();
    return result.length === values.length && result.every((value, index) => value === values[index]) ? values : result;
  }`,

  schemaAt: `function schemaAt(container, key) {
    return container.type === "array"
      ? (container.prefixItems?.[key] ?? container.items)
      : (ownValue(container.properties, key) ?? container.additionalProperties);
  }`,

  convertAt: `function convertAt(key, value, schema, keepsEmpty, state) {
    state.path.push(key);
    const converted = convertText(value, schema, keepsEmpty, state);
    state.path.pop();
    return converted;
  }`,

  // Of several objects or lists: one whose literals agree, then one that can read what is given, then one that declares most of it.
  closestTo: `function closestTo(value, containers, state) {
    if (containers.length === 1) return containers[0];
    const keys = Object.keys(value);
    const ranked = containers.map((container) => {
      const missing = (container.required ?? []).filter((key) => (ownValue(value, key) ?? unsent(schemaAt(container, key), state)) === undefined);
      const rank = { container, disagreeing: 0, unread: missing.length + (container.minItems > keys.length), declared: 0 };
      for (const key of keys) {
        const schema = schemaAt(container, key);
        if (schema === false) rank.unread++;
        if (!schema) continue;
        const options = optionsOf(schema, state);
        if (canRead(value[key], options)) rank.declared++;
        else if (options.every((option) => option.enum)) rank.disagreeing++;
        else rank.unread++;
      }
      return rank;
    });
    return ranked.sort((a, b) => a.disagreeing - b.disagreeing || a.unread - b.unread || b.declared - a.declared)[0].container;
  }`,

  // It looks one level down only: more would take exponential time in a union that contains itself.
  canRead: `function canRead(value, options) {
    const has = (...types) => options.some((option) => types.includes(option.type));
    if (value === "" || value === undefined || has("any", "array")) return true;
    if (typeof value === "string" || isFile(value)) return scalarFrom(value, options) !== undefined;
    if (typeof value === "object") return has(value === null ? "null" : Array.isArray(value) ? "boolean" : isRecord(value) ? "object" : "string");
    return options.some((option) => option.enum?.includes(value) ?? (option.standsFor === "bigint" || option.type.replace("integer", "number") === typeof value));
  }`,

  convertObject: `function convertObject(value, object, state) {
    const demanded = object.required ?? [];
    const entries = new Map();
    for (const key of Object.keys(value)) {
      const own = ownValue(object.properties, key);
      const converted = convertAt(key, value[key], schemaAt(object, key), !own || own.keepsEmpty || demanded.includes(key), state);
      if (converted !== undefined) entries.set(key, converted);
    }
    for (const key of demanded) {
      const implied = entries.has(key) ? undefined : unsent(schemaAt(object, key), state);
      if (implied !== undefined) entries.set(key, implied);
    }
    const result = Array.from(entries);
    const isSame = result.length === Object.keys(value).length && result.every(([key, inner]) => inner === ownValue(value, key));
    return isSame ? value : recordOf(result);
  }`,

  // A form sends nothing for an unticked box or a list with nothing chosen, nor so for a group that needs only those.
  unsent: `function unsent(schema, state, around = []) {
    const all = optionsOf(schema, state);
    const options = all.filter((option) => option.type !== "null");
    if (options.length === 0 || around.includes(schema)) return undefined;
    if (options.every((option) => option.type === "boolean")) return false;
    if (options.every((option) => option.type === "array")) return [];
    const demanded = (all.length === 1 && all[0].required) || [];
    const entries = demanded.map((key) => [key, unsent(schemaAt(all[0], key), state, [...around, schema])]);
    return entries.length > 0 && entries.every((entry) => entry[1] !== undefined) ? recordOf(entries) : undefined;
  }`,
};
