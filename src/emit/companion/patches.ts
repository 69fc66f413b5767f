/** The types of what a partial variant has beyond the others. */
import { mergedClasses } from "../../model/conversions";
import type { Printers } from "./printer";
import { unionOf } from "./text";

export const PATCHES: Printers<"applyTo" | "changes"> = {
  applyTo(types, owner) {
    const { self, classes, declaration } = types.family;
    const target = types.scope.own("Target");
    const written = owner.patches.get(self)!.map((step) => step.target);
    const anySelf = declaration.structural ? `(object & ${types.pick(self, written)})` : types.instance(self);
    return [
      "/** Writes the fields that this patch defines to the target, or none if one cannot be written. Returns the target. */",
      `applyTo<${target} extends ${anySelf} | ${types.anyOf(classes.slice(1))}>(target: ${target}): ${target};`,
    ];
  },

  changes(types, owner) {
    const { self } = types.family;
    const steps = owner.patches.get(self)!;
    const merged = steps.filter((step) => mergedClasses(step).length > 0);
    const current =
      merged.length > 0
        ? types.pick(
            self,
            merged.map(({ target }) => target),
          )
        : "object";
    // Only the type checker can tell whether a nested class from another file is a patch.
    const nested = unionOf(
      merged.flatMap(mergedClasses).map(({ reference }) => `(typeof ${types.scope.path(reference)})["prototype"]`),
    );
    const isPatch = types.utility("Extract", nested, "{ applyTo: unknown; changes: unknown }");
    const parameters =
      merged.length > 0
        ? `...current: [${isPatch}] extends [never] ? [current?: ${current}] : [current: ${current}]`
        : `current?: ${current}`;
    return [
      "/** A new plain object of what `applyTo` would write. A nested patch is merged over `current`, which is not changed. */",
      `changes(${parameters}): ${types.utility(
        "Partial",
        types.pick(
          self,
          steps.map(({ target }) => target),
        ),
      )};`,
    ];
  },
};
