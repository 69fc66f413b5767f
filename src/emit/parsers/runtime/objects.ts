/** The helpers that read and build objects, and trust no key of them. */
import { MAX_DEPTH } from "../../../model/parser";

export const OBJECTS: Record<string, string> = {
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

  // A value that nothing checks could still overflow the stack of whatever reads it next.
  isTooDeep: `function isTooDeep(value, depth) {
    if (!isContainer(value)) return false;
    return depth >= ${MAX_DEPTH} || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
  }`,

  // For a key such as 1000, V8 sets aside 12 kB, unless the object has once had a far larger one.
  // A small input could ask for that many times over.
  recordFor: `function recordFor(keys) {
    const record = {};
    if (keys.some((key) => key[0] <= "9" && key > 16)) {
      record[2 ** 31] = 0;
      delete record[2 ** 31];
    }
    return record;
  }`,

  // An assignment to __proto__ would set the prototype.
  setOwn: `function setOwn(record, key, value) {
    if (key in Object.prototype) Object.defineProperty(record, key, { __proto__: null, value, writable: true, enumerable: true, configurable: true });
    else record[key] = value;
  }`,

  recordOf: `function recordOf(entries) {
    const record = recordFor(entries.map(([key]) => key));
    for (const [key, value] of entries) setOwn(record, key, value);
    return record;
  }`,
};
