/** Choosing among a union's alternatives where no tag does. */
import { ownValue } from "../classes/construction";
import { wrongType } from "./issues";
import { isContainer } from "./objects";
import type { Check, Issue, Outcome, Tried } from "./protocol";

/** Of several that fit, the one that keeps the most keys wins. If none does, and one alone came near, its issues say most. */
export function bestFit(checks: Check[], value: unknown, depth: number, tried?: Tried): Outcome {
  let best: { value: unknown } | undefined;
  const near: Issue[][] = [];
  for (const check of checks) {
    const result = check(value, depth, tried);
    if (!Array.isArray(result)) {
      if (!isContainer(value)) return result;
      if (!best || keysKept(result.value, value) > keysKept(best.value, value)) best = result;
    } else if (result[0]!.code === "depth") {
      return result;
    } else if (result.some((issue) => issue.path.length > 0 || issue.code !== "type")) {
      near.push(result);
    }
  }
  return best ?? (near.length === 1 ? near[0]! : wrongType(undefined, [], value, "Fits none of the allowed types."));
}

function keysKept(built: unknown, given: unknown): number {
  if (!isContainer(built) || !isContainer(given)) return 0;
  return Object.keys(built).reduce(
    (count, key) => (ownValue(given, key) === undefined ? count : count + 1 + keysKept(built[key], given[key])),
    0,
  );
}

/** Where alternatives contain their own union, trying each at every level would take exponential time. */
export function once(
  union: unknown,
  value: unknown,
  tried: Tried = new Map(),
  check: (tried: Tried) => Outcome,
): Outcome {
  if (typeof value !== "object") return check(tried);
  const results = tried.get(union) ?? tried.set(union, new Map()).get(union)!;
  return results.get(value) ?? results.set(value, check(tried)).get(value)!;
}
