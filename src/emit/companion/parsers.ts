/** The types of a validated class's statics, and of what it accepts. */
import type { FamilyClass, Field } from "../../model/family";
import type { ParserKind } from "../../model/generated-members";
import { pascalCase, variableNameFor } from "../../model/names";
import { type Composite, type Entry, jsonFormsOf, type Shape, type Value } from "../../model/parser";
import type { FamilyTypes } from "./family-types";
import type { Printers } from "./printer";
import { block, docComment, literalType, objectType, propertyName, stringType, unionOf } from "./text";

export const PARSERS: Printers<"Input" | ParserKind> = {
  Input(types, owner) {
    const lines = owner.parser!.entries.flatMap((entry) => [
      ...docComment(entry.doc),
      `${entryType(entry, { types, owner, field: entry.field })};`,
    ]);
    const keys = unionOf(owner.parser!.entries.map(({ key }) => stringType(key)));
    const text = owner.validation!.coerces ? `${types.scope.helper("TextInput")}<${keys}> | ` : "";
    return ["/** What `parse` accepts. */", ...block(`type Input = ${text}`.trimEnd(), lines, "};")];
  },

  parse: (types, owner) => [
    "/** Checks the input and builds a new instance, or throws a `TypeError` named `ValidationError` that has `issues`. */",
    `function parse(input: unknown): ${types.parsed(owner)};`,
  ],

  safeParse: (types, owner) => [
    "/** Checks the input, and returns a new instance or the issues. */",
    `function safeParse(input: unknown): ${types.scope.helper("ParseResult")}<${types.parsed(owner)}>;`,
  ],

  schema: (types, owner) => [
    "/** A Standard Schema and a Standard JSON Schema. */",
    `const schema: { readonly "~standard": ${standard(types, owner)} };`,
  ],

  // Before TypeScript 5.6 a namespace cannot export this name, so self goes without the type.
  "~standard": (types, owner) => (owner.isSelf ? [] : [`static readonly "~standard": ${standard(types, owner)};`]),

  jsonSchema: () => [
    '/** A fresh JSON Schema of what `parse` accepts or, with `io: "output"`, of an instance\'s JSON. */',
    'function jsonSchema(options?: { target?: "draft-2020-12" | "draft-07" | "openapi-3.0"; io?: "input" | "output" }): { [keyword: string]: unknown };',
  ],
};

function standard(types: FamilyTypes, owner: FamilyClass): string {
  return `${types.scope.helper("Standard")}<${types.parserInput(owner)}, ${types.parsed(owner)}>`;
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

function valueType({ alternatives, nullable, undefinable, fromText }: Value, position: Position): string {
  const members = alternatives.map(({ shape }) => shapeType(shape, position));
  if (fromText) members.push("string");
  return unionOf([...new Set(members), ...(nullable ? ["null"] : []), ...(undefinable ? ["undefined"] : [])]);
}

function shapeType(shape: Shape, position: Position): string {
  const { types, owner, field, isOutside } = position;
  const { scope } = types;
  const declared = (): string =>
    `${scope.helper("Leaf")}<${isOutside ? scope.fromOutside(owner.name) : types.parsed(owner)}[${stringType(field.key)}]>`;
  switch (shape.kind) {
    case "integer":
      return "number";
    case "any":
      return "unknown";
    case "bigint":
      return "bigint | number | string";
    case "date":
      return "globalThis.Date | string";
    case "file":
      return "globalThis.File";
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
      if (!shape.recursive) return compositeType(shape, position);
      return scope.alias(shape, variableNameFor(`${pascalCase(shape.name)}Input`), () =>
        compositeType(shape, { ...position, isOutside: true }),
      );
    default:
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
      return objectType(shape.entries.map((entry) => entryType(entry, position)));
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
