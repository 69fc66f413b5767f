// A check is a test that answers later. So whenever each answers, the issues are those of the same model with tests.
const fc = require("fast-check");
const { run } = require("../imports/support");
const { runs } = require("./settings");

/** `each` is the key for a rule on one value, and `whole` that for a rule on an array. */
function filesWith(each, whole) {
  const rule = (key, value, passes) =>
    `@rule({ ${key}: (${value}${key === "check" ? ", later: any" : ""}) => ${key === "check" ? `later(${passes})` : passes}, code: "own" })`;
  return {
    "leaves.ts": `import { Tree } from "./model";
      @validated export class Word { kind!: "word"; @rule({ trim: true, minLength: 1 }) ${rule(each, "text: string", 'text !== "b"')} text!: string }
      @validated ${rule(each, "{ low, high }: Span", "low <= high")}
      export class Span { kind!: "span"; ${rule(each, "low: number", "low !== 1")} low!: number; high!: number; tree?: Tree }`,
    "model.ts": `import { Span, Word } from "./leaves";
      @validated export class Tree {
        ${rule(each, "name: string", 'name !== "b"')} name!: string | null;
        ${rule(whole, "parts: unknown[]", "parts.length !== 2")} parts!: (Word | Span)[];
        index?: Record<string, { pair: [number, Word] }>;
        ${rule(each, "size: number", "size !== 0")} size = 0;
      }`,
  };
}

const mostly = (usual) => fc.oneof({ arbitrary: usual, weight: 12 }, fc.constantFrom(undefined, null, true, []));
const text = mostly(fc.constantFrom("a", "a", "b", " b", ""));
const number = mostly(fc.integer({ min: 0, max: 4 }));
const word = fc.record({ kind: fc.constant("word"), text });

const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    name: text,
    parts: mostly(fc.array(fc.oneof(word, tie("span")), { maxLength: 3 })),
    index: fc.dictionary(fc.constantFrom("x", "y"), fc.record({ pair: fc.tuple(number, word) })),
    size: number,
  }),
  span: fc.record({
    kind: fc.constant("span"),
    low: number,
    high: number,
    tree: fc.option(tie("tree"), { nil: undefined, freq: 2, maxDepth: 2 }),
  }),
}));

test("checks give what tests would, in the same order", async () => {
  const [tested, checked] = [filesWith("test", "testAll"), filesWith("check", "check")].map((files) => run(files).Tree);
  const outcomes = new Set();
  const property = fc.asyncProperty(tree, fc.infiniteStream(fc.nat(4)), async (input, delays) => {
    const later = (answer) => {
      const turns = Array.from({ length: delays.next().value });
      return turns.length === 0 ? answer : turns.reduce((so) => so.then(() => answer), Promise.resolve(answer));
    };
    const expected = tested.safeParse(input);
    expect(await checked.for(later).safeParse(input)).toEqual(expected);
    outcomes.add(expected.success || [...new Set(expected.issues.map(({ code }) => code === "own"))].sort().join());
  });
  await fc.assert(property, runs(500));
  expect(outcomes).toEqual(new Set([true, "true", "false", "false,true"]));
});
