const ts = require("typescript");
const { entries, load, preTransform, withMarkers } = require("../support/compile");

const AWKWARD_KEYS = [
  "content-type",
  "class",
  "default",
  "$1",
  "0",
  "",
  "é",
  "a b",
  "*/",
  'say "hi"',
  "back\\slash",
  "line\nbreak",
  "\u2028",
  "${x}",
  "$name",
  "undefined",
  "token",
  "filling",
  "source",
  "rest",
  "value",
  "FILL",
  "new",
  "prototype",
  "Self",
];

test.each(AWKWARD_KEYS)("the key %j works declared and as a new name", (key) => {
  const literal = JSON.stringify(key);
  const { Self, Bare, Plain, Renamed } = load(`
    @reflect @boilermates("Bare", "Patch") @partial("Patch") export class Self { @notIn("Bare") ${literal}!: number; }
    @boilermates("Renamed") export class Plain { @renameIn("Renamed", ${literal}) n = 1; }`);
  const self = Self.from(new Bare(), { [key]: 2 });
  expect(entries(self)).toEqual([[key, 2]]);
  expect(
    Self.of({ [key]: 3 })
      .intoPatch()
      .applyTo(self)
      .fieldEntries(),
  ).toEqual([{ name: key, value: 3 }]);
  expect(() => Self.from(new Bare())).toThrow(`needs "${key}"`);
  expect(entries(Renamed.from(new Plain()))).toEqual([[key, 1]]);
});

test("__proto__ in posted JSON changes no prototype", () => {
  const { Outer, Patch } = load(`
    @boilermates("InnerPatch") @partial("InnerPatch") export class Inner { n = 1; }
    @boilermates("Patch") @partial("Patch") export class Outer { @nestedIn("Patch", InnerPatch, Inner) inner = new Inner(); }`);
  const posted = JSON.parse(
    '{"__proto__": {"bad": 1}, "constructor": {"prototype": {"bad": 1}}, "inner": {"__proto__": {"bad": 1}}}',
  );
  expect(Patch.of(posted).applyTo(Outer.of(posted))).toStrictEqual(new Outer());
  expect([Patch.of(posted).bad, Patch.of(posted).inner.bad, {}.bad]).toEqual([undefined, undefined, undefined]);
});

test.each(["toString", "valueOf", "hasOwnProperty", "toFixed"])(
  "an optional %s is not filled from a built-in prototype",
  (key) => {
    const { Self, Bare, Patch } = load(`
    @reflect @boilermates("Bare", "Patch") @partial("Patch") export class Self { @notIn("Bare") ${key}?: string; }`);
    const empties = [
      Self.of({}),
      Self.from(new Bare(), {}),
      ...[new Bare()].map(Self.from),
      Patch.from(new Self()),
      new Patch().applyTo(new Self()),
    ];
    expect(empties.map(Object.keys)).toEqual([[], [], [], [], []]);
    expect(new Self().fieldEntries()).toEqual([{ name: key, value: undefined }]);
    expect(entries(Patch.from(Self.of({ [key]: "v" })))).toEqual([[key, "v"]]);
  },
);

test("generated code neither captures nor hides the user's names", () => {
  const { A, B, seen } = load(`
    const amount = 1, token = 2, filling = 3, FILL = 4, required = 5, value = 6, outsider = 7, nesting = 8;
    class TypeError {} const undefined = 0, String = 0, Array = 0, Symbol = 0;
    export const seen = () => [FILL, required, outsider, nesting];
    @reflect @boilermates("B") @partial("B") export class A {
      amount!: number;
      sum = amount + token + filling;
      @mapIn("B", (n: number): number => n + value) n = 0;
      @nestedIn("B", B) more?: A[];
    }`);
  expect({ ...A.of({ amount: 100 }) }).toEqual({ amount: 100, sum: 6, n: 0 });
  expect(B.from(A.of({ more: [new A()] })).more[0].n).toBe(6);
  expect([seen(), A.FIELDS.length]).toEqual([[4, 5, 7, 8], 4]);
  expect(() => A.from({})).toThrow(TypeError);
});

test("markers are found by binding: aliases count, and look-alikes do not", () => {
  const { A, B, local } = load(`
    import { boilermates as family, notIn as hide } from "boilermates.macro";
    import { notIn as without, type onlyIn } from "boilermates.macro";
    const notIn = () => () => {};
    export function local(hide: () => number) { { var family = 1; } return hide() + family + { without: 1 }.without; }
    @family(\`B\`) export class A { @hide('\\x42') a = 1; @without("B") b = 2; @notIn("B") c = 3; }`);
  expect([{ ...B.from(new A()) }, local(() => 1)]).toEqual([{ c: 3 }, 3]);
});

// TypeScript's CommonJS output reads `exports.Self` and knows nothing of a parameter that hides it.
test.each(["exports", "module", "require"])("a field named %s does not hide what a module loader provides", (key) => {
  const source = withMarkers(`export const fallback = 4;
    @boilermates("View") export class Self { ${key}!: number; n = fallback; loader = eval("typeof ${key}"); }`);
  const { outputText } = ts.transpileModule(preTransform("loader", source, "a.ts").code, {
    compilerOptions: { module: "commonjs", target: "es2022" },
  });
  const exports = {};
  new Function("exports", "module", "require", outputText)(exports, {}, {});
  expect({ ...exports.View.of({ [key]: 1 }) }).toEqual({ [key]: 1, n: 4, loader: "object" });
});
