const { parse } = require("@babel/parser");
const fc = require("fast-check");
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const ts = require("typescript");
const { withMarkers } = require("../support/compile");
const { fixtures } = require("../support/fixtures");
const { project } = require("../support/project");
const { families, sourceOf } = require("./families");
const { runs } = require("./settings");

const vite = globalThis.requireShared("boilermates.macro/vite");

const CASES = join(__dirname, "../types/cases");
const samples = [
  ...fixtures.map(({ source }) => source),
  ...readdirSync(CASES)
    .filter((name) => name.endsWith(".ts"))
    .map((name) => readFileSync(join(CASES, name), "utf8")),
].filter((source) => source.includes('"boilermates.macro"'));

const SPARE_TOKENS = [
  ..."static private protected readonly abstract declare accessor async get set override default export this super undefined null constructor __proto__ #x 0 ? ! ... [] {} ()".split(
    " ",
  ),
  ..."@onlyInSelf @reflect @field({flatten:true}) @computed(String) @partial('Alpha') @inherited('id')".split(" "),
  '""',
  "() => this",
];

const kindOf = (token) => (/^["'`]/.test(token) ? "string" : /^[\w@#]/.test(token) ? "word" : "mark");

/** Swaps mostly keep a token's kind, since a mutant that still parses is the one that reaches this package's code. */
function mutate(source, edits) {
  const tokens = source.match(/@\w+(\([^()]*\))?|"(\\.|[^"\\\n])*"|[\w#$]+|\s+|./gsu);
  const solid = tokens.flatMap((token, index) => (token.trim() ? [index] : []));
  for (const [action, at, from] of edits) {
    const index = solid[at % solid.length];
    const kind = kindOf(tokens[index]);
    const alike = tokens.filter((token) => token.trim() && kindOf(token) === kind);
    const other = alike[from % alike.length];
    const spare = SPARE_TOKENS[from % SPARE_TOKENS.length];
    tokens[index] = {
      delete: "",
      swap: other,
      add: `${other} ${tokens[index]}`,
      replace: spare,
      insert: `${spare} ${tokens[index]}`,
    }[action];
  }
  return tokens.join("");
}

const position = fc.noBias(fc.nat());
const mutants = fc
  .tuple(
    fc.oneof(
      fc.constantFrom(...samples),
      families.map((family) => withMarkers(sourceOf(family))),
    ),
    fc.array(fc.tuple(fc.constantFrom("delete", "swap", "swap", "add", "replace", "insert"), position, position), {
      minLength: 1,
      maxLength: 2,
    }),
  )
  .map(([source, edits]) => mutate(source, edits));

function parseErrors(code) {
  const plugins = ["typescript", "decorators", "decoratorAutoAccessors"];
  try {
    return parse(code, {
      sourceType: "module",
      errorRecovery: true,
      allowReturnOutsideFunction: true,
      plugins,
    }).errors.map(({ reasonCode }) => reasonCode);
  } catch ({ reasonCode }) {
    return [reasonCode];
  }
}

const PARSING = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors };
const syntaxErrors = (text, name) =>
  ts.createSourceFile(name, text, PARSING).parseDiagnostics.map(({ messageText }) => messageText);

const COMPANION = "model.boilermates.d.ts";

const judged = new Map();

/** Many mutants of one sample have the same companion. */
function companionErrors(text) {
  if (!judged.has(text)) judged.set(text, syntaxErrors(text, "model.d.ts"));
  return judged.get(text);
}

// Many mutants are warned of, which would bury a failure.
beforeAll(() => jest.spyOn(console, "warn").mockImplementation(() => {}));

test("a mutated source gives a good expansion or a located error, never an internal exception", () => {
  const folder = project();
  const plugin = vite();
  const outcomes = { expanded: 0, mistake: 0, syntax: 0 };
  const property = fc.property(mutants, (source) => {
    // Comparing a companion with that of an unrelated source takes longer than expanding.
    folder.remove(COMPANION);
    let result;
    try {
      result = plugin.transform(source, folder.path("model.ts"));
    } catch (error) {
      if (error.name !== "MacroError") throw error;
      expect(error.message).toMatch(/model\.ts:\d+:\d+ - .*\n/);
      outcomes[error.message.includes("Syntax error") ? "syntax" : "mistake"]++;
      return;
    }
    if (!result) return;
    outcomes.expanded++;
    // Babel's standard grammar frowns on some decorators that the source itself may have, on parameters for example.
    const errors = parseErrors(result.code);
    const allowed = errors.length > 0 ? parseErrors(source) : [];
    const faults = [
      ...errors.filter((error) => !allowed.includes(error)),
      ...(result.code.match(/from "boilermates\.macro"/) ?? []),
      ...(folder.exists(COMPANION) ? companionErrors(folder.read(COMPANION)) : []),
    ];
    // Babel accepts a few things that are not TypeScript, such as `export type [] = 3`, and cannot print them itself.
    if (faults.length > 0 && syntaxErrors(source, "model.ts").length === 0) expect(faults).toEqual([]);
  });
  fc.assert(property, runs(3000));
  expect(Math.min(outcomes.expanded, outcomes.mistake)).toBeGreaterThan(100);
});
