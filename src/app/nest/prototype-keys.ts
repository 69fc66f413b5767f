/** Nest's own pipes remove these keys, so code behind a pipe may merge a record without a thought for them. */
import { type Described, isOurs } from "./classes";

const KEYS = ["__proto__", "constructor", "prototype"];

const undeclared = new WeakMap<object, string[]>();

/** A model may well have a field named `prototype`. */
function undeclaredBy(standard: Described): string[] {
  if (!undeclared.has(standard)) {
    const components = {};
    let text = "";
    try {
      text = JSON.stringify([standard.jsonSchema?.input({ target: "draft-2020-12", components }), components]);
    } catch {
      // With no schema to say, ours keeps what it declares, and another library's is treated as Nest treats it.
      if (isOurs(standard)) text = '"constructor": "prototype":';
    }
    undeclared.set(
      standard,
      KEYS.filter((key) => !text.includes(`"${key}":`)),
    );
  }
  return undeclared.get(standard)!;
}

export function removePrototypeKeys(given: unknown, standard: Described): void {
  const objects = new Set([given]);
  for (const each of objects) {
    if (typeof each !== "object" || each === null || ArrayBuffer.isView(each)) continue;
    if (KEYS.some((key) => Object.hasOwn(each, key))) {
      for (const key of undeclaredBy(standard)) Reflect.deleteProperty(each, key);
    }
    for (const inner of Object.values(each)) if (typeof inner === "object") objects.add(inner);
  }
}
