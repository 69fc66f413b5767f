/** The type of what a validated class accepts. */
import type { FamilyClass, Field } from "../../model/family";
import { asSent, type Composite, type Entry, jsonFormsOf, type Shape, type Value } from "../../model/parser";
import type { LiteralValue } from "../../syntax/ast";
import { pascalCase, variableNameFor } from "../../syntax/names";
import type { FamilyTypes } from "./family-types";
import { block, docComment, literalType, objectType, propertyName, stringType, unionOf } from "./text";

export function inputType(types: FamilyTypes, owner: FamilyClass): string[] {
  const { entries, others } = owner.parser!;
  const { coerces } = owner.validation!;
  const lines = entries.flatMap((entry) => [
    ...docComment(entry.doc),
    `${(coerces ? entryOrText : entryType)(entry, { types, owner, field: entry.field })};`,
  ]);
  if (others) lines.push("[key: string]: unknown;");
  if (!coerces) return block("type Input =", lines, "};");
  const keysOf = (some: Entry[]): string => unionOf(some.map(({ key }) => stringType(key)));
  const groups = entries.filter(({ value }) => asSent(value).alternatives.some(({ shape }) => hasParts(shape)));
  const head = `type Input = ${types.scope.helper("TextInput")}<${keysOf(entries)}> |`;
  if (groups.length > 0) lines.push(`[name: ${types.scope.helper("PartName")}<${keysOf(groups)}>]: unknown;`);
  return block(head, lines, "};");
}

/** A form can give it under names such as `address.city` and `items[0]`. */
const hasParts = ({ kind }: Shape): boolean =>
  ["object", "array", "tuple", "record", "class", "schema", "any"].includes(kind);

/** Under `coerce`, a field also takes the text that stands for its value. An unticked box sends nothing. */
function entryOrText({ key, value: given, requiredInInput }: Entry, position: Position): string {
  const value = asSent(given);
  const isImplied = (shape: Shape): boolean => shape.kind === "boolean" && !position.owner.validation!.rejectsMissing;
  const isRequired = requiredInInput && !value.alternatives.some(({ shape }) => isImplied(shape) || hasParts(shape));
  const texts = textTypes({ ...value, undefinable: !requiredInInput }, position);
  const members = [...membersOf({ ...value, undefinable: !isRequired }, position), ...texts];
  return `${propertyName(key)}${isRequired ? "" : "?"}: ${unionOf([...new Set(members)])}`;
}

function textTypes(value: Value, position: Position, isItem = false): string[] {
  const { alternatives, nullable, undefinable } = asSent(value);
  const texts = alternatives.flatMap(({ shape }): string[] => {
    if (shape.kind === "literals") {
      const asText = (each: LiteralValue): string => (typeof each === "boolean" ? "string" : stringType(String(each)));
      return shape.values.filter((each) => isItem || typeof each !== "string").map(asText);
    }
    if (shape.kind === "enum") return [`\`\${${shapeType(shape, position)} & (string | number)}\``];
    if (shape.kind === "boolean") return isItem ? ["string"] : ["string", "string[]"];
    if (shape.kind === "array" && !isItem) {
      const items = [...new Set(textTypes(shape.element, position, true))];
      const isFile = shape.element.alternatives.some((each) => each.shape.kind === "file");
      return items.length > 0
        ? [...items, ...(isFile ? ["globalThis.File"] : []), `(${unionOf(items)})[]`, '""']
        : ['""'];
    }
    if (shape.kind === "tuple" || shape.kind === "schema") return isItem ? ["string"] : ["string", "string[]"];
    if (shape.kind === "file") return ['""'];
    return hasParts(shape) ? [] : ["string"];
  });
  const all = nullable || undefinable ? [...texts, '""'] : texts;
  return all.includes("string") ? all.filter((each) => each !== '""') : all;
}

interface Position {
  types: FamilyTypes;
  owner: FamilyClass;
  field: Field;
  /** It is printed outside the module's block, where the file's classes are not in scope. */
  isOutside?: true;
}

function entryType({ key, value, requiredInInput }: Entry, position: Position): string {
  const type = valueType({ ...value, undefinable: !requiredInInput }, position);
  return `${propertyName(key)}${requiredInInput ? "" : "?"}: ${type}`;
}

const valueType = (value: Value, position: Position): string => unionOf(membersOf(value, position));

/** It is plain JSON, and so the same on the way in and on the way out. */
export const wireType = (types: FamilyTypes, field: Field, wire: Value): string =>
  valueType(wire, { types, owner: field.owner, field });

function membersOf({ alternatives, nullable, undefinable, fromText }: Value, position: Position): string[] {
  const members = alternatives.map(({ shape }) => shapeType(shape, position));
  if (fromText) members.push("string");
  return [...new Set(members), ...(nullable ? ["null"] : []), ...(undefinable ? ["undefined"] : [])];
}

function shapeType(shape: Shape, position: Position): string {
  const { types, owner, field, isOutside } = position;
  const { scope } = types;
  const declared = (): string =>
    `${scope.helper("Leaf")}<${isOutside ? scope.fromOutside(owner.name) : types.parsed(owner)}[${stringType(field.key)}]>`;
  switch (shape.kind) {
    case "sent":
      return valueType(shape.wire, position);
    case "integer":
      return "number";
    case "any":
      return shape.refusesNull ? "{}" : "unknown";
    case "bigint":
      return "bigint | number | string";
    case "date":
      return "globalThis.Date | string";
    case "file":
      return shape.isBlob ? "globalThis.Blob" : "globalThis.File";
    case "literals":
      return unionOf(
        shape.values.flatMap((value) => [
          ...(typeof value === "bigint" ? [`${value}n`] : []),
          ...jsonFormsOf(value).map(literalType),
        ]),
      );
    case "enum":
      return declared();
    case "schema": {
      const { named } = shape.constraint;
      return named && scope.canReach(named)
        ? `${scope.helper("InputOf")}<typeof ${scope.path(named)}, ${declared()}>`
        : declared();
    }
    case "class":
      return `${isOutside && shape.local ? scope.fromOutside(shape.local.name) : scope.path(shape.reference)}.Input`;
    case "object":
    case "array":
    case "tuple":
    case "record":
      if (!shape.standsAlone) return compositeType(shape, position);
      return scope.alias(
        shape,
        variableNameFor(`${pascalCase(shape.name)}Input`),
        () => compositeType(shape, { ...position, isOutside: true }),
        shape.recursive,
      );
    case "string":
    case "number":
    case "boolean":
      return shape.kind;
  }
}

function compositeType(shape: Composite, position: Position): string {
  const item = (value: Value): string => {
    const type = valueType(value, position);
    return type.includes("|") ? `(${type})` : type;
  };
  switch (shape.kind) {
    case "object":
      return objectType([
        ...shape.entries.map((entry) => entryType(entry, position)),
        ...(shape.signatures ? ["[key: string]: unknown"] : []),
      ]);
    case "array":
      return `${item(shape.element)}[]`;
    case "record":
      return `{ [key: ${shape.numericKeys ? "number" : "string"}]: ${valueType(shape.element, position)} }`;
    case "tuple": {
      const elements = shape.elements.map((each, at) => item(each) + (at < shape.required ? "" : "?"));
      return `[${[...elements, ...(shape.rest ? [`...${item(shape.rest)}[]`] : [])].join(", ")}]`;
    }
  }
}
