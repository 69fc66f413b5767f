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
        state.issues = tooDeep();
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
      node instanceof Map ? Object.fromEntries(Array.from(node, ([key, inner]) => [key, finish(inner)])) : node.length === 1 ? node[0] : node;
    return finish(root);
  }`,

  // The schemas that a value may fit, each with one type or none.
  optionsOf: `function optionsOf(schema, state) {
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
    if (value === undefined || value === null || typeof schema !== "object" || state.path.length > ${MAX_DEPTH}) return value;
    const options = optionsOf(schema, state);
    const optionFor = (type) => options.find((option) => option.type === type);
    if (optionFor("any")) return value;
    if (value === "" || (isFile(value) && value.size === 0)) {
      if (optionFor("null")) return null;
      const isString = (option) => option.type === "string" && !option.standsFor && (option.enum?.includes("") ?? true);
      return keepsEmpty && value === "" && options.some(isString) ? value : undefined;
    }
    const list = optionFor("array");
    if (Array.isArray(value)) {
      if (list) return convertList(value, list, state);
      // A hidden field before a checkbox sends one value, and the ticked box another.
      return optionFor("boolean") && value.length > 1 ? scalarFrom(value[value.length - 1], options, value) : value;
    }
    if (isRecord(value)) {
      const objects = options.filter((option) => option.type === "object");
      if (objects.length > 0) return convertObject(value, chooseObject(value, objects, state), state);
      const keys = Object.keys(value);
      if (!list || keys.length === 0 || !keys.every((key) => /^\\d+$/.test(key))) return value;
      if (keys.every((key, index) => key === String(index))) return convertList(Object.values(value), list, state);
      state.issues = addIssue(state.issues, state.path.slice(), "type", "Must have indexes that count from 0, with no gap.");
      return value;
    }
    const scalar = scalarFrom(value, options, undefined);
    return scalar !== undefined ? scalar : list && (typeof value === "string" || isFile(value)) ? convertList([value], list, state) : value;
  }`,

  scalarFrom: `function scalarFrom(text, options, otherwise) {
    if (isFile(text)) return options.some((option) => option.format === "binary") ? text : otherwise;
    if (typeof text !== "string") return otherwise;
    const has = (type) => options.some((option) => option.type === type && !option.standsFor);
    if (options.some((option) => option.type === "string" && !option.standsFor && (option.enum?.includes(text) ?? true))) return text;
    const trimmed = text.trim();
    if ((has("number") || has("integer")) && /^[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)$/.test(trimmed)) return Number(trimmed);
    if (has("boolean") && /^(?:true|on|1|yes)$/i.test(text)) return true;
    if (has("boolean") && /^(?:false|off|0|no)$/i.test(text)) return false;
    const special = options.find((option) => option.standsFor === "bigint" || option.standsFor === "date");
    return !special ? otherwise : special.standsFor === "bigint" ? trimmed : text;
  }`,

  convertList: `function convertList(values, list, state) {
    const given = list.prefixItems ? values : values.filter((value) => !isFile(value) || value.size > 0);
    return given.map((value, index) => convertAt(index, value, list.prefixItems?.[index] ?? list.items, true, state));
  }`,

  convertAt: `function convertAt(key, value, schema, keepsEmpty, state) {
    state.path.push(key);
    const converted = convertText(value, schema, keepsEmpty, state);
    state.path.pop();
    return converted;
  }`,

  // The first whose literal keys agree with the text, and of those the one that declares the most of what is given.
  chooseObject: `function chooseObject(value, objects, state) {
    const scoreOf = ({ properties = {} }) =>
      Object.keys(properties).reduce((score, key) => {
        const given = ownValue(value, key);
        if (given === undefined) return score;
        const options = optionsOf(properties[key], state);
        const converted = scalarFrom(given, options, given);
        const disagrees = options.every((option) => option.enum && !option.enum.includes(converted));
        return disagrees ? -Infinity : score + 1;
      }, 0);
    return objects.length === 1 ? objects[0] : objects.reduce((best, next) => (scoreOf(next) > scoreOf(best) ? next : best));
  }`,

  convertObject: `function convertObject(value, { properties = {}, required: demanded = [], additionalProperties }, state) {
    const result = Object.create(null);
    for (const key of Object.keys(value)) {
      const own = ownValue(properties, key);
      result[key] = convertAt(key, value[key], own ?? additionalProperties, !own || own.keepsEmpty || demanded.includes(key), state);
    }
    // A form sends nothing for an unticked box, or for a list with nothing chosen.
    for (const key of demanded) {
      if (result[key] !== undefined) continue;
      const types = optionsOf(ownValue(properties, key) ?? {}, state).map((option) => option.type).filter((type) => type !== "null");
      if (types.length > 0 && types.every((type) => type === "boolean")) result[key] = false;
      else if (types.length > 0 && types.every((type) => type === "array")) result[key] = [];
    }
    return result;
  }`,
};
