/** The types of the reflection members. A flattened class is referred to, since it may be in another file. */
import type { Literal } from "../../model/declaration";
import type { FamilyClass, ReflectedField } from "../../model/family";
import { describeField, publicMethods } from "../../model/reflection";
import type { FamilyTypes } from "./family-types";
import { block, literalType, objectType, propertyName, stringType, unionOf } from "./text";

export function reflectionMethods(types: FamilyTypes, owner: FamilyClass): string[] {
  const fields = owner.reflection!;
  const name = types.scope.own("Name");
  const entry = `${types.scope.name(owner.name)}.FieldEntry${types.typeArguments}`;
  const writable = fields.flatMap(({ field, name, flatten }) => {
    if (flatten) return [`${types.utility("Parameters", `${types.reference(flatten)}["setField"]`)}[0]`];
    return field.member.readonly ? [] : [stringType(name)];
  });
  // Reading through an absent flattened value gives `undefined`, which must not be written.
  const settable = fields.some(({ flatten, nullable }) => flatten && nullable)
    ? unionOf(fields.map((field) => entryType(types, owner, { ...field, nullable: false })))
    : entry;
  const value = `${types.utility("Extract", settable, `{ name: ${name} }`)}["value"]`;
  return [
    `fieldEntries(): ${entry}[];`,
    `setField<${name} extends ${unionOf(writable)}>(name: ${name}, value: ${value}): this;`,
  ];
}

function entryType(types: FamilyTypes, owner: FamilyClass, { field, name, flatten, nullable }: ReflectedField): string {
  if (!flatten) return `{ name: ${stringType(name)}; value: ${types.field(owner, field)} }`;
  const entry = types.reference(flatten, "FieldEntry");
  return nullable ? `${types.scope.helper("MaybeEntry")}<${entry}>` : entry;
}

export function reflectionNamespace(types: FamilyTypes, owner: FamilyClass): string[] {
  const { scope } = types;
  const fields = owner.reflection!;
  const own = fields.filter(({ flatten }) => !flatten);
  const names = fields.map(({ name, flatten }) =>
    flatten ? `...typeof ${scope.path(flatten)}.FIELDS` : stringType(name),
  );
  const constants = [
    objectType(own.map(({ constant, name }) => `readonly ${propertyName(constant)}: ${stringType(name)}`)),
    ...fields.flatMap(({ flatten }) => (flatten ? [`typeof ${scope.path(flatten)}.Field`] : [])),
  ];
  const metaKeys = new Set(own.flatMap(({ meta }) => [...meta.keys()]));
  const descriptions = fields.map((field) => `${descriptionType(types, field, metaKeys)},`);
  const self = scope.name(owner.name);
  return [
    `const FIELDS: readonly [${names.join(", ")}];`,
    `const Field: ${constants.join(" & ")};`,
    `type Field = (typeof ${self}.FIELDS)[number];`,
    `type FieldEntry${types.typeParameters} = ${unionOf(fields.map((field) => entryType(types, owner, field)))};`,
    `function fieldByName(name: string): ${self}.Field | undefined;`,
    ...block(
      "function describe():",
      [
        `readonly name: ${stringType(owner.name)};`,
        ...block("readonly fields: readonly", descriptions, "];", " ["),
        `readonly methods: ${literalType(publicMethods(owner, types.family).map(({ key }) => key))};`,
      ],
      "};",
    ),
  ];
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
