/** The types of what the variants with roles get. They name only listed fields, so that another field changes no line. */
import type { Member } from "../../model/declaration";
import type { FamilyClass, Field, Step } from "../../model/family";
import type { RoleKind, RoleTypeKind } from "../../model/generated-members";
import { mergedClasses } from "../../model/conversions";
import { shapesWithin } from "../../model/parser";
import { changesOf } from "../../model/resolve-roles";
import type { NestedVariant } from "../../model/role-nesting";
import { isView, needsContext, viewsWithin } from "../../model/roles";
import { isNarrowedJson, type Selected, selectionOf } from "../../model/selection";
import { alternativesOf, isOpaque, NO_FUNCTIONS } from "../../model/types";
import type { FamilyTypes } from "./family-types";
import type { Printers } from "./printer";
import { nestedType, recasingOf } from "./role-fields";
import { block, extending, objectType, propertyName, stringType, unionOf } from "./text";

export const ROLES: Printers<RoleKind | RoleTypeKind> = {
  viewFrom: (types, owner) => [
    `function from${types.functionTypeParameters}(${fromParameters(types, owner)}): ${types.instance(owner)};`,
  ],

  for(types, owner) {
    const [view, standard] = [types.instance(owner), (list: string): string => schemaType(types, owner, list)];
    const members = [
      `from(this: void, ${fromParameters(types, owner)}): ${view}`,
      `schema: ${standard("")}`,
      `listSchema: ${standard("[]")}`,
    ];
    return [
      `static for${types.functionTypeParameters}(context: ${contextType(types, owner)}): ${objectType(members)};`,
      // It has none. This one takes no row, and its parameter is what the error shows.
      `static from(row: ${stringType(`${owner.name} depends on a context: call ${owner.name}.for(context).from`)}): never;`,
    ];
  },

  fromJSON: (types, owner) => [`function fromJSON(value: unknown): ${types.parsed(owner)};`],

  select(types, owner) {
    const selection = selectionOf(owner, types.family);
    // The sentence is what an error shows, wherever it is used.
    if (typeof selection === "string") return [`const select: ${stringType(selection)};`];
    return [
      `const select: ${objectType(selection.map((each) => `${propertyName(each.key)}: ${selectedType(types, each)}`))};`,
    ];
  },

  viewRow(types, owner) {
    const { self } = types.family;
    const { needs, needsInstance, readByCode } = self.conversions.get(owner)!.row!;
    const [exact, loose, lines]: [Member[], Member[], string[]] = [[], [], []];
    for (const [member, nested] of needsInstance ? [] : needs) {
      const [field, isLent] = [owner.fields.get(member), readByCode.has(member)];
      const isLoose = field?.optional === true && !member.optional && !isLent;
      const isAnyJson = !isLent && field?.mapping?.kind !== "map" && isNarrowedJson(member);
      const type = isAnyJson
        ? "unknown"
        : field && (nested ? nestedRow(types, field) : !isLent && readableRow(types, field));
      if (type) lines.push(`${propertyName(member.key)}${member.optional || isLoose ? "?" : ""}: ${type};`);
      else (isLoose ? loose : exact).push(member);
    }
    const bases = [
      ...(needsInstance ? [types.instance(self)] : []),
      ...(exact.length > 0 ? [types.pick(self, exact)] : []),
      ...(loose.length > 0 ? [types.utility("Partial", types.pick(self, loose))] : []),
    ];
    return block(`interface Row${types.typeParameters}${extending(bases)}`, lines);
  },

  rolePlain(types, owner) {
    const holdsClass = shapesWithin(owner.parser!.entries.map(({ value }) => value)).some(({ held }) => held);
    const fields = types.pick(owner, [...owner.fields.values()]);
    const data = holdsClass ? `${types.scope.helper("ToPlain")}<${fields}>` : fields;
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
    const merged = steps.filter((step) => mergedClasses(step).some(({ tag }) => !tag)).map(({ target }) => target);
    const changes = (parameter: string): string => `changes(${parameter}): ${changesType(types, owner)};`;
    if (merged.length > 0) return [changes(`current: ${types.pick(types.family.self, merged)}`)];
    if (!steps.some((step) => mergedClasses(step).length > 0)) return [changes("current?: object")];
    // An earlier release took no `current` for a union.
    const warning = "/** @deprecated Pass the current object, or a nested patch replaces the value that is there. */";
    return [changes("current: object"), warning, changes("current?: undefined | object")];
  },

  patchApplyTo(types, owner) {
    const target = types.scope.own("Target");
    const steps = changesOf(owner, types.family);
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
  },
};

/** A column's type is known, and so a new column changes no line. */
function mayHoldFunction({ type, columnType, inheritance }: Member): boolean {
  if (!columnType || !inheritance) return alternativesOf(type).some(isOpaque);
  return alternativesOf(columnType()).some((each) => each.kind === "unseen" && each.why?.text === NO_FUNCTIONS);
}

