// TypeScript is the oracle: a JSON value is accepted if and only if it is assignable.
const fc = require("fast-check");
const { compileSchema } = require("../validation/ajv");
const { load } = require("../support/compile");
const { project } = require("../support/project");
const { runs } = require("./settings");
const { DECLARATIONS, NOMINAL, PICKED, types } = require("./written-types");

const ts = require("typescript");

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
