/** The types of what a partial variant has beyond the others. */
import type { Printers } from "./printer";

export const PATCHES: Printers<"applyTo"> = {
  applyTo(types) {
    const target = types.scope.own("Target");
    return [
      "/** Writes the fields that this patch defines to the target, and returns the target. */",
      `applyTo<${target} extends ${types.anyOf(types.family.classes)}>(target: ${target}): ${target};`,
    ];
  },
};
