/** What each conversion copies, and what it has to be given. */
import type { Conversion, FamilyClass, Field, Step } from "./family";

export function resolveConversion(source: FamilyClass, target: FamilyClass): Conversion {
  const steps = [...target.fields.values()].map((field) => resolveStep(source, target, field));
  return { source, target, steps, missing: steps.filter(isMissing) };
}

function resolveStep(sourceClass: FamilyClass, targetClass: FamilyClass, target: Field): Step {
  const source = sourceClass.fields.get(target.member);
  if (sourceClass === targetClass) return { target, source };
  const { computed } = target.member.markers;
  if (computed && sourceClass.isSelf) return { target, computed, to: target.mapping };
  if (!source || (source.mapping && !source.mapping.back)) return { target };
  return { target, source, back: source.mapping, to: target.mapping };
}

function isMissing({ target, source, computed }: Step): boolean {
  return source ? source.optional && !target.optional : !computed;
}

/** The missing fields that have no default. */
export function requiredSteps(conversion: Conversion): Step[] {
  return conversion.missing.filter(({ target }) => target.required);
}

/** The fields that `patch.applyTo(target)` can write. */
export function resolvePatch(patch: FamilyClass, targetClass: FamilyClass): Step[] {
  const steps: Step[] = [];
  for (const [member, source] of patch.fields) {
    const target = targetClass.fields.get(member);
    if (!target || member.readonly) continue;
    // A nested patch needs no way back, since it can be merged into the value that is there.
    const step =
      source.mapping?.kind === "nested" && patch !== targetClass
        ? { target, source, back: source.mapping, to: target.mapping }
        : resolveStep(patch, targetClass, target);
    if (step.source) steps.push(step);
  }
  return steps;
}
