/** The types of what the variants with roles get. They name only listed fields, so that another field changes no line. */
import { listKeyOf, mergedClasses, needsStored } from "../../model/conversions";
import type { Member } from "../../model/declaration";
import type { FamilyClass, Step } from "../../model/family";
import type { RoleKind, RoleTypeKind } from "../../model/generated-members";
import { holdsClass, isReshaped } from "../../model/parser";
import { changesOf, writesOf } from "../../model/resolve-roles";
import { alternativesOf, isOpaque, NO_FUNCTIONS } from "../../model/types";
import type { FamilyTypes } from "./family-types";
import type { Printers } from "./printer";
import { nestedType, recasingOf } from "./role-fields";
import { objectType, propertyName, stringType, unionOf } from "./text";
import { schemaType, VIEWS } from "./views";

export const ROLES: Printers<RoleKind | RoleTypeKind> = {
  ...VIEWS,

  rolePlain(types, owner) {
    const hasClass = owner.parser!.entries.some(({ value }) => holdsClass(value));
    const fields = types.pick(owner, [...owner.fields.values()]);
    const data = hasClass ? `${types.scope.helper("ToPlain")}<${fields}>` : fields;
    return [
      `type Plain${types.typeParameters} = ${types.scope.helper("Only")}<${data}, ${types.instance(types.family.self)}>;`,
    ];
  },

  roleToPlain: (types, owner) => [`toPlain(): ${types.member(owner, "Plain")};`],

  listSchema: (types, owner) => [`const listSchema: ${schemaType(types, owner, "[]")};`],

  inputChanges: (types, owner) => [`changes(): ${changesType(types, owner)};`],

  inputInto(types, owner) {
    const { self, members, declaration } = types.family;
    const { steps, missing } = owner.conversions.get(self)!;
    const { bases, gap } = declaration.inheritanceAt("followed");
    const keyOf = ({ target, source }: Step): string =>
      (source?.nesting?.().variants ?? [])
        .filter(({ known }) => known.role === "input" && known.facts()!.isBuildable)
        .reduce(
          (key, { reference }) => `${types.scope.helper("IfEnough")}<${types.scope.path(reference)}, ${key}>`,
          stringType(target.key),
        );
    const accessors = [...members.values(), ...bases.flatMap(({ members }) => members)].filter(
      (member) =>
        member.kind === "accessor" &&
        member.visibility === "public" &&
        member.keyKind === "plain" &&
        !steps.some(({ target }) => target.key === member.key),
    );
    const given = [
      ...steps.filter((step) => !missing.includes(step)).map(keyOf),
      ...accessors.map(({ key }) => stringType(key)),
    ];
    const defaulted = missing
      .filter(({ target }) => !target.required && !target.optional)
      .map(({ target }) => stringType(target.key));
    // Nothing would assign the fields of a base that cannot be read.
    const whole = gap
      ? types.pick(
          self,
          steps.map(({ target }) => target),
        )
      : types.instance(self);
    // TypeScript cannot tell a field that holds a function from a method.
    const asked = missing
      .filter(({ target }) => target.required && mayHoldFunction(target.member))
      .map(({ target }) => stringType(target.key));
    const lists = [[...new Set(given)], defaulted, ...(asked.length > 0 ? [asked] : [])];
    const rest = `${types.scope.helper("Missing")}<${whole}, ${lists.map(unionOf).join(", ")}>`;
    return [
      `into(target: typeof ${types.scope.name(self.name)}, ...rest: ${types.scope.helper("Argument")}<${rest}>): ${types.instance(self)};`,
    ];
  },

  patchChanges(types, owner) {
    const steps = changesOf(owner, types.family);
    const merged = steps.filter(needsStored).map(({ target }) => target);
    const changes = (parameter: string): string => `changes(${parameter}): ${changesType(types, owner)};`;
    if (merged.length > 0) return [changes(`current: ${types.pick(types.family.self, merged)}`)];
    if (!steps.some((step) => mergedClasses(step).length > 0)) return [changes("current?: object")];
    // An earlier release took no `current` for a union.
    const warning = "/** @deprecated Pass the current object, or a nested patch replaces the value that is there. */";
    return [changes("current: object"), warning, changes("current?: undefined | object")];
  },

  inputApplyTo: applyTo,

  patchApplyTo: applyTo,
};

function applyTo(types: FamilyTypes, owner: FamilyClass): string[] {
  const target = types.scope.own("Target");
  const steps = writesOf(owner, types.family);
  const inputs = steps
    .flatMap(({ source }) => source!.nesting?.().variants ?? [])
    .filter(({ known }) => known.role === "input" && known.facts()!.isBuildable);
  const enough = inputs.reduce(
    (so, { reference }) => `${types.scope.helper("IfEnough")}<${types.scope.path(reference)}, ${so}>`,
    target,
  );
  const written = types.pick(
    types.family.self,
    steps.map((step) => step.target),
  );
  return [`applyTo<${target} extends object & ${written}>(target: ${enough}): ${target};`];
}

/** A column's type is known, and so a new column changes no line. */
function mayHoldFunction({ type, columnType, inheritance }: Member): boolean {
  if (!columnType || !inheritance) return alternativesOf(type).some(isOpaque);
  return alternativesOf(columnType()).some((each) => each.kind === "unseen" && each.why?.text === NO_FUNCTIONS);
}

function changesType(types: FamilyTypes, owner: FamilyClass): string {
  const steps = changesOf(owner, types.family);
  const isSame = ({ source, target }: Step): boolean =>
    source!.key === target.key && !source!.mapping && !recasingOf(source!) && !isReshaped(source!.entry);
  const lines = steps
    .filter((step) => !isSame(step))
    .map((step) => {
      const { source, target } = step;
      const by = listKeyOf(step)?.key;
      // A new element has no key yet.
      const keyless = (type: string): string =>
        `(${types.utility("Omit", type, stringType(by!))} & { ${propertyName(by!)}?: ${type}[${stringType(by!)}] })`;
      const hasInput = source!.nesting?.().variants.some(({ known }) => known.role === "input");
      const type =
        by !== undefined
          ? nestedType(types, source!, (_variant, declared) => keyless(declared), "self")
          : hasInput
            ? nestedType(
                types,
                source!,
                ({ reference, known }, declared) =>
                  known.role === "input"
                    ? types.utility("ReturnType", `${types.scope.path(reference)}["changes"]`)
                    : declared,
                "self",
              )
            : types.declaredIn(source!);
      return `${propertyName(target.key)}${source!.optional ? "?" : ""}: ${type}`;
    });
  const same = steps.filter(isSame).map(({ target }) => target);
  return [
    ...(same.length > 0 || lines.length === 0 ? [types.pick(owner, same)] : []),
    ...(lines.length > 0 ? [objectType(lines)] : []),
  ].join(" & ");
}
