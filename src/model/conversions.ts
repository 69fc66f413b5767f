/** What each conversion copies, and what it has to be given. */
import { propertyDecorators } from "./decorators";
import type { Conversion, Family, FamilyClass, Field, Step } from "./family";
import type { NestedVariant } from "./role-nesting";
import { getterReach } from "./rows";

export function resolveConversion(source: FamilyClass, target: FamilyClass, family: Family): Conversion {
  const steps = [...target.fields.values()].map((field) =>
    source === target ? copyStep(source, field, family) : resolveStep(source, target, field),
  );
  return { source, target, steps, missing: source === target ? [] : steps.filter(isMissing) };
}

/** A setter that only writes other fields is passed over, since the copy gets those as they are. */
function copyStep({ isSelf }: FamilyClass, field: Field, family: Family): Step {
  const reach = isSelf && field.member.pickedGetter ? getterReach(field.member, family) : undefined;
  return reach && !reach.instanceState && reach.foreignKeys.length === 0
    ? { target: field }
    : { target: field, source: field };
}

function resolveStep(sourceClass: FamilyClass, targetClass: FamilyClass, target: Field): Step {
  const source = sourceClass.fields.get(target.member);
  if (sourceClass === targetClass) return { target, source };
  const { computed } = target.member.markers;
  if (computed && sourceClass.isSelf) return { target, computed, to: target.mapping };
  if (target.member.pickedGetter && sourceClass.isSelf) return { target, getter: true, to: target.mapping };
  // Nothing makes an input or a patch but its own `parse`.
  if (!source || !hasWayBack(source) || target.nestedRole === "input" || target.nestedRole === "patch") {
    return { target };
  }
  return { target, source, back: source.mapping, to: target.mapping };
}

function hasWayBack({ mapping, nesting, nestedRole }: Field): boolean {
  return !mapping || mapping.back !== undefined || nesting !== undefined || nestedRole === "input";
}

function isMissing({ target, source, computed, getter }: Step): boolean {
  return source
    ? (source.optional && !target.optional) || (target.dropsNull && !source.dropsNull)
    : !computed && !getter;
}

/** The missing fields that have no default. */
export function requiredSteps(conversion: Conversion): Step[] {
  return conversion.missing.filter(({ target }) => target.required);
}

/** The arguments of `intoYDefaults`. */
export function positionalSteps(conversion: Conversion): Step[] {
  return conversion.missing.filter(({ target }) => target.positional);
}

/** The fields that `patch.applyTo(target)` can write. */
export function resolvePatch(patch: FamilyClass, targetClass: FamilyClass): Step[] {
  const steps: Step[] = [];
  for (const [member, source] of patch.fields) {
    const target = targetClass.fields.get(member);
    if (!target || (member.readonly && patch.partial)) continue;
    // A nested patch needs no way back, since it can be merged into the value that is there.
    const step =
      source.mapping?.kind === "nested" && patch !== targetClass
        ? { target, source, back: source.mapping, to: target.mapping }
        : resolveStep(patch, targetClass, target);
    if (step.source) steps.push(step);
  }
  return steps;
}

/** The nested classes whose values a patch merges into the target's, where they turn out to be patches too. */
export function mergedClasses({ source, target }: Step): Pick<NestedVariant, "reference" | "tag">[] {
  const { mapping, nesting } = source!;
  if (nesting) {
    const { layers, variants } = nesting();
    return layers.length > 0 ? [] : variants.filter(({ known }) => known.role === "patch" || known.facts()?.isPatch);
  }
  const isMerged = mapping?.kind === "nested" && target.mapping?.kind !== "map" && target.holdsOne;
  return isMerged ? [{ reference: mapping.to }] : [];
}

/** Whether nothing can fail between the first write and the last, as a conversion or somebody's setter could. */
export function writesToSelfSafely(steps: Step[], { declaration, self }: Family): boolean {
  if (declaration.structural || declaration.hasBase) return false;
  return steps.every(
    ({ back, target: { member } }) =>
      !back && !member.pickedGetter && propertyDecorators(member, self, declaration).length === 0,
  );
}

/** The key by which a step merges a list of patches, as self and as the nested patch have it. */
export function listKeyOf({ source }: Step): { variant: NestedVariant; key: string; sentKey: string } | undefined {
  const { mapping, nesting } = source!;
  const key = mapping?.kind === "nested" ? mapping.by?.name : undefined;
  const variant = key === undefined ? undefined : nesting?.().variants[0];
  const field = variant?.known.facts()?.fields.find((each) => (each.declaredKey ?? each.key) === key);
  return field && { variant: variant!, key: key!, sentKey: field.key };
}

/** Whether `changes` cannot do without the stored value. */
export const needsStored = (step: Step): boolean =>
  step.source!.entry?.value.merge !== undefined ||
  listKeyOf(step) !== undefined ||
  mergedClasses(step).some(({ tag }) => !tag);
