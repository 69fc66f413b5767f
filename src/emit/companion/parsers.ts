/** The types of a validated class's statics. */
import type { FamilyClass } from "../../model/family";
import type { ParserKind } from "../../model/generated-members";
import { isView } from "../../model/roles";
import type { FamilyTypes } from "./family-types";
import { inputType } from "./input-types";
import type { Printers } from "./printer";

export const PARSERS: Printers<"Input" | ParserKind> = {
  Input: (types, owner) => ["/** What `parse` accepts. */", ...inputType(types, owner)],

  parse: (types, owner) => [
    "/** Checks the input and builds a new instance, or throws a `TypeError` named `ValidationError` that has `issues`. */",
    `function parse(input: unknown): ${types.parsed(owner)};`,
  ],

  safeParse: (types, owner) => [
    "/** Checks the input, and returns a new instance or the issues. */",
    `function safeParse(input: unknown): ${types.scope.helper("ParseResult")}<${types.parsed(owner)}>;`,
  ],

  schema(types, owner) {
    const schemaOf = (output?: string): string[] => [
      "/** A Standard Schema and a Standard JSON Schema. */",
      `const schema: { readonly "~standard": ${standard(types, owner, output)} };`,
    ];
    if (isView(owner)) return schemaOf();
    // tRPC chains only inputs that pass for a `Record`. No class does, but an interface does that shares its name with a
    // namespace, as long as it is more than another name for its one base.
    const bases = `${types.parsed(owner)}, ${types.utility("Record", "never, never")}`;
    return [
      ...schemaOf(`${types.scope.name(owner.name)}.parse`),
      `interface parse extends ${bases} {}`,
      "namespace parse { const name: string }",
    ];
  },

  // Before TypeScript 5.6 a namespace cannot export this name, so self goes without the type.
  "~standard": (types, owner) => (owner.isSelf ? [] : [`static readonly "~standard": ${standard(types, owner)};`]),

  jsonSchema: ({ scope }) => [
    '/** A fresh JSON Schema of what `parse` accepts or, with `io: "output"`, of an instance\'s JSON. With `components`, it is written there, and a `$ref` is returned. */',
    `function jsonSchema(options?: ${scope.helper("JsonSchemaOptions")}): ${scope.helper("JsonSchema")};`,
  ],

  parameters: ({ scope }) => [
    "/** Its fields as OpenAPI's parameters. */",
    `function parameters(place: "query" | "path" | "header", options?: ${scope.helper("JsonSchemaOptions")}): ${scope.helper("OpenApiParameter")}[];`,
  ],
};

function standard(types: FamilyTypes, owner: FamilyClass, output = types.parsed(owner)): string {
  return `${types.scope.helper("Standard")}<${types.parserInput(owner)}, ${output}>`;
}
