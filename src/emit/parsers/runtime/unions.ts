/** The helpers that choose among a union's alternatives where no tag does. Each check returns `{ value }` or issues. */

export const UNIONS: Record<string, string> = {
  // Of several that fit, the one that keeps the most keys wins. If none does, and one alone came near, its issues say most.
  bestFit: `function bestFit(checks, value, depth, tried) {
    let best;
    const near = [];
    for (const check of checks) {
      const result = check(value, depth, tried);
      if (!Array.isArray(result)) {
        if (!isContainer(value)) return result;
        if (!best || keysKept(result.value, value) > keysKept(best.value, value)) best = result;
      } else if (result[0].code === "depth") {
        return result;
      } else if (result.some((issue) => issue.path.length > 0 || issue.code !== "type")) {
        near.push(result);
      }
    }
    return best ?? (near.length === 1 ? near[0] : wrongType(undefined, [], value, "Fits none of the allowed types."));
  }`,

  keysKept: `function keysKept(built, given) {
    if (!isContainer(built) || !isContainer(given)) return 0;
    return Object.keys(built).reduce((count, key) => (ownValue(given, key) === undefined ? count : count + 1 + keysKept(built[key], given[key])), 0);
  }`,

  // Where alternatives contain their own union, trying each at every level would take exponential time.
  once: `function once(union, value, tried = new Map(), check) {
    if (typeof value !== "object") return check(tried);
    const results = tried.get(union) ?? tried.set(union, new Map()).get(union);
    return results.get(value) ?? results.set(value, check(tried)).get(value);
  }`,
};
