/** The types of a validated class's statics. */
import type { FamilyClass } from "../../model/family";
import type { ParserKind } from "../../model/generated-members";
import { parsingBases } from "../../model/references";
import { isView } from "../../model/roles";
import { unchecked, whyUnchecked } from "./checks";
import type { FamilyTypes } from "./family-types";
import { inputType } from "./input-types";
import type { Printers } from "./printer";

export const PARSERS: Printers<"Input" | Exclude<ParserKind, "checkedFor" | "withoutChecks" | "against">> = {
  Input: (types, owner) => ["/** What `parse` accepts. */", ...inputType(types, owner)],

  parse: (types, owner) =>
    parser(types, owner, "parse", types.parsed(owner), [
      "/** Checks the input and builds a new instance, or throws a `TypeError` named `ValidationError` that has `issues`. */",
    ]),

  safeParse: (types, owner) =>
    parser(types, owner, "safeParse", `${types.scope.helper("ParseResult")}<${types.parsed(owner)}>`, [
      "/** Checks the input, and returns a new instance or the issues. */",
    ]),

  schema(types, owner) {
    if (owner.hasChecks) {
      const heirs = [
        `/** @deprecated It throws: use \`for(context).schema\`. */`,
        `const schema: { readonly "~standard": ${standard(types, owner)} };`,
      ];
      return parsingBases(owner, types.family).length > 0
        ? heirs
        : [`const schema: ${unchecked(types, owner, "schema")};`];
    }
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
  "~standard": (types, owner) =>
    owner.isSelf || owner.hasChecks ? [] : [`static readonly "~standard": ${standard(types, owner)};`],

  jsonSchema: ({ scope }) => [
    '/** A fresh JSON Schema of what `parse` accepts or, with `io: "output"`, of an instance\'s JSON. With `components`, it is written there, and a `$ref` is returned. */',
    `function jsonSchema(options?: ${scope.helper("JsonSchemaOptions")}): ${scope.helper("JsonSchema")};`,
  ],

  parameters: ({ scope }) => [
    "/** Its fields as OpenAPI's parameters. */",
    `function parameters(place: "query" | "path" | "header", options?: ${scope.helper("JsonSchemaOptions")}): ${scope.helper("OpenApiParameter")}[];`,
  ],
};

/** A subclass's statics have to pass for its base's, so with checks it keeps a function, which no call fits. */
function parser(types: FamilyTypes, owner: FamilyClass, name: string, result: string, doc: string[]): string[] {
  if (!owner.hasChecks) return [...doc, `function ${name}(input: unknown): ${result};`];
  return parsingBases(owner, types.family).length > 0
    ? [`function ${name}(this: ${whyUnchecked(owner, name)}, input: unknown): ${result};`]
    : [`const ${name}: ${unchecked(types, owner, name)};`];
}

function standard(types: FamilyTypes, owner: FamilyClass, output = types.parsed(owner)): string {
  return `${types.scope.helper("Standard")}<${types.parserInput(owner)}, ${output}>`;
}
