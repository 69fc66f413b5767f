/** The types of the reflection members. A flattened class is referred to, since it may be in another file. */
import type { FamilyClass, ReflectedField } from "../../model/family";
import { describeField, publicMethods } from "../../model/reflection";
import type { Literal } from "../../syntax/made-nodes";
import type { FamilyTypes } from "./family-types";
import type { Printers } from "./printer";
import { block, literalType, objectType, propertyName, stringType, unionOf } from "./text";

export const REFLECTION: Printers<
  "FIELDS" | "Field" | "FieldEntry" | "fieldByName" | "describe" | "fieldEntries" | "setField"
> = {
  FIELDS({ scope }, owner) {
    const names = owner.reflection!.map(({ name, flatten }) =>
      flatten ? `...typeof ${scope.path(flatten)}.FIELDS` : stringType(name),
    );
    return [`const FIELDS: readonly [${names.join(", ")}];`];
  },

  Field({ scope }, owner) {
    const own = owner.reflection!.filter(({ flatten }) => !flatten);
    const constants = [
      objectType(own.map(({ constant, name }) => `readonly ${propertyName(constant)}: ${stringType(name)}`)),
      ...owner.reflection!.flatMap(({ flatten }) => (flatten ? [`typeof ${scope.path(flatten)}.Field`] : [])),
    ];
    return [
      `const Field: ${constants.join(" & ")};`,
      `type Field = (typeof ${scope.name(owner.name)}.FIELDS)[number];`,
    ];
  },

  FieldEntry: (types, owner) => [
    `type FieldEntry${types.typeParameters} = ${unionOf(owner.reflection!.map((field) => entryType(types, owner, field)))};`,
  ],

  fieldByName: ({ scope }, owner) => [
    `function fieldByName(name: string): ${scope.name(owner.name)}.Field | undefined;`,
  ],

  describe(types, owner) {
    const fields = owner.reflection!;
    const metaKeys = new Set(fields.flatMap(({ meta }) => [...meta.keys()]));
    const descriptions = fields.map((field) => `${descriptionType(types, field, metaKeys)},`);
    const members = [
      `readonly name: ${stringType(owner.name)};`,
      ...block("readonly fields: readonly", descriptions, "];", " ["),
      `readonly methods: ${literalType(publicMethods(owner, types.family).map(({ key }) => key))};`,
    ];
    return block("function describe():", members, "};");
  },

  fieldEntries: (types, owner) => [`fieldEntries(): ${types.member(owner, "FieldEntry")}[];`],

  setField(types, owner) {
    const fields = owner.reflection!;
    const name = types.scope.own("Name");
    const writable = fields.flatMap(({ field, name, flatten }) => {
      if (flatten) return [`${types.utility("Parameters", `${types.reference(flatten)}["setField"]`)}[0]`];
      return field.member.readonly ? [] : [stringType(name)];
    });
    // Reading through an absent flattened value gives `undefined`, which must not be written.
    const settable = fields.some(({ flatten, nullable }) => flatten && nullable)
      ? unionOf(fields.map((field) => entryType(types, owner, { ...field, nullable: false })))
      : types.member(owner, "FieldEntry");
    const value = `${types.utility("Extract", settable, `{ name: ${name} }`)}["value"]`;
    return [`setField<${name} extends ${unionOf(writable)}>(name: ${name}, value: ${value}): this;`];
  },
};

function entryType(types: FamilyTypes, owner: FamilyClass, { field, name, flatten, nullable }: ReflectedField): string {
  if (!flatten) return `{ name: ${stringType(name)}; value: ${types.field(owner, field)} }`;
  const entry = types.reference(flatten, "FieldEntry");
  return nullable ? `${types.scope.helper("MaybeEntry")}<${entry}>` : entry;
}

function descriptionType(types: FamilyTypes, field: ReflectedField, metaKeys: Set<string>): string {
  if (field.flatten) {
    return `...${types.utility("ReturnType", `typeof ${types.scope.path(field.flatten)}.describe`)}["fields"]`;
  }
  const typeOf = (key: string, value: Literal | undefined): string => {
    if (key === "meta") return metaType(field, metaKeys);
    return key === "doc" && value !== undefined ? "string" : literalType(value);
  };
  return objectType(
    Object.entries(describeField(field)).map(([key, value]) => `readonly ${key}: ${typeOf(key, value)}`),
  );
}

/** A key that another field has is declared absent here, so that `field.meta.label` can be read on any of them. */
function metaType({ meta }: ReflectedField, keys: Set<string>): string {
  const member = (key: string): string => (meta.has(key) ? `: ${literalType(meta.get(key))}` : "?: undefined");
  return objectType([...keys].map((key) => `readonly ${propertyName(key)}${member(key)}`));
}
