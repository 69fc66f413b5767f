/** Choosing among a union's alternatives where no tag does. */
import { ownValue } from "../classes/construction";
import { wrongType } from "./issues";
import { isContainer } from "./objects";
import type { Check, Issue, Outcome, Path, Tried } from "./protocol";

/** What a result may lack without having lost it: a form's empty box, or any key that another library may have renamed. */
export type Dispensable = "empty" | "any" | undefined;

/** Of several that fit, the one that keeps the most keys wins. If none does, and one alone came near, its issues say most. */
export function bestFit(
  checks: Check[],
  value: unknown,
  depth: number,
  tried?: Tried,
  dispensable?: Dispensable,
): Outcome {
  let best: { value: unknown } | undefined;
  const results = new Array<Outcome>(checks.length);
  for (let at = 0; at < checks.length; at++) {
    const result = (results[at] = checks[at]!(value, depth, tried));
    if (Array.isArray(result)) {
      if (result[0]!.code === "depth") return result;
    } else if (!best) {
      if (!isContainer(value)) return result;
      best = result;
    } else if (keysKept(result.value, value) > keysKept(best.value, value)) {
      best = result;
    }
  }
  if (!best) {
    const near = results.filter((result) =>
      (result as Issue[]).some(({ path, code }) => path.length > 0 || code !== "type"),
    );
    return near.length === 1 ? near[0]! : wrongType(undefined, [], value, "Fits none of the allowed types.");
  }
  if (dispensable === "any") return best;
  for (const result of results) {
    if (Array.isArray(result) && result.some(refusesGiven) && refusesDropped(result, results, value, dispensable)) {
      return result;
    }
  }
  return best;
}

/** The usual failure is a key that was not given, and so cannot have been dropped. */
function refusesGiven({ path, code }: Issue): boolean {
  return code === "required" ? path.length > 1 : code !== "unknownKey";
}

/**
 * Whether a member failed on a value that every member which fits would drop. The input was then meant for that member,
 * unless it also refuses a value that they keep, such as their tag.
 */
function refusesDropped(issues: Issue[], results: Outcome[], given: unknown, dispensable: Dispensable): boolean {
  const fates = issues
    .filter(refusesGiven)
    .flatMap(({ path }) => results.map((each) => !Array.isArray(each) && fateOf(path, each.value, given, dispensable)));
  return fates.includes("dropped") && !fates.includes("kept");
}

function fateOf(path: Path, built: unknown, given: unknown, dispensable: Dispensable): "kept" | "dropped" | undefined {
  for (const key of path) {
    if (!isContainer(built)) break;
    given = ownValue(given, key);
    // A class may hold a field as an accessor.
    built = key in Object.prototype ? ownValue(built, key) : built[key];
    if (given === undefined) return undefined;
    if (built === undefined) return dispensable && given === "" ? undefined : "dropped";
  }
  return path.length > 0 ? "kept" : undefined;
}

function keysKept(built: unknown, given: unknown): number {
  if (!isContainer(built) || !isContainer(given)) return 0;
  let count = 0;
  for (const key of Object.keys(built)) {
    const inner = ownValue(given, key);
    if (inner !== undefined) count += typeof inner === "object" ? 1 + keysKept(built[key], inner) : 1;
  }
  return count;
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
  const result = results.get(value) ?? results.set(value, check(tried)).get(value)!;
  // Each caller changes the issues that it is given.
  return Array.isArray(result) ? result.map((issue) => ({ ...issue })) : result;
}
