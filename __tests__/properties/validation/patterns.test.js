const fc = require("fast-check");
const { load } = require("../../support/compile");
const { runs } = require("../settings");

const ATOMS = String.raw`a B é . ^ $ \w \D \b \. \- \@ \/ \x41 \u0062 \n { } ] [a-c] [^a] [A-z] [0-Z] [\w-.] [-a] [a-] [^\W_] [\@é] [b^] (a|B) (?:a) (?<n>b) (?=a)\w (?<!b)`;

const patterns = fc
  .tuple(
    fc.uniqueArray(fc.constantFrom(...ATOMS.split(" ")), { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "", "+", "{1,2}", "*?"),
    fc.subarray([..."gimsuy"]),
  )
  .map(([atoms, quantifier, flags]) => {
    try {
      return new RegExp(atoms.join("") + quantifier, flags.join(""));
    } catch {
      return /a/;
    }
  });

test("a pattern means the same in the schema, where it has no flags but u", () => {
  const { A, rules } = load(`export const rules = { pattern: /a/ };
    @validated export class A { @rule({ pattern: rules.pattern }) x!: string }`);
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(..."aAbBCzéÉ0.-@/{}]^_\n"), maxLength: 3 }), {
    ...runs(1),
    numRuns: 400,
  });
  fc.assert(
    fc.property(patterns, (pattern) => {
      rules.pattern = pattern;
      const translated = new RegExp(A.jsonSchema().properties.x.pattern, "u");
      expect(texts.filter((x) => translated.test(x) !== A.safeParse({ x }).success)).toEqual([]);
    }),
    runs(400),
  );
});
