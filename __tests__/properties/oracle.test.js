// TypeScript is the oracle: a JSON value is accepted if and only if it is assignable.
const fc = require("fast-check");
const { compileSchema } = require("../validation/ajv");
const { load } = require("../support/compile");
const { project } = require("../support/project");
const { runs } = require("./settings");

const ts = require("typescript");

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

const LEAVES = ["a", "b", "ax", 1, 2, true, null];
const around = (items) =>
  items.flatMap((item) => [
    [item],
    { a: item },
    { b: item },
    ...["a", 1].flatMap((other) => [[item, other], { a: item, b: other }]),
  ]);
const VALUES = [...LEAVES, [], {}, ...around([...LEAVES, [], {}, ["a"], { a: "a" }])];

/** Those that docs/validation.md lists. */
function isListedDifference(A, x, data, type, checker) {
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias);
  // An unknown key is dropped, and a key whose type has `undefined` may be left out.
  if (data) {
    return (
      JSON.stringify(data.x) !== JSON.stringify(x) ||
      (/: [^;?]*undefined/.test(text) && JSON.stringify(x).includes("{"))
    );
  }
  // An array is no object, and a value is not dropped where another member of its union declares its key.
  const { code, path } = A.safeParse({ x }).issues[0];
  return (
    (Array.isArray(x) && text.includes("Record<string, any>")) || (type.isUnion() && path.length > 1 && code === "type")
  );
}

test("a value is accepted if and only if it is assignable", () => {
  const written = [
    ...PICKED.map((each) => [each, each]),
    ...NOMINAL,
    ...fc.sample(types, runs(150)).map((each) => [each, each]),
  ];
  const folder = project({
    "oracle.ts": [
      DECLARATIONS,
      ...written.map(([, plain], at) => `export type T${at} = ${plain};`),
      ...VALUES.map((value, at) => `export type V${at} = ${JSON.stringify(value)};`),
    ].join("\n"),
  });
  const program = ts.createProgram([folder.path("oracle.ts")], { strict: true, lib: ["lib.es5.d.ts"], types: [] });
  const checker = program.getTypeChecker();
  const aliases = program.getSourceFile(folder.path("oracle.ts")).statements.filter(ts.isTypeAliasDeclaration);
  const typeOf = new Map(aliases.map(({ name }) => [name.text, checker.getTypeAtLocation(name)]));

  const faults = [];
  let read = 0;
  for (const [at, [type]] of written.entries()) {
    let A;
    try {
      ({ A } = load(`${DECLARATIONS} @validated export class A { x!: ${type} }`, { route: "vite" }));
    } catch (error) {
      if (error.name !== "MacroError" || at < PICKED.length + NOMINAL.length) throw error;
      continue;
    }
    read++;
    const fitsSchema = compileSchema(A.jsonSchema(), "draft-2020-12");
    for (const [index, x] of VALUES.entries()) {
      const isAssignable = checker.isTypeAssignableTo(typeOf.get(`V${index}`), typeOf.get(`T${at}`));
      const { success, data } = A.safeParse({ x });
      if (success !== isAssignable && !isListedDifference(A, x, data, typeOf.get(`T${at}`), checker)) {
        faults.push(`${type} ${success ? "accepts" : "refuses"} ${JSON.stringify(x)}`);
      }
      if (at < PICKED.length && fitsSchema({ x }) !== success) {
        faults.push(`the schema of ${type} differs on ${JSON.stringify(x)}`);
      }
    }
  }
  expect(faults.slice(0, 40)).toEqual([]);
  expect(read).toBeGreaterThan(written.length * 0.8);
}, 120_000);
