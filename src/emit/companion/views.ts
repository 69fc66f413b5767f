/** The types of what a view gets. They name only listed fields, so that another field changes no line. */
import type { Member } from "../../model/declaration";
import type { FamilyClass, Field } from "../../model/family";
import { holdsClass, holdsWire, shapesWithin } from "../../model/parser";
import type { NestedVariant } from "../../model/role-nesting";
import { contextTakers, isView, needsContext, readsBack, nestedWithin } from "../../model/roles";
import { isNarrowedJson, isReadWhole, type Selected, selectionOf } from "../../model/selection";
import { whyNoFrom } from "../../model/views";
import type { FamilyTypes } from "./family-types";
import { unsentType } from "./members";
import type { Printers } from "./printer";
import { nestedType, recasingOf } from "./role-fields";
import { block, extending, objectType, propertyName, stringType, unionOf } from "./text";

export const VIEWS: Printers<
  "viewFrom" | "for" | "with" | "fromJSON" | "decode" | "~decoded" | "Decoded" | "toJSON" | "select" | "viewRow"
> = {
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
      noFrom(owner),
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
        : field &&
          (nested || (isLent && !isReadWhole(member, owner, types.family))
            ? nestedRow(types, field)
            : !isLent && readableRow(types, field));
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

  with(types, owner) {
    const { scope, family } = types;
    const holes = family.declaration.typeParameters.map(({ name, constraint }) => ({
      view: scope.own(`${name}View`),
      bound: constraint?.mentions.some((each) =>
        family.declaration.typeParameters.some((other) => other.name === each.name),
      )
        ? "never"
        : constraint && types.spell(constraint),
    }));
    const filled = (helper: string): string => {
      const list = holes.map(({ view, bound }) => {
        const type = `${scope.helper(helper)}<${view}>`;
        return bound ? types.utility("Extract", type, bound) : type;
      });
      return `<${list.join(", ")}>`;
    };
    const instance = scope.name(owner.name) + filled("SentBy");
    const parameters = fromParameters(types, owner, `${scope.name(owner.name)}.Row${filled("RowOf")}`, instance);
    // These stand for what the view itself adds to those that fill it.
    const own = [
      ...(owner.needsContext ? [`{ for(context: ${contextType(types, owner)}): unknown; fromJSON: unknown }`] : []),
      ...(readsBack(owner) ? [] : ["{ cannotBeReadBack: true }"]),
    ];
    const views = holes.map(({ view }) => view);
    return [
      `static with<${views.map((view) => `${view} extends ${scope.helper("AnyView")}`).join(", ")}>(${views.map((view, at) => `view${at || ""}: ${view}`).join(", ")}): ${scope.helper("Filled")}<[${parameters}], ${instance}, ${unionOf([...views, ...own])}>;`,
      noFrom(owner),
    ];
  },

  decode(types, owner) {
    const hasOwn = owner.generated.some(({ kind }) => kind === "Decoded");
    const type = types.typeParameters
      ? `${types.scope.helper("ToDecoded")}<${types.parsed(owner)}>`
      : types.member(owner, hasOwn ? "Decoded" : "Plain");
    return [`function decode(value: unknown): ${type};`];
  },

  "~decoded": (types, owner) => [`"~decoded"(): ${types.member(owner, "Decoded")};`],

  Decoded(types, owner) {
    const fields = [...owner.fields.values()];
    const mapped = fields.filter(({ entry }) => holdsWire(entry!.value) || holdsClass(entry!.value));
    const lines = mapped.map((field) => {
      const type = unsentType(types, field);
      const decoded = holdsClass(field.entry!.value) ? `${types.scope.helper("ToDecoded")}<${type}>` : type;
      return `${propertyName(field.key)}${field.optional ? "?" : ""}: ${decoded};`;
    });
    const others = fields.filter((field) => !mapped.includes(field));
    return block(
      `interface Decoded${types.typeParameters}${extending(others.length > 0 ? [types.pick(owner, others)] : [])}`,
      lines,
    );
  },

  toJSON: (types, owner) => [`toJSON(): ${types.scope.helper("WithDigits")}<${types.member(owner, "Plain")}>;`],
};

/** It has none. This one takes no row, and its parameter is what the error shows. */
const noFrom = (owner: FamilyClass): string => `static from(row: ${stringType(whyNoFrom(owner))}): never;`;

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

function fromParameters(
  types: FamilyTypes,
  owner: FamilyClass,
  rowType = types.member(owner, "Row"),
  instance = types.instance(owner),
): string {
  const { missing, steps } = types.family.self.conversions.get(owner)!;
  const isLikeRow = steps.every(
    ({ source, target }) =>
      source &&
      !target.mapping &&
      target.key === source.key &&
      !recasingOf(target) &&
      !holdsWire(target.entry!.value) &&
      !owner.hasHoles,
  );
  const row = `row: ${rowType}${isLikeRow ? "" : ` | ${instance}`}`;
  if (missing.length === 0) return `${row}, index?: number`;
  const rest = types.utility("Pick", instance, unionOf(missing.map(({ target }) => stringType(target.key))));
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

export function schemaType(types: FamilyTypes, owner: FamilyClass, list: string): string {
  const input = roleInput(types, owner);
  return `{ readonly "~standard": ${types.scope.helper("Standard")}<${list && input.includes("|") ? `(${input})` : input}${list}, ${types.parsed(owner)}${list}> }`;
}

/** Views that nest each other cannot each be typed by the other, so one that has another source leaves those out. */
function contextType(types: FamilyTypes, owner: FamilyClass): string {
  const fields = [...owner.fields.values()];
  const own = fields.flatMap(contextTakers).map(({ context }) => types.spell(context!.type));
  const nested = fields
    .flatMap((field) => field.nesting?.().variants ?? [])
    .filter(({ known }) => known.role === "view" && needsContext(known));
  const { identity } = owner.known();
  const outside = nested.filter(({ known }) => !nestedWithin(known).some((each) => each.identity === identity));
  const sources = own.length + outside.length > 0 ? outside : nested.filter(({ known }) => known.identity !== identity);
  const theirs = sources.map(
    ({ reference }) => `${types.utility("Parameters", `typeof ${types.scope.path(reference)}.for`)}[0]`,
  );
  const all = [...new Set([...own, ...theirs])];
  return all.length === 1 ? all[0]! : all.map((each) => `(${each})`).join(" & ");
}