function selectedType(types: FamilyTypes, selected: Selected): string {
  if (selected.kind !== "views") return selected.kind === "column" ? "true" : "{}";
  const parts = selected.variants.map(({ reference }) => `typeof ${types.scope.path(reference)}.select`);
  const { tag } = selected.variants[0]!;
  return `{ select: ${[...parts, ...(tag ? [`{ ${propertyName(tag.key)}: true }`] : [])].join(" & ")} }`;
}

function nestedRow(types: FamilyTypes, field: Field): string {
  const rowOf = ({ reference, known }: NestedVariant): string => {
    const path = types.scope.path(reference);
    return known.role ? `${path}.Row` : `${types.utility("Parameters", `typeof ${path}.from`)}[0]`;
  };
  return nestedType(types, field, rowOf, "row");
}

/** `undefined` if the declared type will do: it has no array, or a function of the user's is given it. */
function readableRow(types: FamilyTypes, { mapping, entry, member }: Field): string | undefined {
  const lists = shapesWithin([entry!.value]).filter((shape) => shape.kind === "array" || shape.kind === "tuple");
  if (mapping || lists.length === 0) return undefined;
  // TypeScript infers no type argument through `Readable`, and never ends a tuple that contains itself.
  const isShallow = types.typeParameters || lists.some(({ kind, recursive }) => kind === "tuple" && recursive);
  const declared = types.declared(member);
  return isShallow ? types.utility("Readonly", declared) : `${types.scope.helper("Readable")}<${declared}>`;
}

function fromParameters(types: FamilyTypes, owner: FamilyClass): string {
  const { missing, steps } = types.family.self.conversions.get(owner)!;
  const isLikeRow = steps.every(
    ({ source, target }) => source && !target.mapping && target.key === source.key && !recasingOf(target),
  );
  const row = `row: ${types.member(owner, "Row")}${isLikeRow ? "" : ` | ${types.instance(owner)}`}`;
  if (missing.length === 0) return `${row}, index?: number`;
  const rest = types.pick(
    owner,
    missing.map(({ target }) => target),
  );
  return missing.some(({ target }) => target.required) ? `${row}, rest: ${rest}` : `${row}, rest?: ${rest} | number`;
}

/** What a view's schema takes, or what an input's does. */
export function roleInput(types: FamilyTypes, owner: FamilyClass): string {
  const name = types.scope.name(owner.name);
  if (!isView(owner)) return `${name}.Input`;
  const anything = types.family.declaration.typeParameters.map(() => "any").join(", ");
  const needsRest = types.family.self.conversions.get(owner)!.missing.some(({ target }) => target.required);
  return needsRest ? types.parsed(owner) : `${name}.Row${anything && `<${anything}>`} | ${types.parsed(owner)}`;
}

function schemaType(types: FamilyTypes, owner: FamilyClass, list: string): string {
  const input = roleInput(types, owner);
  return `{ readonly "~standard": ${types.scope.helper("Standard")}<${list && input.includes("|") ? `(${input})` : input}${list}, ${types.parsed(owner)}${list}> }`;
}

/** Views that nest each other cannot each be typed by the other, so one that has another source leaves those out. */
function contextType(types: FamilyTypes, owner: FamilyClass): string {
  const fields = [...owner.fields.values()];
  const own = fields.flatMap(({ member: { markers } }) =>
    markers.computed?.takesContext() === true ? [types.spell(markers.computed.context!.type)] : [],
  );
  const nested = fields
    .flatMap((field) => field.nesting?.().variants ?? [])
    .filter(({ known }) => known.role === "view" && needsContext(known));
  const { identity } = owner.known();
  const outside = nested.filter(({ known }) => !viewsWithin(known).some((each) => each.identity === identity));
  const sources = own.length + outside.length > 0 ? outside : nested.filter(({ known }) => known.identity !== identity);
  const theirs = sources.map(
    ({ reference }) => `${types.utility("Parameters", `typeof ${types.scope.path(reference)}.for`)}[0]`,
  );
  const all = [...new Set([...own, ...theirs])];
  return all.length === 1 ? all[0]! : all.map((each) => `(${each})`).join(" & ");
}

function changesType(types: FamilyTypes, owner: FamilyClass): string {
  const steps = changesOf(owner, types.family);
  const isSame = ({ source, target }: Step): boolean =>
    source!.key === target.key && !source!.mapping && !recasingOf(source!);
  const lines = steps
    .filter((step) => !isSame(step))
    .map(({ source, target }) => {
      const hasInput = source!.nesting?.().variants.some(({ known }) => known.role === "input");
      const type = hasInput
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
