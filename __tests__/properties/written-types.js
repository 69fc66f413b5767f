// Types as a user might write them.
const fc = require("fast-check");

const DECLARATIONS = `
  enum Letter { A = "a", B = "b" }
  enum Other { A = "a" }
  class Merged { a!: string }
  interface Merged { b: number }
  type Hidden = number;
  namespace Blocks { type Hidden = string; export type First = Hidden; }
  namespace Blocks { export type Second = Hidden; }
  interface Tree { a?: string; b?: Tree[] }
  declare const brand: unique symbol;`;

const SCALARS = ["string", "number", "boolean", "null", '"a"', '"b"', "1", "true", '"a" | "b"', "`a${string}`"];

const PICKED = [
  "Merged",
  "Blocks.First",
  "Blocks.Second",
  "Tree",
  "NonNullable<unknown>",
  "NonNullable<any>",
  'Record<"a" | (string & {}), number>',
  'Record<"a" | string, number>',
  'Partial<Record<"a" | (string & {}), number>>',
  "{ a: string; [key: string]: string | number }",
  "Record<string, any> & { a?: string }",
  "{ [key: string]: string | number; [key: `a${string}`]: string }",
  'Exclude<"a" | "b" | 1, Letter.A>',
  'Extract<"a" | 1, Letter>',
  "Exclude<readonly string[] | number[] | 1, any[]>",
  "Extract<ReadonlyArray<string> | number[], readonly any[]>",
  "Extract<{ a: string | undefined } | 1, { a?: string }>",
  "Exclude<{ a?: string; b: 1 } | 1, { a: string | undefined }>",
  'Extract<{ a: "a" | "b" } | 1, { a: "a" } | { a: "b" }>',
  'Exclude<{ a: "a" | "b" } | 1, { a: "a" } | { a: 1 }>',
];

/** Types whose values a literal cannot spell, each with one that has the same values. */
const NOMINAL = [
  ["Exclude<Letter | Other, Other>", '"a" | "b"'],
  ['Exclude<Letter, "a">', '"b"'],
  ["Extract<Letter, Other> | 1", "1"],
  ["string[] & { [brand]: true }", "string[]"],
  ['number[] & { __brand: "x" }', "number[]"],
];

const { type: types } = fc.letrec((tie) => {
  const one = (spell) => tie("type").map(spell);
  const two = (spell) => fc.tuple(tie("type"), tie("type")).map(([a, b]) => spell(a, b));
  const object = fc
    .tuple(tie("type"), tie("type"), fc.constantFrom("", "?"))
    .map(([a, b, mark]) => `{ a: ${a}; b${mark}: ${b} }`);
  const of = (...spellings) => spellings.map((spelling) => object.map((each) => spelling.replace("#", each)));
  return {
    type: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(...SCALARS),
      ...of(
        "#",
        "Partial<#>",
        "Required<#>",
        'Omit<#, "a">',
        'Pick<#, "a">',
        '#["a"]',
        "keyof #",
        "# & { c?: string }",
      ),
      ...[
        one((a) => `(${a})[]`),
        one((a) => `readonly (${a})[]`),
        one((a) => `NonNullable<${a}>`),
        one((a) => `Record<string, ${a}>`),
      ],
      ...[
        two((a, b) => `(${a}) | (${b})`),
        two((a, b) => `[${a}, (${b})?]`),
        two((a, b) => `Exclude<(${a}) | (${b}), ${b}>`),
        two((a, b) => `Extract<(${a}) | 1, ${b}>`),
      ],
    ),
  };
});

module.exports = { DECLARATIONS, NOMINAL, PICKED, types };
