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
  const fitting: unknown[] = [];
  const near: Issue[][] = [];
  for (const check of checks) {
    const result = check(value, depth, tried);
    if (!Array.isArray(result)) {
      if (!isContainer(value)) return result;
      if (!best || keysKept(result.value, value) > keysKept(best.value, value)) best = result;
      fitting.push(result.value);
    } else if (result[0]!.code === "depth") {
      return result;
    } else if (result.some((issue) => issue.path.length > 0 || issue.code !== "type")) {
      near.push(result);
    }
  }
  if (best) {
    return (
      (dispensable !== "any" && near.find((issues) => refusesWhatIsDropped(issues, fitting, value, dispensable))) ||
      best
    );
  }
  return near.length === 1 ? near[0]! : wrongType(undefined, [], value, "Fits none of the allowed types.");
}

/**
 * Whether a member failed on a value that every member which fits would drop. The input was then meant for that member,
 * unless it also refuses a value that they keep, such as their tag.
 */
function refusesWhatIsDropped(issues: Issue[], fitting: unknown[], given: unknown, dispensable: Dispensable): boolean {
  const fates = issues
    .filter(({ code }) => code !== "unknownKey")
    .flatMap(({ path }) => fitting.map((built) => fateOf(path, built, given, dispensable)));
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
  const result = results.get(value) ?? results.set(value, check(tried)).get(value)!;
  // Each caller changes the issues that it is given.
  return Array.isArray(result) ? result.map((issue) => ({ ...issue })) : result;
}
